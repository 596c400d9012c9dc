//! Docs as HTML. What they hold of HTML stays text, and nothing is fetched.

use std::collections::BTreeMap;

use pulldown_cmark::{
    BrokenLink, CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd,
};

/// The place on the page of each topic that docs can link to, by its name.
pub type Anchors = BTreeMap<String, String>;

/// The words of a code block's header that leave it Rust, for rustdoc.
const RUST_WORDS: [&str; 6] = ["", "rust", "no_run", "ignore", "should_panic", "compile_fail"];

pub fn to_html(docs: &str, anchors: &Anchors) -> String {
    // Of the brackets that name no address, those around code are rustdoc's links.
    let by_name = |link: BrokenLink| {
        let name = link.reference.strip_prefix('`')?.trim_end_matches('`');
        Some((name.to_owned().into(), "".into()))
    };
    let events = Parser::new_with_broken_link_callback(docs, Options::ENABLE_TABLES, Some(by_name));
    let (mut in_rust, mut in_dead_link) = (false, false);
    let events = events.filter_map(|event| match event {
        Event::Html(text) | Event::InlineHtml(text) => Some(Event::Text(text)),
        Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => None,
        Event::Start(Tag::Link { link_type, dest_url, title, id }) => {
            let address = address(&dest_url, anchors);
            in_dead_link = address.is_none();
            Some(Event::Start(Tag::Link { link_type, dest_url: address?.into(), title, id }))
        }
        Event::End(TagEnd::Link) if in_dead_link => None,
        Event::Start(Tag::Heading { id, classes, attrs, .. }) => {
            Some(Event::Start(Tag::Heading { level: HeadingLevel::H4, id, classes, attrs }))
        }
        Event::End(TagEnd::Heading(_)) => Some(Event::End(TagEnd::Heading(HeadingLevel::H4))),
        Event::Start(Tag::CodeBlock(kind)) => {
            in_rust = match &kind {
                CodeBlockKind::Fenced(header) => {
                    header.split(',').all(|it| RUST_WORDS.contains(&it))
                }
                CodeBlockKind::Indented => true,
            };
            Some(Event::Start(Tag::CodeBlock(kind)))
        }
        Event::End(TagEnd::CodeBlock) => {
            in_rust = false;
            Some(event)
        }
        Event::Text(code) if in_rust => Some(Event::Text(without_hidden_lines(&code).into())),
        _ => Some(event),
    });
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events);
    html
}

/// A place on the page or on the web. Any other, such as a script's, is none.
fn address(link: &str, anchors: &Anchors) -> Option<String> {
    if link.starts_with("https://") || link.starts_with("http://") {
        return Some(link.into());
    }
    let id = anchors.get(link).or_else(|| anchors.get(link.rsplit("::").next()?))?;
    Some(format!("#{id}"))
}

fn without_hidden_lines(code: &str) -> String {
    let is_hidden = |line: &&str| line.trim() == "#" || line.trim_start().starts_with("# ");
    code.split_inclusive('\n').filter(|line| !is_hidden(line)).collect()
}

/// The rest of the sentence "Time: " if it has a bound, or else the first bound after "Complexity".
pub fn cost(docs: &str) -> Option<String> {
    let text = Vec::from_iter(docs.split_whitespace()).join(" ");
    let Some((_, time)) = text.split_once("Time: ") else {
        let bound = &text[text.find("Complexity")?..];
        let bound = &bound[bound.find("O(")?..];
        let balanced = |&(end, _): &(usize, &str)| {
            bound[..end].matches('(').count() == bound[..=end].matches(')').count()
        };
        return bound.match_indices(')').find(balanced).map(|(end, _)| bound[..=end].into());
    };
    let sentence = time.split(". ").next().filter(|sentence| sentence.contains("O("))?;
    Some(sentence.trim_end_matches('.').replace(['`', '[', ']'], ""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn docs_stay_text_and_fetch_nothing() {
        let docs = "<script>x</script>\n\n[a](javascript:x) ![b](http://x/y.png) [`f`] [`g`] a[i]\n\n```\n# hidden\nf()\n```";
        let html = to_html(docs, &Anchors::from([("f".into(), "m::f".into())]));
        assert_eq!(
            html,
            "&lt;script&gt;x&lt;/script&gt;\n<p>a b <a href=\"#m::f\"><code>f</code></a> <code>g</code> a[i]</p>\n<pre><code>f()\n</code></pre>\n"
        );
    }

    #[test]
    fn finds_the_cost() {
        assert_eq!(cost("A root. Time: O(n^1.5)\nsteps. More.").unwrap(), "O(n^1.5) steps");
        assert_eq!(cost("# Complexity\n- $O(\\alpha(n))$ amortized").unwrap(), "O(\\alpha(n))");
        assert_eq!(cost("Nothing."), None);
    }
}
