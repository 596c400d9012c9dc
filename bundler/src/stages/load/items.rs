//! Items become nodes with names.

use proc_macro2::{Ident, Span};
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Attribute, Fields, ForeignItem, Item, Visibility};

use super::Loader;
use super::context::{Context, name_of};
use super::headers::shape;
use super::references::Collector;
use crate::model::{Namespace::*, *};
use crate::support::error::Result;
use crate::syntax::cfg::Attributes;

/// Attributes that make an item matter though nothing names it.
const LINKED: [&str; 6] =
    ["global_allocator", "no_mangle", "export_name", "used", "link_section", "panic_handler"];

impl Loader {
    pub(super) fn load_items(
        &mut self,
        at: &Context,
        items: &[Item],
        mut start: usize,
    ) -> Result<()> {
        for item in items {
            let site = at.expansion.unwrap_or_else(|| Site { start, ..at.site(last_span(item)) });
            self.load_item(at, item, site)?;
            start = site.end;
        }
        Ok(())
    }

    pub(super) fn load_item(&mut self, at: &Context, item: &Item, site: Site) -> Result<()> {
        let written = attributes_of(item);
        let attributes = Attributes::new(written, &self.program.crates[at.krate].features);
        let is_skipped = matches!(item, Item::Mod(module) if self.program.crates[at.krate].form == Form::Embedded && self.skipped_modules.contains(&module.ident.to_string()));
        if attributes.disabled || is_skipped {
            self.note_test(at, &attributes, item);
            self.add_disabled(at, site);
            return Ok(());
        }
        let at = &at.when(attributes.condition.clone());
        let node = match item {
            Item::Mod(item) => self.load_module(at, item, &attributes, site)?,
            Item::Use(item) => self.load_use(at, item, site),
            Item::ExternCrate(item) => self.load_extern_crate(at, item, &attributes, site),
            Item::Macro(item) => self.load_macro_item(at, item, &attributes, site)?,
            Item::Impl(item) => self.load_impl(at, item, site)?,
            Item::Trait(item) => self.load_trait(at, item, site)?,
            _ => {
                let node = self.declare(at, item, site);
                if matches!(item, Item::Enum(_))
                    && attributes.has("non_exhaustive")
                    && at.krate != SOLUTION
                {
                    // Within one crate, the `_` arm that the solution had to write draws a warning.
                    self.program
                        .notes
                        .root_attributes
                        .push((node, "allow(unreachable_patterns)".into()));
                }
                if LINKED.iter().any(|name| attributes.has(name)) {
                    self.program.nodes[node].kind = Kind::Opaque;
                }
                Collector::run(self, at, node, |collector| {
                    syn::visit::visit_item(collector, item)
                })?;
                node
            }
        };
        Collector::run(self, at, node, |collector| {
            collector.attributes(&attributes);
            if at.is_solution_text() {
                // The solution keeps its docs, which may be read from a file.
                let docs = written.iter().filter(|attribute| attribute.path().is_ident("doc"));
                let texts = docs.filter_map(|doc| doc.meta.require_name_value().ok());
                texts.for_each(|text| collector.visit_expr(&text.value));
            }
        })
    }

    pub(super) fn add_named(
        &mut self,
        at: &Context,
        (visibility, ident): (&Visibility, &Ident),
        kind: Kind,
        namespaces: &[Namespace],
        site: Site,
    ) -> NodeId {
        let node = self.add_node(at, kind, name_of(ident), site);
        for &namespace in namespaces {
            self.bind(node, Some(namespace), self.visibility(at, visibility));
        }
        node
    }

    fn declare(&mut self, at: &Context, item: &Item, site: Site) -> NodeId {
        let (name, kind, namespaces): (_, _, &[Namespace]) = match item {
            Item::Fn(item) => ((&item.vis, &item.sig.ident), Kind::Function, &[Value]),
            Item::Const(item) => ((&item.vis, &item.ident), Kind::Constant, &[Value]),
            Item::Static(item) => ((&item.vis, &item.ident), Kind::Constant, &[Value]),
            Item::Union(item) => ((&item.vis, &item.ident), Kind::Struct, &[Type]),
            Item::Struct(item) => {
                let named = matches!(item.fields, Fields::Named(_));
                let namespaces: &[Namespace] = if named { &[Type] } else { &[Type, Value] };
                ((&item.vis, &item.ident), Kind::Struct, namespaces)
            }
            Item::Type(item) => {
                let kind = Kind::Alias(shape(at, &item.ty, &item.generics));
                ((&item.vis, &item.ident), kind, &[Type])
            }
            Item::Enum(item) => return self.declare_enum(at, item, site),
            Item::ForeignMod(block) => return self.declare_extern_block(at, block, site),
            _ => {
                let node = self.add_node(at, Kind::Opaque, "".into(), site);
                self.program.scopes[at.scope].wildcards.push(node);
                return node;
            }
        };
        self.add_named(at, name, kind, namespaces, site)
    }

    fn declare_enum(&mut self, at: &Context, item: &syn::ItemEnum, site: Site) -> NodeId {
        let node = self.add_named(at, (&item.vis, &item.ident), Kind::Container, &[Type], site);
        let scope = self.add_scope(at.krate, Some(at.scope), Some(node));
        self.program.nodes[node].kind = Kind::Enum(scope);
        let inside = Context { scope, pinned: true, ..at.under(node) };
        for variant in &item.variants {
            let attributes =
                Attributes::new(&variant.attrs, &self.program.crates[at.krate].features);
            if !attributes.disabled {
                let at = inside.when(attributes.condition);
                let variant = self.add_node(&at, Kind::Constant, name_of(&variant.ident), site);
                self.bind(variant, Some(Type), None);
                self.bind(variant, Some(Value), None);
            }
        }
        node
    }

    fn declare_extern_block(
        &mut self,
        at: &Context,
        block: &syn::ItemForeignMod,
        site: Site,
    ) -> NodeId {
        let node = self.add_node(at, Kind::Container, "".into(), site);
        let inside = Context { pinned: true, ..at.under(node) };
        for item in &block.items {
            let name = match item {
                ForeignItem::Fn(item) => (&item.vis, &item.sig.ident),
                ForeignItem::Static(item) => (&item.vis, &item.ident),
                _ => {
                    self.program.scopes[at.scope].wildcards.push(node);
                    continue;
                }
            };
            self.add_named(&inside, name, Kind::Function, &[Value], site);
        }
        node
    }
}

fn attributes_of(item: &Item) -> &[Attribute] {
    macro_rules! attributes {
        ($($variant:ident)*) => { match item { $(Item::$variant(item) => &item.attrs,)* _ => &[] } };
    }
    attributes!(Const Enum ExternCrate Fn ForeignMod Impl Macro Mod Static Struct Trait TraitAlias Type Union Use)
}

/// The span of the item's last token. `Spanned` would print the whole item to find it.
fn last_span(item: &Item) -> Span {
    match item {
        Item::Fn(item) => item.block.brace_token.span.close(),
        Item::Impl(item) => item.brace_token.span.close(),
        Item::Trait(item) => item.brace_token.span.close(),
        Item::Const(item) => item.semi_token.span,
        Item::Static(item) => item.semi_token.span,
        Item::Use(item) => item.semi_token.span,
        Item::Mod(syn::ItemMod { content: Some((braces, _)), .. }) => braces.span.close(),
        _ => item.span(),
    }
}
