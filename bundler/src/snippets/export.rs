//! `bundler export`: every snippet, for an editor or as a page.

use super::checked::{checked_snippets, migrated};
use super::editors::{self, Trigger};
use super::html;
use super::shelf::{Options, Shelf};
use crate::catalogue::{Library, Selection};
use crate::support::error::{Result, warn};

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

pub fn export(format: Format, options: &Options) -> Result<String> {
    let libraries = Shelf::new(options)?.usual()?;
    let libraries: Vec<Library> = libraries.into_iter().map(migrated).collect();
    let snippets: Vec<Vec<Result<String>>> = libraries.iter().map(snippets_of).collect();
    let write = match format {
        Format::Html => return Ok(html::page(&libraries, &snippets)),
        Format::Vscode => editors::vscode,
        Format::Ultisnips => editors::ultisnips,
        Format::Neosnippet => editors::neosnippet,
    };
    let mut triggers = Vec::new();
    for (library, snippets) in libraries.iter().zip(&snippets) {
        for (entry, snippet) in library.entries.iter().zip(snippets) {
            let Ok(code) = snippet else { continue };
            let all = libraries.iter().flat_map(|library| &library.entries);
            let is_shared = all.filter(|other| other.name() == entry.name()).count() > 1;
            let mut name = match is_shared && !library.is_embedded() {
                true => library.full_path(entry),
                false => entry.name().into(),
            };
            // A type, a function and a macro can share a path.
            while triggers.iter().any(|other: &Trigger| other.name == name) {
                name += "_";
            }
            triggers.push(Trigger { name, summary: entry.about.summary(), code });
        }
    }
    Ok(write(&triggers))
}

/// One for each entry. Those that cannot be had are named.
fn snippets_of(library: &Library) -> Vec<Result<String>> {
    let each: Vec<_> = library.entries.iter().map(|entry| Selection::of(entry, None)).collect();
    let snippets = checked_snippets(library, &each);
    for (entry, snippet) in library.entries.iter().zip(&snippets) {
        if let Err(fault) = snippet {
            warn(&format!("`{}` is skipped: {}", library.full_path(entry), fault.headline()));
        }
    }
    snippets
}
