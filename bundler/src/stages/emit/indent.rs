//! Moves code one level to the right.

use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};

/// A line that starts inside a literal stays as it is.
pub(super) fn indented(text: &str) -> String {
    let mut literals = Vec::new();
    note_literals(text.parse().unwrap_or_default(), &mut literals);
    literals.retain(|literal| text[literal.clone()].contains('\n'));
    let mut start = 0;
    let lines = text.split_inclusive('\n').map(|line| {
        let is_inside = literals.iter().any(|literal| literal.start < start && start < literal.end);
        start += line.len();
        if is_inside || line == "\n" { line.into() } else { format!("    {line}") }
    });
    lines.collect()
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
