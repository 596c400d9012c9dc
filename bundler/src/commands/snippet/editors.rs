//! Snippet files for editors, escaped so that code stays text.

use serde_json::{Map, Value, json};

use super::catalogue::Entry;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Editor {
    Vscode,
    Ultisnips,
    Neosnippet,
}

impl Editor {
    pub(super) fn format(self, snippets: &[(&Entry, String)]) -> String {
        let each =
            snippets.iter().map(|(entry, code)| (&entry.name, &entry.summary, self.escape(code)));
        match self {
            Self::Vscode => {
                let snippets = each.map(|(name, summary, body)| {
                    let body: Vec<&str> = body.lines().collect();
                    let snippet = json!({ "scope": "rust", "prefix": name, "description": summary, "body": body });
                    (name.clone(), snippet)
                });
                format!("{:#}\n", Value::Object(snippets.collect::<Map<_, _>>()))
            }
            Self::Ultisnips => each
                .map(|(name, summary, body)| {
                    format!(
                        "snippet {name} \"{}\" b\n{body}endsnippet\n\n",
                        summary.replace('"', "'")
                    )
                })
                .collect(),
            Self::Neosnippet => each
                .map(|(name, summary, body)| {
                    let body: String = body.lines().map(|line| format!("\t{line}\n")).collect();
                    format!("snippet {name}\nabbr {summary}\noptions head\n{body}\n")
                })
                .collect(),
        }
    }

    fn escape(self, code: &str) -> String {
        let special = match self {
            Self::Vscode => "\\$}",
            Self::Ultisnips => "\\$`{",
            Self::Neosnippet => "\\$`",
        };
        code.chars()
            .flat_map(|c| special.contains(c).then_some('\\').into_iter().chain([c]))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Editor;

    #[test]
    fn each_editor_escapes_its_own_special_characters() {
        let code = r"${1} `ls` \n";
        assert_eq!(Editor::Vscode.escape(code), r"\${1\} `ls` \\n");
        assert_eq!(Editor::Ultisnips.escape(code), r"\$\{1} \`ls\` \\n");
        assert_eq!(Editor::Neosnippet.escape(code), r"\${1} \`ls\` \\n");
    }
}
