//! The notice that a crate's code carries into a bundle.

use std::fs;
use std::path::Path;

use crate::model::Licence;
use crate::support::source::read_bytes;

/// A text longer than this (Apache, GPL) would eat the judge's size limit, so it is named instead.
const LONGEST_QUOTED_TEXT: usize = 3000;
const NEED_NO_TEXT: [&str; 4] = ["CC0-1.0", "Unlicense", "0BSD", "MIT-0"];

impl Licence {
    /// Line comments, or nothing for a crate that states no licence.
    pub(super) fn notice(&self) -> String {
        let mut texts = self.texts(&["LICEN", "COPYING"]);
        texts.extend(self.declared_file.as_deref().and_then(text_of));
        let expression = match &self.expression {
            Some(expression) => expression,
            None if texts.is_empty() => return String::new(),
            None if texts.iter().any(|text| text.len() <= LONGEST_QUOTED_TEXT) => "as follows",
            None => "in the crate's licence file",
        };
        let mut notice = format!("{}, licence: {expression}\n", self.title);
        if !NEED_NO_TEXT.contains(&expression) {
            // Among a choice of licences the shortest text serves; one with a copyright line wins.
            texts.sort_by_key(|text| {
                (text.len() > LONGEST_QUOTED_TEXT, !text.contains("Copyright"), text.len())
            });
            let needed = if expression.contains(" AND ") { texts.len() } else { 1 };
            for text in texts.iter().take(needed) {
                let whole = text.len() <= LONGEST_QUOTED_TEXT;
                let lines =
                    text.lines().filter(|line| whole || line.trim().starts_with("Copyright"));
                notice.extend(lines.map(|line| format!("{line}\n")));
            }
            if !notice.contains("Copyright") && !self.authors.is_empty() {
                notice += &format!("Authors: {}\n", self.authors.join(", "));
            }
            notice.extend(self.texts(&["NOTICE"]));
        }
        notice.trim_end().lines().map(comment).collect()
    }

    fn texts(&self, prefixes: &[&str]) -> Vec<String> {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let wanted = entries.filter(|entry| {
            let name = entry.file_name().to_string_lossy().to_uppercase();
            prefixes.iter().any(|prefix| name.starts_with(prefix))
        });
        let mut texts: Vec<String> = wanted.filter_map(|entry| text_of(&entry.path())).collect();
        texts.sort();
        texts
    }
}

fn text_of(path: &Path) -> Option<String> {
    Some(String::from_utf8_lossy(&read_bytes(path).ok()?).into_owned())
}

/// rustc rejects direction overrides even in comments.
fn comment(line: &str) -> String {
    let plain = |c: &char| {
        !c.is_control() && !matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
    };
    let line = format!("// {}", line.chars().filter(plain).collect::<String>());
    format!("{}\n", line.trim_end())
}
