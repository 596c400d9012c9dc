//! From 2024 on, a returned `impl Trait` borrows from every argument. A `use<…>` bound keeps an
//! older library's to the lifetimes that it names.

use proc_macro2::Span;
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

use crate::model::Name;
use crate::syntax::tokens::Tokens;

/// The bounds, each to be inserted after its span.
pub fn bounds(signature: &syn::Signature, outer_generics: &[Name]) -> Vec<(Span, String)> {
    let mut returned = OpaqueTypes(Vec::new());
    returned.visit_return_type(&signature.output);
    if returned.0.is_empty() {
        return Vec::new();
    }
    let inputs = Tokens::new(signature.inputs.to_token_stream());
    // A `use<…>` bound cannot name the type of an `impl Trait` argument.
    if inputs.anywhere(&|tokens, i| tokens.word(i, "impl"))
        || !inputs.anywhere(&|tokens, i| tokens.punct(i, '&') || tokens.punct(i, '\''))
    {
        return Vec::new();
    }
    let generics = &signature.generics;
    let own =
        generics.type_params().map(|p| &p.ident).chain(generics.const_params().map(|p| &p.ident));
    let types: Vec<String> =
        outer_generics.iter().map(Name::to_string).chain(own.map(ToString::to_string)).collect();
    let bound = |opaque: &syn::TypeImplTrait| {
        let tokens = Tokens::new(opaque.to_token_stream());
        let has = |test: &dyn Fn(&Tokens, usize) -> bool| tokens.anywhere(&test);
        let hides_lifetimes =
            has(&|t, i| ["use", "for", "Self"].iter().any(|word| t.word(i, word)))
                || has(&|t, i| i > 0 && t.word(i, "impl"));
        if hides_lifetimes {
            return None;
        }
        let mut lifetimes = Lifetimes(Vec::new());
        lifetimes.visit_type_impl_trait(opaque);
        lifetimes.0.sort();
        lifetimes.0.dedup();
        Some((
            opaque.span(),
            format!(" + use<{}>", [lifetimes.0, types.clone()].concat().join(", ")),
        ))
    };
    returned.0.into_iter().filter_map(bound).collect()
}

struct OpaqueTypes<'a>(Vec<&'a syn::TypeImplTrait>);

impl<'a> Visit<'a> for OpaqueTypes<'a> {
    fn visit_type_impl_trait(&mut self, opaque: &'a syn::TypeImplTrait) {
        self.0.push(opaque);
    }

    fn visit_type_reference(&mut self, _: &'a syn::TypeReference) {}
}

struct Lifetimes(Vec<String>);

impl Visit<'_> for Lifetimes {
    fn visit_lifetime(&mut self, lifetime: &syn::Lifetime) {
        if lifetime.ident != "static" {
            self.0.push(lifetime.to_string());
        }
    }

    fn visit_type_reference(&mut self, reference: &syn::TypeReference) {
        if reference.lifetime.is_none() {
            self.0.push("'_".into());
        }
        visit::visit_type_reference(self, reference);
    }

    /// Lifetimes elided in `Fn(&T)` are the closure's own.
    fn visit_parenthesized_generic_arguments(&mut self, list: &syn::ParenthesizedGenericArguments) {
        let mut inner = Lifetimes(Vec::new());
        visit::visit_parenthesized_generic_arguments(&mut inner, list);
        self.0.extend(inner.0.into_iter().filter(|lifetime| lifetime != "'_"));
    }
}
