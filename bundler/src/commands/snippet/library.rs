//! One loaded library.

use std::path::Path;

use super::catalogue::{self, Entry, Method};
use super::press::Press;
use crate::model::{CrateId, Crates, Edition, Form, NodeId, Program};
use crate::pipeline::snippets;
use crate::stages::load;
use crate::stages::locate::{self, EMBEDDED_ALONE};
use crate::stages::reach;
use crate::stages::resolve::{self, Resolver};
use crate::support::error::{Error, Result, warn};
use crate::support::source::folder_of;

pub struct Library {
    pub name: String,
    pub entries: Vec<Entry>,
    pub program: Program,
    pub krate: CrateId,
}

/// What one snippet is to hold.
#[derive(Default)]
pub struct Selection<'a> {
    pub items: Vec<&'a Entry>,
    pub methods: Vec<&'a Method>,
}

impl<'a> Selection<'a> {
    pub fn of(entry: &'a Entry, method: Option<&'a Method>) -> Self {
        Self { items: vec![entry], methods: Vec::from_iter(method) }
    }
}

impl Library {
    pub fn embedded() -> Result<Self> {
        let crates = locate::embedded_only(Path::new("snippet.rs"));
        Self::load("ntlib", crates, EMBEDDED_ALONE, Edition::default())
    }

    /// Its snippets will be in `edition`.
    pub fn load(name: &str, crates: Crates, krate: CrateId, edition: Edition) -> Result<Self> {
        let mut loader = load::library(crates, krate, edition)?;
        resolve::expand_macros(&mut loader)?;
        let entries = catalogue::entries(&mut Resolver::new(&loader.program), krate);
        if loader.program.crates[krate].form != Form::Embedded {
            let methods = entries.iter().flat_map(|entry| &entry.methods).map(|method| method.node);
            let roots: Vec<NodeId> =
                entries.iter().map(|it| it.definition).chain(methods).collect();
            reach::load_all_for(&mut loader, &roots)?;
        }
        Ok(Self { name: name.into(), entries, program: loader.program, krate })
    }

    /// Our library's own tests vouch for its layout, and for its snippets in every edition.
    pub fn is_embedded(&self) -> bool {
        self.program.crates[self.krate].form == Form::Embedded
    }

    /// Rewrites its code for the edition of the snippets, where that takes the compiler's help.
    pub fn migrated(self) -> Self {
        let program = &self.program;
        let is_moved = |&krate: &CrateId| program.crates[krate].edition != program.edition;
        if self.is_embedded() || !program.roots.keys().any(is_moved) {
            return self;
        }
        let reach = self.press().reach_of_all();
        Self { program: snippets::migrated(self.program, reach), ..self }
    }

    /// Of an item or module: the folder of our library, or another's top module.
    pub fn chapter_of(&self, node: NodeId) -> String {
        let program = &self.program;
        if self.is_embedded() {
            let folder = folder_of(&program.files[program.file_of(node)].path);
            return folder.file_name().unwrap_or_default().to_string_lossy().into();
        }
        let name = self.crate_name_of(node);
        program.module_path(node).first().map_or(name.into(), |top| format!("{name}::{top}"))
    }

    /// The module that an item is in, or is.
    pub fn module_of(&self, node: NodeId) -> String {
        let path = self.program.module_path(node);
        let prefix = (!self.is_embedded()).then(|| self.crate_name_of(node));
        Vec::from_iter(prefix.into_iter().chain(path.iter().map(|name| &**name))).join("::")
    }

    fn crate_name_of(&self, node: NodeId) -> &str {
        let home = self.program.crate_of(node);
        if home == self.krate { &self.name } else { &self.program.crates[home].name }
    }

    pub fn full_path(&self, entry: &Entry) -> String {
        format!("{}::{}", self.name, entry.path.join("::"))
    }

    pub fn press(&self) -> Press<'_> {
        Press::new(self)
    }

    /// The snippets, of which those that `rustc` rejects are errors.
    pub fn checked_snippets(&self, selections: &[Selection]) -> Vec<Result<String>> {
        let mut press = self.press();
        let mut made: Vec<_> = selections.iter().map(|wanted| press.snippet(wanted)).collect();
        if self.is_embedded() {
            return made;
        }
        let texts: Vec<&str> = made.iter().flatten().map(String::as_str).collect();
        match snippets::faults(&self.program, &texts) {
            Ok(faults) => {
                let year = self.program.edition.year();
                for (snippet, fault) in made.iter_mut().filter(|it| it.is_ok()).zip(faults) {
                    if let Some(fault) = fault {
                        let cause = format!("its code does not compile in edition {year}: {fault}");
                        *snippet = Err(Error::Failed(cause));
                    }
                }
            }
            Err(obstacle) => {
                warn(&format!(
                    "snippets of `{}` are not checked: {}",
                    self.name,
                    obstacle.headline()
                ));
            }
        }
        made
    }
}
