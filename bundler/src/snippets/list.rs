//! `bundler list`: the libraries' items by chapter, or those that some words mean.

use super::press::Press;
use super::search::{Topic, search, topics};
use super::shelf::{Options, Shelf};
use crate::catalogue::{Library, Selection};
use crate::support::error::{Error, Result, harmless, nearest};

pub fn list(words: &[String], options: &Options) -> Result<String> {
    let (shelf, query) = (Shelf::new(options)?, words.join(" "));
    let usual = shelf.usual()?;
    if query.trim().is_empty() {
        return Ok(Vec::from_iter(usual.iter().map(by_chapter)).join("\n"));
    }
    let mut listing = matches(&usual, &query);
    if listing.is_empty() {
        listing = matches(&shelf.published()?, &query);
    }
    if listing.is_empty() { Err(no_match(&usual, &query)) } else { Ok(listing) }
}

fn by_chapter(library: &Library) -> String {
    let (mut listing, mut last_chapter, mut press) =
        (String::new(), String::new(), Press::new(library));
    for topic in topics(library).filter(|topic| topic.method.is_none()) {
        let chapter = library.chapter_of(topic.entry.definition);
        if chapter != last_chapter {
            listing += &format!("{}# {chapter}\n", if listing.is_empty() { "" } else { "\n" });
        }
        listing += &lines_of(topic, &mut press);
        last_chapter = chapter;
    }
    listing
}

fn matches(libraries: &[Library], query: &str) -> String {
    let mut presses: Vec<Press> = libraries.iter().map(Press::new).collect();
    let lines = search(libraries, query).into_iter().map(|topic| {
        let own = libraries.iter().position(|library| library.name == topic.library.name);
        lines_of(topic, &mut presses[own.expect("it was found in one of them")])
    });
    lines.collect()
}

fn lines_of<'a>(topic: Topic<'a>, press: &mut Press<'a>) -> String {
    let size = match press.snippet(&Selection::of(topic.entry, topic.method)) {
        Ok(snippet) => format!("{:.1} KiB", snippet.len() as f64 / 1024.0),
        Err(fault) => format!("no snippet: {}", fault.headline()),
    };
    let about = format!("{} [{}, {size}]", topic.about().summary(), topic.module());
    format!("{}\n    {}\n", harmless(&topic.signature()), harmless(about.trim_start()))
}

fn no_match(libraries: &[Library], query: &str) -> Error {
    let names = libraries.iter().flat_map(topics).flat_map(|topic| {
        let aliases = topic.about().aliases.iter().map(String::as_str);
        aliases.chain([topic.method.map_or(topic.entry.name(), |method| &method.name)])
    });
    // Among so many short names, only a near one is a likely slip.
    let is_near = |name: &&str| 3 * strsim::damerau_levenshtein(query, name) < query.len();
    let help = match nearest(query, names).filter(is_near) {
        Some(name) => format!("did you mean `{name}`?"),
        None => "`bundler list` shows all".into(),
    };
    Error::Failed(format!("nothing in the library matches `{query}`")).with_help(help)
}
