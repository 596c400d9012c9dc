//! Moves code one level to the right.

use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};

/// A line that starts inside a literal stays as it is.
pub(super) fn indented(text: &str) -> String {
    let mut literals = Vec::new();
    if !text.lines().all(surely_closes_its_strings) {
        note_literals(text.parse().unwrap_or_default(), &mut literals);
    }
    literals.retain(|literal| text[literal.clone()].contains('\n'));
    let mut start = 0;
    let lines = text.split_inclusive('\n').map(|line| {
        let is_inside = literals.iter().any(|literal| literal.start < start && start < literal.end);
        start += line.len();
        if is_inside || line == "\n" { line.into() } else { format!("    {line}") }
    });
    lines.collect()
}

/// For a line that starts in none. Lexing is slow, and the lexer keeps every text for good.
fn surely_closes_its_strings(line: &str) -> bool {
    let quotes = line.matches('"').count();
    let is_doubtful =
        || ["\\\"", "'\"'", "#\"", "//", "/*", "*/"].iter().any(|it| line.contains(it));
    quotes == 0
        || line.trim_start().starts_with("//")
        || (quotes.is_multiple_of(2) && !is_doubtful())
}

fn note_literals(tokens: TokenStream, literals: &mut Vec<Range<usize>>) {
    for token in tokens {
        match token {
            TokenTree::Literal(literal) => literals.push(literal.span().byte_range()),
            TokenTree::Group(group) => note_literals(group.stream(), literals),
            _ => {}
        }
    }
}
