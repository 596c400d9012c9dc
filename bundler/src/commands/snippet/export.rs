//! `bundler export`: every snippet, for an editor or as a page.

use super::editors::{self, Trigger};
use super::html;
use super::library::{Library, Selection};
use super::shelf::Shelf;
use crate::commands::opts::Libraries;
use crate::support::error::{Result, warn};

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Format {
    Vscode,
    Ultisnips,
    Neosnippet,
    /// One page to search, copy from and print
    Html,
}

pub fn export(format: Format, options: &Libraries) -> Result<String> {
    let libraries = Shelf::new(options)?.usual()?;
    let libraries: Vec<Library> = libraries.into_iter().map(Library::migrated).collect();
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
    let snippets = library.checked_snippets(&each);
    for (entry, snippet) in library.entries.iter().zip(&snippets) {
        if let Err(fault) = snippet {
            warn(&format!("`{}` is skipped: {}", library.full_path(entry), fault.headline()));
        }
    }
    snippets
}
