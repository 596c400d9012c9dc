//! The rewrites that tokens alone show: keywords, `...`, panic messages, fragments and `unsafe`.

use std::ops::Range;

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use crate::model::Edition::{self, E2015, E2018, E2021, E2024};
use crate::syntax::tokens::{Tokens, is_keyword, listed};

/// The text with its syntax brought from edition `from` to `to`, if that changes it.
pub fn upgraded(text: &str, tokens: &TokenStream, from: Edition, to: Edition) -> Option<String> {
    // The parser knows only modern syntax.
    let to = to.max(E2018);
    if from >= to {
        return None;
    }
    let mut upgrade = Upgrade { from, to, changes: Vec::new() };
    upgrade.walk(&Tokens::new(tokens.clone()), Place::default());
    upgrade.changes.sort_by_key(|(range, _)| (range.start, range.end));
    let (mut result, mut done) = (String::new(), 0);
    for (range, replacement) in &upgrade.changes {
        result += text.get(done..range.start)?;
        result += replacement;
        done = range.end;
    }
    (done > 0 || !result.is_empty()).then(|| result + &text[done..])
}

struct Upgrade {
    from: Edition,
    to: Edition,
    changes: Vec<(Range<usize>, String)>,
}

#[derive(Clone, Copy, Default)]
struct Place {
    in_trait: bool,
    /// In a macro with a rule for `_` or `const`, which `expr` takes from 2024 on.
    expr_is_narrow: bool,
}

impl Upgrade {
    fn crosses(&self, edition: Edition) -> bool {
        self.from < edition && edition <= self.to
    }

    fn replace(&mut self, span: Span, text: &str) {
        self.changes.push((span.byte_range(), text.into()));
    }

    fn insert(&mut self, at: usize, text: &str) {
        self.changes.push((at..at, text.into()));
    }

    fn walk(&mut self, tokens: &Tokens, place: Place) {
        let mut trait_ahead = false;
        for (i, token) in tokens.0.iter().enumerate() {
            match token {
                TokenTree::Ident(ident) => {
                    trait_ahead |= ident == "trait";
                    self.word(tokens, i, &ident.to_string(), place);
                }
                TokenTree::Group(group) => {
                    let inner = Tokens::new(group.stream());
                    let is_body = group.delimiter() == Delimiter::Brace;
                    let in_trait = is_body && std::mem::take(&mut trait_ahead);
                    let has_narrow_rule = tokens.macro_definition(i.wrapping_sub(3)).is_some()
                        && (0..inner.0.len()).filter(|&i| inner.operator(i + 1, "=>")).any(|i| {
                            Tokens(vec![inner.0[i].clone()])
                                .anywhere(&|t, i| t.word(i, "_") || t.word(i, "const"))
                        });
                    self.walk(
                        &inner,
                        Place { in_trait, expr_is_narrow: place.expr_is_narrow || has_narrow_rule },
                    );
                }
                _ if self.crosses(E2021)
                    && tokens.operator(i, "...")
                    && is_range_bound(tokens, i) =>
                {
                    self.replace(tokens.0[i + 2].span(), "=");
                }
                _ => {}
            }
        }
    }

    fn word(&mut self, tokens: &Tokens, i: usize, word: &str, place: Place) {
        let span = tokens.0[i].span();
        let before = i.wrapping_sub(1);
        let is_fragment = tokens.punct(before, ':') && tokens.punct(i.wrapping_sub(3), '$');
        let is_dyn_type =
            tokens.ident(i + 1).is_some_and(|next| next == "for" || !is_keyword(&next.to_string()))
                || tokens.punct(i + 1, '\'')
                || tokens.punct(i + 1, '$');
        match word {
            "async" | "await" | "try" if self.from == E2015 => {
                self.replace(span, &format!("r#{word}"))
            }
            "dyn" if self.from == E2015 && !is_dyn_type => self.replace(span, "r#dyn"),
            "gen" if self.crosses(E2024) => self.replace(span, "r#gen"),
            "pat" if self.crosses(E2021) && is_fragment => self.replace(span, "pat_param"),
            "expr" if self.crosses(E2024) && is_fragment && place.expr_is_narrow => {
                self.replace(span, "expr_2021");
            }
            "Fn" | "FnMut" | "FnOnce" if self.from < E2021 && is_bare_closure_type(tokens, i) => {
                self.insert(span.byte_range().start, "dyn ");
            }
            "fn" if self.from == E2015 && place.in_trait => self.name_parameters(tokens, i),
            "into_iter" if self.crosses(E2021) && is_called_on_array_literal(tokens, i) => {
                self.replace(span, "iter");
            }
            "panic" | "unreachable" if self.crosses(E2021) => self.message(tokens, i, 0),
            "assert" | "debug_assert" if self.crosses(E2021) => self.message(tokens, i, 1),
            "extern" if self.crosses(E2024) && !tokens.word(before, "unsafe") => {
                let named = matches!(tokens.0.get(i + 1), Some(TokenTree::Literal(_)));
                if tokens.group(i + 1 + usize::from(named), Delimiter::Brace).is_some() {
                    self.replace(span, "unsafe extern");
                }
            }
            _ => {}
        }
        if self.crosses(E2024) {
            self.unsafe_attribute(tokens, i);
        }
    }

    fn unsafe_attribute(&mut self, tokens: &Tokens, item_start: usize) {
        let mut i = item_start;
        while let Some(attribute) = tokens.group(i.wrapping_sub(1), Delimiter::Bracket) {
            let name = Tokens::new(attribute.stream()).ident(0).map(ToString::to_string);
            if !tokens.punct(i.wrapping_sub(2), '#') {
                break;
            }
            if name.is_some_and(|name| listed("no_mangle export_name link_section", &name)) {
                self.replace(attribute.span_open(), "[unsafe(");
                self.replace(attribute.span_close(), ")]");
            }
            i -= 2;
        }
    }

    /// Before 2021, a lone panic message is no format string.
    fn message(&mut self, tokens: &Tokens, i: usize, position: usize) {
        let Some(arguments) = tokens.macro_call(i) else { return };
        let parts: Vec<Tokens> = Tokens::new(arguments.stream()).split_at_commas().collect();
        let Some([message]) = parts.get(position..) else { return };
        let is_plain = match &message.0[..] {
            [TokenTree::Literal(text)] => !text.to_string().replace("\\u{", "").contains('{'),
            _ => message.punct(0, '$') && message.any_group(1).is_some(),
        };
        if !is_plain && (position == 0 || syn::parse2::<syn::Expr>(parts[0].stream()).is_ok()) {
            self.insert(message.0[0].span().byte_range().start, "\"{}\", ");
        }
    }

    /// In 2015, a trait's method may leave its parameters unnamed.
    fn name_parameters(&mut self, tokens: &Tokens, i: usize) {
        let mut depth = 0;
        let list = (i + 2..tokens.0.len()).find_map(|at| {
            depth += angle_step(tokens, at);
            tokens.group(at, Delimiter::Parenthesis).filter(|_| depth == 0)
        });
        let Some(list) = list.filter(|_| tokens.ident(i + 1).is_some()) else { return };
        let list = Tokens::new(list.stream());
        let (mut start, mut named) = (0, false);
        for at in 0..=list.0.len() {
            depth += angle_step(&list, at);
            let in_path = list.operator(at, "::") || list.operator(at.wrapping_sub(1), "::");
            named |=
                list.word(at, "self") || (list.punct(at, ':') && !in_path) || list.punct(at, '$');
            if at == list.0.len() || (depth == 0 && list.punct(at, ',')) {
                if !named && start < at {
                    self.insert(list.0[start].span().byte_range().start, "_: ");
                }
                (start, named) = (at + 1, false);
            }
        }
    }
}

fn angle_step(tokens: &Tokens, i: usize) -> i32 {
    let closes = tokens.punct(i, '>') && !tokens.operator(i.wrapping_sub(1), "->");
    i32::from(tokens.punct(i, '<')) - i32::from(closes)
}

fn is_range_bound(tokens: &Tokens, dots: usize) -> bool {
    matches!(tokens.0.get(dots.wrapping_sub(1)), Some(TokenTree::Literal(_) | TokenTree::Ident(_)))
        && tokens.0.len() > dots + 3
}

fn is_bare_closure_type(tokens: &Tokens, i: usize) -> bool {
    let back = |count: usize| i.wrapping_sub(count);
    tokens.group(i + 1, Delimiter::Parenthesis).is_some()
        && (tokens.punct(back(1), '<')
            || tokens.punct(back(1), '&')
            || tokens.punct(back(1), '=')
            || tokens.word(back(1), "mut")
            || (tokens.punct(back(2), '\'') && tokens.punct(back(3), '&')))
}

fn is_called_on_array_literal(tokens: &Tokens, i: usize) -> bool {
    let is_literal = match tokens.0.get(i.wrapping_sub(3)) {
        Some(TokenTree::Punct(punct)) => !"!?".contains(punct.as_char()),
        Some(TokenTree::Ident(word)) => is_keyword(&word.to_string()),
        other => other.is_none(),
    };
    is_literal
        && tokens.punct(i.wrapping_sub(1), '.')
        && tokens.group(i.wrapping_sub(2), Delimiter::Bracket).is_some()
}
