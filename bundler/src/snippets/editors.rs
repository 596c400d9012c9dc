//! Snippet files for editors, escaped so that code stays text.

use serde_json::{Map, Value, json};

use crate::support::error::{harmless, warn};

const SPECIAL_IN_VSCODE: &str = "\\$}";
const SPECIAL_IN_ULTISNIPS: &str = "\\$`{";
const SPECIAL_IN_NEOSNIPPET: &str = "\\$`";

/// A snippet, and the word that expands to it.
pub struct Trigger<'a> {
    pub name: String,
    pub summary: String,
    pub code: &'a str,
}

pub fn vscode(triggers: &[Trigger]) -> String {
    let snippets = triggers.iter().map(|Trigger { name, summary, code }| {
        let body = escaped(code, SPECIAL_IN_VSCODE);
        let body: Vec<&str> = body.lines().collect();
        let snippet =
            json!({ "scope": "rust", "prefix": name, "description": summary, "body": body });
        (name.clone(), snippet)
    });
    format!("{:#}\n", Value::Object(snippets.collect::<Map<_, _>>()))
}

pub fn ultisnips(triggers: &[Trigger]) -> String {
    let mut file = String::new();
    for Trigger { name, summary, code } in triggers {
        if code.lines().any(|line| line.trim_end() == "endsnippet") {
            warn(&format!("`{name}` is skipped: UltiSnips cannot hold its line `endsnippet`"));
            continue;
        }
        let summary = harmless(summary).replace('"', "'");
        let body = escaped(code, SPECIAL_IN_ULTISNIPS);
        file += &format!("snippet {name} \"{summary}\" b\n{body}endsnippet\n\n");
    }
    file
}

pub fn neosnippet(triggers: &[Trigger]) -> String {
    let snippets = triggers.iter().map(|Trigger { name, summary, code }| {
        let body = escaped(code, SPECIAL_IN_NEOSNIPPET);
        let body: String = body.lines().map(|line| format!("\t{line}\n")).collect();
        let summary = if summary.is_empty() { name.clone() } else { harmless(summary) };
        format!("snippet {name}\nabbr {summary}\noptions head\n{body}\n")
    });
    snippets.collect()
}

fn escaped(code: &str, special: &str) -> String {
    code.chars().flat_map(|c| special.contains(c).then_some('\\').into_iter().chain([c])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_editor_escapes_its_own_special_characters() {
        let code = r"${1} `ls` \n";
        assert_eq!(escaped(code, SPECIAL_IN_VSCODE), r"\${1\} `ls` \\n");
        assert_eq!(escaped(code, SPECIAL_IN_ULTISNIPS), r"\$\{1} \`ls\` \\n");
        assert_eq!(escaped(code, SPECIAL_IN_NEOSNIPPET), r"\${1} \`ls\` \\n");
    }
}
