//! Writes out a rule's body with what the matcher captured.

use proc_macro2::{Ident, TokenTree};
use rustc_hash::FxHashMap;

use super::{Capture, Piece, refilled, variables};

pub(super) fn transcribe(
    body: &[Piece],
    captures: &FxHashMap<&Ident, &Capture>,
    budget: &mut usize,
    output: &mut Vec<TokenTree>,
) -> Option<()> {
    for piece in body {
        *budget = budget.checked_sub(1)?;
        match piece {
            Piece::Token(token) => output.push(token.clone()),
            Piece::Group(group, inner) => {
                let mut tokens = Vec::new();
                transcribe(inner, captures, budget, &mut tokens)?;
                output.push(refilled(group, tokens.into_iter().collect()));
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
