//! `use` trees and `extern crate` items.

use syn::spanned::Spanned;
use syn::{ItemExternCrate, ItemUse, UseTree};

use super::Loader;
use super::context::{Context, name_of};
use crate::model::*;
use crate::syntax::cfg::Attributes;

impl Loader {
    pub(super) fn load_use(&mut self, at: &Context, item: &ItemUse, site: Site) -> NodeId {
        let node = self.add_node(at, Kind::Use, "".into(), site);
        let prefix = Path {
            leading_colons: item.leading_colon.map(|colons| at.colons(colons)),
            segments: Vec::new(),
            editable: at.expansion.is_none(),
        };
        self.load_use_tree(&at.under(node), &item.tree, prefix, self.visibility(at, &item.vis));
        node
    }

    fn load_use_tree(
        &mut self,
        at: &Context,
        whole: &UseTree,
        mut path: Path,
        visible_within: Option<ScopeId>,
    ) {
        let site = at.site(whole.span());
        let mut tree = whole;
        while let UseTree::Path(step) = tree {
            path.segments.push((name_of(&step.ident), at.site(step.ident.span())));
            tree = &step.tree;
        }
        let (last, rename) = match tree {
            UseTree::Name(leaf) => (Some(&leaf.ident), None),
            UseTree::Rename(leaf) => (Some(&leaf.ident), Some(&leaf.rename)),
            UseTree::Group(group) => {
                let outer = self.add_node(at, Kind::Use, "".into(), site);
                let braces = at.site(group.brace_token.span.join());
                let node = self.add_node(&at.under(outer), Kind::UseGroup, "".into(), braces);
                for branch in &group.items {
                    self.load_use_tree(&at.under(node), branch, path.clone(), visible_within);
                }
                if group.items.is_empty() && !path.segments.is_empty() {
                    let import = Import { path, glob: false, renamed: true, types_only: true };
                    self.add_import(&at.under(node), import, "".into(), braces);
                }
                return;
            }
            _ => (None, None),
        };
        let types_only = last.is_some_and(|last| last == "self") && !path.segments.is_empty();
        if let Some(last) = last.filter(|_| !types_only) {
            path.segments.push((name_of(last), at.site(last.span())));
        }
        let own_name = path.segments.last().filter(|_| last.is_some()).map(|last| last.0.clone());
        let name = rename.map(name_of).or(own_name).unwrap_or_default();
        let import = Import { path, glob: last.is_none(), renamed: rename.is_some(), types_only };
        let node = self.add_import(at, import, name, site);
        match last {
            Some(_) => self.bind(node, None, visible_within),
            None => self.program.scopes[at.scope].globs.push(Binding {
                node,
                namespace: None,
                visible_within,
            }),
        }
    }

    fn add_import(&mut self, at: &Context, import: Import, name: Name, site: Site) -> NodeId {
        if let Some((first, _)) = import.path.segments.first() {
            self.notice_import(at, first, self.program.nodes.next_idx());
        }
        let reference = Reference {
            target: Target::Path(import.path.clone(), Usage::Import),
            scope: at.scope,
            order: self.order(at),
            doubt: at.doubt(),
            in_macro_call: false,
        };
        let node = self.add_node(at, Kind::Import(import), name, site);
        self.program.nodes[node].references.push(reference);
        node
    }

    pub(super) fn load_extern_crate(
        &mut self,
        at: &Context,
        item: &ItemExternCrate,
        attributes: &Attributes,
        site: Site,
    ) -> NodeId {
        let name = name_of(&item.ident);
        self.notice_import(at, &name, self.program.nodes.next_idx());
        let macro_use = attributes.find("macro_use").map(|(_, span, _)| at.site(*span));
        let kind = Kind::ExternCrate(ExternCrate {
            name,
            head: at
                .own_site(item.extern_token.span)
                .map(|first| first.to(at.site(item.ident.span()))),
            start: at.site(item.span()).before(),
            renamed: item.rename.is_some(),
            macro_use,
        });
        let ident = item.rename.as_ref().map_or(&item.ident, |(_, rename)| rename);
        let node = self.add_named(at, (&item.vis, ident), kind, &[Namespace::Type], site);
        if macro_use.is_some() {
            self.program.macros.imports.entry(at.krate).or_default().push(node);
        }
        node
    }
}
