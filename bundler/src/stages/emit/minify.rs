//! Drops comments and the spaces that tokens do not need.

use proc_macro2::{Delimiter, Literal, Spacing, TokenStream, TokenTree};

use super::render::Respaced;
use crate::syntax::tokens::{EXPRESSION_MACROS, Tokens, listed};

/// Editors and judges' forms slow down on very long lines.
const WRAP_AFTER: usize = 2000;

#[derive(Clone, Copy, PartialEq)]
pub enum Lines {
    Wrapped,
    One,
}

pub fn minify(tokens: TokenStream, lines: Lines) -> Respaced {
    let mut writer = Writer { out: Respaced::default(), line_start: 0, lines };
    writer.write(tokens, false);
    writer.out
}

struct Writer {
    out: Respaced,
    line_start: usize,
    lines: Lines,
}

impl Writer {
    /// With `keep_gaps`, a gap stays a gap: a macro may `stringify!` its arguments.
    fn write(&mut self, stream: TokenStream, keep_gaps: bool) {
        let tokens = Tokens::new(stream);
        for (i, token) in tokens.0.iter().enumerate() {
            if let Some(previous) = tokens.0.get(i.wrapping_sub(1)) {
                let has_gap = || previous.span().byte_range().end < token.span().byte_range().start;
                let may_wrap =
                    self.lines == Lines::Wrapped && tokens.punct(i - 1, ';') && !keep_gaps;
                if may_wrap && self.out.code.len() - self.line_start > WRAP_AFTER {
                    self.out.code.push('\n');
                    self.line_start = self.out.code.len();
                } else if if keep_gaps { has_gap() } else { would_merge(previous, token) } {
                    self.out.code.push(' ');
                }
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
                    let name = i.wrapping_sub(2);
                    let is_custom_call = tokens.macro_call(name).is_some()
                        && !listed(EXPRESSION_MACROS, &tokens.0[name].to_string());
                    self.out.push_token(open, start);
                    self.write(group.stream(), keep_gaps || is_custom_call);
                    self.out.code += close;
                }
                TokenTree::Literal(literal) if self.lines == Lines::One => {
                    self.out.push_token(&on_one_line(literal), start)
                }
                _ => self.out.push_token(&token.to_string(), start),
            }
        }
    }
}

fn would_merge(previous: &TokenTree, next: &TokenTree) -> bool {
    use TokenTree::{Group, Ident, Literal, Punct};
    match (previous, next) {
        (Group(_), _) | (_, Group(_)) => false,
        (Ident(_) | Literal(_), Ident(_) | Literal(_)) => true,
        (Ident(_), Punct(punct)) => "#'".contains(punct.as_char()),
        (Literal(_), Punct(punct)) => "#'.".contains(punct.as_char()),
        (Punct(first), Punct(second)) => {
            first.spacing() == Spacing::Alone
                && ![first, second].iter().any(|p| ",;$".contains(p.as_char()))
        }
        (Punct(punct), _) => punct.as_char() == '#',
    }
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
