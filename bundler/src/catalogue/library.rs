//! One loaded library.

use rustc_hash::FxHashMap;

use super::entries::{Entry, Method, entries};
use crate::model::{
    CrateId, Crates, Edition, Feature, Form, NodeId, Program, spare_features, without_features,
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
    /// Places in `entries`. The names are in small letters.
    by_name: FxHashMap<String, Vec<usize>>,
    by_definition: FxHashMap<NodeId, usize>,
}

/// What one snippet is to hold.
#[derive(Clone, Default)]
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
        let by_definition = entries.iter().map(|entry| entry.definition).zip(0..).collect();
        let mut by_name = FxHashMap::<String, Vec<usize>>::default();
        for (at, entry) in entries.iter().enumerate() {
            by_name.entry(entry.name().to_lowercase()).or_default().push(at);
        }
        Ok(Self {
            name: name.into(),
            entries,
            program: loader.program,
            krate,
            by_name,
            by_definition,
        })
    }

    /// The same without its fast paths; `None` if it has none.
    pub fn plain(&self) -> Option<Result<Self>> {
        let Program { crates, roots, .. } = &self.program;
        let has_spare = roots.keys().any(|&krate| !crates[krate].spare_features(&[]).is_empty());
        has_spare.then(|| self.without(&spare_features(crates, &[])))
    }

    pub fn without(&self, features: &[Feature]) -> Result<Self> {
        let Program { crates, edition, .. } = &self.program;
        Self::load(&self.name, without_features(crates, features), self.krate, *edition)
    }

    /// The same items and methods in another form of this library.
    pub fn same(&self, other: &Selection) -> Selection<'_> {
        let mut same = Selection::default();
        for item in &other.items {
            let namesakes = self.entries_named(item.name()).filter(|it| it.path == item.path);
            let Some(own) = namesakes.max_by_key(|it| it.about.signature == item.about.signature)
            else {
                continue;
            };
            let wanted = item
                .methods
                .iter()
                .filter(|method| other.methods.iter().any(|it| it.node == method.node));
            same.methods.extend(
                wanted.flat_map(|method| own.methods.iter().find(|it| it.name == method.name)),
            );
            same.items.push(own);
        }
        same
    }

    pub fn entries_named(&self, name: &str) -> impl Iterator<Item = &Entry> {
        self.namesakes_of(name).filter(move |entry| entry.name() == name)
    }

    /// Those whose names differ from it only in case, in order.
    pub fn namesakes_of(&self, name: &str) -> impl Iterator<Item = &Entry> + use<'_> {
        self.by_name.get(&name.to_lowercase()).into_iter().flatten().map(|&at| &self.entries[at])
    }

    pub fn entry_of(&self, definition: NodeId) -> Option<&Entry> {
        self.by_definition.get(&definition).map(|&at| &self.entries[at])
    }

    pub fn essentials(&self) -> &[String] {
        &self.program.crates[self.krate].hints.essentials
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
