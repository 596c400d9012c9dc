//! Impls and traits, whose members are pruned one by one.

use proc_macro2::{Ident, Span};
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Attribute, ImplItem, ItemImpl, ItemTrait, TraitItem, Type};

use super::Loader;
use super::context::{Context, name_of};
use super::headers::{impl_kind, shape};
use super::modules::contents_start;
use super::references::Collector;
use crate::model::*;
use crate::support::error::Result;
use crate::syntax::cfg::Attributes;

/// What impl items and trait items have in common.
struct Member<'a> {
    attributes: &'a [Attribute],
    name: Option<&'a Ident>,
    kind: Kind,
    last: Span,
}

impl<'a> Member<'a> {
    fn function(
        attributes: &'a [Attribute],
        is_public: bool,
        signature: &'a syn::Signature,
        last: Span,
    ) -> Self {
        let returns_self = matches!(&signature.output, syn::ReturnType::Type(_, ty)
            if matches!(&**ty, Type::Path(ty) if ty.path.is_ident("Self")));
        let takes_self = signature.receiver().is_some();
        let kind = Kind::Member {
            takes_self,
            returns_self: returns_self && signature.asyncness.is_none(),
            is_public,
        };
        Self { attributes, name: Some(&signature.ident), kind, last }
    }

    fn constant(attributes: &'a [Attribute], name: &'a Ident, last: Span) -> Self {
        let kind = Kind::Member { takes_self: false, returns_self: false, is_public: false };
        Self { attributes, name: Some(name), kind, last }
    }

    fn fixed(attributes: &'a [Attribute], may_define_methods: bool, last: Span) -> Self {
        Self { attributes, name: None, kind: Kind::FixedMember { may_define_methods }, last }
    }

    fn of_impl(item: &'a ImplItem) -> Self {
        match item {
            ImplItem::Fn(f) => {
                let is_public = matches!(f.vis, syn::Visibility::Public(_));
                Self::function(&f.attrs, is_public, &f.sig, f.block.brace_token.span.close())
            }
            ImplItem::Const(c) => Self::constant(&c.attrs, &c.ident, c.semi_token.span),
            ImplItem::Type(alias) => Self::fixed(&alias.attrs, false, alias.semi_token.span),
            ImplItem::Macro(call) => Self::fixed(&call.attrs, true, call.span()),
            _ => Self::fixed(&[], true, item.span()),
        }
    }

    fn of_trait(item: &'a TraitItem) -> Self {
        match item {
            TraitItem::Fn(f) => {
                let body = f.default.as_ref().map(|block| block.brace_token.span.close());
                Self::function(&f.attrs, true, &f.sig, body.unwrap_or_else(|| f.semi_token.span()))
            }
            TraitItem::Const(c) => Self::constant(&c.attrs, &c.ident, c.semi_token.span),
            TraitItem::Type(alias) => Self::fixed(&alias.attrs, false, alias.semi_token.span),
            TraitItem::Macro(call) => Self::fixed(&call.attrs, true, call.span()),
            _ => Self::fixed(&[], true, item.span()),
        }
    }
}

impl Loader {
    pub(super) fn load_impl(
        &mut self,
        at: &Context,
        item: &ItemImpl,
        site: Site,
    ) -> Result<NodeId> {
        let self_type = shape(at, &item.self_ty, &item.generics).head;
        let of_trait = item.trait_.as_ref().map(|(_, path, _)| path);
        let node = self.add_node(at, impl_kind(at, item), "".into(), site);
        Collector::run(self, at, node, |collector| {
            collector.visit_generics(&item.generics);
            of_trait.inspect(|path| collector.visit_path(path));
            collector.visit_type(&item.self_ty);
        })?;
        let mut start = contents_start(at, at.site(item.brace_token.span.open()).end, &item.attrs);
        for member in &item.items {
            let known = self.program.nodes[node].children.len();
            self.load_member(&at.under(node), Member::of_impl(member), &mut start, |collector| {
                collector.enter_owner(&item.generics, self_type.clone());
                collector.visit_impl_item(member);
            })?;
            let Some(&loaded) = self.program.nodes[node].children.get(known) else { continue };
            if let (ImplItem::Macro(call), None) = (member, of_trait) {
                self.name_generated_members(&at.under(node), &call.mac, loaded);
            } else if at.expansion.is_some() {
                self.link_to_macro_text(loaded, member);
            }
        }
        Ok(node)
    }

    pub(super) fn load_trait(
        &mut self,
        at: &Context,
        item: &ItemTrait,
        site: Site,
    ) -> Result<NodeId> {
        let node =
            self.add_named(at, (&item.vis, &item.ident), Kind::Trait, &[Namespace::Type], site);
        Collector::run(self, at, node, |collector| {
            collector.visit_generics(&item.generics);
            item.supertraits.iter().for_each(|bound| collector.visit_type_param_bound(bound));
        })?;
        let mut start = contents_start(at, at.site(item.brace_token.span.open()).end, &item.attrs);
        for member in &item.items {
            self.load_member(&at.under(node), Member::of_trait(member), &mut start, |collector| {
                collector.enter_owner(&item.generics, None);
                collector.visit_trait_item(member);
            })?;
        }
        Ok(node)
    }

    /// If the members that a call defines can be told, the call is needed only with one of them.
    fn name_generated_members(&mut self, at: &Context, call: &syn::Macro, node: NodeId) {
        let Some(block) = self.expand_members(at, call) else { return };
        let members: Vec<Member> = block.items.iter().map(Member::of_impl).collect();
        if members.iter().all(|member| member.name.is_some()) {
            self.program.nodes[node].kind = Kind::Container;
            for Member { kind, name, .. } in members {
                let member = self.add_node(
                    at,
                    kind,
                    name.map(name_of).unwrap_or_default(),
                    self.program.nodes[node].site.before(),
                );
                let reference = Reference {
                    target: Target::Call(node),
                    scope: at.scope,
                    order: 0,
                    doubt: Doubt::None,
                    in_macro_call: false,
                };
                self.program.nodes[member].references.push(reference);
            }
        }
    }

    fn load_member(
        &mut self,
        at: &Context,
        member: Member,
        start: &mut usize,
        visit: impl FnOnce(&mut Collector),
    ) -> Result<()> {
        let site = at.expansion.unwrap_or(Site { start: *start, ..at.site(member.last) });
        *start = site.end;
        let attributes =
            Attributes::new(member.attributes, &self.program.crates[at.krate].features);
        if attributes.disabled {
            let first = member.attributes[0].span();
            self.note_test(at, &attributes, &first.join(member.last).unwrap_or(first));
            self.add_disabled(at, site);
            return Ok(());
        }
        let at = &at.when(attributes.condition.clone());
        let node =
            self.add_node(at, member.kind, member.name.map(name_of).unwrap_or_default(), site);
        Collector::run(self, at, node, |collector| {
            collector.attributes(&attributes);
            visit(collector);
        })
    }
}
