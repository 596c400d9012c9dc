//! Text becomes tokens, or an error that says what is malformed.

use std::path::Path;
use std::rc::Rc;

use proc_macro2::TokenStream;

use super::nesting;
use crate::support::error::Result;
use crate::support::source::error_in;

pub fn shebang_length(text: &str) -> usize {
    match text.strip_prefix("#!") {
        Some(rest) if !rest.trim_start().starts_with('[') => text.find('\n').unwrap_or(text.len()),
        _ => 0,
    }
}

pub fn lex(path: &Path, text: &Rc<str>) -> Result<TokenStream> {
    let fault = |span: proc_macro2::Span, message: String| {
        let range = span.byte_range();
        error_in(path, text.clone(), range.start, range.end.max(range.start + 1), message)
    };
    let shebang = shebang_length(text);
    let tokens = tokens_of(&(" ".repeat(shebang) + &text[shebang..])).map_err(|error| {
        let rest = text.get(error.span().byte_range().start..).unwrap_or_default();
        let cause: String = match rest.chars().next() {
            Some('(' | '[' | '{') => "this bracket is never closed".into(),
            Some(')' | ']' | '}') => "this bracket does not match an opening one".into(),
            Some('/') => "this comment is never closed".into(),
            Some(other) if !other.is_ascii_graphic() => {
                format!("the character U+{:04X} is not allowed here", other as u32)
            }
            _ => "this literal or token is malformed or never closed".into(),
        };
        fault(error.span(), format!("syntax error: {cause}"))
    })?;
    nesting::check(tokens.clone()).map_err(|(span, message)| fault(span, message))?;
    Ok(tokens)
}

/// The lexer skips every kind of Unicode space, but rustc rejects those that web pages leave behind.
fn tokens_of(text: &str) -> std::result::Result<TokenStream, proc_macro2::LexError> {
    let is_odd_space =
        |c: char| c.is_whitespace() && !c.is_ascii() && !"\u{85}\u{2028}\u{2029}".contains(c);
    if text.contains(is_odd_space) {
        let as_invalid = |c: char| match c.len_utf8() {
            2 if is_odd_space(c) => '§',
            _ if is_odd_space(c) => '€',
            _ => c,
        };
        text.chars().map(as_invalid).collect::<String>().parse::<TokenStream>()?;
    }
    text.parse()
}
