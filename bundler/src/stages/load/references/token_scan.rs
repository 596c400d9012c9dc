//! What unparsed tokens (macro rules and arguments) may refer to. In doubt, they do.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::spanned::Spanned;

use super::Collector;
use super::calls::NO_EFFECT;
use super::places::{follows_type, is_type_place, stands_alone};
use crate::model::*;
use crate::stages::load::context::name_of;
use crate::syntax::tokens::{Tokens, is_keyword, listed};

#[derive(Clone, Copy)]
struct Scan {
    /// A macro may put a name that it is given after a dot or `::`.
    names_may_be_members: bool,
    local_inner_macros: bool,
    after_use: bool,
}

impl Collector<'_> {
    pub(super) fn scan_arguments(&mut self, tokens: TokenStream) {
        let mode = Scan { names_may_be_members: true, local_inner_macros: false, after_use: false };
        self.scan(tokens, mode);
    }

    pub fn scan_rules(&mut self, bodies: &[TokenStream], local_inner_macros: bool) {
        let mode = Scan { names_may_be_members: false, local_inner_macros, after_use: false };
        self.in_macro_rules = true;
        bodies.iter().for_each(|body| self.scan(body.clone(), mode));
    }

    fn scan(&mut self, stream: TokenStream, mut mode: Scan) {
        let tokens = Tokens::new(stream);
        let doubt = std::mem::replace(&mut self.doubt, Doubt::Whole);
        let mut i = 0;
        while let Some(token) = tokens.0.get(i) {
            let starts_path = match token {
                TokenTree::Group(group)
                    if group.delimiter() == Delimiter::Bracket
                        && tokens.punct(i.wrapping_sub(1), '#') =>
                {
                    self.scan_attribute(Tokens::new(group.stream()), mode);
                    false
                }
                TokenTree::Group(group) => {
                    self.scan(group.stream(), mode);
                    false
                }
                TokenTree::Literal(literal) => {
                    if let syn::Lit::Str(text) = syn::Lit::new(literal.clone()) {
                        self.format_captures(&text.value(), self.at.site(literal.span()));
                    }
                    false
                }
                TokenTree::Ident(ident) => {
                    mode.after_use |= ident == "use";
                    !is_keyword(&ident.to_string())
                }
                TokenTree::Punct(punct) => {
                    mode.after_use &= punct.as_char() != ';';
                    tokens.operator(i, "::")
                        || (punct.as_char() == '$' && tokens.word(i + 1, "crate"))
                }
            };
            i = if starts_path { self.scan_path(&tokens, i, mode) } else { self.skip(&tokens, i) };
        }
        self.doubt = doubt;
    }

    /// Scans what stands between an attribute's brackets, which may be a mark that must go.
    fn scan_attribute(&mut self, meta: Tokens, mode: Scan) {
        let name = meta.ident(0).map(ToString::to_string).unwrap_or_default();
        if listed("doc allow inline cfg must_use", &name) {
            return;
        }
        if let Some(list) = meta.any_group(1).filter(|_| name == "cfg_attr") {
            let list = Tokens::new(list.stream());
            return list.split_at_commas().skip(1).for_each(|part| self.scan_attribute(part, mode));
        }
        let known = self.found.len();
        self.scan(meta.stream(), mode);
        if let Ok(parsed) = syn::parse2::<syn::Meta>(meta.stream())
            && let Some(site) = self.at.own_site(parsed.span())
        {
            let attribute = Attribute {
                path: self.at.path(parsed.path()),
                owner: self.at.parent,
                guard: None,
                is_unparsed: true,
                removal: Edit::new(site, NO_EFFECT),
                references: self.found.split_off(known),
            };
            self.push(Target::Attribute(Box::new(attribute)));
        }
    }

    /// Steps over one token, or over a lifetime, metavariable or method name.
    fn skip(&mut self, tokens: &Tokens, i: usize) -> usize {
        let Some(name) = tokens.ident(i + 1).map(name_of) else { return i + 1 };
        if tokens.punct(i, '.') && !tokens.operator(i.wrapping_sub(1), "..") {
            self.push(Target::Member(name, Mention::Method));
            return i + 2;
        }
        if tokens.word(i, "fn") || tokens.word(i, "const") {
            self.push(Target::Definition(name));
        }
        i + 1 + usize::from(tokens.punct(i, '$') || tokens.punct(i, '\''))
    }

    fn scan_path(&mut self, tokens: &Tokens, start: usize, mode: Scan) -> usize {
        let site = |i: usize| self.at.site(tokens.0[i].span());
        let mut path = Path { editable: self.at.expansion.is_none(), ..Path::default() };
        let mut i = start;
        if tokens.punct(i, '$') {
            path.segments.push((self.at.krate.dollar_crate().into(), site(i + 1)));
            path.editable = false;
            i += 2;
        } else if let Some(ident) = tokens.ident(i) {
            path.segments.push((name_of(ident), site(i)));
            i += 1;
        } else {
            path.leading_colons = Some(site(i).to(site(i + 1)));
        }
        while let Some(ident) = tokens.ident(i + 2).filter(|_| tokens.operator(i, "::")) {
            path.segments.push((name_of(ident), site(i + 2)));
            i += 3;
        }
        if path.segments.is_empty() {
            return start + 2;
        }
        if let Some(arguments) = tokens.macro_call(i - 1) {
            let call: Site = site(start).to(self.at.site(arguments.span_close()));
            if self.builtin(&path, arguments.stream(), call) {
                return i + 2;
            }
            let inner = mode.local_inner_macros && path.segments.len() == 1;
            self.refer(path, if inner { Usage::InnerMacro(self.at.krate) } else { Usage::Macro });
            self.scan(arguments.stream(), Scan { names_may_be_members: true, ..mode });
            return i + 2;
        }
        let goes_on = tokens.operator(i, "::") && !tokens.punct(i + 2, '<');
        let lone = path.segments.len() == 1 && !goes_on;
        // After `$type` or `<…>`, what looks like a global path names members.
        if path.leading_colons.is_some() || (lone && mode.names_may_be_members) {
            for (name, _) in &path.segments {
                self.push(Target::Member(name.clone(), Mention::Any));
            }
        }
        let first = &path.segments[0].0;
        self.forget_type(first);
        let is_member = path.leading_colons.is_some() && follows_type(tokens, start);
        let bare_keyword = lone && !mode.after_use && listed("self super crate", first);
        if !(is_member || bare_keyword || (lone && self.is_local(first) && !mode.after_use)) {
            let may_be_crate = lone
                && mode.names_may_be_members
                && stands_alone(tokens, start)
                && self.loader.is_bundled_dependency(self.at.krate, first);
            if !goes_on && self.upgrades_past(Edition::E2021) && is_type_place(tokens, start) {
                let site = self.at.own_site(tokens.0[start].span());
                site.into_iter().for_each(|site| self.push(Target::BareObject(path.clone(), site)));
            }
            let usage = if goes_on || mode.after_use {
                Usage::Prefix
            } else if may_be_crate {
                Usage::MaybeCrate
            } else {
                Usage::Tokens
            };
            self.refer(path, usage);
        }
        i + if goes_on { 2 } else { 0 }
    }
}
