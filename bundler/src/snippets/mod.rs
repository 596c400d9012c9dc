//! Snippets: the bundler's stages, started from library items instead of a solution.

mod checked;
mod editors;
mod export;
mod fitting;
mod html;
mod interface;
mod list;
mod press;
mod request;
mod search;
mod shelf;
mod topic;

use self::checked::{checked_snippets, migrated};
pub use self::export::Format;
use self::fitting::{Part, fits, fitted};
pub use self::list::list;
use self::press::Press;
use self::request::{Meaning, meanings};
pub use self::shelf::Options;
use self::shelf::Shelf;
use crate::catalogue::{Library, Selection};
use crate::pipeline::judge::Judge;
use crate::support::error::{Error, Result, note};

/// A snippet below this many bytes is short enough not to look for a shorter one.
const SHORT_SNIPPET: usize = 3000;
/// Where no judge is named, a snippet is held against this one's limit.
const USUAL_JUDGE: &str = "codeforces";

/// One snippet for each library that the requests name.
pub fn text(requests: &[String], options: &Options, judge: Option<Judge>) -> Result<String> {
    let shelf = Shelf::new(options)?;
    let libraries = libraries_for(requests, &shelf)?;
    let chosen = chosen(&libraries, requests, &shelf)?;
    refuse_namesakes(&chosen)?;
    let mut parts = Vec::new();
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
        let mut wanted = Selection::default();
        wanted.items.extend(own.iter().flat_map(|it| &it.selection.items));
        wanted.methods.extend(own.iter().flat_map(|it| &it.selection.methods));
        let text =
            checked_snippets(library, std::slice::from_ref(&wanted)).remove(0).map_err(blame)?;
        parts.push(Part { library, wanted, text });
    }
    if let Some((judge, limit)) = judge.and_then(|judge| Some((judge, judge.limit?))) {
        return fitted(&parts, &judge, limit);
    }
    parts.iter().for_each(mention_plain_form);
    let text: String = parts.into_iter().map(|part| part.text).collect();
    let usual_limit = Judge::named(USUAL_JUDGE).and_then(|usual| usual.limit);
    if judge.is_none() && usual_limit.is_some_and(|limit| !fits(&text, limit)) {
        note(&format!(
            "with 8 KB of your code, this is too large for Codeforces; --judge {USUAL_JUDGE} makes it fit"
        ));
    }
    Ok(text)
}

/// Every snippet, or those of the requests, for an editor; or a page on which the requests are picked.
pub fn export(format: Format, requests: &[String], options: &Options) -> Result<String> {
    let shelf = Shelf::new(options)?;
    let libraries: Vec<Library> = shelf.usual()?.into_iter().map(migrated).collect();
    let chosen = chosen(&libraries, requests, &shelf)?;
    export::written(format, &libraries, &chosen)
}

fn chosen<'a>(
    libraries: &'a [Library],
    requests: &[String],
    shelf: &Shelf,
) -> Result<Vec<Meaning<'a>>> {
    requests.iter().map(|request| choose(libraries, request, shelf)).collect()
}

/// If the snippet of the same items would be at most two thirds as long.
fn mention_plain_form(Part { library, wanted, text }: &Part) {
    if let Some(Ok(plain)) = (text.len() >= SHORT_SNIPPET).then(|| library.plain()).flatten()
        && let same = plain.same(wanted)
        && same.items.len() == wanted.items.len()
        && let Ok(snippet) = Press::new(&plain).snippet(&same)
        && 3 * snippet.len() <= 2 * text.len()
    {
        let [now, then] = [text.len(), snippet.len()].map(|bytes| bytes as f64 / 1024.0);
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
