//! The catalogue as one page that needs no network, and prints as a team notebook.
//!
//! `cards` are its text. Its scripts get the search's index, each topic's snippet in each `form`, and the
//! pieces from which `compose.js` makes one text of several topics.

mod cards;
mod form;
mod markdown;

use std::collections::BTreeSet;

use pulldown_cmark_escape::escape_html;
use serde_json::{Value, json};

use self::form::{Form, Paragraphs};
use super::checked::migrated;
use super::request::Meaning;
use super::search::{Index, RULES};
use super::topic::{Topic, topics};
use crate::catalogue::Library;
use crate::support::error::Result;

const PAGE: &str = include_str!("page.html");
const STYLE: &str = include_str!("style.css");
const SCRIPTS: [&str; 5] = [
    include_str!("data.js"),
    include_str!("search.js"),
    include_str!("compose.js"),
    include_str!("notebook.js"),
    include_str!("page.js"),
];

/// The `picked` items are those with which the notebook starts.
pub fn page(libraries: &[Library], picked: &[Meaning]) -> Result<String> {
    let (mut all, mut about_topics, mut about_libraries) = (Vec::new(), Vec::new(), Vec::new());
    let (mut paragraphs, mut chapters, mut taken) =
        (Paragraphs::default(), Vec::new(), BTreeSet::new());
    for library in libraries {
        let own: Vec<Topic> = topics(library).collect();
        let plain = library.plain().transpose()?.map(migrated);
        let each_form =
            plain.iter().chain([library]).map(|form| Form::new(form, &own, &mut paragraphs));
        let forms: Vec<Form> = each_form.collect::<Result<_>>()?;
        let anchors: Vec<String> = own.iter().map(|topic| anchor_of(topic, &mut taken)).collect();
        chapters.extend(cards::by_chapter(&own, &anchors, &forms, all.len()));
        about_topics
            .extend(own.iter().zip(&anchors).map(|(topic, anchor)| about(topic, anchor, picked)));
        let wrapper = form::wrapper_of(library);
        about_libraries.push(json!({ "first": all.len(), "count": own.len(), "wrapper": wrapper, "isOurs": library.is_embedded(), "forms": forms }));
        all.extend(own);
    }
    let (mut links, mut options, mut sections) = (String::new(), String::new(), String::new());
    for (name, cards) in &chapters {
        let (id, name) = (escaped(&format!("chapter-{name}")), escaped(name));
        links += &format!("<li><a href=\"#{id}\">{name}</a></li>\n");
        options += &format!("<option value=\"{id}\">{name}</option>\n");
        sections += &format!("<section id=\"{id}\"><h2>{name}</h2>\n{cards}</section>\n");
    }
    let title = Vec::from_iter(libraries.iter().map(|library| escaped(&library.name))).join(" + ");
    let data = json!({
        "index": Index::new(&all),
        "ranking": RULES,
        "topics": about_topics,
        "libraries": about_libraries,
        "paragraphs": paragraphs.all,
    });
    // No `<` may be left in a script element.
    let data = data.to_string().replace('<', "\\u003c");
    Ok(filled(&[
        ("title", &title),
        ("style", STYLE),
        ("links", &links),
        ("options", &options),
        ("chapters", &sections),
        ("data", &data),
        ("script", &SCRIPTS.join("\n")),
    ]))
}

/// What `snippet` would take, and so the same in every export. A type, a function and a macro can share it.
fn anchor_of(topic: &Topic, taken: &mut BTreeSet<String>) -> String {
    let mut anchor = match topic.library.is_embedded() {
        true => topic.entry.name().into(),
        false => topic.library.full_path(topic.entry),
    };
    anchor.extend(topic.method.map(|method| format!("::{}", method.name)));
    while !taken.insert(anchor.clone()) {
        anchor.push('_');
    }
    anchor
}

fn about(topic: &Topic, anchor: &str, picked: &[Meaning]) -> Value {
    let is_picked = picked.iter().filter(|it| it.library.name == topic.library.name).any(|it| {
        match topic.method {
            Some(method) => it.selection.methods.iter().any(|other| other.node == method.node),
            None => {
                it.selection.methods.is_empty()
                    && it
                        .selection
                        .items
                        .iter()
                        .any(|item| item.definition == topic.entry.definition)
            }
        }
    });
    let words = topic.method.iter().flat_map(|method| &method.about.interface);
    let joined = words.filter(|word| {
        *word != topic.entry.name() && topic.library.entries_named(word).next().is_some()
    });
    json!({
        "anchor": anchor,
        "name": topic.name(),
        "item": topic.entry.name(),
        "joins": Vec::from_iter(joined),
        "isEssential": topic.is_essential(),
        "isPicked": is_picked,
    })
}

/// Puts each part at its `{{name}}`, in one pass, so that no part is searched for names.
fn filled(parts: &[(&str, &str)]) -> String {
    let mut pieces = PAGE.split("{{");
    let mut page = pieces.next().unwrap_or_default().to_owned();
    for (name, rest) in pieces.map(|piece| piece.split_once("}}").expect("it is closed")) {
        page.extend([parts.iter().find(|part| part.0 == name).expect("it is given").1, rest]);
    }
    page
}

fn escaped(text: &str) -> String {
    let mut html = String::new();
    escape_html(&mut html, text).expect("a string takes any text");
    html
}
