//! Macro definitions, and macro calls that stand among items.

use std::cell::Cell;
use std::rc::Rc;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::ItemMacro;
use syn::spanned::Spanned;

use super::Loader;
use super::build_script::Script;
use super::context::{Context, Folders, name_of};
use super::references::Collector;
use crate::macros::Rules;
use crate::model::*;
use crate::support::error::Result;
use crate::support::source::folder_of;
use crate::syntax::cfg::{self, Attributes};
use crate::syntax::nesting;
use crate::syntax::tokens::Tokens;

/// Past these a call is not expanded, and so is kept whole.
const MAX_EXPANSION_DEPTH: usize = 128;
const MAX_EXPANDED_TOKENS: usize = 500_000;

/// A macro call that stands among items.
pub struct Invocation {
    pub node: NodeId,
    pub path: Path,
    pub order: usize,
    arguments: TokenStream,
    /// The call's exact text, without attributes.
    site: Site,
    context: Context,
}

impl Loader {
    pub(super) fn load_macro_item(
        &mut self,
        at: &Context,
        item: &ItemMacro,
        attributes: &Attributes,
        site: Site,
    ) -> Result<NodeId> {
        if let Some(name) = &item.ident {
            return self.define_macro(at, item, name, attributes, site);
        }
        let node = self.add_node(at, Kind::Container, "".into(), site);
        let last = item.semi_token.map_or(item.mac.delimiter.span().close(), |semi| semi.span);
        let is_outermost = at.expansion_depth == 0;
        let budget =
            if is_outermost { Rc::new(Cell::new(MAX_EXPANDED_TOKENS)) } else { at.budget.clone() };
        let call = Invocation {
            node,
            path: at.path(&item.mac.path),
            arguments: item.mac.tokens.clone(),
            site: at.site(item.mac.path.span()).to(at.site(last)),
            order: self.order(at),
            context: Context { budget, ..at.under(node) },
        };
        let standard = self.standard_macro(at, &call.path).map(String::from);
        if standard.as_deref() == Some("include") {
            return self.include_items(&call, attributes).map(|()| node);
        }
        Collector::run(self, at, node, |collector| collector.macro_call(&item.mac))?;
        let textual = match call.path.segments.as_slice() {
            [(name, _)] => self.program.textual_macros(name, at.scope, call.order),
            _ => Vec::new(),
        };
        if standard.as_deref() == Some("thread_local") {
            self.declare_thread_locals(&call);
        } else if textual.is_empty() {
            self.unexpanded.push(Invocation {
                context: Context { fixed_order: Some(call.order), ..call.context.clone() },
                ..call
            });
        } else {
            self.expand(&call, &textual)?;
        }
        Ok(node)
    }

    fn define_macro(
        &mut self,
        at: &Context,
        item: &ItemMacro,
        ident: &syn::Ident,
        attributes: &Attributes,
        site: Site,
    ) -> Result<NodeId> {
        let name = name_of(ident);
        let node = self.add_node(at, Kind::Container, name.clone(), site);
        let rules = Rc::new(Rules::new(item.mac.tokens.clone(), &at.krate.dollar_crate()));
        self.program.notes.docs_may_be_input |= rules.may_read_docs();
        if self.needs_own_text(&item.mac.tokens, at.krate) {
            self.macros_needing_text.insert(name.clone());
        }
        let export = attributes.find("macro_export");
        let local_inner_macros = export.is_some_and(|(meta, ..)| !cfg::arguments(meta).is_empty());
        let can_be_cut = !at.pinned && at.expansion.is_none();
        let (bodies, members) =
            if can_be_cut { rules.split_members() } else { (rules.bodies.clone(), Vec::new()) };
        let body = Collector::collect(self, &at.under(node), |collector| {
            collector.scan_rules(&bodies, local_inner_macros);
        })?;
        for member in members {
            self.add_macro_member(&at.under(node), member, local_inner_macros)?;
        }
        let brackets = item.mac.delimiter.span();
        let text = at
            .own_site(brackets.open())
            .map(|open| open.after().to(at.site(brackets.close()).before()));
        // An exported macro lands in the bundle's root, where its name could clash. A macro of a
        // moved module would come after the solution that uses it.
        let escapes = at.moved && at.macro_extent == self.program.solution_scope();
        let hoists =
            if at.krate == SOLUTION { escapes && export.is_none() } else { export.is_some() };
        let hoisted = at.own_site(ident.span()).filter(|_| hoists).map(|name| Hoisted {
            keyword: at.site(item.mac.path.span()),
            name,
            exported: export.is_some(),
        });
        self.clock += 1;
        let (order, extent) = (self.order(at), at.macro_extent);
        self.program.nodes[node].kind =
            Kind::Macro(Macro { body: body.into(), rules: text, order, hoisted });
        self.rules.insert(node, rules);
        self.program.macros.by_crate.entry((at.krate, name.clone())).or_default().push(node);
        self.program.macros.by_extent.entry((extent, name.clone())).or_default().push(node);
        if export.is_some() {
            let root = self.program.root_scope(at.krate);
            let binding = Binding { node, namespace: Some(Namespace::Macro), visible_within: None };
            self.bind_in(root, binding);
        }
        Ok(node)
    }

    fn include_items(&mut self, call: &Invocation, attributes: &Attributes) -> Result<()> {
        let at = &call.context;
        let path = match self.included_path(at, call.arguments.clone(), call.site) {
            Ok(path) if at.expansion.is_none() => path,
            Ok(_) => {
                return Err(self
                    .program
                    .error(call.site, "cannot inline a file included this deep in macros"));
            }
            Err(error) if at.pinned => return Err(error),
            Err(error) => {
                let node = self.add_unavailable(at, error, call.site);
                if let Some(script) = &self.program.crates[at.krate].build_script {
                    let macros = self.program.macros.by_crate.keys().map(|key| &*key.1);
                    let has_impls = Script::read(script).may_write_impls(macros);
                    self.program.notes.generated.insert(node, has_impls);
                }
                return Ok(());
            }
        };
        let inside = self.open_file(at, &path, call.site)?;
        let inside = Context { folders: Folders::same(folder_of(&path).into()), ..inside };
        self.splice_items(call, &inside, attributes.condition.as_deref())
    }

    /// Puts a file's items in the place of a call.
    fn splice_items(
        &mut self,
        call: &Invocation,
        inside: &Context,
        guard: Option<&str>,
    ) -> Result<()> {
        let file = self.parse_file(inside.file)?;
        self.splice(call.site, "", inside.file, "");
        let at_root =
            call.site.file == SOLUTION_FILE && inside.scope == self.program.solution_scope();
        let macros_before = self.clock;
        // The call's own attributes will cover the first item alone.
        let guard = guard.map(|predicate| format!("#[cfg({predicate})] "));
        if let Some(guard) = &guard {
            for item in &file.items {
                self.edit(inside, inside.site(item.span()).before(), guard);
            }
        }
        self.load_items(
            &Context { pinned: inside.pinned || guard.is_some(), ..inside.clone() },
            &file.items,
            0,
        )?;
        if at_root && guard.is_none() && self.clock == macros_before {
            self.program.notes.moved.push((call.node, call.site));
        }
        Ok(())
    }

    fn declare_thread_locals(&mut self, call: &Invocation) {
        let at = Context { pinned: true, ..call.context.clone() };
        let tokens = Tokens::new(call.arguments.clone());
        for i in
            (0..tokens.0.len()).filter(|&i| tokens.word(i, "static") && tokens.punct(i + 2, ':'))
        {
            if let Some(ident) = tokens.ident(i + 1) {
                let node = self.add_node(&at, Kind::Constant, name_of(ident), call.site);
                let before = i.wrapping_sub(1);
                let private = i == 0
                    || tokens.punct(before, ';')
                    || tokens.group(before, Delimiter::Bracket).is_some();
                self.bind(
                    node,
                    Some(Namespace::Value),
                    private.then(|| self.program.module_of(at.scope)),
                );
            }
        }
    }

    /// Loads the items that `call` makes under each macro that it may mean. With none, or if one
    /// cannot be expanded, the call may define anything.
    pub fn expand(&mut self, call: &Invocation, macros: &[NodeId]) -> Result<()> {
        let at =
            Context { expansion_depth: call.context.expansion_depth + 1, ..call.context.clone() };
        let mut understood = !macros.is_empty();
        for &definition in macros {
            let Some((tokens, file)) = self.expansion_of(call, definition) else {
                understood = false;
                continue;
            };
            if at.expansion.is_none()
                && macros.len() == 1
                && (self.needs_own_text(&tokens, at.krate)
                    || self.passes_crate(call, &tokens)
                    || self.builds_feature_test(call, definition, &tokens))
            {
                let path = self.program.files[at.file].path.clone();
                let inside = self.enter_file(&at, &path, source_text(tokens))?;
                self.program.nodes[call.node].references.clear();
                self.splice_items(call, &inside, at.condition.as_deref())?;
            } else {
                let guard = self.program.nodes[definition].condition.as_deref().map(String::from);
                let inside = Context { pinned: true, expansion: Some(call.site), ..at.when(guard) };
                self.load_items(&inside, &file.items, 0)?;
            }
        }
        if understood {
            self.program.macros.expanded_calls.insert(call.node);
        } else {
            self.program.nodes[call.node].kind = Kind::Opaque;
            self.program.scopes[at.scope].wildcards.push(call.node);
        }
        Ok(())
    }

    /// Whether the tokens hold, or call for, something that the bundle must edit and so write out.
    fn needs_own_text(&self, tokens: &TokenStream, krate: CrateId) -> bool {
        Tokens::new(tokens.clone()).anywhere(&|tokens, i| {
            let after_name = i + 2 + usize::from(tokens.punct(i + 1, '$'));
            let called = tokens.ident(i).filter(|_| tokens.punct(i + 1, '!'));
            (tokens.word(i, "mod") && tokens.punct(after_name, ';'))
                || (krate != SOLUTION && tokens.word(i, "macro_export"))
                || called.is_some_and(|name| self.macros_needing_text.contains(&name_of(name)))
        })
    }

    /// Whether an argument starts a path into a dependency, which the bundle spells differently.
    fn passes_crate(&self, call: &Invocation, expansion: &TokenStream) -> bool {
        let arguments = Tokens::new(call.arguments.clone());
        Tokens::new(expansion.clone()).anywhere(&|tokens, i| {
            let back = i.wrapping_sub(1);
            let is_path = tokens.operator(i + 1, "::")
                || tokens.word(back, "use")
                || tokens.word(back, "crate");
            tokens.ident(i).filter(|_| is_path).map(name_of).is_some_and(|name| {
                self.is_bundled_dependency(call.context.krate, &name)
                    && arguments
                        .anywhere(&|given, i| given.word(i, &name) && !given.operator(i + 1, "::"))
            })
        })
    }

    /// Whether a test of a feature is put together from the call and the rules, so neither shows it.
    fn builds_feature_test(
        &self,
        call: &Invocation,
        definition: NodeId,
        expansion: &TokenStream,
    ) -> bool {
        let Some(rules) = self.rules.get(&definition) else { return false };
        let has_word = |tokens: &TokenStream, word| {
            Tokens::new(tokens.clone()).anywhere(&|t, i| t.word(i, word))
        };
        let has_open_cfg = |body: &TokenStream| {
            Tokens::new(body.clone()).anywhere(&|tokens, i| {
                let predicate = tokens.any_group(i + 1 + usize::from(tokens.punct(i + 1, '!')));
                (tokens.word(i, "cfg") || tokens.word(i, "cfg_attr"))
                    && predicate
                        .is_some_and(|p| Tokens::new(p.stream()).anywhere(&|t, i| t.punct(i, '$')))
            })
        };
        has_word(expansion, "feature")
            && !has_word(&call.arguments, "cfg")
            && rules.bodies.iter().any(has_open_cfg)
    }

    /// What a call among an impl's members expands to, if it can mean only one macro.
    pub(super) fn expand_members(&self, at: &Context, call: &syn::Macro) -> Option<syn::ItemImpl> {
        let candidates =
            self.program.textual_macros(&name_of(call.path.get_ident()?), at.scope, self.order(at));
        let [only] = candidates[..] else { return None };
        let mut budget = MAX_EXPANDED_TOKENS;
        let members = self.rules.get(&only)?.expand(&call.tokens, &mut budget)?;
        nesting::check(members.clone()).ok()?;
        syn::parse2(quote::quote!(impl Owner { #members })).ok()
    }

    fn expansion_of(
        &self,
        call: &Invocation,
        definition: NodeId,
    ) -> Option<(TokenStream, syn::File)> {
        let rules = self.rules.get(&definition)?;
        let Context { budget, expansion_depth, .. } = &call.context;
        let mut left = if *expansion_depth < MAX_EXPANSION_DEPTH { budget.get() } else { 0 };
        let tokens = (left > 0).then(|| rules.expand(&call.arguments, &mut left)).flatten();
        budget.set(left);
        let tokens = tokens.filter(|tokens| nesting::check(tokens.clone()).is_ok())?;
        Some((tokens.clone(), syn::parse2(tokens).ok()?))
    }
}

/// Invisible groups keep an expression whole; in text, parentheses have to.
fn source_text(tokens: TokenStream) -> String {
    fn visible(tokens: TokenStream) -> TokenStream {
        let each = tokens.into_iter().map(|token| {
            let TokenTree::Group(group) = token else { return token };
            let needs_parentheses = group.delimiter() == Delimiter::None
                && matches!(
                    syn::parse2(group.stream()),
                    Ok(syn::Expr::Binary(_) | syn::Expr::Cast(_) | syn::Expr::Range(_))
                );
            let delimiter =
                if needs_parentheses { Delimiter::Parenthesis } else { group.delimiter() };
            proc_macro2::Group::new(delimiter, visible(group.stream())).into()
        });
        each.collect()
    }
    visible(tokens).to_string()
}
