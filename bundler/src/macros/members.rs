//! Finds the functions and constants that a rule writes into impls, and that can be cut out of it.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};

use super::{Piece, refilled};
use crate::syntax::tokens::{Tokens, listed};

pub struct MemberText {
    pub tokens: TokenStream,
    /// The token before it, which may be the impl's opening brace.
    pub after: Span,
    /// Its `fn` or `const`.
    pub keyword: Span,
    pub last: Span,
}

pub(super) struct Splitter<'a> {
    pub matcher: &'a [Piece],
    pub members: &'a mut Vec<MemberText>,
}

impl Splitter<'_> {
    /// Items, within `depth` repetitions, without the members that it takes out. It keeps out of
    /// other macros' arguments, where tokens may mean anything.
    pub fn split(&mut self, items: TokenStream, depth: usize) -> TokenStream {
        let mut tokens = Tokens::new(items);
        let mut start = 0;
        for i in 0..tokens.0.len() {
            let repeated = tokens.group(i, Delimiter::Parenthesis);
            if let Some(group) = repeated.filter(|_| tokens.punct(i.wrapping_sub(1), '$')) {
                tokens.0[i] = refilled(group, self.split(group.stream(), depth + 1));
            } else if let Some(group) = tokens.group(i, Delimiter::Brace) {
                let header = Tokens(tokens.0[start..i].to_vec());
                let has = |word: &str| (0..header.0.len()).any(|i| header.word(i, word));
                let is_call = header.punct(header.0.len().wrapping_sub(1), '!');
                if has("mod") && !is_call {
                    tokens.0[i] = refilled(group, self.split(group.stream(), depth));
                } else if has("impl") && !has("fn") && !is_call && self.repeats(&header, depth) {
                    tokens.0[i] = refilled(group, self.take_members(group));
                }
                start = i + 1;
            } else if tokens.punct(i, ';') {
                start = i + 1;
            }
        }
        tokens.stream()
    }

    /// A repetition must keep a variable that repeats, whatever members go.
    fn repeats(&self, header: &Tokens, depth: usize) -> bool {
        depth == 0
            || (0..header.0.len())
                .any(|i| self.variable(header, i).is_some_and(|(_, own)| own >= depth))
    }

    /// The fragment kind of the `$name` at `i`, and how many repetitions it is bound in.
    fn variable(&self, tokens: &Tokens, i: usize) -> Option<(&str, usize)> {
        binding(self.matcher, tokens.ident(i.wrapping_add(1)).filter(|_| tokens.punct(i, '$'))?)
    }

    fn take_members(&mut self, block: &Group) -> TokenStream {
        let tokens = Tokens::new(block.stream());
        let (mut rest, mut start) = (TokenStream::new(), 0);
        while start < tokens.0.len() {
            let keyword = self.past_qualifiers(&tokens, start);
            let Some(end) = end_of_member(&tokens, keyword) else {
                let ends_item = |&i: &usize| {
                    tokens.punct(i, ';') || tokens.group(i, Delimiter::Brace).is_some()
                };
                let next =
                    (start..tokens.0.len()).find(ends_item).map_or(tokens.0.len(), |end| end + 1);
                rest.extend(tokens.0[start..next].iter().cloned());
                start = next;
                continue;
            };
            self.members.push(MemberText {
                tokens: tokens.0[start..=end].iter().cloned().collect(),
                after: if start == 0 { block.span_open() } else { tokens.0[start - 1].span() },
                keyword: tokens.0[keyword].span(),
                last: tokens.0[end].span(),
            });
            start = end + 1;
        }
        rest
    }

    /// Steps over attributes, a visibility, and the words that may stand before `fn`.
    fn past_qualifiers(&self, tokens: &Tokens, mut i: usize) -> usize {
        loop {
            let is_attribute =
                |tokens: &Tokens, i| tokens.punct(i, '#') && tokens.any_group(i + 1).is_some();
            let repeated =
                tokens.group(i + 1, Delimiter::Parenthesis).map(|g| Tokens::new(g.stream()));
            let word = tokens.ident(i).map(ToString::to_string).unwrap_or_default();
            i += if is_attribute(tokens, i)
                || self.variable(tokens, i).is_some_and(|(kind, _)| kind == "vis")
                || (word == "pub" && repeated.is_some())
            {
                2
            } else if tokens.punct(i, '$')
                && repeated.is_some_and(|inner| inner.0.len() == 2 && is_attribute(&inner, 0))
            {
                3
            } else if listed("pub async unsafe", &word)
                || (word == "const" && tokens.word(i + 1, "fn"))
            {
                1
            } else {
                return i;
            };
        }
    }
}

/// The last token of the function or constant whose keyword is at `start`. `None` if it is neither,
/// or if a variable stands for its end.
fn end_of_member(tokens: &Tokens, start: usize) -> Option<usize> {
    let is_function = tokens.word(start, "fn");
    if !is_function && !tokens.word(start, "const") {
        return None;
    }
    for i in start + 1..tokens.0.len() {
        let is_argument = tokens.punct(i + 1, '>') || tokens.punct(i + 1, ',');
        if tokens.punct(i, ';') {
            return (!is_function).then_some(i);
        } else if is_function && tokens.group(i, Delimiter::Brace).is_some() && !is_argument {
            return Some(i);
        } else if tokens.word(i, "fn") && tokens.any_group(i + 1).is_none() {
            return None;
        }
    }
    None
}

fn binding<'a>(matcher: &'a [Piece], wanted: &Ident) -> Option<(&'a str, usize)> {
    matcher.iter().find_map(|piece| match piece {
        Piece::Variable(name, kind) if name == wanted => Some((kind.as_str(), 0)),
        Piece::Group(_, inner) => binding(inner, wanted),
        Piece::Repeat { pieces, .. } => {
            binding(pieces, wanted).map(|(kind, depth)| (kind, depth + 1))
        }
        _ => None,
    })
}
