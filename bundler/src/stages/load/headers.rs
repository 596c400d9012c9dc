//! The types in the header of an impl or an alias.

use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{GenericArgument, Generics, ItemImpl, PathArguments, Type};

use super::context::Context;
use crate::model::{Header, Kind, Path, Shape, TypeTree};

pub fn impl_kind(at: &Context, item: &ItemImpl) -> Kind {
    let of_trait = item.trait_.as_ref().map(|(_, path, _)| path);
    let mut named = NamedTypes { at, generics: &item.generics, found: Vec::new() };
    of_trait.inspect(|path| visit::visit_path(&mut named, path));
    let header = Header {
        target: named.tree(&item.self_ty),
        arguments: of_trait.map(|path| named.arguments(path)).unwrap_or_default(),
        parameters: item.generics.params.iter().map(text_of).collect(),
        where_clause: text_of(&item.generics.where_clause),
    };
    Kind::Impl {
        of_trait: of_trait.map(|path| at.path(path)),
        trait_arguments: named.found,
        target: shape(at, &item.self_ty, &item.generics),
        header: Box::new(header),
    }
}

fn text_of(syntax: &impl ToTokens) -> String {
    syntax.to_token_stream().to_string()
}

fn leaf(syntax: &impl ToTokens) -> TypeTree {
    TypeTree { constructor: text_of(syntax), path: None, parts: Vec::new() }
}

pub fn shape(at: &Context, mut ty: &Type, generics: &Generics) -> Shape {
    let mut named = NamedTypes { at, generics, found: Vec::new() };
    named.visit_type(ty);
    while let Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) =
        ty
    {
        ty = elem;
    }
    let has_head = match ty {
        Type::Path(path) => path.qself.is_none() && named.is_named(&path.path),
        _ => matches!(ty, Type::TraitObject(_)),
    };
    Shape { head: named.found.first().filter(|_| has_head).cloned(), all: named.found }
}

/// Finds the types that must exist for a type to exist. Projections and macros tell nothing.
struct NamedTypes<'a> {
    at: &'a Context,
    generics: &'a Generics,
    found: Vec<Path>,
}

impl NamedTypes<'_> {
    fn is_named(&self, path: &syn::Path) -> bool {
        let Some(first) = path.segments.first() else { return false };
        first.ident != "Self"
            && self.generics.type_params().all(|parameter| parameter.ident != first.ident)
            && self.generics.const_params().all(|parameter| parameter.ident != first.ident)
    }

    fn tree(&self, ty: &Type) -> TypeTree {
        let built = |constructor: String, parts| TypeTree { constructor, path: None, parts };
        match ty {
            Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) => {
                self.tree(elem)
            }
            Type::Path(syn::TypePath { qself: None, path }) if self.is_named(path) => TypeTree {
                constructor: text_of(&path.segments.last().map(|last| &last.ident)),
                path: Some(self.at.path(path)),
                parts: self.arguments(path),
            },
            Type::Reference(ty) => {
                built(format!("&{}", text_of(&ty.mutability)), vec![self.tree(&ty.elem)])
            }
            Type::Slice(ty) => built("[]".into(), vec![self.tree(&ty.elem)]),
            Type::Array(ty) => built("[;]".into(), vec![self.tree(&ty.elem), leaf(&ty.len)]),
            Type::Tuple(ty) => built("()".into(), ty.elems.iter().map(|t| self.tree(t)).collect()),
            _ => leaf(ty),
        }
    }

    fn arguments(&self, path: &syn::Path) -> Vec<TypeTree> {
        let last = path.segments.last().map(|last| &last.arguments);
        let Some(PathArguments::AngleBracketed(list)) = last else { return Vec::new() };
        let trees = list.args.iter().filter_map(|argument| match argument {
            GenericArgument::Lifetime(_) => None,
            GenericArgument::Type(ty) => Some(self.tree(ty)),
            other => Some(leaf(other)),
        });
        trees.collect()
    }
}

impl Visit<'_> for NamedTypes<'_> {
    fn visit_type_path(&mut self, ty: &syn::TypePath) {
        if ty.qself.is_none() {
            self.visit_path(&ty.path);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if self.is_named(path) {
            self.found.push(self.at.path(path));
            visit::visit_path(self, path);
        }
    }

    fn visit_expr(&mut self, _: &syn::Expr) {}

    fn visit_macro(&mut self, _: &syn::Macro) {}
}
