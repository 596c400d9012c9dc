//! Compares outputs token by token, and shows the first difference.

use anstyle::AnsiColor;

const CONTEXT_LINES: usize = 2;
const CONTEXT_BYTES: usize = 40;

#[derive(Clone, Copy)]
pub struct Tolerance {
    pub absolute: f64,
    pub relative: f64,
}

impl Tolerance {
    pub fn both(error: f64) -> Self {
        Self { absolute: error, relative: error }
    }

    fn accepts(self, expected: &str, actual: &str) -> bool {
        let number = |text: &str| text.parse::<f64>().ok().filter(|value| value.is_finite());
        number(expected).zip(number(actual)).is_some_and(|(expected, actual)| {
            (expected - actual).abs() <= self.absolute.max(self.relative * expected.abs())
        })
    }
}

/// A description of the first difference, if there is one.
pub fn mismatch(expected: &[u8], actual: &[u8], tolerance: Option<Tolerance>) -> Option<String> {
    let (expected, actual) = (String::from_utf8_lossy(expected), String::from_utf8_lossy(actual));
    let (mut wanted, mut got) =
        (expected.split_ascii_whitespace(), actual.split_ascii_whitespace());
    let mut number = 0;
    let (wanted, got) = loop {
        number += 1;
        match (wanted.next(), got.next()) {
            (None, None) => return None,
            (Some(a), Some(b)) if a == b || tolerance.is_some_and(|t| t.accepts(a, b)) => {}
            different => break different,
        }
    };
    let name = |token: Option<&str>| {
        token.map_or("the end".into(), |token| format!("`{}`", window(token, 0)))
    };
    Some(format!(
        "wrong answer: token {number} should be {}, but is {}\nexpected:\n{}actual:\n{}",
        name(wanted),
        name(got),
        excerpt(&expected, wanted, AnsiColor::Green),
        excerpt(&actual, got, AnsiColor::Red),
    ))
}

/// The lines around `token`, which is a slice of `text`, or around the end.
fn excerpt(text: &str, token: Option<&str>, colour: AnsiColor) -> String {
    let offset =
        token.map_or(text.trim_end().len(), |token| token.as_ptr().addr() - text.as_ptr().addr());
    let line = text[..offset].matches('\n').count();
    let column = offset - text[..offset].rfind('\n').map_or(0, |at| at + 1);
    let around = text
        .lines()
        .enumerate()
        .take(line + CONTEXT_LINES + 1)
        .skip(line.saturating_sub(CONTEXT_LINES));
    let style = colour.on_default();
    let shown = around.map(|(i, text)| match i == line {
        true => format!("{style}>{:>5} | {}{style:#}\n", i + 1, window(text, column)),
        false => format!(" {:>5} | {}\n", i + 1, window(text, 0)),
    });
    shown.collect()
}

/// The part of a line around `column`, safe to show on a terminal.
fn window(line: &str, column: usize) -> String {
    let start = line.floor_char_boundary(column.saturating_sub(CONTEXT_BYTES));
    let end = line.floor_char_boundary(start + 3 * CONTEXT_BYTES);
    let dots = |cut: bool| if cut { "…" } else { "" };
    let visible = line[start..end].replace(|c: char| c.is_control() && c != '\t', "\u{FFFD}");
    format!("{}{visible}{}", dots(start > 0), dots(end < line.len()))
}

/// The last lines that a program wrote.
pub fn tail(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(&bytes[bytes.len().saturating_sub(2000)..]);
    let lines: Vec<&str> =
        text.trim().lines().filter(|line| !line.contains("RUST_BACKTRACE")).collect();
    lines[lines.len().saturating_sub(10)..].iter().map(|line| window(line, 0) + "\n").collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn first_line(expected: &str, actual: &str, tolerance: Option<Tolerance>) -> Option<String> {
        let difference = mismatch(expected.as_bytes(), actual.as_bytes(), tolerance)?;
        difference.lines().next().map(String::from)
    }

    #[test]
    fn spaces_do_not_count_but_every_token_does() {
        assert_eq!(first_line("1 2\n", " 1\r\n2", None), None);
        assert!(first_line("1 2", "1", None).unwrap().ends_with("`2`, but is the end"));
        assert!(first_line("1", "1 2", None).unwrap().ends_with("the end, but is `2`"));
    }

    #[test]
    fn tolerance_is_absolute_or_relative_and_for_finite_numbers() {
        let passes = |a, b| first_line(a, b, Some(Tolerance::both(1e-3))).is_none();
        assert!(passes("0", "0.0009") && passes("1000", "1000.9"));
        assert!(!passes("0", "0.0011") && !passes("1", "NaN") && !passes("inf", "1e999"));
    }
}
