//! Expands `macro_rules!` macros, on tokens alone: rules are parsed once, a call is matched
//! against them, and the first that fits is transcribed.

mod matcher;
mod members;
mod transcriber;

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use rustc_hash::FxHashMap;

use self::matcher::match_whole;
pub use self::members::MemberText;
use self::members::Splitter;
use self::transcriber::transcribe;
use crate::syntax::tokens::Tokens;

pub struct Rules {
    rules: Vec<(Vec<Piece>, Vec<Piece>)>,
    pub bodies: Vec<TokenStream>,
}

enum Piece {
    Token(TokenTree),
    Group(Group, Vec<Piece>),
    /// The name and, in a matcher, the fragment kind.
    Variable(Ident, String),
    Repeat {
        pieces: Vec<Piece>,
        separator: Vec<TokenTree>,
        operator: char,
    },
}

enum Capture {
    One(Vec<TokenTree>),
    Many(Vec<Capture>),
}

type Captures = FxHashMap<Ident, Capture>;

impl Rules {
    /// `home` is the identifier that `$crate` becomes.
    pub fn new(definition: TokenStream, home: &str) -> Self {
        let tokens = Tokens::new(definition);
        let groups: Vec<&Group> = (0..tokens.0.len()).filter_map(|i| tokens.any_group(i)).collect();
        let pairs = groups.as_chunks().0.iter();
        let rule = |[matcher, body]: &[&Group; 2]| {
            (pieces(matcher.stream(), true, home), pieces(body.stream(), false, home))
        };
        Self {
            rules: pairs.clone().map(rule).collect(),
            bodies: pairs.map(|p| p[1].stream()).collect(),
        }
    }

    /// The bodies without the members of impls that can be cut out of them, and those members.
    pub fn split_members(&self) -> (Vec<TokenStream>, Vec<MemberText>) {
        let mut members = Vec::new();
        let bodies = self.rules.iter().zip(&self.bodies).map(|((matcher, _), body)| {
            Splitter { matcher, members: &mut members }.split(body.clone(), 0)
        });
        (bodies.collect(), members)
    }

    /// Whether a rule takes attributes in any way but the usual `$(#[$attribute:meta])*`.
    pub fn may_read_docs(&self) -> bool {
        fn reads(pieces: &[Piece], optional: bool) -> bool {
            let is_pound = |piece: &Piece| matches!(piece, Piece::Token(TokenTree::Punct(p)) if p.as_char() == '#');
            pieces.iter().enumerate().any(|(i, piece)| match piece {
                Piece::Group(group, inner)
                    if group.delimiter() == Delimiter::Bracket
                        && i > 0
                        && is_pound(&pieces[i - 1]) =>
                {
                    match inner.first() {
                        Some(Piece::Token(name)) => name.to_string() == "doc",
                        _ => !(optional && pieces.len() == 2),
                    }
                }
                Piece::Group(_, inner) => reads(inner, false),
                Piece::Repeat { pieces, operator, .. } => reads(pieces, *operator != '+'),
                _ => false,
            })
        }
        self.rules.iter().any(|(matcher, _)| reads(matcher, false))
    }

    /// `None` if no rule matches, or the output would spend more than `budget` tokens.
    pub fn expand(&self, arguments: &TokenStream, budget: &mut usize) -> Option<TokenStream> {
        let (captures, body) = self.rules.iter().find_map(|(matcher, body)| {
            let mut captures = Captures::default();
            match_whole(matcher, arguments.clone(), &mut captures).ok().map(|()| (captures, body))
        })?;
        let mut output = Vec::new();
        transcribe(body, &captures.iter().collect(), budget, &mut output)?;
        Some(output.into_iter().collect())
    }
}

fn pieces(stream: TokenStream, is_matcher: bool, home: &str) -> Vec<Piece> {
    let tokens = Tokens::new(stream);
    let (mut result, mut i) = (Vec::new(), 0);
    while let Some(token) = tokens.0.get(i) {
        let is_dollar = tokens.punct(i, '$');
        let (piece, length) = if is_dollar && tokens.word(i + 1, "crate") {
            (Piece::Token(Ident::new(home, token.span()).into()), 2)
        } else if let Some(name) = tokens.ident(i + 1).filter(|_| is_dollar) {
            match tokens.ident(i + 3).filter(|_| is_matcher) {
                Some(kind) => (Piece::Variable(name.clone(), kind.to_string()), 4),
                None => (Piece::Variable(name.clone(), String::new()), 2),
            }
        } else if let Some(group) =
            tokens.group(i + 1, Delimiter::Parenthesis).filter(|_| is_dollar)
        {
            let operator_at =
                |at: usize| ['*', '+', '?'].into_iter().find(|&c| tokens.punct(at, c));
            // In `$(…)+*`, the `+` is the separator; in `$(…)+ *`, it is not.
            let doubled = ["+*", "**", "*+", "++"].iter().any(|pair| tokens.operator(i + 2, pair));
            let end = (i + 2 + usize::from(doubled)..i + 6).find(|&at| operator_at(at).is_some());
            let Some(end) = end else { break };
            let pieces = pieces(group.stream(), is_matcher, home);
            let (separator, operator) =
                (tokens.0[i + 2..end].to_vec(), operator_at(end).unwrap_or('*'));
            (Piece::Repeat { pieces, separator, operator }, end + 1 - i)
        } else if let TokenTree::Group(group) = token {
            (Piece::Group(group.clone(), pieces(group.stream(), is_matcher, home)), 1)
        } else {
            (Piece::Token(token.clone()), 1)
        };
        result.push(piece);
        i += length;
    }
    result
}

/// The same brackets at the same place, around other tokens.
fn refilled(old: &Group, contents: TokenStream) -> TokenTree {
    let mut group = Group::new(old.delimiter(), contents);
    group.set_span(old.span());
    group.into()
}

fn variables(pieces: &[Piece]) -> Vec<&Ident> {
    let mut names = Vec::new();
    for piece in pieces {
        match piece {
            Piece::Variable(name, _) => names.push(name),
            Piece::Group(_, pieces) | Piece::Repeat { pieces, .. } => {
                names.extend(variables(pieces))
            }
            Piece::Token(_) => {}
        }
    }
    names
}

#[cfg(test)]
mod tests;
