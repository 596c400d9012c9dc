//! Matches a call's tokens against a rule.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};

use super::{Capture, Captures, Piece, variables};
use crate::syntax::tokens::Tokens;

/// Operators that count as one `tt`, longest first.
const OPERATORS: [&str; 25] = [
    "<<=", ">>=", "...", "..=", "::", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "+=", "-=",
    "*=", "/=", "%=", "^=", "&=", "|=", "<<", ">>", "..", "<-",
];

pub(super) fn match_whole(
    matcher: &[Piece],
    tokens: TokenStream,
    captures: &mut Captures,
) -> syn::Result<()> {
    (|input: ParseStream| match_pieces(matcher, input, captures)).parse2(tokens)
}

fn match_token(wanted: &TokenTree, input: ParseStream) -> syn::Result<()> {
    let found: TokenTree = input.parse()?;
    let same = !matches!(found, TokenTree::Group(_)) && found.to_string() == wanted.to_string();
    if same { Ok(()) } else { Err(input.error("another token")) }
}

fn match_pieces(matcher: &[Piece], input: ParseStream, captures: &mut Captures) -> syn::Result<()> {
    for piece in matcher {
        match piece {
            Piece::Token(wanted) => match_token(wanted, input)?,
            Piece::Group(wanted, inner) => match input.parse()? {
                TokenTree::Group(group) if group.delimiter() == wanted.delimiter() => {
                    match_whole(inner, group.stream(), captures)?;
                }
                _ => return Err(input.error("another bracket")),
            },
            Piece::Variable(name, kind) => {
                captures.insert(name.clone(), Capture::One(fragment(kind, input)?));
            }
            Piece::Repeat { pieces, separator, operator } => {
                let mut rounds: Vec<Captures> = Vec::new();
                while !input.is_empty() && (*operator != '?' || rounds.is_empty()) {
                    let (attempt, mut round) = (input.fork(), Captures::default());
                    let separated = rounds.is_empty()
                        || separator.iter().all(|token| match_token(token, &attempt).is_ok());
                    let matched = separated && match_pieces(pieces, &attempt, &mut round).is_ok();
                    if !matched || attempt.cursor() == input.cursor() {
                        break;
                    }
                    input.advance_to(&attempt);
                    rounds.push(round);
                }
                if *operator == '+' && rounds.is_empty() {
                    return Err(input.error("no repetition"));
                }
                for name in variables(pieces) {
                    let each = rounds.iter_mut().filter_map(|round| round.remove(name));
                    captures.insert(name.clone(), Capture::Many(each.collect()));
                }
            }
        }
    }
    Ok(())
}

fn fragment(kind: &str, input: ParseStream) -> syn::Result<Vec<TokenTree>> {
    let mut cursor = input.cursor();
    match kind {
        "tt" => return token_tree(input),
        "ident" if cursor.any_group().is_some() || input.peek(syn::Token![_]) => {
            return Err(input.error("no identifier"));
        }
        "ident" => return Ok(vec![Ident::parse_any(input)?.into()]),
        "lifetime" => drop(input.parse::<syn::Lifetime>()?),
        "block" => drop(input.parse::<syn::Block>()?),
        "expr" | "expr_2021" => drop(input.parse::<syn::Expr>()?),
        "item" => drop(input.parse::<syn::Item>()?),
        "literal" => drop(input.parse::<syn::Lit>()?),
        "meta" => drop(input.parse::<syn::Meta>()?),
        "pat" => drop(syn::Pat::parse_multi_with_leading_vert(input)?),
        "pat_param" => drop(syn::Pat::parse_single(input)?),
        "path" => drop(input.parse::<syn::Path>()?),
        "ty" => drop(input.parse::<syn::Type>()?),
        "vis" => drop(input.parse::<syn::Visibility>()?),
        _ => return Err(input.error("unsupported fragment")),
    }
    let mut tokens = Vec::new();
    while let Some((token, next)) = cursor.token_tree().filter(|_| cursor < input.cursor()) {
        tokens.push(token);
        cursor = next;
    }
    let is_wrapped =
        matches!(&tokens[..], [TokenTree::Group(g)] if g.delimiter() == Delimiter::None);
    if kind == "lifetime" || is_wrapped {
        return Ok(tokens);
    }
    Ok(vec![Group::new(Delimiter::None, tokens.into_iter().collect()).into()])
}

fn token_tree(input: ParseStream) -> syn::Result<Vec<TokenTree>> {
    let ahead = std::iter::successors(input.cursor().token_tree(), |(_, next)| next.token_tree());
    let ahead = Tokens(ahead.take(3).map(|(token, _)| token).collect());
    let operator = OPERATORS.iter().find(|operator| ahead.operator(0, operator));
    let length = operator.map_or(1 + usize::from(ahead.punct(0, '\'')), |operator| operator.len());
    (0..length).map(|_| input.parse()).collect()
}
