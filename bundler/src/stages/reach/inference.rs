//! Impls whose types no code names, and which type inference may pick all the same.
//!
//! `Treap::default()` means `impl<T> Default for Treap<T, Xorshift>` if no other impl fits, though
//! nobody wrote `Xorshift`. So an impl with a type that is not live stays, unless a rival would fit
//! in every such call: rustc then asks for the type, and whatever names it makes it live.

use super::Walk;
use crate::model::{Header, Kind, NodeId, Path, ScopeId, TypeTree};
use crate::stages::resolve::standard;
use crate::syntax::tokens::words_of;

impl<'a> Walk<'a, '_> {
    /// The types in the header of a trait's impl that are not live, if it cannot be used without
    /// naming one of them.
    pub(super) fn types_that_must_be_named(&mut self, id: NodeId) -> Vec<NodeId> {
        let (of_trait, header, scope) = self.parts_of_impl(id);
        let mut dead = Vec::new();
        for tree in [&header.target].into_iter().chain(&header.arguments) {
            self.add_dead_types(tree, scope, &mut dead);
        }
        if dead.is_empty() || self.has_standard_rival(id) {
            return dead;
        }
        let namesakes = self.index.trait_impls[of_trait.last_name()].iter().copied();
        let has_rival = namesakes.into_iter().any(|other| other != id && self.is_rival(other, id));
        if has_rival { dead } else { Vec::new() }
    }

    fn parts_of_impl(&self, id: NodeId) -> (&'a Path, &'a Header, ScopeId) {
        let node = &self.program.nodes[id];
        match &node.kind {
            Kind::Impl { of_trait: Some(path), header, .. } => (path, header, node.scope),
            _ => unreachable!("it is the impl of a trait"),
        }
    }

    fn add_dead_types(&mut self, tree: &TypeTree, scope: ScopeId, dead: &mut Vec<NodeId>) {
        dead.extend(tree.path.iter().flat_map(|path| self.dead_definitions(path, scope)));
        tree.parts.iter().for_each(|part| self.add_dead_types(part, scope, dead));
    }

    fn is_dead(&mut self, tree: &TypeTree, scope: ScopeId) -> bool {
        tree.path.as_ref().is_some_and(|path| !self.dead_definitions(path, scope).is_empty())
    }

    /// Whether `std` has rivals: it converts every type from itself, and has many impls of its
    /// traits for references, and of arithmetic for numbers.
    fn has_standard_rival(&mut self, id: NodeId) -> bool {
        let (of_trait, Header { target, arguments, .. }, scope) = self.parts_of_impl(id);
        if !self.definitions(of_trait, scope).is_empty() {
            return false;
        }
        let name = of_trait.last_name();
        let is_for_dead_reference = target.constructor.starts_with('&')
            && target.parts.iter().any(|t| self.is_dead(t, scope));
        let is_from_dead =
            standard::is_reflexive(name) && arguments.iter().any(|t| self.is_dead(t, scope));
        is_for_dead_reference
            || is_from_dead
            || (standard::is_number(&target.constructor) && standard::is_arithmetic(name))
    }

    /// Whether `other` fits wherever `id` does while its dead types are still unknown.
    fn is_rival(&mut self, other: NodeId, id: NodeId) -> bool {
        let (own_trait, own, scope) = self.parts_of_impl(id);
        let (other_trait, rival, other_scope) = self.parts_of_impl(other);
        let condition = &self.program.nodes[other].condition;
        (condition.is_none() || *condition == self.program.nodes[id].condition)
            && asks_no_more(rival, own)
            && self.covers((&rival.target, other_scope), (&own.target, scope))
            && self.all_cover((&rival.arguments, other_scope), (&own.arguments, scope))
            && self.definitions(other_trait, other_scope) == self.definitions(own_trait, scope)
    }

    fn covers(&mut self, rival: (&TypeTree, ScopeId), own: (&TypeTree, ScopeId)) -> bool {
        let is_parameter = rival.0.path.is_none() && rival.0.parts.is_empty();
        let is_reference = own.0.constructor.starts_with('&');
        let behind = own.0.parts.first().filter(|_| is_parameter && is_reference);
        if self.is_dead(behind.unwrap_or(own.0), own.1) {
            return true;
        }
        let mut meaning = |(tree, scope): (&TypeTree, ScopeId)| {
            tree.path.as_ref().map(|path| self.definitions(path, scope))
        };
        rival.0.constructor == own.0.constructor
            && meaning(rival) == meaning(own)
            && self.all_cover((&rival.0.parts, rival.1), (&own.0.parts, own.1))
    }

    fn all_cover(&mut self, rival: (&[TypeTree], ScopeId), own: (&[TypeTree], ScopeId)) -> bool {
        let mut pairs = rival.0.iter().zip(own.0);
        rival.0.len() == own.0.len() && pairs.all(|(a, b)| self.covers((a, rival.1), (b, own.1)))
    }
}

/// A parameter that `own` does not use can only stand for a type that is still unknown, so its bounds
/// cannot rule the rival out.
fn asks_no_more(rival: &Header, own: &Header) -> bool {
    fn uses(tree: &TypeTree, name: &str) -> bool {
        words_of(&tree.constructor).any(|word| word == name)
            || tree.parts.iter().any(|part| uses(part, name))
    }
    let is_harmless = |parameter: &String| {
        let name =
            words_of(parameter).find(|word| !["", "const"].contains(word)).unwrap_or_default();
        own.parameters.contains(parameter)
            || !own.arguments.iter().chain([&own.target]).any(|tree| uses(tree, name))
    };
    (rival.where_clause.is_empty() || rival.where_clause == own.where_clause)
        && rival.parameters.iter().all(is_harmless)
}
