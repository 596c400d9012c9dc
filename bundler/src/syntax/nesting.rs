//! Limits on nesting, checked before the recursive parser can overflow the stack.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

const MAX_BRACKETS: usize = 256;
/// Each operator, call or keyword of one expression may add a level to its syntax tree.
const MAX_CHAIN: usize = 10_000;
const NESTING_WORDS: [&str; 11] =
    ["as", "if", "match", "while", "for", "return", "break", "yield", "become", "impl", "dyn"];

pub fn check(tokens: TokenStream) -> Result<(), (Span, String)> {
    check_group(tokens, 0, 0)
}

fn check_group(tokens: TokenStream, brackets: usize, outer: usize) -> Result<(), (Span, String)> {
    let mut chain = 0;
    // A comma ends the chain, except inside `<…>` or `|…|`: these are the lengths where they open.
    let mut open_lists: Vec<usize> = Vec::new();
    let mut previous: Option<TokenTree> = None;
    for token in tokens {
        if starts_statement(previous.as_ref(), &token) {
            chain = 0;
            open_lists.clear();
        }
        match &token {
            TokenTree::Punct(punct) if punct.as_char() == ',' => {
                chain = open_lists.last().copied().unwrap_or(0);
            }
            TokenTree::Punct(punct) => {
                chain += usize::from(!"#$'".contains(punct.as_char()));
                match (punct.as_char(), &previous) {
                    ('<' | '|', Some(TokenTree::Literal(_))) => {}
                    ('<' | '>', Some(TokenTree::Punct(p))) if "<-".contains(p.as_char()) => {}
                    ('<' | '|', _) => open_lists.push(chain),
                    ('>', Some(TokenTree::Punct(p))) if p.as_char() == '=' => open_lists.clear(),
                    ('>', _) => drop(open_lists.pop()),
                    _ => {}
                }
            }
            TokenTree::Ident(word) => chain += usize::from(NESTING_WORDS.iter().any(|w| word == w)),
            TokenTree::Literal(_) => {}
            TokenTree::Group(group) if brackets == MAX_BRACKETS => {
                let message = format!("brackets nest deeper than the limit of {MAX_BRACKETS}");
                return Err((group.span_open(), message));
            }
            TokenTree::Group(group) => {
                chain += 1;
                check_group(group.stream(), brackets + 1, outer + chain)?;
            }
        }
        if outer + chain > MAX_CHAIN {
            let message =
                format!("an expression nests deeper than the limit of {MAX_CHAIN} operators");
            return Err((token.span(), message));
        }
        previous = Some(token);
    }
    Ok(())
}

fn starts_statement(previous: Option<&TokenTree>, token: &TokenTree) -> bool {
    let after_block =
        matches!(previous, Some(TokenTree::Group(g)) if g.delimiter() == Delimiter::Brace);
    match token {
        TokenTree::Ident(word) => after_block && word != "else" && word != "as" && word != "in",
        TokenTree::Punct(punct) => {
            punct.as_char() == ';' || (after_block && punct.as_char() == '#')
        }
        TokenTree::Literal(_) => after_block,
        TokenTree::Group(_) => false,
    }
}
