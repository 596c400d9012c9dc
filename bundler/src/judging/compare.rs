//! Compares outputs, and finds the first difference.

use super::excerpt::{is_invisible, window, without_ending};
use super::tolerance::{Tolerance, finite};

#[derive(Clone, Copy, Default)]
pub struct Rule {
    pub spacing: Spacing,
    pub ignore_case: bool,
    pub tolerance: Option<Tolerance>,
}

/// How far the white space must agree, once the tokens do.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Spacing {
    #[default]
    Free,
    /// The same tokens on each line.
    LineBreaks,
    /// All but that around each line, and blank lines around the whole.
    WithinLines,
    /// All but the last newline.
    Lines,
    Exact,
}

pub struct Difference {
    pub headline: String,
    /// Offsets into the two outputs.
    pub expected_at: usize,
    pub actual_at: usize,
    pub in_spacing: bool,
    /// Names what differs, if the eye could miss or mistake it.
    pub odd_characters: Option<String>,
}

impl Rule {
    pub fn difference(&self, expected: &[u8], actual: &[u8]) -> Option<Difference> {
        self.in_tokens(expected, actual).or_else(|| self.spacing.difference(expected, actual))
    }

    /// A flag that would make a difference go away.
    pub fn remedy(&self, expected: &[u8], actual: &[u8]) -> Option<&'static str> {
        self.in_tokens(expected, actual)?;
        let accepts = |rule: Self| rule.in_tokens(expected, actual).is_none();
        let has_fraction = || {
            tokens(expected)
                .any(|t| t.contains(&b'.') && str::from_utf8(t).is_ok_and(|t| finite(t).is_some()))
        };
        if accepts(Self { ignore_case: true, ..*self }) {
            Some("only the letter case differs; if the judge allows that, pass --ignore-case")
        } else if self.tolerance.is_none()
            && has_fraction()
            && accepts(Self { tolerance: Some(Tolerance::both(1e-6)), ..*self })
        {
            Some("the numbers are close; if the judge allows that, pass --tolerance 1e-6")
        } else {
            None
        }
    }

    fn accepts(&self, wanted: &[u8], got: &[u8]) -> bool {
        wanted == got
            || self.ignore_case && wanted.eq_ignore_ascii_case(got)
            || self.tolerance.is_some_and(|tolerance| tolerance.accepts(wanted, got))
    }

    fn in_tokens(&self, expected: &[u8], actual: &[u8]) -> Option<Difference> {
        let (mut wanted, mut got, mut number) = (tokens(expected), tokens(actual), 0);
        let (wanted, got) = loop {
            number += 1;
            match (wanted.next(), got.next()) {
                (None, None) => return None,
                (Some(wanted), Some(got)) if self.accepts(wanted, got) => {}
                different => break different,
            }
        };
        let pairs = wanted.unwrap_or_default().iter().zip(got.unwrap_or_default());
        let common = pairs.take_while(|(a, b)| a == b).count();
        let name = |token: Option<&[u8]>| {
            token.map_or("the end".into(), |token| format!("`{}`", window(token, common)))
        };
        let place = |text: &[u8], token: Option<&[u8]>| {
            token.map_or(text.trim_ascii_end().len(), |token| offset(text, token) + common)
        };
        Some(Difference {
            headline: format!("token {number} should be {}, but is {}", name(wanted), name(got)),
            expected_at: place(expected, wanted),
            actual_at: place(actual, got),
            in_spacing: false,
            odd_characters: odd_character("the expected output", wanted, common)
                .or_else(|| odd_character("the output", got, common)),
        })
    }
}

impl Spacing {
    fn difference(self, expected: &[u8], actual: &[u8]) -> Option<Difference> {
        let asked = match self {
            Self::Free => return None,
            Self::LineBreaks => "the same words on each line",
            Self::WithinLines | Self::Lines => "equal lines",
            Self::Exact => "the exact spacing",
        };
        let (mut wanted, mut got) = (self.lines(expected), self.lines(actual));
        let (wanted, got) = loop {
            match (wanted.next(), got.next()) {
                (None, None) => return None,
                (Some(wanted), Some(got)) if self.shape(wanted) == self.shape(got) => {}
                different => break different,
            }
        };
        let place = |text: &[u8], line: Option<&[u8]>| line.map_or(text.len(), |l| offset(text, l));
        Some(Difference {
            headline: format!("only the white space differs, but the suite asks for {asked}"),
            expected_at: place(expected, wanted),
            actual_at: place(actual, got),
            in_spacing: true,
            odd_characters: None,
        })
    }

    fn lines(self, text: &[u8]) -> impl Iterator<Item = &[u8]> {
        let text = if self == Self::WithinLines { text.trim_ascii() } else { text };
        text.split_inclusive(|&byte| byte == b'\n')
    }

    /// The white space of a line that counts, with one `x` for each token.
    fn shape(self, line: &[u8]) -> Vec<u8> {
        let line = match self {
            Self::Free | Self::LineBreaks => return tokens(line).map(|_| b'x').collect(),
            Self::WithinLines => line.trim_ascii(),
            Self::Lines => without_ending(line),
            Self::Exact => line,
        };
        let marks = line.iter().map(|&byte| if byte.is_ascii_whitespace() { byte } else { b'x' });
        let mut shape: Vec<u8> = marks.collect();
        shape.dedup_by(|a, b| (*a, *b) == (b'x', b'x'));
        shape
    }
}

/// Describes the character that holds byte `at` of the token, unless it is plain ASCII.
fn odd_character(owner: &str, token: Option<&[u8]>, at: usize) -> Option<String> {
    let text = str::from_utf8(token?).ok()?;
    let character = text[text.floor_char_boundary(at)..].chars().next()?;
    let code = u32::from(character);
    if is_invisible(character) {
        return Some(format!("{owner} has the invisible character U+{code:04X} there"));
    }
    (!character.is_ascii()).then(|| format!("{owner} has `{character}` (U+{code:04X}) there"))
}

fn tokens(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(u8::is_ascii_whitespace).filter(|token| !token.is_empty())
}

fn offset(text: &[u8], part: &[u8]) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spaces_do_not_count_but_every_token_does() {
        let headline = |a: &[u8], b: &[u8]| Rule::default().difference(a, b).map(|d| d.headline);
        assert_eq!(headline(b"1 2\n", b" 1\r\n2"), None);
        assert!(headline(b"1 2", b"1").unwrap().ends_with("`2`, but is the end"));
        assert!(headline(b"1", b"1 2").unwrap().ends_with("the end, but is `2`"));
        assert!(headline(b"\xFE", b"\xFF").is_some());
    }

    #[test]
    fn each_spacing_matches_its_definition_on_all_short_texts() {
        let mut texts = vec![String::new()];
        for i in 0..121 {
            texts.extend(['a', ' ', '\n'].map(|c| format!("{}{c}", texts[i])));
        }
        let words = |text: &str| text.split_whitespace().map(String::from).collect::<Vec<_>>();
        for (a, b) in texts.iter().flat_map(|a| texts.iter().map(move |b| (a, b))) {
            let trimmed =
                |text: &str| text.trim().lines().map(|l| l.trim().to_owned()).collect::<Vec<_>>();
            for (spacing, equal) in [
                (Spacing::Free, words(a) == words(b)),
                (Spacing::LineBreaks, a.lines().map(words).eq(b.lines().map(words))),
                (Spacing::WithinLines, trimmed(a) == trimmed(b)),
                (Spacing::Lines, a.lines().eq(b.lines())),
                (Spacing::Exact, a == b),
            ] {
                let rule = Rule { spacing, ..Rule::default() };
                assert_eq!(
                    rule.difference(a.as_bytes(), b.as_bytes()).is_none(),
                    equal,
                    "{a:?} {b:?}"
                );
            }
        }
    }
}
