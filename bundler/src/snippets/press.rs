//! What goes into the snippet of some items, and in which form.

use std::collections::BTreeSet;

use super::interface::{Interfaces, names_in};
use crate::catalogue::{Entry, Library, Method, Selection};
use crate::model::{Kind, NodeId};
use crate::stages::emit::{self, Asked, Piece, Standing};
use crate::stages::reach::{self, Index, Reach, Rule};
use crate::stages::resolve::Resolver;
use crate::support::error::Result;

/// Makes snippets, and keeps what it has found for the next.
pub struct Press<'a> {
    library: &'a Library,
    resolver: Resolver<'a>,
    index: Index,
    interfaces: Interfaces<'a>,
    standing: Standing,
}

/// What a snippet holds, and what it puts in scope.
pub struct Contents<'a> {
    pub reach: Reach,
    /// Those asked for, each once.
    pub items: Vec<&'a Entry>,
    /// In our library, what their examples name, and the types of their signatures.
    pub along: Vec<&'a Entry>,
    /// In another, the traits of the types that the user meets, as all of a type's use may lie in one.
    pub traits: Vec<&'a Entry>,
    /// The items that come with all their methods.
    whole: Vec<NodeId>,
}

impl<'a> Press<'a> {
    pub fn new(library: &'a Library) -> Self {
        let mut resolver = Resolver::new(&library.program);
        let (index, interfaces) =
            (Index::new(&mut resolver), Interfaces::new(library, &mut resolver));
        Self { library, resolver, index, interfaces, standing: Standing::default() }
    }

    pub fn snippet(&mut self, wanted: &Selection<'a>) -> Result<String> {
        let contents = self.contents(wanted)?;
        self.text_of(wanted, &contents)
    }

    pub fn text_of(&mut self, wanted: &Selection<'a>, contents: &Contents<'a>) -> Result<String> {
        let (library, program) = (self.library, &self.library.program);
        if library.is_embedded() {
            let [items, along] = [&contents.items, &contents.along]
                .map(|all| Vec::from_iter(all.iter().map(|it| it.definition)));
            return Ok(emit::snippet(
                program,
                contents.reach.clone(),
                &self.standing,
                &items,
                &along,
            ));
        }
        let wrapper = self.wrapper_for(contents.items[0]);
        let with_paths =
            |all: &[&'a Entry]| Vec::from_iter(all.iter().map(|it| (it.definition, &it.path[..])));
        let asked = |standing| Asked {
            standing,
            krate: library.krate,
            wrapper: &wrapper,
            items: with_paths(&contents.items),
            traits: with_paths(&contents.traits),
        };
        if let Some(text) = emit::flat_excerpt(program, &contents.reach, &asked(&self.standing)) {
            return Ok(text);
        }
        let entries = contents.whole.iter().flat_map(|&item| library.entry_of(item));
        let mut roots: Vec<NodeId> = entries.flat_map(|entry| entry.via.clone()).collect();
        roots.push(program.roots[&library.krate]);
        roots.extend(self.roots_for(wanted, &contents.whole));
        let reach = reach::from_items(&mut self.resolver, &self.index, &roots, &contents.whole)?;
        Ok(emit::nested_excerpt(program, &reach, &asked(&self.standing)))
    }

    /// No other item of the library gets the same name.
    fn wrapper_for(&self, entry: &Entry) -> String {
        let name = entry.name().to_lowercase();
        match self
            .library
            .namesakes_of(&name)
            .take_while(|it| it.definition != entry.definition)
            .count()
        {
            0 => format!("{}_{name}", self.library.name),
            count => format!("{}_{name}_{}", self.library.name, count + 1),
        }
    }

    /// A type comes with its methods, and so does each type and trait that a user meets through it.
    pub fn contents(&mut self, wanted: &Selection<'a>) -> Result<Contents<'a>> {
        let (library, mut items, mut seen) = (self.library, wanted.items.clone(), BTreeSet::new());
        items.retain(|item| seen.insert(item.definition));
        let mut whole: Vec<NodeId> = items.iter().map(|item| item.definition).collect();
        let in_examples = self
            .example_words(wanted)
            .filter(|(_, is_method)| !is_method)
            .flat_map(|(word, _)| library.entries_named(word));
        whole.extend(in_examples.map(|entry| entry.definition).filter(|&item| seen.insert(item)));
        let mut traits = Vec::new();
        loop {
            // Ours only serve input and output, or are named where they matter.
            let implemented = whole
                .iter()
                .filter(|_| !library.is_embedded())
                .flat_map(|&it| self.interfaces.traits_of(it));
            traits.extend(implemented.flat_map(|&it| library.entry_of(it)));
            traits.sort_by_key(|entry: &&Entry| entry.definition);
            traits.dedup_by_key(|entry| entry.definition);
            whole.extend(
                traits.iter().map(|entry| entry.definition).filter(|&item| seen.insert(item)),
            );
            let roots = self.roots_for(wanted, &whole);
            // Of our traits, the hidden members come only if they are called.
            let with_all_members = if library.is_embedded() { &[] } else { &whole[..] };
            let reach =
                reach::from_items(&mut self.resolver, &self.index, &roots, with_all_members)?;
            let met = self.interfaces.met_through(&whole, &reach);
            if met.is_empty() {
                let others = whole[items.len()..].iter().filter(|_| library.is_embedded());
                let along = others.flat_map(|&item| library.entry_of(item)).collect();
                return Ok(Contents { reach, items, along, traits, whole });
            }
            seen.extend(&met);
            whole.extend(met);
        }
    }

    /// Our examples run against their snippets. A method's counts beside its owner's.
    fn example_words(
        &self,
        wanted: &Selection<'a>,
    ) -> impl Iterator<Item = (&'a str, bool)> + use<'a> {
        let abouts = wanted
            .items
            .iter()
            .map(|it| &it.about)
            .chain(wanted.methods.iter().map(|it| &it.about));
        let examples = Vec::from_iter(
            abouts.filter(|_| self.library.is_embedded()).flat_map(|about| about.example()),
        );
        examples.into_iter().flat_map(names_in)
    }

    fn roots_for(&self, wanted: &Selection<'a>, whole: &[NodeId]) -> Vec<NodeId> {
        let (library, mut roots) = (self.library, whole.to_vec());
        let entries = whole.iter().flat_map(|&item| library.entry_of(item));
        let methods = entries.clone().flat_map(|entry| &entry.methods);
        if library.is_embedded() {
            for entry in entries {
                let is_at_home =
                    |node: &NodeId| entry.modules.contains(&library.program.module_path(*node));
                roots.extend(entry.methods.iter().map(|method| method.node).filter(is_at_home));
            }
            // What another module adds to a type is large, and comes as a block on request.
            let asked = wanted.methods.iter().copied().chain(joining_methods(&wanted.items));
            let blocks = asked.filter_map(|method| library.program.nodes[method.node].parent);
            roots.extend(blocks.flat_map(|block| &library.program.nodes[block].children));
            let words: BTreeSet<&str> = self.example_words(wanted).map(|(word, _)| word).collect();
            roots.extend(
                methods.filter(|method| words.contains(&*method.name)).map(|method| method.node),
            );
        } else {
            roots.extend(methods.map(|method| method.node));
            roots.extend(whole.iter().flat_map(|&item| self.interfaces.methods_of(item)));
        }
        roots
    }

    /// All the code of the items that can be snippets, with the imports on their paths.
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
        let whole: Vec<NodeId> = entries.iter().map(|entry| entry.definition).collect();
        let methods = entries.iter().flat_map(|entry| &entry.methods).map(|method| method.node);
        let roots =
            Vec::from_iter(methods.chain(entries.iter().flat_map(|entry| entry.via.clone())));
        reach::from_items(&mut self.resolver, &self.index, &roots, &whole)
    }

    /// The text of these nodes in pieces, under the name `wrapper`, and the rules for putting parts of it together.
    pub fn pieces(&mut self, nodes: &[NodeId], wrapper: &str) -> Result<(Vec<Piece>, Vec<Rule>)> {
        let (program, krate) = (&self.library.program, self.library.krate);
        let is_root = |&&id: &&NodeId| !matches!(program.nodes[id].kind, Kind::MacroMember(_));
        let roots = Vec::from_iter(nodes.iter().filter(is_root).copied());
        let all = reach::from_items(&mut self.resolver, &self.index, &roots, &[])?;
        let rules = reach::rules_for_unions(&mut self.resolver, &self.index, &all);
        Ok((emit::pieces(program, &all, &self.standing, (krate, wrapper)), rules))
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
