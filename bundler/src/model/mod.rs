//! What the stages share: crates, their files, items as nodes, the scopes that name them, and what
//! each node refers to. `load` fills it in, and the later stages only read it.

mod crates;
mod features;
mod files;
mod hints;
mod macros;
mod nodes;
mod references;
mod scopes;

use std::path::PathBuf;
use std::rc::Rc;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

pub use self::crates::*;
pub use self::features::*;
pub use self::files::*;
pub use self::hints::*;
pub use self::macros::*;
pub use self::nodes::*;
pub use self::references::*;
pub use self::scopes::*;
use crate::support::error::{Error, line_and_column};
use crate::support::source::{error_in, shown};

pub type Name = Rc<str>;

#[derive(Default)]
pub struct Program {
    pub crates: Crates,
    /// The edition that the bundle will be compiled in.
    pub edition: Edition,
    pub roots: FxHashMap<CrateId, NodeId>,
    pub files: IndexVec<FileId, File>,
    pub nodes: IndexVec<NodeId, Node>,
    pub scopes: IndexVec<ScopeId, Scope>,
    /// The scopes that bind each name.
    pub binders: FxHashMap<Name, Vec<ScopeId>>,
    pub macros: MacroIndex,
    pub notes: Notes,
}

/// What loading learns about the bundle as a whole.
#[derive(Default)]
pub struct Notes {
    /// Files included as strings or bytes.
    pub data_files: Vec<PathBuf>,
    /// Attributes that the top of the bundle needs if the node is live.
    pub root_attributes: Vec<(NodeId, String)>,
    /// Lints that are errors in the bundle, and so must be allowed in library code.
    pub denied_lints: Vec<String>,
    /// The `mod` and `include!` items that move below the solution, so that its lines stay put.
    pub moved: Vec<(NodeId, Site)>,
    /// The solution's `#[cfg(test)]` items.
    pub solution_tests: Vec<Site>,
    /// The `Unavailable` nodes that stand for generated code, and whether each may hold impls.
    pub generated: FxHashMap<NodeId, bool>,
    /// Some macro requires or reads a doc comment among its arguments.
    pub docs_may_be_input: bool,
    pub warnings: Vec<String>,
}

impl Program {
    pub fn error(&self, site: Site, message: impl Into<String>) -> Error {
        let file = &self.files[site.file];
        error_in(&file.path, file.text.clone(), site.start, site.end, message.into())
    }

    /// As `FILE:LINE:COLUMN`.
    pub fn place(&self, site: Site) -> String {
        let file = &self.files[site.file];
        let (line, column) = line_and_column(&file.text, file.text.floor_char_boundary(site.start));
        format!("{}:{line}:{column}", shown(&file.path))
    }

    pub fn text(&self, site: Site) -> &str {
        self.files[site.file].text.get(site.start..site.end).unwrap_or_default()
    }

    pub fn with_space_after(&self, site: Site) -> Site {
        let text = &self.files[site.file].text;
        Site { end: text.len() - text[site.end..].trim_start().len(), ..site }
    }

    pub fn crate_of(&self, node: NodeId) -> CrateId {
        self.scopes[self.nodes[node].scope].krate
    }

    /// `node`, then the nodes around it.
    pub fn lineage(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(node), |&node| self.nodes[node].parent)
    }

    /// From the crate's root to the module that `node` is in, or is.
    pub fn module_path(&self, node: NodeId) -> Vec<Name> {
        let nodes = self.lineage(node).map(|node| &self.nodes[node]);
        let modules = nodes.filter(|it| matches!(it.kind, Kind::Module(_)) && it.parent.is_some());
        let mut path: Vec<Name> = modules.map(|module| module.name.clone()).collect();
        path.reverse();
        path
    }

    /// The file of an item's text, or of a module's contents.
    pub fn file_of(&self, node: NodeId) -> FileId {
        match self.nodes[node].kind {
            Kind::Module(Module { file: Some(file), .. }) => file,
            _ => self.nodes[node].site.file,
        }
    }

    /// The names inside a module or enum.
    pub fn inner_scope(&self, node: NodeId) -> Option<ScopeId> {
        match self.nodes[node].kind {
            Kind::Module(Module { scope, .. }) | Kind::Enum(scope) => Some(scope),
            _ => None,
        }
    }

    /// A crate's root is declared in its own scope.
    pub fn root_scope(&self, krate: CrateId) -> ScopeId {
        self.nodes[self.roots[&krate]].scope
    }

    /// Where an attribute for the whole bundle can go: before the solution's first token.
    pub fn solution_top(&self) -> Option<Site> {
        let first = self.files[SOLUTION_FILE].tokens.clone().into_iter().next()?;
        Some(Site::new(SOLUTION_FILE, first.span()).before())
    }

    pub fn solution_scope(&self) -> ScopeId {
        self.root_scope(SOLUTION)
    }
}
