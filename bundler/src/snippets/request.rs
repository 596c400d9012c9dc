//! From a name on the command line to a library's items.

use crate::catalogue::{Entry, Library, Selection};
use crate::model::Name;
use crate::support::error::{Error, nearest};

/// One meaning of a request.
pub struct Meaning<'a> {
    pub library: &'a Library,
    pub selection: Selection<'a>,
    /// A request that has only this meaning.
    pub in_full: String,
}

/// If the request starts with a library's name, and that has it, other libraries do not count.
pub fn meanings<'a>(libraries: &'a [Library], request: &str) -> Vec<Meaning<'a>> {
    let segments: Vec<&str> = request.trim_end_matches('!').split("::").collect();
    let named =
        libraries.iter().filter(|library| library.name == segments[0] && segments.len() > 1);
    let mut found: Vec<Meaning> = named.flat_map(|it| within(it, &segments[1..], true)).collect();
    if found.is_empty() {
        found.extend(libraries.iter().flat_map(|library| within(library, &segments, false)));
    }
    found
}

/// An item wins over a module of its name, unless `::*` follows. A path need not start at the
/// root, but one that does wins if it is `anchored` there.
fn within<'a>(library: &'a Library, path: &[&str], anchored: bool) -> Vec<Meaning<'a>> {
    let (last, before) = path.split_last().expect("a split gives a segment");
    let meaning = |selection, in_full| Meaning { library, selection, in_full };
    let mut found: Vec<Meaning> = Vec::new();
    for entry in items(library, path, anchored) {
        let in_full = library.full_path(entry);
        // A type, a function and a macro can share a path.
        match found.iter_mut().find(|other| other.in_full == in_full) {
            Some(other) => other.selection.items.push(entry),
            None => found.push(meaning(Selection::of(entry, None), in_full)),
        }
    }
    for owner in items(library, before, anchored) {
        let method = owner.methods.iter().find(|method| *method.name == **last);
        let in_full = format!("{}::{last}", library.full_path(owner));
        found.extend(method.map(|method| meaning(Selection::of(owner, Some(method)), in_full)));
    }
    if found.is_empty() {
        let module = if matches!(*last, "*" | "") { before } else { path };
        let is_in = |entry: &&Entry| entry.modules.iter().any(|own| ends_with(own, module));
        let items: Vec<&Entry> = library.entries.iter().filter(is_in).collect();
        if !items.is_empty() && (anchored || !module.is_empty()) {
            let in_full = [&[&*library.name], module, &["*"]].concat().join("::");
            found.push(meaning(Selection { items, methods: Vec::new() }, in_full));
        }
    }
    found
}

fn items<'a>(library: &'a Library, path: &[&str], anchored: bool) -> Vec<&'a Entry> {
    let Some((name, module)) = path.split_last() else { return Vec::new() };
    let is_there = |entry: &&Entry| {
        let is_in_module = entry.modules.iter().any(|own| ends_with(own, module));
        let own_name = &library.program.nodes[entry.definition].name;
        ends_with(&entry.path, path) || (**own_name == **name && is_in_module)
    };
    let mut found: Vec<&Entry> = library.entries.iter().filter(is_there).collect();
    let is_exact = |entry: &&Entry| entry.path.len() == path.len() && ends_with(&entry.path, path);
    if anchored && found.iter().any(is_exact) {
        found.retain(is_exact);
    }
    found
}

fn ends_with(path: &[Name], end: &[&str]) -> bool {
    path.len() >= end.len() && path.iter().rev().zip(end.iter().rev()).all(|(a, b)| **a == **b)
}

pub fn unknown(libraries: &[Library], request: &str) -> Error {
    let entries = || libraries.iter().flat_map(|library| &library.entries);
    let name = request.rsplit("::").next().unwrap_or(request);
    let by_alias = entries().find(|entry| entry.about.aliases.iter().any(|alias| alias == name));
    let modules = entries().flat_map(|entry| entry.modules[0].last()).map(|module| &**module);
    let guess = by_alias
        .map(Entry::name)
        .or_else(|| nearest(name, entries().map(Entry::name).chain(modules)));
    let guess = guess.map(|name| format!("did you mean `{name}`? ")).unwrap_or_default();
    Error::Failed(format!("the library has no item or module `{request}`"))
        .with_help(format!("{guess}`bundler list WORD` searches it"))
}
