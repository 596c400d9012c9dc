//! `bundler export`: every snippet, for an editor or as a page.

use std::collections::BTreeSet;

use super::checked::checked_snippets;
use super::editors::{self, Trigger};
use super::html;
use super::request::Meaning;
use crate::catalogue::{Entry, Library, Selection};
use crate::support::error::{Error, Result, warn};

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Vscode,
    Ultisnips,
    Neosnippet,
    Html,
}

impl Format {
    pub const ALL: [Self; 4] = [Self::Vscode, Self::Ultisnips, Self::Neosnippet, Self::Html];

    pub fn name(self) -> &'static str {
        ["vscode", "ultisnips", "neosnippet", "html"][self as usize]
    }
}

pub fn written(format: Format, libraries: &[Library], chosen: &[Meaning]) -> Result<String> {
    let write = match format {
        Format::Html => return html::page(libraries, chosen),
        Format::Vscode => editors::vscode,
        Format::Ultisnips => editors::ultisnips,
        Format::Neosnippet => editors::neosnippet,
    };
    let snippets: Vec<_> = libraries.iter().map(|library| snippets_of(library, chosen)).collect();
    let (mut triggers, mut taken) = (Vec::new(), BTreeSet::new());
    for (library, snippets) in libraries.iter().zip(&snippets) {
        for (entry, code) in snippets {
            let is_shared =
                libraries.iter().flat_map(|other| other.entries_named(entry.name())).count() > 1;
            let mut name = match is_shared && !library.is_embedded() {
                true => library.full_path(entry),
                false => entry.name().into(),
            };
            // A type, a function and a macro can share a path.
            while !taken.insert(name.clone()) {
                name += "_";
            }
            triggers.push(Trigger { name, summary: entry.about.summary(), code });
        }
    }
    Ok(write(&triggers))
}

/// Of the chosen items, or of all if none is. Those that cannot be had are named.
fn snippets_of<'a>(library: &'a Library, chosen: &[Meaning<'a>]) -> Vec<(&'a Entry, String)> {
    let selection_for = |entry: &'a Entry| {
        let own =
            chosen.iter().filter(|it| it.library.name == library.name).map(|it| &it.selection);
        let naming = Vec::from_iter(
            own.filter(|it| it.items.iter().any(|item| item.definition == entry.definition)),
        );
        let methods = naming.iter().flat_map(|it| it.methods.clone()).collect();
        (chosen.is_empty() || !naming.is_empty()).then(|| Selection { items: vec![entry], methods })
    };
    let each: Vec<Selection> = library.entries.iter().filter_map(selection_for).collect();
    let snippets = each.iter().map(|it| it.items[0]).zip(checked_snippets(library, &each));
    let skip = |entry: &Entry, fault: &Error| {
        warn(&format!("`{}` is skipped: {}", library.full_path(entry), fault.headline()))
    };
    snippets
        .filter_map(|(entry, snippet)| {
            Some((entry, snippet.inspect_err(|fault| skip(entry, fault)).ok()?))
        })
        .collect()
}
