//! Drops comments, and the spaces and separators that code does not need, and joins imports from one root.

use std::ops::Range;

use proc_macro2::{Delimiter, Literal, Spacing, TokenStream, TokenTree};

use super::respaced::Respaced;
use crate::syntax::tokens::{EXPRESSION_MACROS, Tokens, listed};

/// Editors and judges' forms slow down on very long lines.
const WRAP_AFTER: usize = 2000;

/// Pairs that are lexed as one token or as part of one, besides all that end in `=`.
const JOINING_PAIRS: &str = "&& || << >> .. :: -> <- => // /* */ ##";

/// Without these, a panic names the library's line, the compiler chooses what to inline, and an unused
/// result gets no warning.
const HINTS: &str = "track_caller inline must_use";

#[derive(Clone, Copy, PartialEq)]
pub enum Lines {
    Wrapped,
    One,
}

/// What some tokens are part of.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Within {
    Code,
    /// A macro's rules or arguments, where every token may count.
    Macro,
    /// Arguments that a macro may `stringify!`, where a gap stays a gap too.
    QuotedMacro,
}

/// What more may go, in code that is known.
#[derive(Clone, Copy, PartialEq)]
pub enum Trust {
    None,
    /// The gaps in its macros' arguments, as they never `stringify!`.
    Macros,
    /// Those, and the attributes of `HINTS`.
    HintsToo,
}

pub fn minify(tokens: TokenStream, lines: Lines, trust: Trust) -> Respaced {
    let mut writer = Writer { out: Respaced::default(), line_start: 0, lines, trust };
    writer.write(tokens, Within::Code);
    writer.out
}

struct Writer {
    out: Respaced,
    line_start: usize,
    lines: Lines,
    trust: Trust,
}

impl Writer {
    fn write(&mut self, stream: TokenStream, within: Within) {
        let (tokens, keep_gaps) = (Tokens::new(stream), within == Within::QuotedMacro);
        let mut written = 0;
        for (i, token) in tokens.0.iter().enumerate() {
            if self.trust == Trust::HintsToo && is_hint(&tokens, i) {
                written = i + 2;
            }
            if i < written {
                continue;
            }
            if let Some(previous) = tokens.0.get(i.wrapping_sub(1)) {
                let has_gap = || previous.span().byte_range().end < token.span().byte_range().start;
                let may_wrap =
                    self.lines == Lines::Wrapped && tokens.punct(i - 1, ';') && !keep_gaps;
                if may_wrap && self.out.code.len() - self.line_start > WRAP_AFTER {
                    self.out.code.push('\n');
                    self.line_start = self.out.code.len();
                } else if if keep_gaps { has_gap() } else { would_merge(&tokens, i) } {
                    self.out.code.push(' ');
                }
            }
            let paths = if keep_gaps { Vec::new() } else { imports_from_one_root(&tokens, i) };
            if let [first, .., last] = &paths[..] {
                self.write_joined(&tokens.0[i..first.start], &paths, &tokens);
                written = last.end;
                continue;
            }
            let start = token.span().byte_range().start;
            match token {
                TokenTree::Group(group) => {
                    let (open, close) = match group.delimiter() {
                        Delimiter::Parenthesis => ("(", ")"),
                        Delimiter::Brace => ("{", "}"),
                        Delimiter::Bracket => ("[", "]"),
                        Delimiter::None => ("", ""),
                    };
                    let inner = self.within_group(&tokens, i, within);
                    self.out.push_token(open, start);
                    self.write(group.stream(), inner);
                    // In parentheses, a last comma may make a tuple.
                    if inner == Within::Code && close != ")" && self.out.code.ends_with(',') {
                        self.out.pop_token();
                    }
                    self.out.code += close;
                }
                TokenTree::Literal(literal) if within == Within::Code && is_integer(literal) => {
                    self.out.push_token(&literal.to_string().replace('_', ""), start)
                }
                TokenTree::Literal(literal) if self.lines == Lines::One => {
                    self.out.push_token(&on_one_line(literal), start)
                }
                _ => self.out.push_token(&token.to_string(), start),
            }
        }
    }

    /// What the contents of the group at `i` are part of.
    fn within_group(&self, tokens: &Tokens, i: usize, outer: Within) -> Within {
        let name = i.wrapping_sub(2);
        let is_call = tokens.macro_call(name).is_some();
        let is_attribute = tokens.punct(i.wrapping_sub(1), '#') || tokens.punct(name, '#');
        if is_call
            && self.trust == Trust::None
            && !listed(EXPRESSION_MACROS, &tokens.0[name].to_string())
        {
            Within::QuotedMacro
        } else if is_call || is_attribute || tokens.macro_definition(i.wrapping_sub(3)).is_some() {
            outer.max(Within::Macro)
        } else {
            outer
        }
    }

    /// Writes `use root::{a, b}`, from its `opening` and the places of the paths.
    fn write_joined(&mut self, opening: &[TokenTree], paths: &[Range<usize>], tokens: &Tokens) {
        self.write(opening.iter().cloned().collect(), Within::Macro);
        for (i, path) in paths.iter().enumerate() {
            self.out.code.push(if i == 0 { '{' } else { ',' });
            self.write(tokens.0[path.clone()].iter().cloned().collect(), Within::Macro);
        }
        self.out.code.push('}');
    }
}

/// For the plain `use root::path;` items in a row from `start`, the places of their paths.
fn imports_from_one_root(tokens: &Tokens, start: usize) -> Vec<Range<usize>> {
    let mut paths = Vec::new();
    // An attribute or a visibility would be for the first import alone.
    if start > 0 && !tokens.punct(start - 1, ';') {
        return paths;
    }
    let mut at = start;
    while tokens.word(at, "use")
        && let Some([TokenTree::Ident(root), _, _, TokenTree::Ident(_)]) =
            tokens.0.get(at + 1..at + 5)
        && tokens.word(start + 1, &root.to_string())
        && tokens.punct(at + 2, ':')
        && let Some(end) = (at..tokens.0.len()).find(|&i| tokens.punct(i, ';'))
    {
        paths.push(at + 4..end);
        at = end + 1;
    }
    paths
}

/// Whether token `i` needs a space before it.
fn would_merge(tokens: &Tokens, i: usize) -> bool {
    use TokenTree::{Group, Ident, Literal, Punct};
    match (&tokens.0[i - 1], &tokens.0[i]) {
        (Group(_), _) | (_, Group(_)) => false,
        (Ident(_) | Literal(_), Ident(_) | Literal(_)) => true,
        (Ident(_), Punct(punct)) => "#'".contains(punct.as_char()),
        // `1.` would be a float, but neither `1..` nor `1.max` is.
        (Literal(literal), Punct(dot)) if dot.as_char() == '.' => {
            !(tokens.operator(i, "..") || tokens.ident(i + 1).is_some())
                || literal.to_string().ends_with('.')
        }
        (Literal(_), Punct(punct)) => "#'".contains(punct.as_char()),
        (Punct(first), Punct(second)) => {
            let pair = String::from_iter([first.as_char(), second.as_char()]);
            first.spacing() == Spacing::Alone
                && (second.as_char() == '=' || listed(JOINING_PAIRS, &pair))
        }
        (Punct(punct), _) => punct.as_char() == '#',
    }
}

fn is_hint(tokens: &Tokens, i: usize) -> bool {
    let attribute = tokens.group(i + 1, Delimiter::Bracket).filter(|_| tokens.punct(i, '#'));
    attribute.is_some_and(|attribute| listed(HINTS, &attribute.stream().to_string()))
}

fn is_integer(literal: &Literal) -> bool {
    matches!(syn::Lit::new(literal.clone()), syn::Lit::Int(_))
}

fn on_one_line(literal: &Literal) -> String {
    let text = literal.to_string();
    match text.contains('\n').then(|| syn::Lit::new(literal.clone())) {
        Some(syn::Lit::Str(string)) => Literal::string(&string.value()).to_string(),
        Some(syn::Lit::ByteStr(bytes)) => Literal::byte_string(&bytes.value()).to_string(),
        Some(syn::Lit::CStr(string)) => Literal::c_string(&string.value()).to_string(),
        _ => text,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn minified(code: &str) -> String {
        minify(code.parse().unwrap(), Lines::One, Trust::None).code
    }

    #[test]
    fn a_space_stays_only_where_tokens_would_join() {
        assert_eq!(minified("let a: &T = &*b[0 .. 1];"), "let a:&T=&*b[0..1];");
        let joining = "a& &b;a/ *b;a< -b;a| |x|x;let c:V<u8> =d;1. ..2.;e.0 .0;f: ::g";
        assert_eq!(minified(joining), joining);
    }

    #[test]
    fn separators_go_outside_macros() {
        assert_eq!(
            minified("S { a: [1_000, ',',], b: (0x1_f_u8,), }"),
            "S{a:[1000,','],b:(0x1fu8,)}"
        );
        for kept in ["m!{{1_0,}}", "vec![[1_0,]]", "macro_rules!m{({1_0,})=>{}}", "#[a{1_0,}]"] {
            assert_eq!(minified(kept), kept);
        }
    }

    #[test]
    fn only_plain_imports_from_one_root_are_joined() {
        let imports = "use a::b; use a::c::{self, D}; use e::f; use e::g as h; use e::{self};";
        assert_eq!(minified(imports), "use a::{b,c::{self,D}};use e::{f,g as h};use e::{self};");
        for kept in ["#[x]use a::b;use a::c;", "pub use a::b;use a::c;", "m!{use a::b;use a::c;}"] {
            assert_eq!(minified(kept), kept);
        }
    }
}
