//! What the tokens around a path tell of its role, where there is no syntax tree to ask.

use crate::syntax::tokens::Tokens;

/// Whether the `::` at `colons` goes on from `$type` or `<Type>`, and so starts no global path.
pub fn follows_type(tokens: &Tokens, colons: usize) -> bool {
    let is_arrow =
        |head: usize| ["->", "=>"].iter().any(|arrow| tokens.operator(head.wrapping_sub(1), arrow));
    let closes = |i: usize| tokens.punct(i, '>') && !is_arrow(i);
    let last = colons.wrapping_sub(1);
    if !closes(last) {
        return tokens.ident(last).is_some() && tokens.punct(colons.wrapping_sub(2), '$');
    }
    let mut depth = 0;
    for i in (0..colons).rev() {
        // No type holds these, so the `>` compares.
        if tokens.punct(i, ';')
            || ["&&", "||", "=>"].iter().any(|operator| tokens.operator(i, operator))
        {
            return false;
        }
        depth += i32::from(closes(i)) - i32::from(tokens.punct(i, '<'));
        if depth == 0 {
            return !["impl", "for"].iter().any(|word| tokens.word(i.wrapping_sub(1), word));
        }
    }
    false
}

/// Whether a trait that starts at `start` could only be a type there: `&Trait`, `Box<Trait>`.
pub fn is_type_place(tokens: &Tokens, start: usize) -> bool {
    let back = |count: usize| start.wrapping_sub(count);
    ['&', '<', '='].iter().any(|&sign| tokens.punct(back(1), sign))
        || ["mut", "for"].iter().any(|word| tokens.word(back(1), word))
        || (tokens.word(back(1), "const") && tokens.punct(back(2), '*'))
        || (tokens.punct(back(3), '&')
            && (tokens.punct(back(2), '\'') || tokens.punct(back(2), '$')))
}

/// Whether the word at `i` is a whole argument, and not declared, assigned or computed with.
pub fn stands_alone(tokens: &Tokens, i: usize) -> bool {
    let is_used = ":.=+-*/".chars().any(|sign| tokens.punct(i + 1, sign));
    !tokens.word(i.wrapping_sub(1), "mut") && (!is_used || tokens.operator(i + 1, "=>"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn members_are_told_from_global_paths() {
        let follows = |before: &str| {
            let tokens = Tokens::new(format!("{before}::f").parse().unwrap());
            follows_type(&tokens, tokens.0.len() - 3)
        };
        for before in
            ["<$t>", "$t", "x + <Vec<$t> as Tr>", "Vec::<u8>", "<fn() -> u8>", "return <[u8; 2]>"]
        {
            assert!(follows(before), "{before}");
        }
        for before in
            ["impl<T: Tr<u8>> ", "fn f() -> ", "x => ", "a > ", "a < b && c > ", "for<'a> ", ""]
        {
            assert!(!follows(before), "{before}");
        }
    }
}
