//! The library's public items, read from its source.

use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Attribute, Expr, ImplItem, Item, Lit, Visibility};

use crate::model::{Binding, CrateId, Kind, Name, Namespace, Node, NodeId, Program};
use crate::stages::resolve::Resolver;
use crate::support::source::folder_of;
use crate::syntax::tokens::Names;

pub struct Entry {
    pub name: String,
    pub chapter: String,
    /// Its own module, then those that re-export it.
    pub modules: Vec<String>,
    pub signature: String,
    pub summary: String,
    pub definition: NodeId,
    pub is_type: bool,
    /// The names in its signature, and in those of its public methods.
    pub types_used: Vec<String>,
    /// The public ones, whichever module adds them.
    pub methods: Vec<(String, NodeId)>,
}

impl Entry {
    pub fn is_in(&self, module: &str) -> bool {
        self.modules.iter().any(|own| own == module)
    }

    pub fn matches(&self, word: &str) -> bool {
        let word = word.to_lowercase();
        let mut texts = [&self.name, &self.chapter, &self.summary]
            .into_iter()
            .chain(&self.modules)
            .chain(self.methods.iter().map(|method| &method.0));
        texts.any(|text| text.to_lowercase().contains(&word))
    }
}

/// The items that the crate's prelude re-exports, in source order, and so by chapter.
pub fn entries(resolver: &mut Resolver, krate: CrateId) -> Vec<Entry> {
    let program = resolver.program;
    let root = program.root_scope(krate);
    let prelude = resolver.lookup(root, &"prelude".into(), Namespace::Type, None).nodes().next();
    let prelude = prelude.and_then(|module| program.inner_scope(module)).unwrap_or(root);
    let mut entries = Vec::new();
    for name in [root, prelude].iter().flat_map(|&scope| program.scopes[scope].bindings.keys()) {
        let found = [Namespace::Type, Namespace::Value]
            .map(|space| resolver.lookup(prelude, name, space, None));
        entries.extend(found.iter().find_map(|found| describe(program, found.nodes().next()?)));
    }
    entries.sort_by_key(|entry| entry.definition);
    for entry in &mut entries {
        let name = &program.nodes[entry.definition].name;
        for &scope in program.binders[name].iter().filter(|&&scope| scope != root) {
            let is_export =
                |binding: &Binding| binding.namespace.is_none() && binding.visible_within.is_none();
            if program.scopes[scope].bindings[name].iter().any(is_export) {
                let module = program.scopes[scope].owner.map(|module| &program.nodes[module].name);
                entry.modules.extend(module.map(ToString::to_string));
            }
        }
    }
    entries
}

fn describe(program: &Program, definition: NodeId) -> Option<Entry> {
    let node = &program.nodes[definition];
    let module = &program.nodes[node.parent?];
    let source = program.text(node.site);
    let item: Item = syn::parse_str(source).ok()?;
    let mut used = Names::default();
    let (attributes, first, last) = match &item {
        Item::Fn(item) => {
            used.visit_signature(&item.sig);
            (&item.attrs, item.sig.span(), item.sig.span())
        }
        Item::Struct(item) => (
            &item.attrs,
            item.struct_token.span,
            item.generics.gt_token.map_or(item.ident.span(), |gt| gt.span),
        ),
        Item::Enum(item) => (&item.attrs, item.enum_token.span, item.ident.span()),
        Item::Trait(item) => (&item.attrs, item.trait_token.span, item.ident.span()),
        Item::Type(item) => (&item.attrs, item.type_token.span, item.ty.span()),
        Item::Const(item) => (&item.attrs, item.const_token.span, item.ty.span()),
        _ => return None,
    };
    for block in module.children.iter().map(|&child| &program.nodes[child]) {
        if is_impl_of(block, &node.name) {
            for member in syn::parse_str::<syn::ItemImpl>(program.text(block.site)).ok()?.items {
                if let ImplItem::Fn(method @ syn::ImplItemFn { vis: Visibility::Public(_), .. }) =
                    member
                {
                    used.visit_signature(&method.sig);
                }
            }
        }
    }
    let aliased = match &node.kind {
        Kind::Alias(shape) => shape.head.as_ref().map(|head| &head.segments[0].0),
        _ => None,
    };
    let blocks =
        program.nodes.iter().filter(|block| is_impl_of(block, aliased.unwrap_or(&node.name)));
    let members = blocks.chain([node]).flat_map(|block| &block.children).copied();
    let methods = members
        .filter(|&member| {
            matches!(program.nodes[member].kind, Kind::Member { is_public: true, .. })
        })
        .map(|member| (program.nodes[member].name.to_string(), member))
        .collect();
    let words: Vec<&str> =
        source[first.byte_range().start..last.byte_range().end].split_whitespace().collect();
    Some(Entry {
        name: node.name.to_string(),
        chapter: folder_of(&program.files[node.site.file].path).file_name()?.to_str()?.into(),
        modules: vec![module.name.to_string()],
        signature: words
            .join(" ")
            .replace("( ", "(")
            .replace(", )", ")")
            .replace("(mut ", "(")
            .replace(", mut ", ", "),
        summary: summary(attributes),
        definition,
        is_type: matches!(item, Item::Struct(_) | Item::Enum(_) | Item::Type(_)),
        types_used: used.0,
        methods,
    })
}

fn is_impl_of(block: &Node, name: &Name) -> bool {
    matches!(&block.kind, Kind::Impl { of_trait: None, target, .. }
        if target.head.as_ref().is_some_and(|head| head.segments[0].0 == *name))
}

/// The first paragraph of the docs, as plain text.
fn summary(attributes: &[Attribute]) -> String {
    let lines = attributes.iter().filter_map(|attribute| {
        match &attribute.meta.require_name_value().ok()?.value {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(line), .. }) => {
                Some(line.value().trim().to_owned())
            }
            _ => None,
        }
    });
    let paragraph: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
    paragraph.join(" ").replace("[`", "").replace("`]", "").replace('`', "")
}
