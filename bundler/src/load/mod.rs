//! Stage 2: files become a tree of items and scopes, with `test` and feature `cfg`s decided.

mod builtins;
mod calls;
mod captures;
pub mod cfg;
mod context;
mod embedded;
mod files;
mod imports;
mod items;
mod macro_rules;
mod macros;
mod members;
mod modules;
mod nesting;
mod patterns;
mod references;
mod token_scan;
pub mod tokens;
mod tree;
mod upgrade;
mod walk;

use std::rc::Rc;

pub use self::calls::EXPRESSION_MACROS;
use self::context::{Context, Folders};
pub use self::tree::*;
use crate::error::Result;
use crate::locate::{Crate, CrateId, Edition, Form, SOLUTION};
use crate::source::{Site, folder_of};

/// Loads the solution, whose text is given, and every crate that it names.
pub fn load(
    crates: Vec<Crate>,
    solution: String,
    edition: Edition,
    load_all: bool,
) -> Result<Program> {
    let mut program = Program { crates, edition, load_all, ..Program::default() };
    program.load_crate(SOLUTION, Some(solution))?;
    program.load_named_crates()?;
    Ok(program)
}

impl Program {
    pub fn load_named_crates(&mut self) -> Result<()> {
        loop {
            let named = self.named_crates.iter().copied();
            let waiting = named.filter(|id| {
                !self.roots.contains_key(id) && self.crates[*id].form != Form::Excluded
            });
            match waiting.min() {
                Some(krate) => self.load_crate(krate, None)?,
                None => return Ok(()),
            }
        }
    }

    fn load_crate(&mut self, krate: CrateId, text: Option<String>) -> Result<()> {
        let root = self.nodes.len();
        let scope = self.add_scope(krate, None, Some(root));
        self.roots.insert(krate, root);
        self.nodes.push(Node {
            kind: Kind::Module(Module { scope, file: None }),
            name: self.crates[krate].name.as_str().into(),
            scope,
            parent: None,
            children: Vec::new(),
            site: Site::default(),
            pinned: false,
            condition: None,
            references: Vec::new(),
        });
        let path = self.crates[krate].root.clone();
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
        if self.crates[krate].form == Form::ProcMacro {
            let exports = self.add_node(&at, Kind::ProcMacros, "".into(), Site::default());
            self.scopes[scope].wildcards.push(exports);
            return Ok(());
        }
        let text = text.map_or_else(|| self.read(krate, &path), Ok)?;
        let at = self.enter_file(&at, &path, text)?;
        let file = self.parse_file(at.file)?;
        if self.crates[krate].form == Form::Embedded && !self.load_all {
            self.skipped_modules = embedded::unnamed_modules(&file, &self.files[..at.file]);
        }
        self.note_crate_attributes(&at, &file.attrs);
        self.fill_module(&at, &file)
    }
}
