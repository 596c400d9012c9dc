//! Snippets: the bundler's stages, started from library items instead of a solution.

mod checked;
mod editors;
mod export;
mod html;
mod list;
mod press;
mod request;
mod search;
mod shelf;

use self::checked::{checked_snippets, migrated};
pub use self::export::{Format, export};
pub use self::list::list;
use self::press::Press;
use self::request::{Meaning, meanings};
pub use self::shelf::Options;
use self::shelf::Shelf;
use crate::catalogue::{Library, Selection};
use crate::support::error::{Error, Result, note};

/// A snippet below this many bytes is short enough not to look for a shorter one.
const SHORT_SNIPPET: usize = 3000;

/// One snippet for each library that the requests name.
pub fn text(requests: &[String], options: &Options) -> Result<String> {
    let shelf = Shelf::new(options)?;
    let libraries = libraries_for(requests, &shelf)?;
    let chosen = requests.iter().map(|request| choose(&libraries, request, &shelf));
    let chosen: Vec<Meaning> = chosen.collect::<Result<_>>()?;
    refuse_namesakes(&chosen)?;
    let mut text = String::new();
    for library in &libraries {
        let own: Vec<&Meaning> =
            chosen.iter().filter(|it| it.library.name == library.name).collect();
        if own.is_empty() {
            continue;
        }
        let blame = |fault: Error| {
            let names = Vec::from_iter(own.iter().map(|it| format!("`{}`", it.in_full)));
            fault.with_note(format!("note: so there is no snippet of {}", names.join(" with ")))
        };
        let wanted = together(own.iter().copied());
        let snippet = checked_snippets(library, &[wanted]).remove(0).map_err(blame)?;
        mention_plain_form(library, &own, snippet.len());
        text += &snippet;
    }
    Ok(text)
}

fn together<'a, 'b: 'a>(meanings: impl Iterator<Item = &'a Meaning<'b>>) -> Selection<'b> {
    let mut wanted = Selection::default();
    for meaning in meanings {
        wanted.items.extend(&meaning.selection.items);
        wanted.methods.extend(&meaning.selection.methods);
    }
    wanted
}

/// If the snippet of the same items would be at most two thirds as long.
fn mention_plain_form(library: &Library, chosen: &[&Meaning], length: usize) {
    let Some(Ok(plain)) = (length >= SHORT_SNIPPET).then(|| library.plain()).flatten() else {
        return;
    };
    let same = chosen.iter().flat_map(|it| meanings(std::slice::from_ref(&plain), &it.in_full));
    let same: Vec<Meaning> = same.collect();
    if same.len() == chosen.len()
        && let Ok(snippet) = Press::new(&plain).snippet(&together(same.iter()))
        && 3 * snippet.len() <= 2 * length
    {
        let [now, then] = [length, snippet.len()].map(|bytes| bytes as f64 / 1024.0);
        note(&format!("this has {now:.1} KiB; with --plain it is slower, and has {then:.1} KiB"));
    }
}

/// The usual ones, and each published one that has what they lack.
fn libraries_for(requests: &[String], shelf: &Shelf) -> Result<Vec<Library>> {
    let has_any = |library: &Library, requests: &[String]| {
        requests.iter().any(|request| !meanings(std::slice::from_ref(library), request).is_empty())
    };
    let mut libraries = shelf.usual()?;
    let mut lacking = requests.to_vec();
    lacking.retain(|request| meanings(&libraries, request).is_empty());
    if !lacking.is_empty() {
        libraries.extend(shelf.published()?.into_iter().filter(|it| has_any(it, &lacking)));
    }
    let prepared = |it: Library| if has_any(&it, requests) { migrated(it) } else { it };
    Ok(libraries.into_iter().map(prepared).collect())
}

/// Being in a project takes no name away from our library, but `--lib` makes one ambiguous.
fn choose<'a>(libraries: &'a [Library], request: &str, shelf: &Shelf) -> Result<Meaning<'a>> {
    let mut found = meanings(libraries, request);
    let listed = |meanings: &[Meaning]| {
        Vec::from_iter(meanings.iter().map(|it| format!("`{}`", it.in_full))).join(" or ")
    };
    match &found[..] {
        [] => return Err(request::unknown(libraries, request)),
        [_] => {}
        [ours, others @ ..]
            if ours.library.is_embedded()
                && !others.iter().any(|it| shelf.is_named(it.library)) =>
        {
            note(&format!("this is ntlib's `{request}`; you can also ask for {}", listed(others)));
        }
        all => {
            let fault = Error::Failed(format!("`{request}` has several meanings"));
            return Err(fault.with_help(format!("ask for {}", listed(all))));
        }
    }
    Ok(found.remove(0))
}

fn refuse_namesakes(chosen: &[Meaning]) -> Result<()> {
    let items =
        chosen.iter().flat_map(|it| it.selection.items.iter().map(|entry| (it.library, entry)));
    let named: Vec<(&str, String)> =
        items.map(|(library, entry)| (entry.name(), library.full_path(entry))).collect();
    for (name, path) in &named {
        if let Some((_, other)) = named.iter().find(|other| other.0 == *name && other.1 != *path) {
            return Err(Error::Failed(format!("`{path}` and `{other}` cannot share a file")));
        }
    }
    Ok(())
}
