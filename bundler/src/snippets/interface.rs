//! The types and traits that a user meets through some items, and so must get with their methods.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use crate::catalogue::{Abilities, Description, Library, abilities_by_owner};
use crate::model::{Kind, NodeId};
use crate::stages::reach::Reach;
use crate::stages::resolve::Resolver;
use crate::syntax::tokens::words_of;

/// With no types to go by, it follows words: those of signatures, public fields, variants, macros' rules
/// and associated types, to the live items that they name.
pub struct Interfaces<'a> {
    library: &'a Library,
    abilities: BTreeMap<NodeId, Abilities>,
    words: BTreeMap<NodeId, Rc<[String]>>,
}

impl<'a> Interfaces<'a> {
    pub fn new(library: &'a Library, resolver: &mut Resolver) -> Self {
        Self { library, abilities: abilities_by_owner(resolver), words: BTreeMap::new() }
    }

    /// The public ones, whichever module adds them.
    pub fn methods_of(&self, owner: NodeId) -> &[NodeId] {
        self.abilities.get(&owner).map_or(&[], |own| &own.methods)
    }

    /// Those that it implements by name.
    pub fn traits_of(&self, owner: NodeId) -> &[NodeId] {
        self.abilities.get(&owner).map_or(&[], |own| &own.traits)
    }

    /// The live items that one meets through those `known`, and that are not among them. A function or
    /// macro counts only if a macro names it. In our library, only public types do, as its impls and
    /// macros hand out nothing else.
    pub fn met_through(&mut self, known: &[NodeId], reach: &Reach) -> Vec<NodeId> {
        let (library, nodes) = (self.library, &self.library.program.nodes);
        let (mut words, mut in_macros) = (BTreeSet::new(), BTreeSet::new());
        for &item in known {
            let own = library
                .entry_of(item)
                .into_iter()
                .flat_map(|entry| &entry.methods)
                .map(|it| it.node);
            let methods = Vec::from_iter(own.chain(self.methods_of(item).iter().copied()));
            for node in methods.into_iter().filter(|&method| reach.live[method]).chain([item]) {
                let is_macro = matches!(nodes[node].kind, Kind::Macro(_));
                in_macros.extend(self.words_of(node).iter().filter(|_| is_macro).cloned());
                words.extend(self.words_of(node).iter().cloned());
            }
        }
        if !library.is_embedded() {
            words.extend(self.associated_types(known, reach));
            for node in reach.live_nodes().map(|id| &nodes[id]) {
                if let Kind::Import(import) = &node.kind
                    && import.renamed
                    && words.contains(&*node.name)
                {
                    words.insert(import.path.last_name().to_string());
                }
            }
        }
        let is_met = |&id: &NodeId| match nodes[id].kind {
            _ if library.is_embedded() && library.entry_of(id).is_none() => false,
            Kind::Struct | Kind::Enum(_) | Kind::Alias(_) | Kind::Trait => {
                words.contains(&*nodes[id].name)
            }
            Kind::Function | Kind::Constant | Kind::Macro(_) => {
                in_macros.contains(&*nodes[id].name)
            }
            _ => false,
        };
        reach.live_nodes().filter(is_met).filter(|id| !known.contains(id)).collect()
    }

    /// The words of those of each live impl whose header names a `known` item.
    fn associated_types(&self, known: &[NodeId], reach: &Reach) -> Vec<String> {
        let (program, mut words) = (&self.library.program, Vec::new());
        for block in reach.live_nodes().map(|id| &program.nodes[id]) {
            let Kind::Impl { of_trait: Some(own), trait_arguments, target, .. } = &block.kind
            else {
                continue;
            };
            let mut named =
                target.all.iter().chain(trait_arguments).chain([own]).map(|path| path.last_name());
            if named.any(|name| known.iter().any(|&item| program.nodes[item].name == *name)) {
                let members = block.children.iter().map(|&member| &program.nodes[member]);
                let fixed =
                    members.filter(|member| matches!(member.kind, Kind::FixedMember { .. }));
                // What a macro made has no text of its own, but it has its paths.
                let references = fixed.flat_map(|member| &member.references);
                words.extend(
                    references.flat_map(|it| it.path()).map(|path| path.last_name().to_string()),
                );
            }
        }
        words
    }

    fn words_of(&mut self, node: NodeId) -> Rc<[String]> {
        let program = &self.library.program;
        let find = || {
            let (about, own) = (Description::of(program, node), &program.nodes[node]);
            let has_no_text = about.interface.is_empty();
            let paths = own.references.iter().filter(|_| has_no_text).flat_map(|it| it.path());
            paths.map(|path| path.last_name().to_string()).chain(about.interface).collect()
        };
        self.words.entry(node).or_insert_with(find).clone()
    }
}

/// The words of an example that may name an item or a method, each with whether it follows a dot. A
/// variable is neither called nor part of a path.
pub fn names_in(example: &str) -> impl Iterator<Item = (&str, bool)> {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let starts = example
        .match_indices(is_in_word)
        .filter(move |&(at, _)| !example[..at].ends_with(is_in_word));
    starts.filter_map(|(at, _)| {
        let (before, word) = (&example[..at], words_of(&example[at..]).next()?);
        let is_name = word.starts_with(char::is_uppercase)
            || before.ends_with("::")
            || example[at + word.len()..].starts_with(['(', ':']);
        is_name.then(|| (word, before.ends_with('.')))
    })
}
