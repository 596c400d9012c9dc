//! What goes into the snippet of some items, and in which form.

use std::collections::BTreeSet;

use crate::catalogue::{Entry, Library, Method, Selection};
use crate::model::{Kind, NodeId};
use crate::stages::emit::{self, Asked};
use crate::stages::reach::{self, Reach};
use crate::stages::resolve::Resolver;
use crate::support::error::Result;

/// Makes snippets, and keeps what it has resolved for the next.
pub struct Press<'a> {
    library: &'a Library,
    resolver: Resolver<'a>,
}

impl<'a> Press<'a> {
    pub fn new(library: &'a Library) -> Self {
        Self { library, resolver: Resolver::new(&library.program) }
    }

    pub fn snippet(&mut self, wanted: &Selection<'a>) -> Result<String> {
        let (library, program) = (self.library, &self.library.program);
        let (mut items, mut seen) = (wanted.items.clone(), BTreeSet::new());
        items.retain(|item| seen.insert(item.definition));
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
            let methods = wanted.methods.iter().copied().chain(joining_methods(&wanted.items));
            let blocks = methods.filter_map(|method| nodes[method.node].parent);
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

/// The methods of one item that take or give another, as a matrix is read from a scanner.
fn joining_methods<'a>(items: &[&'a Entry]) -> impl Iterator<Item = &'a Method> {
    items.iter().flat_map(move |owner| {
        let others = items.iter().filter(|other| other.definition != owner.definition);
        let names: Vec<&str> = others.map(|other| other.name()).collect();
        let joins = move |method: &&Method| {
            method.about.interface.iter().any(|word| names.contains(&word.as_str()))
        };
        owner.methods.iter().filter(joins)
    })
}
