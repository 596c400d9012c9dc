//! Stage 2: files become a tree of items and scopes, with `test` and feature `cfg`s decided.

mod build_script;
mod context;
mod demand;
mod embedded;
mod files;
mod headers;
mod imports;
mod items;
mod macro_members;
mod macros;
mod members;
mod modules;
mod references;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use self::context::{Context, Folders};
pub use self::macros::Invocation;
use crate::macros::Rules;
use crate::model::*;
use crate::support::error::Result;
use crate::support::source::folder_of;

/// The program so far, and what only loading needs to remember.
#[derive(Default)]
pub struct Loader {
    pub program: Program,
    /// Item macros that only name resolution can find.
    pub unexpanded: Vec<Invocation>,
    /// Where loaded code names other crates.
    mentions: FxHashSet<(demand::Mentioner, CrateId)>,
    /// Whether to load even the crates and embedded modules that nothing reaches.
    load_all: bool,
    skipped_modules: FxHashSet<String>,
    rules: FxHashMap<NodeId, Rc<Rules>>,
    member_texts: macro_members::MemberTexts,
    /// Macros that declare module files or export macros.
    macros_needing_text: FxHashSet<Name>,
    /// How many macros have been defined.
    clock: usize,
    loaded_bytes: usize,
}

/// Loads the solution, whose text is given, and the crates that it names.
pub fn load(crates: Crates, solution: String, edition: Edition, load_all: bool) -> Result<Loader> {
    let program = Program { crates, edition, ..Program::default() };
    let mut loader = Loader { program, load_all, ..Loader::default() };
    loader.load_crate(SOLUTION, Some(solution))?;
    loader.load_certain()?;
    Ok(loader)
}

/// Loads `library` for its own sake, beside an empty solution.
pub fn library(crates: Crates, library: CrateId, edition: Edition) -> Result<Loader> {
    let is_embedded = crates[library].form == Form::Embedded;
    let mut loader = load(crates, "fn main() {}\n".into(), edition, is_embedded)?;
    loader.load_crate(library, None).map(|()| loader)
}

impl Loader {
    /// Whether each crate that may name `library` is loaded, and so its words are known.
    fn has_all_users_of(&self, library: CrateId) -> bool {
        let Program { crates, roots, .. } = &self.program;
        let is_user = |krate: &Crate| krate.dependencies.values().any(|&other| other == library);
        crates.iter_enumerated().all(|(id, krate)| !is_user(krate) || roots.contains_key(&id))
    }

    fn load_crate(&mut self, krate: CrateId, text: Option<String>) -> Result<()> {
        let root = self.program.nodes.next_idx();
        let scope = self.add_scope(krate, None, Some(root));
        self.program.roots.insert(krate, root);
        self.program.nodes.push(Node {
            kind: Kind::Module(Module { scope, file: None }),
            name: self.program.crates[krate].name.as_str().into(),
            scope,
            parent: None,
            children: Vec::new(),
            site: Site::default(),
            pinned: false,
            condition: None,
            references: Vec::new(),
        });
        let path = self.program.crates[krate].root.clone();
        let at = Context {
            krate,
            file: SOLUTION_FILE,
            scope,
            parent: root,
            pinned: krate == SOLUTION,
            condition: None,
            macro_extent: scope,
            moved: false,
            folders: Folders::same(folder_of(&path).into()),
            open_files: Rc::default(),
            expansion: None,
            fixed_order: None,
            expansion_depth: 0,
            budget: Rc::default(),
        };
        if self.program.crates[krate].form == Form::ProcMacro {
            let exports = self.add_node(&at, Kind::ProcMacros, "".into(), Site::default());
            self.program.scopes[scope].wildcards.push(exports);
            for (name, meaning) in self.program.crates[krate].known_attributes() {
                let kind = Kind::KnownAttribute(meaning);
                let node = self.add_node(&at, kind, name.into(), Site::default());
                self.bind(node, Some(Namespace::Macro), None);
            }
            return Ok(());
        }
        let text = text.map_or_else(|| self.read(krate, &path), Ok)?;
        let at = self.enter_file(&at, &path, text)?;
        let file = self.parse_file(at.file)?;
        if self.program.crates[krate].form == Form::Embedded
            && self.has_all_users_of(krate)
            && !self.load_all
        {
            self.skipped_modules = embedded::unneeded_modules(&self.program.files[..at.file].raw);
        }
        self.note_crate_attributes(&at, &file.attrs);
        self.fill_module(&at, &file)
    }
}
