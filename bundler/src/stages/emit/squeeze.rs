//! A finished snippet with less layout, for a judge's limit.

use proc_macro2::{TokenStream, TokenTree};

use super::Layout;
use super::compact::compact;
use super::minify::{Lines, Trust, minify};

/// Its docs go too. The licences' notices, which are its comments that are not indented, move to the top.
pub fn squeezed(snippet: &str, layout: Layout, is_ntlib: bool) -> String {
    let Ok(tokens) = snippet.parse() else { return snippet.into() };
    let mut code = snippet.to_owned();
    blank_out_docs(tokens, &mut code);
    let Ok(tokens) = code.parse() else { return snippet.into() };
    let trust = match (is_ntlib, layout) {
        (true, Layout::Bare) => Trust::HintsToo,
        (true, _) => Trust::Macros,
        (false, _) => Trust::None,
    };
    let respaced = match layout {
        Layout::Readable => return snippet.into(),
        Layout::Compact => compact(&code, tokens),
        Layout::Minified | Layout::Bare => minify(tokens, Lines::Wrapped, trust),
    };
    let notices = code.split_inclusive('\n').filter(|line| line.starts_with("//"));
    notices.chain([&respaced.code, "\n"]).collect()
}

/// Each token of a doc comment has the span of the whole comment.
fn blank_out_docs(tokens: TokenStream, code: &mut String) {
    for token in tokens {
        let range = token.span().byte_range();
        if code[range.clone()].starts_with("///") {
            code.replace_range(range.clone(), &" ".repeat(range.len()));
        } else if let TokenTree::Group(group) = token {
            blank_out_docs(group.stream(), code);
        }
    }
}
