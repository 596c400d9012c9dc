//! Snippets: the bundler's stages, started from library items instead of a solution.

mod catalogue;
mod editors;

use std::path::Path;

use rustc_hash::FxHashSet;

use self::catalogue::Entry;
pub use self::editors::Editor;
use crate::model::{Edition, NodeId};
use crate::stages::locate::{self, EMBEDDED_ALONE as NTLIB};
use crate::stages::resolve::{self, Resolver};
use crate::stages::{emit, load, reach};
use crate::support::error::{Error, Result, nearest};

struct Library<'a> {
    resolver: Resolver<'a>,
    entries: &'a [Entry],
}

fn with_library<T>(work: impl FnOnce(Library) -> Result<T>) -> Result<T> {
    let crates = locate::embedded_only(Path::new("snippet.rs"));
    let mut loader = load::load(crates, "use ntlib::*;".into(), Edition::default(), true)?;
    resolve::expand_macros(&mut loader)?;
    let mut resolver = Resolver::new(&loader.program);
    let entries = catalogue::entries(&mut resolver, NTLIB);
    work(Library { resolver, entries: &entries })
}

impl<'a> Library<'a> {
    /// For a request such as `ModInt::binomial`.
    fn find_method(&self, request: &str) -> Option<(&'a Entry, NodeId)> {
        let mut segments = request.rsplit("::");
        let (name, owner) = (segments.next()?, segments.next()?);
        let entry = self.entries.iter().find(|entry| entry.name == owner)?;
        Some((entry, entry.methods.iter().find(|method| method.0 == name)?.1))
    }

    /// A method, and the others of its impl or trait.
    fn block_of(&self, method: NodeId) -> &'a [NodeId] {
        let nodes = &self.resolver.program.nodes;
        nodes[method].parent.map_or(&[], |block| &nodes[block].children)
    }

    /// An item wins over a module of its name, unless `::*` follows.
    fn find(&self, request: &str) -> Result<Vec<&'a Entry>> {
        let path = request.strip_prefix("ntlib::").unwrap_or(request);
        let select = |test: &dyn Fn(&Entry) -> bool| {
            self.entries.iter().filter(|entry| test(entry)).collect::<Vec<_>>()
        };
        let mut found = match path.split_once("::") {
            Some((module, "*" | "")) => select(&|entry| entry.is_in(module)),
            Some((module, name)) => select(&|entry| entry.is_in(module) && entry.name == name),
            None => select(&|entry| entry.name == path),
        };
        if found.is_empty() {
            found = select(&|entry| entry.is_in(path));
        }
        if found.is_empty() {
            let names =
                self.entries.iter().flat_map(|entry| [entry.name.as_str(), &entry.modules[0]]);
            let guess = nearest(path.rsplit("::").next().unwrap_or(path), names);
            let guess = guess.map(|name| format!("did you mean `{name}`? ")).unwrap_or_default();
            let error = Error::Failed(format!("the library has no item or module `{request}`"));
            return Err(error.with_help(format!("{guess}`bundler list WORD` searches it")));
        }
        Ok(found)
    }

    /// A type comes with all the methods of its module, and so do the types in the items' signatures.
    fn snippet(&mut self, items: &[&Entry], methods: &[NodeId]) -> Result<String> {
        let mut nodes: Vec<_> = items.iter().map(|entry| entry.definition).collect();
        let mut seen = FxHashSet::default();
        nodes.retain(|&node| seen.insert(node));
        let in_signature =
            |entry: &&Entry| items.iter().any(|item| item.types_used.contains(&entry.name));
        let related = self.entries.iter().filter(|entry| entry.is_type).filter(in_signature);
        let whole: Vec<_> =
            items.iter().copied().chain(related).map(|entry| entry.definition).collect();
        let reach = reach::from_items(&mut self.resolver, &[&nodes, methods].concat(), &whole)?;
        Ok(emit::snippet(self.resolver.program, reach, &nodes))
    }
}

pub fn text(requests: &[String]) -> Result<String> {
    with_library(|mut library| {
        let (mut items, mut methods) = (Vec::new(), Vec::new());
        for request in requests {
            match library.find_method(request) {
                Some((owner, method)) => {
                    items.push(owner);
                    methods.extend(library.block_of(method));
                }
                None => items.extend(library.find(request)?),
            }
        }
        library.snippet(&items, &methods)
    })
}

pub fn list(word: &str) -> Result<String> {
    with_library(|mut library| {
        let (mut listing, mut last_chapter) = (String::new(), "");
        for entry in library.entries.iter().filter(|entry| entry.matches(word)) {
            let size = library.snippet(&[entry], &[])?.len() as f64 / 1024.0;
            let Entry { signature, summary, chapter, modules, .. } = entry;
            if std::mem::replace(&mut last_chapter, chapter) != chapter {
                listing += &format!("{}# {chapter}\n", if listing.is_empty() { "" } else { "\n" });
            }
            let module = &modules[0];
            listing += &format!("{signature}\n    {summary} [{module}, {size:.1} KiB]\n");
        }
        if listing.is_empty() {
            let guess = nearest(word, library.entries.iter().map(|entry| entry.name.as_str()));
            let help = guess.map_or("`bundler list` shows all".into(), |name| {
                format!("did you mean `{name}`?")
            });
            return Err(
                Error::Failed(format!("nothing in the library matches `{word}`")).with_help(help)
            );
        }
        Ok(listing)
    })
}

pub fn export(editor: Editor) -> Result<String> {
    with_library(|mut library| {
        let snippets =
            library.entries.iter().map(|entry| Ok((entry, library.snippet(&[entry], &[])?)));
        Ok(editor.format(&snippets.collect::<Result<Vec<_>>>()?))
    })
}
