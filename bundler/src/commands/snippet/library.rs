//! One loaded library, and the snippets of its items.

use std::path::Path;

use super::catalogue::{self, Entry, Method};
use crate::model::{CrateId, Crates, Edition, Form, Kind, NodeId, Program};
use crate::pipeline::snippets;
use crate::stages::emit::{self, Asked};
use crate::stages::load;
use crate::stages::locate::{self, EMBEDDED_ALONE};
use crate::stages::reach::{self, Reach};
use crate::stages::resolve::{self, Resolver};
use crate::support::error::{Error, Result, warn};
use crate::support::source::folder_of;

pub struct Library {
    pub name: String,
    pub entries: Vec<Entry>,
    pub program: Program,
    krate: CrateId,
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
        let home = program.crate_of(node);
        let name = if home == self.krate { &self.name } else { &program.crates[home].name };
        program.module_path(node).first().map_or(name.clone(), |top| format!("{name}::{top}"))
    }

    /// The module that an item is in, or is.
    pub fn module_of(&self, node: NodeId) -> String {
        let home = self.program.crate_of(node);
        let name = if home == self.krate { &self.name } else { &self.program.crates[home].name };
        let path = self.program.module_path(node);
        let prefix = (!self.is_embedded()).then_some(name.as_str());
        Vec::from_iter(prefix.into_iter().chain(path.iter().map(|name| &**name))).join("::")
    }

    pub fn full_path(&self, entry: &Entry) -> String {
        format!("{}::{}", self.name, entry.path.join("::"))
    }

    pub fn press(&self) -> Press<'_> {
        Press { library: self, resolver: Resolver::new(&self.program) }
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

/// Makes snippets, and keeps what it has resolved for the next.
pub struct Press<'a> {
    library: &'a Library,
    resolver: Resolver<'a>,
}

impl<'a> Press<'a> {
    pub fn snippet(&mut self, wanted: &Selection<'a>) -> Result<String> {
        let (library, program) = (self.library, &self.library.program);
        let mut items: Vec<&Entry> = Vec::new();
        for item in &wanted.items {
            items.extend(
                (!items.iter().any(|old| old.definition == item.definition)).then_some(item),
            );
        }
        let (reach, whole) = self.reach_with_interface(wanted)?;
        if library.is_embedded() {
            let nodes: Vec<NodeId> = items.iter().map(|item| item.definition).collect();
            return Ok(emit::snippet(program, reach, &nodes));
        }
        let asked = Asked {
            krate: library.krate,
            wrapper: &self.wrapper_for(items[0]),
            items: items.iter().map(|item| (item.definition, &item.path[..])).collect(),
            traits: self.traits_of(wanted).map(|it| (it.definition, &it.path[..])).collect(),
        };
        if let Some(text) = emit::flat_excerpt(program, &reach, &asked) {
            return Ok(text);
        }
        let mut ways: Vec<NodeId> = whole.iter().flat_map(|entry| entry.via.clone()).collect();
        ways.push(program.roots[&library.krate]);
        Ok(emit::nested_excerpt(program, &self.reach(wanted, &whole, ways)?, &asked))
    }

    /// The library's traits that the items implement, as all of a type's use may lie in one. Ours
    /// only serve input and output.
    fn traits_of(&self, wanted: &Selection) -> impl Iterator<Item = &'a Entry> {
        self.library.entries.iter().filter(|entry| {
            !self.library.is_embedded()
                && wanted.items.iter().any(|item| item.traits.contains(&entry.definition))
        })
    }

    /// No other item of the library gets the same name.
    fn wrapper_for(&self, entry: &Entry) -> String {
        let name = entry.name().to_lowercase();
        let before = self.library.entries.iter().take_while(|it| it.definition != entry.definition);
        match before.filter(|other| other.name().to_lowercase() == name).count() {
            0 => format!("{}_{name}", self.library.name),
            count => format!("{}_{name}_{}", self.library.name, count + 1),
        }
    }

    /// A type comes with its methods, and so does each type and trait that a user meets through
    /// it. Those are returned too.
    fn reach_with_interface(&mut self, wanted: &Selection<'a>) -> Result<(Reach, Vec<&'a Entry>)> {
        let (library, mut whole) = (self.library, wanted.items.clone());
        whole.extend(self.traits_of(wanted));
        loop {
            let reach = self.reach(wanted, &whole, Vec::new())?;
            let methods = whole.iter().flat_map(|entry| &entry.methods);
            let methods = methods.filter(|method| reach.live[method.node]).map(|it| &it.about);
            let abouts = whole.iter().map(|entry| &entry.about).chain(methods);
            let words: Vec<&String> = abouts.flat_map(|about| &about.interface).collect();
            let is_met = |entry: &&Entry| {
                let node = &library.program.nodes[entry.definition];
                reach.live[entry.definition]
                    && matches!(
                        node.kind,
                        Kind::Struct | Kind::Enum(_) | Kind::Alias(_) | Kind::Trait
                    )
                    && words.iter().any(|word| ***word == *node.name)
                    && !whole.iter().any(|old| old.definition == entry.definition)
            };
            let met: Vec<&Entry> = library.entries.iter().filter(is_met).collect();
            if met.is_empty() {
                return Ok((reach, whole));
            }
            whole.extend(met);
        }
    }

    fn reach(
        &mut self,
        wanted: &Selection,
        whole: &[&Entry],
        mut roots: Vec<NodeId>,
    ) -> Result<Reach> {
        let nodes = &self.library.program.nodes;
        let definitions: Vec<NodeId> = whole.iter().map(|entry| entry.definition).collect();
        roots.extend(&definitions);
        if self.library.is_embedded() {
            // What another module adds to a type is large, and comes as a block on request.
            let blocks = wanted.methods.iter().filter_map(|method| nodes[method.node].parent);
            roots.extend(blocks.flat_map(|block| &nodes[block].children));
        } else {
            roots.extend(whole.iter().flat_map(|entry| &entry.methods).map(|method| method.node));
        }
        reach::from_items(&mut self.resolver, &roots, &definitions)
    }

    /// All the code of the items that can be snippets.
    pub fn reach_of_all(&mut self) -> Reach {
        let mut entries: Vec<&Entry> = self.library.entries.iter().collect();
        if let Ok(reach) = self.reach_of(&entries) {
            return reach;
        }
        entries.retain(|&entry| self.reach_of(&[entry]).is_ok());
        // Two items can need together what neither does alone, such as an impl.
        let mut attempts = (0..=entries.len()).rev().map(|count| self.reach_of(&entries[..count]));
        attempts.find_map(Result::ok).expect("no items need nothing")
    }

    fn reach_of(&mut self, entries: &[&'a Entry]) -> Result<Reach> {
        let methods = entries.iter().flat_map(|entry| &entry.methods).collect();
        self.reach(&Selection { items: entries.to_vec(), methods }, entries, Vec::new())
    }
}
