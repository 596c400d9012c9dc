//! `bundler list`: the libraries' items by chapter, or those that some words mean.

use super::press::Press;
use super::search::{Index, search};
use super::shelf::{Options, Shelf};
use super::topic::{Topic, topics};
use crate::catalogue::Library;
use crate::support::error::{Error, Result, harmless};
use crate::support::progress::Progress;

pub fn list(words: &[String], options: &Options) -> Result<String> {
    let (shelf, query) = (Shelf::new(options)?, words.join(" "));
    let mut libraries = shelf.usual()?;
    if query.trim().is_empty() {
        return Ok(Vec::from_iter(libraries.iter().map(by_chapter)).join("\n"));
    }
    if !found_in(&libraries, &query).1 {
        libraries.extend(shelf.published()?);
    }
    let found = found_in(&libraries, &query).0;
    if found.is_empty() {
        let fault = Error::Failed(format!("nothing in the library matches `{query}`"));
        return Err(fault.with_help("`bundler list` shows all"));
    }
    let mut presses: Vec<Option<Press>> = libraries.iter().map(|_| None).collect();
    let lines = found.into_iter().map(|topic| {
        let own = libraries.iter().position(|library| library.name == topic.library.name);
        let press = &mut presses[own.expect("it was found in one of them")];
        lines_of(topic, press.get_or_insert_with(|| Press::new(topic.library)))
    });
    Ok(lines.collect())
}

/// The best first, and whether that matches every word.
fn found_in<'a>(libraries: &'a [Library], query: &str) -> (Vec<Topic<'a>>, bool) {
    let all: Vec<Topic> = libraries.iter().flat_map(topics).collect();
    let found = search(&Index::new(&all), query);
    (found.places.into_iter().map(|place| all[place]).collect(), found.is_complete)
}

fn by_chapter(library: &Library) -> String {
    let (mut listing, mut last_chapter, mut press) =
        (String::new(), String::new(), Press::new(library));
    let mut progress = Progress::new(format!("listing {}", library.name), library.entries.len());
    for topic in topics(library).filter(|topic| topic.method.is_none()) {
        let chapter = library.chapter_of(topic.entry.definition);
        if chapter != last_chapter {
            listing += &format!("{}# {chapter}\n", if listing.is_empty() { "" } else { "\n" });
        }
        listing += &lines_of(topic, &mut press);
        last_chapter = chapter;
        progress.advance(1);
    }
    listing
}

fn lines_of<'a>(topic: Topic<'a>, press: &mut Press<'a>) -> String {
    let size = match press.snippet(&topic.selection()) {
        Ok(snippet) => format!("{:.1} KiB", snippet.len() as f64 / 1024.0),
        Err(fault) => format!("no snippet: {}", fault.headline()),
    };
    let about = format!("{} [{}, {size}]", topic.about().summary(), topic.module());
    format!("{}\n    {}\n", harmless(&topic.signature()), harmless(about.trim_start()))
}
