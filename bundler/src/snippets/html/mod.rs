//! The catalogue as one page that needs no network, and prints as a team notebook.

mod markdown;
mod notebook;

use std::collections::BTreeMap;

use pulldown_cmark_escape::escape_html;
use serde_json::json;

use self::markdown::Anchors;
use super::press::Press;
use super::search::{Topic, topics};
use crate::catalogue::{Library, Selection};
use crate::support::error::Result;

const PAGE: &str = include_str!("page.html");
const STYLE: &str = include_str!("style.css");
const SCRIPT: &str = include_str!("script.js");

/// What the script needs: each topic's search terms and snippet.
#[derive(Default)]
struct Data {
    terms: Vec<Vec<(String, u32)>>,
    snippets: Vec<String>,
}

/// `snippets` has one for each entry of each library.
pub fn page(libraries: &[Library], snippets: &[Vec<Result<String>>]) -> String {
    let mut data = Data::default();
    let mut chapters: Vec<(String, String)> = Vec::new();
    for (library, snippets) in libraries.iter().zip(snippets) {
        for (chapter, card) in cards(library, snippets, &mut data) {
            match chapters.last_mut().filter(|last| last.0 == chapter) {
                Some(last) => last.1 += &card,
                None => chapters.push((chapter, card)),
            }
        }
    }
    let (mut links, mut sections) = (String::new(), String::new());
    for (number, (name, cards)) in chapters.iter().enumerate() {
        let name = escaped(name);
        links += &format!("<li><a href=\"#chapter-{number}\">{name}</a></li>\n");
        sections +=
            &format!("<section id=\"chapter-{number}\"><h2>{name}</h2>\n{cards}</section>\n");
    }
    let title = Vec::from_iter(libraries.iter().map(|library| escaped(&library.name))).join(" + ");
    // No `<` may be left in a script element.
    let data = json!({ "terms": data.terms, "snippets": data.snippets });
    let data = data.to_string().replace('<', "\\u003c");
    filled(&[
        ("title", &title),
        ("style", STYLE),
        ("links", &links),
        ("chapters", &sections),
        ("notebook", &notebook::notebook(libraries)),
        ("data", &data),
        ("script", SCRIPT),
    ])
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

/// Each item's chapter and card. The card holds those of its methods.
fn cards(library: &Library, snippets: &[Result<String>], data: &mut Data) -> Vec<(String, String)> {
    let all: Vec<Topic> = topics(library).collect();
    let first = data.terms.len();
    let anchors: Anchors = all.iter().zip(first..).map(|(topic, id)| (topic.name(), id)).collect();
    let (mut press, mut by_block) = (Press::new(library), BTreeMap::new());
    let mut cards = Vec::new();
    let items = all.chunk_by(|_, next| next.method.is_some());
    for (topics, own) in items.zip(snippets) {
        let mut parts = topics.iter().map(|&topic| {
            // In our library, a method from another module has a snippet of its own.
            let snippet = match topic.method.filter(|_| library.is_embedded()) {
                Some(method) => {
                    let make = || press.snippet(&Selection::of(topic.entry, Some(method)));
                    by_block.entry(library.program.nodes[method.node].parent).or_insert_with(make)
                }
                None => own,
            };
            open_card(topic, snippet, &anchors, data)
        });
        let mut card = parts.next().unwrap_or_default();
        let methods: String = parts.map(|method| method + "</article>\n").collect();
        if !methods.is_empty() {
            let count = topics.len() - 1;
            card += &format!("<details><summary>Methods ({count})</summary>\n{methods}</details>");
        }
        cards.push((library.chapter_of(topics[0].entry.definition), card + "</article>\n"));
    }
    cards
}

/// All of a card but its closing tag.
fn open_card(topic: Topic, snippet: &Result<String>, anchors: &Anchors, data: &mut Data) -> String {
    let (id, name) = (data.terms.len(), escaped(&topic.name()));
    data.terms.push(topic.terms());
    let mut facts = vec![escaped(&topic.module())];
    facts.extend(
        markdown::cost(&topic.about().docs).map(|cost| format!("<b>{}</b>", escaped(&cost))),
    );
    let button = match snippet {
        Ok(code) => {
            facts.push(format!("{:.1} KiB", code.len() as f64 / 1024.0));
            let known = data.snippets.iter().position(|other| other == code);
            let number = known.unwrap_or(data.snippets.len());
            data.snippets.extend(known.is_none().then(|| code.clone()));
            format!("<button data-snippet=\"{number}\" aria-label=\"Copy {name}\">Copy</button>")
        }
        Err(fault) => {
            facts.push(format!("no snippet: {}", escaped(&fault.headline())));
            String::new()
        }
    };
    let aliases = topic.about().aliases.join(", ");
    facts.extend((!aliases.is_empty()).then(|| format!("also: {}", escaped(&aliases))));
    format!(
        "<article id=\"topic-{id}\"><header><h3>{name}</h3>{button}</header>\n\
         <pre class=\"signature\">{}</pre><p class=\"facts\">{}</p>\n{}",
        escaped(&topic.signature()),
        facts.join(" · "),
        markdown::to_html(&topic.about().docs, anchors)
    )
}

fn escaped(text: &str) -> String {
    let mut html = String::new();
    escape_html(&mut html, text).expect("a string takes any text");
    html
}
