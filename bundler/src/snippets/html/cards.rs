//! What the page says of each item and method.

use super::escaped;
use super::form::Form;
use super::markdown::{self, Anchors};
use crate::snippets::topic::Topic;

/// Each chapter's name and cards. An item's card holds those of its methods. The topics of the page are
/// numbered, and these from `first` on.
pub fn by_chapter(
    topics: &[Topic],
    anchors: &[String],
    forms: &[Form],
    first: usize,
) -> Vec<(String, String)> {
    let links: Anchors = topics.iter().map(Topic::name).zip(anchors.iter().cloned()).collect();
    let open_card = |place: usize| {
        open_card(
            topics[place],
            (first + place, &anchors[place]),
            facts_of_forms(forms, place),
            &links,
        )
    };
    let (mut chapters, mut place): (Vec<(String, String)>, _) = (Vec::new(), 0);
    for own in topics.chunk_by(|_, next| next.method.is_some()) {
        let mut card = open_card(place);
        if own.len() > 1 {
            let methods: String =
                (place + 1..place + own.len()).map(|at| open_card(at) + "</article>\n").collect();
            card += &format!(
                "<details class=\"methods\"><summary>Methods ({})</summary>\n{methods}</details>",
                own.len() - 1
            );
        }
        card += "</article>\n";
        let name = own[0].library.chapter_of(own[0].entry.definition);
        match chapters.last_mut().filter(|last| last.0 == name) {
            Some(last) => last.1 += &card,
            None => chapters.push((name, card)),
        }
        place += own.len();
    }
    chapters
}

/// The sizes of a topic's snippets, or why it has none.
fn facts_of_forms(forms: &[Form], place: usize) -> Result<String, String> {
    let snippets = Vec::from_iter(forms.iter().map(|form| &form.snippets[form.snippet_of[place]]));
    if let Some(fault) = snippets.iter().find_map(|snippet| snippet.fault.as_ref()) {
        return Err(format!("no snippet: {}", escaped(fault)));
    }
    let sizes = Vec::from_iter(
        snippets.iter().map(|snippet| format!("{:.1} KiB", snippet.bytes as f64 / 1024.0)),
    );
    Ok(match &sizes[..] {
        [plain, fast] if plain != fast => format!(
            "<span class=\"plain\">plain {plain}</span>, <span class=\"fast\">fast {fast}</span>"
        ),
        _ => sizes[0].clone(),
    })
}

/// All of a card but its closing tag.
fn open_card(
    topic: Topic,
    (number, anchor): (usize, &str),
    sizes: Result<String, String>,
    links: &Anchors,
) -> String {
    let (name, anchor, docs) = (escaped(&topic.name()), escaped(anchor), docs_of(topic));
    let mut facts = vec![escaped(&topic.module())];
    let cost = markdown::cost(&docs).or_else(|| {
        markdown::cost(&topic.entry.about.docs).map(|it| format!("{}: {it}", topic.entry.name()))
    });
    facts.extend(cost.map(|cost| format!("<b>{}</b>", escaped(&cost))));
    let (controls, code) = match &sizes {
        Ok(_) => (
            format!(
                "<label><input type=\"checkbox\" aria-label=\"Pick {name}\"> Pick</label><button aria-label=\"Copy {name}\">Copy</button>"
            ),
            "<details class=\"code\"><summary>Code</summary><pre></pre></details>",
        ),
        Err(_) => (String::new(), ""),
    };
    facts.push(sizes.unwrap_or_else(|fault| fault));
    let aliases = topic.about().aliases.join(", ");
    facts.extend((!aliases.is_empty()).then(|| format!("also: {}", escaped(&aliases))));
    format!(
        "<article id=\"{anchor}\" data-topic=\"{number}\"><header><h3><a href=\"#{anchor}\">{name}</a></h3>{controls}</header>\n\
         <pre class=\"signature\">{}</pre><p class=\"facts\">{}</p>\n{}{code}",
        escaped(&topic.signature()),
        facts.join(" · "),
        markdown::to_html(&docs, links)
    )
}

/// A method with no example borrows its owner's. Ours lose the crate's name, which a snippet lacks.
fn docs_of(topic: Topic) -> String {
    let mut docs = topic.about().docs.clone();
    if let Some(example) = topic.entry.about.example().filter(|_| topic.about().example().is_none())
    {
        docs += &format!("\n# An example of `{}`\n```\n{example}```\n", topic.entry.name());
    }
    if !topic.library.is_embedded() {
        return docs;
    }
    let lines = docs.split_inclusive('\n').filter(|line| !line.starts_with("use ntlib::"));
    lines.collect::<String>().replace("ntlib::prelude::", "").replace("ntlib::", "")
}
