//! What a build script could do, told from its text, as the bundler never runs it.

use crate::model::BuildScript;
use crate::support::source::read_text;
use crate::syntax::tokens::{listed, words_of};

/// With one of these, what a script writes need not show in its own text.
const OUTSIDE_INPUT: &str =
    "Command copy include include_bytes include_str mod open read read_dir read_to_string";

pub struct Script {
    text: String,
    /// Its text is all that it has to go on.
    is_self_contained: bool,
}

impl Script {
    pub fn read(script: &BuildScript) -> Self {
        // An escape would join the word after it.
        let text = read_text(&script.path).map(|text| text.replace("\\n", " ").replace("\\t", " "));
        let reads_nothing = |text: &String| !words_of(text).any(|word| listed(OUTSIDE_INPUT, word));
        let is_self_contained = !script.has_dependencies && text.as_ref().is_ok_and(reads_nothing);
        Self { text: text.unwrap_or_default(), is_self_contained }
    }

    fn mentions(&self, name: &str) -> bool {
        let lines = self
            .text
            .lines()
            .filter(|line| !line.contains("check-cfg") && !line.contains("rerun-if"));
        lines.flat_map(words_of).any(|word| word == name)
    }

    pub fn sets_cfg(&self, option: &str) -> bool {
        self.mentions(option)
    }

    pub fn may_set_variable(&self, name: &str) -> bool {
        let mut settings = self.text.split("rustc-env=").skip(1);
        let is_computed = |rest: &str| {
            rest.split(['=', '"']).next().is_some_and(|name| name.contains('{') || name.is_empty())
        };
        name == "OUT_DIR"
            || self.mentions(name)
            || settings.any(is_computed)
            || (!self.is_self_contained && name != "ONLINE_JUDGE" && !name.starts_with("CARGO_"))
    }

    /// Generated code may call one of `macros` to write an impl.
    pub fn may_write_impls<'a>(&self, mut macros: impl Iterator<Item = &'a str>) -> bool {
        !self.is_self_contained || self.mentions("impl") || macros.any(|name| self.mentions(name))
    }
}
