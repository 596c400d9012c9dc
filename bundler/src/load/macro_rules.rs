//! Expands `macro_rules!` macros, to learn which items a call defines.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use rustc_hash::FxHashMap;
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};

use super::tokens::Tokens;
use super::tree::DOLLAR_CRATE;
use crate::locate::CrateId;

/// Operators that count as one `tt`, longest first.
const OPERATORS: [&str; 25] = [
    "<<=", ">>=", "...", "..=", "::", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "+=", "-=",
    "*=", "/=", "%=", "^=", "&=", "|=", "<<", ">>", "..", "<-",
];

pub struct Rules {
    rules: Vec<(Vec<Piece>, Vec<Piece>)>,
    pub bodies: Vec<TokenStream>,
}

enum Piece {
    Token(TokenTree),
    Group(Delimiter, Vec<Piece>),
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
    pub fn new(definition: TokenStream, krate: CrateId) -> Self {
        let tokens = Tokens::new(definition);
        let groups: Vec<&Group> = (0..tokens.0.len()).filter_map(|i| tokens.any_group(i)).collect();
        let pairs = groups.as_chunks().0.iter();
        let rule = |[matcher, body]: &[&Group; 2]| {
            (pieces(matcher.stream(), true, krate), pieces(body.stream(), false, krate))
        };
        Self {
            rules: pairs.clone().map(rule).collect(),
            bodies: pairs.map(|p| p[1].stream()).collect(),
        }
    }

    /// Whether a rule takes attributes in any way but the usual `$(#[$attribute:meta])*`.
    pub fn may_read_docs(&self) -> bool {
        fn reads(pieces: &[Piece], optional: bool) -> bool {
            let is_pound = |piece: &Piece| matches!(piece, Piece::Token(TokenTree::Punct(p)) if p.as_char() == '#');
            pieces.iter().enumerate().any(|(i, piece)| match piece {
                Piece::Group(Delimiter::Bracket, inner) if i > 0 && is_pound(&pieces[i - 1]) => {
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

fn pieces(stream: TokenStream, is_matcher: bool, krate: CrateId) -> Vec<Piece> {
    let tokens = Tokens::new(stream);
    let (mut result, mut i) = (Vec::new(), 0);
    while let Some(token) = tokens.0.get(i) {
        let is_dollar = tokens.punct(i, '$');
        let (piece, length) = if is_dollar && tokens.word(i + 1, "crate") {
            (Piece::Token(Ident::new(&format!("{DOLLAR_CRATE}{krate}"), token.span()).into()), 2)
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
            let pieces = pieces(group.stream(), is_matcher, krate);
            let (separator, operator) =
                (tokens.0[i + 2..end].to_vec(), operator_at(end).unwrap_or('*'));
            (Piece::Repeat { pieces, separator, operator }, end + 1 - i)
        } else if let TokenTree::Group(group) = token {
            (Piece::Group(group.delimiter(), pieces(group.stream(), is_matcher, krate)), 1)
        } else {
            (Piece::Token(token.clone()), 1)
        };
        result.push(piece);
        i += length;
    }
    result
}

fn match_whole(matcher: &[Piece], tokens: TokenStream, captures: &mut Captures) -> syn::Result<()> {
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
            Piece::Group(delimiter, inner) => match input.parse()? {
                TokenTree::Group(group) if group.delimiter() == *delimiter => {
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

fn transcribe(
    body: &[Piece],
    captures: &FxHashMap<&Ident, &Capture>,
    budget: &mut usize,
    output: &mut Vec<TokenTree>,
) -> Option<()> {
    for piece in body {
        *budget = budget.checked_sub(1)?;
        match piece {
            Piece::Token(token) => output.push(token.clone()),
            Piece::Group(delimiter, inner) => {
                let mut tokens = Vec::new();
                transcribe(inner, captures, budget, &mut tokens)?;
                output.push(Group::new(*delimiter, tokens.into_iter().collect()).into());
            }
            Piece::Variable(name, _) => match captures.get(name) {
                Some(Capture::One(tokens)) => {
                    *budget = budget.checked_sub(tokens.iter().map(size).sum())?;
                    output.extend(tokens.iter().cloned());
                }
                Some(Capture::Many(_)) => return None,
                // It belongs to a macro that this one defines.
                None => {
                    output.push(proc_macro2::Punct::new('$', proc_macro2::Spacing::Alone).into());
                    output.push(name.clone().into());
                }
            },
            Piece::Repeat { pieces, separator, .. } => {
                let repeated =
                    variables(pieces).into_iter().filter_map(|name| match captures.get(name)? {
                        Capture::Many(each) => Some((name, each)),
                        Capture::One(_) => None,
                    });
                let repeated: Vec<_> = repeated.collect();
                let mut round_captures = captures.clone();
                for round in 0..repeated.first()?.1.len() {
                    for (name, each) in &repeated {
                        round_captures.insert(name, each.get(round)?);
                    }
                    output.extend(separator.iter().filter(|_| round > 0).cloned());
                    transcribe(pieces, &round_captures, budget, output)?;
                }
            }
        }
    }
    Some(())
}

fn size(token: &TokenTree) -> usize {
    match token {
        TokenTree::Group(group) => 1 + group.stream().into_iter().map(|t| size(&t)).sum::<usize>(),
        _ => 1,
    }
}
