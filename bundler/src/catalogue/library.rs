//! One loaded library.

use super::entries::{Entry, Method, entries};
use crate::model::{
    CrateId, Crates, Edition, Form, NodeId, Program, spare_features, without_features,
};
use crate::stages::load;
use crate::stages::reach;
use crate::stages::resolve::{self, Resolver};
use crate::support::error::Result;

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
    /// Its snippets will be in `edition`.
    pub fn load(name: &str, crates: Crates, krate: CrateId, edition: Edition) -> Result<Self> {
        let mut loader = load::library(crates, krate, edition)?;
        resolve::expand_macros(&mut loader)?;
        let entries = entries(&mut Resolver::new(&loader.program), krate);
        if loader.program.crates[krate].form != Form::Embedded {
            let methods = entries.iter().flat_map(|entry| &entry.methods).map(|method| method.node);
            let roots: Vec<NodeId> =
                entries.iter().map(|it| it.definition).chain(methods).collect();
            reach::load_all_for(&mut loader, &roots)?;
        }
        Ok(Self { name: name.into(), entries, program: loader.program, krate })
    }

    /// The same without its fast paths; `None` if it has none.
    pub fn plain(&self) -> Option<Result<Self>> {
        let Program { crates, roots, edition, .. } = &self.program;
        let has_spare = roots.keys().any(|&krate| !crates[krate].spare_features(&[]).is_empty());
        has_spare.then(|| Self::load(&self.name, plain_crates(crates), self.krate, *edition))
    }

    /// Our library's own tests vouch for its layout, and for its snippets in every edition.
    pub fn is_embedded(&self) -> bool {
        self.program.crates[self.krate].form == Form::Embedded
    }

    /// Of an item or module: the folder of our library, or another's top module.
    pub fn chapter_of(&self, node: NodeId) -> String {
        let program = &self.program;
        if self.is_embedded() {
            let path = &program.files[program.file_of(node)].path;
            let below_root = path.iter().skip_while(|part| *part != "src").nth(1);
            return below_root.unwrap_or_default().to_string_lossy().into();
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
}

/// Without any feature that only buys speed.
pub fn plain_crates(crates: &Crates) -> Crates {
    without_features(crates, &spare_features(crates, &[]))
}
