//! Drops comments, blank lines and indentation, and leaves each line of code as it reads.

use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};

use super::respaced::Respaced;

pub fn compact(code: &str, tokens: TokenStream) -> Respaced {
    let (mut ranges, mut out, mut done) = (Vec::new(), Respaced::default(), 0);
    add_ranges(tokens, &mut ranges);
    for range in ranges {
        // A doc comment is several tokens with one range.
        let Some(gap) = code.get(done..range.start) else { continue };
        if done > 0 && !gap.is_empty() {
            out.code.push(if gap.contains('\n') { '\n' } else { ' ' });
        }
        out.push_token(&code[range.clone()], range.start);
        done = range.end;
    }
    out
}

fn add_ranges(tokens: TokenStream, ranges: &mut Vec<Range<usize>>) {
    for token in tokens {
        let TokenTree::Group(group) = token else {
            ranges.push(token.span().byte_range());
            continue;
        };
        ranges.push(group.span_open().byte_range());
        add_ranges(group.stream(), ranges);
        ranges.push(group.span_close().byte_range());
    }
}
