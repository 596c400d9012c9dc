//! The loaded program: items as nodes, the scopes that name them, and what each node refers to.

use std::path::PathBuf;
use std::rc::Rc;

use proc_macro2::TokenStream;
use rustc_hash::{FxHashMap, FxHashSet};

use super::context::Context;
use super::macro_rules::Rules;
use crate::error::Error;
use crate::locate::{Crate, CrateId, Edition, SOLUTION};
use crate::source::{FileId, Site, error_in};

pub type NodeId = usize;
pub type ScopeId = usize;
pub type Name = Rc<str>;

/// The file that keeps its text and line numbers.
pub const SOLUTION_FILE: FileId = 0;
/// Followed by a crate's number, this identifier stands for that crate's `$crate`.
pub const DOLLAR_CRATE: &str = "__dollar_crate_";

#[derive(Default)]
pub struct Program {
    pub crates: Vec<Crate>,
    /// The edition that the bundle will be compiled in.
    pub edition: Edition,
    pub roots: FxHashMap<CrateId, NodeId>,
    pub files: Vec<File>,
    /// Files included as strings or bytes.
    pub data_files: Vec<PathBuf>,
    pub nodes: Vec<Node>,
    pub scopes: Vec<Scope>,
    /// The scopes that bind each name.
    pub binders: FxHashMap<Name, Vec<ScopeId>>,
    /// `macro_rules!` definitions, in textual order.
    pub macros: FxHashMap<(CrateId, Name), Vec<NodeId>>,
    /// The same, by the scope at whose end each is forgotten.
    pub(super) macros_by_extent: FxHashMap<(ScopeId, Name), Vec<NodeId>>,
    /// The `#[macro_use] extern crate` items of each crate.
    pub macro_imports: FxHashMap<CrateId, Vec<NodeId>>,
    /// Item macros that only name resolution can find.
    pub unexpanded: Vec<Invocation>,
    /// Crates that loaded code names.
    pub named_crates: FxHashSet<CrateId>,
    /// Attributes that the top of the bundle needs if the node is live.
    pub root_attributes: Vec<(NodeId, String)>,
    /// Lints that the solution turns into errors.
    pub denied_lints: Vec<String>,
    /// The `mod` and `include!` items that move below the solution, so that its lines stay put.
    pub moved: Vec<(NodeId, Site)>,
    /// Some macro requires or reads a doc comment among its arguments.
    pub docs_may_be_input: bool,
    pub warnings: Vec<String>,
    /// Whether to load even the parts of the embedded library that no code names.
    pub(super) load_all: bool,
    pub(super) skipped_modules: FxHashSet<String>,
    /// Macros that declare module files or export macros.
    pub(super) macros_needing_text: FxHashSet<Name>,
    pub(super) clock: usize,
    pub(super) loaded_bytes: usize,
}

pub struct File {
    pub path: PathBuf,
    pub text: Rc<str>,
    pub tokens: TokenStream,
    pub krate: CrateId,
    /// Changes that hold whatever is reached.
    pub edits: Vec<Edit>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edit {
    pub site: Site,
    pub text: String,
    /// A file to write after `text`, and the text after that.
    pub splice: Option<(FileId, &'static str)>,
}

impl Edit {
    pub fn new(site: Site, text: impl Into<String>) -> Self {
        Self { site, text: text.into(), splice: None }
    }
}

pub struct Node {
    pub kind: Kind,
    pub name: Name,
    pub scope: ScopeId,
    pub parent: Option<NodeId>,
    pub children: Vec<NodeId>,
    /// An item's text, from the end of the item before it; exact for parts of a `use` tree.
    pub site: Site,
    /// It cannot be cut out of its parent.
    pub pinned: bool,
    /// The `cfg` predicate, left to the judge, under which it exists.
    pub condition: Option<Name>,
    pub references: Vec<Reference>,
}

pub enum Kind {
    Module(Module),
    Function,
    /// A constant, static or variant.
    Constant,
    Struct,
    Enum(ScopeId),
    Alias(Shape),
    Trait,
    Impl {
        of_trait: Option<Path>,
        trait_arguments: Vec<Path>,
        target: Shape,
    },
    /// A function or constant of an impl or trait.
    Member {
        takes_self: bool,
    },
    /// An associated type, or a macro call among members.
    FixedMember {
        may_define_methods: bool,
    },
    Use,
    UseGroup,
    Import(Import),
    ExternCrate(ExternCrate),
    Macro(Macro),
    /// Holds the items that a macro call or `extern` block makes.
    Container,
    /// Needed by no name, or defining names that cannot be known: kept with its crate.
    Opaque,
    /// Stands for all that a proc-macro crate exports.
    ProcMacros,
    /// Code that could not be loaded: an error if anything needs it.
    Unavailable(Error),
    /// Switched off by `cfg`.
    Disabled,
}

pub struct Module {
    pub scope: ScopeId,
    pub file: Option<FileId>,
}

/// The named types within a type.
#[derive(Clone, Default)]
pub struct Shape {
    /// The outermost, if the type is a path or trait object.
    pub head: Option<Path>,
    pub all: Vec<Path>,
}

pub struct Import {
    pub path: Path,
    pub glob: bool,
    pub renamed: bool,
    /// Written as `self`, so it imports a module or type only.
    pub types_only: bool,
}

pub struct ExternCrate {
    pub name: Name,
    /// From `extern` to the crate's name.
    pub head: Option<Site>,
    /// Where an attribute can be added.
    pub start: Site,
    pub renamed: bool,
    pub macro_use: Option<Site>,
}

pub struct Macro {
    pub rules: Rc<Rules>,
    /// Resolved anew at each call, as rustc does.
    pub body: Rc<[Reference]>,
    pub order: usize,
    /// Set if the bundle exports it under a new name.
    pub hoisted: Option<Hoisted>,
}

pub struct Hoisted {
    pub keyword: Site,
    pub name: Site,
    pub exported: bool,
}

pub struct Invocation {
    pub node: NodeId,
    pub path: Path,
    pub arguments: TokenStream,
    /// The call's exact text, without attributes.
    pub site: Site,
    pub order: usize,
    pub(super) context: Context,
}

pub struct Scope {
    pub krate: CrateId,
    pub parent: Option<ScopeId>,
    /// The module or enum; `None` for a block.
    pub owner: Option<NodeId>,
    pub bindings: FxHashMap<Name, Vec<Binding>>,
    pub globs: Vec<Binding>,
    /// Nodes that may define any name here.
    pub wildcards: Vec<NodeId>,
    /// Where an item can be added to the module.
    pub end: Option<Site>,
}

#[derive(Clone, Copy)]
pub struct Binding {
    pub node: NodeId,
    /// `None` for an import, which takes the namespaces of its target.
    pub namespace: Option<Namespace>,
    /// `None` if public.
    pub visible_within: Option<ScopeId>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Namespace {
    Type,
    Value,
    Macro,
}

#[derive(Clone, Default)]
pub struct Path {
    pub leading_colons: Option<Site>,
    pub segments: Vec<(Name, Site)>,
    /// The sites are this path's own text, not a macro call that made it.
    pub editable: bool,
}

#[derive(Clone)]
pub struct Reference {
    pub target: Target,
    pub scope: ScopeId,
    /// Its place among macro definitions.
    pub order: usize,
    pub doubt: Doubt,
    pub in_macro_call: bool,
}

/// How far a failure to resolve may be trusted as the user's mistake.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Doubt {
    None,
    /// A macro in the block may define the first segment.
    FirstSegment,
    Whole,
}

#[derive(Clone)]
pub enum Target {
    Path(Path, Usage),
    Member(Name, Mention),
    /// Unparsed code defines this name. If it implements a trait's member, that must stay declared.
    Definition(Name),
    /// The macro call that defines this member.
    Call(NodeId),
    /// The bundle cannot hold this code.
    Fault(Error),
    Warning(String),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Usage {
    Type,
    /// In a type's place, where an old edition allows a trait without `dyn`.
    TypeOrObject,
    Value,
    Call,
    Pattern,
    Macro,
    /// In a `local_inner_macros` body, so exported by the given crate.
    InnerMacro(CrateId),
    Attribute,
    Import,
    /// Unparsed tokens: any namespace.
    Tokens,
    /// Tokens that go on with `::` and something unknown, or follow `use`.
    Prefix,
}

/// How a member's name is used.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Mention {
    /// `x.name()`.
    Method,
    /// `T::name`, where `T` has no inherent members in the bundle.
    ThroughTrait,
    Any,
}

impl Program {
    pub fn error(&self, site: Site, message: impl Into<String>) -> Error {
        let file = &self.files[site.file];
        error_in(&file.path, file.text.clone(), site.start, site.end, message.into())
    }

    pub fn text(&self, site: Site) -> &str {
        self.files[site.file].text.get(site.start..site.end).unwrap_or_default()
    }

    pub fn crate_of(&self, node: NodeId) -> CrateId {
        self.scopes[self.nodes[node].scope].krate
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

    pub fn solution_scope(&self) -> ScopeId {
        self.root_scope(SOLUTION)
    }

    /// `scope`, then the scopes around it.
    pub fn ancestors(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| self.scopes[scope].parent)
    }

    /// The scopes whose names `scope` sees: its blocks and its module.
    pub fn lexical_chain(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| {
            self.scopes[scope].parent.filter(|_| self.scopes[scope].owner.is_none())
        })
    }

    pub fn module_of(&self, scope: ScopeId) -> ScopeId {
        self.lexical_chain(scope).last().unwrap_or(scope)
    }

    pub fn parent_module(&self, scope: ScopeId) -> Option<ScopeId> {
        Some(self.module_of(self.scopes[self.module_of(scope)].parent?))
    }

    /// The `macro_rules!` definitions that `name` may mean at a place in the text.
    pub fn textual_macros(&self, name: &Name, scope: ScopeId, order: usize) -> Vec<NodeId> {
        let in_reach = self
            .ancestors(scope)
            .filter_map(|outer| self.macros_by_extent.get(&(outer, name.clone())));
        let mut visible = Vec::new();
        for &node in in_reach.flatten() {
            if let Kind::Macro(definition) = &self.nodes[node].kind
                && definition.order <= order
            {
                visible.push((definition.order, node));
            }
        }
        let certain = visible.iter().filter(|(_, node)| self.nodes[*node].condition.is_none());
        let last_certain = certain.map(|(order, _)| *order).max().unwrap_or(0);
        visible.into_iter().filter(|(order, _)| *order >= last_certain).map(|m| m.1).collect()
    }
}
