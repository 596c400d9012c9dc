//! The operators of the types that a library lists as `costly-operators`. A solution that only adds
//! big numbers need not carry the code that multiplies them.
//!
//! With no types to go by, such an impl waits until live code names its trait, or until its sign is
//! written anywhere outside that library, or inside it in a live item that may hold such a value.
//! An impl that is missing can only be a compile error, never another answer.

use rustc_hash::FxHashSet;

use super::Walk;
use crate::model::{CrateId, Kind, NodeId};
use crate::syntax::tokens::{Tokens, listed, words_of};

/// Impls that stay or go together, and all that can call them.
struct Family {
    traits: &'static str,
    methods: &'static str,
    signs: &'static str,
}

static FAMILIES: [Family; 2] = [
    Family { traits: "Mul MulAssign Product", methods: "mul mul_assign product", signs: "*" },
    Family {
        traits: "Div DivAssign Rem RemAssign",
        methods: "div div_assign rem rem_assign",
        signs: "/%",
    },
];

/// The impls that wait, by family. `None` if all stay, as for a snippet.
pub type WaitingOperators = Option<[Vec<NodeId>; FAMILIES.len()]>;

impl Walk<'_, '_> {
    /// For a trait impl whose trait and types are live.
    pub(super) fn keep_unless_costly(&mut self, id: NodeId) {
        match (self.costly_family(id), &mut self.operators) {
            (Some(family), Some(waiting)) => waiting[family].push(id),
            _ => self.keep(id),
        }
    }

    fn costly_family(&self, id: NodeId) -> Option<usize> {
        let Kind::Impl { of_trait: Some(own), trait_arguments, target, .. } =
            &self.program.nodes[id].kind
        else {
            return None;
        };
        let mut names = target.all.iter().chain(trait_arguments).flat_map(|path| &path.segments);
        let costly = &self.program.crates[self.program.crate_of(id)].hints.costly_operators;
        let is_costly = names.any(|(name, _)| costly.iter().any(|other| **other == **name));
        let (own, _) = own.segments.last().filter(|_| is_costly)?;
        FAMILIES.iter().position(|family| listed(family.traits, own))
    }

    /// Call this when nothing else is left to visit. Says whether it kept any.
    pub(super) fn keep_called_operators(&mut self) -> bool {
        let Some(mut waiting) = self.operators.take() else { return false };
        for (impls, family) in waiting.iter_mut().zip(&FAMILIES) {
            let mut libraries: Vec<CrateId> =
                impls.iter().map(|&id| self.program.crate_of(id)).collect();
            libraries.dedup();
            if libraries.into_iter().any(|library| self.may_call(family, library)) {
                self.keep_all(&std::mem::take(impls));
            }
        }
        self.operators = Some(waiting);
        !self.queue.is_empty()
    }

    /// The generic code of a crate that the judge supplies may call anything.
    fn may_call(&self, family: &Family, library: CrateId) -> bool {
        if family.traits.split(' ').any(|name| self.seen_names.contains(name))
            || !self.reach.left_out(self.program).is_empty()
        {
            return true;
        }
        let outside = self.program.files.iter().filter(|file| file.krate != library);
        let outside = Tokens(outside.flat_map(|file| file.tokens.clone()).collect());
        // A macro may put any sign that it is given between two values.
        let has_macros = outside.anywhere(&|tokens, i| tokens.macro_definition(i).is_some());
        let is_call = |tokens: &Tokens, i: usize| {
            let is_sign = family.signs.chars().any(|sign| tokens.punct(i, sign));
            let is_method = family.methods.split(' ').any(|method| tokens.word(i, method));
            is_method || (is_sign && (has_macros || has_left_operand(tokens, i)))
        };
        let is_call_inside = |tokens: &Tokens, i: usize| {
            let is_sign = family.signs.chars().any(|sign| tokens.punct(i, sign));
            let is_method = family.methods.split(' ').any(|method| tokens.word(i, method));
            (is_method && tokens.any_group(i + 1).is_some())
                || (is_sign && has_left_operand(tokens, i))
        };
        let tokens_of = |id: NodeId| {
            Tokens::new(self.program.text(self.program.nodes[id].site).parse().unwrap_or_default())
        };
        outside.anywhere(&is_call)
            || self
                .holders_of_costly_values(library)
                .into_iter()
                .any(|id| tokens_of(id).anywhere(&is_call_inside))
    }

    /// The live items of `library` that name a costly type, or such an item, and the members of
    /// the impls that do.
    fn holders_of_costly_values(&self, library: CrateId) -> Vec<NodeId> {
        let (program, nodes) = (self.program, &self.program.nodes);
        let is_item = |id: &NodeId| {
            let is_container = matches!(
                nodes[*id].kind,
                Kind::Module(_)
                    | Kind::Impl { .. }
                    | Kind::Trait
                    | Kind::Container
                    | Kind::Macro(_)
            );
            let is_import = matches!(nodes[*id].kind, Kind::Use | Kind::UseGroup | Kind::Import(_));
            program.crate_of(*id) == library && !is_container && !is_import
        };
        let mut rest: Vec<NodeId> = self.reach.live_nodes().filter(is_item).collect();
        let mut names: FxHashSet<&str> =
            program.crates[library].hints.costly_operators.iter().map(String::as_str).collect();
        let mut holders = Vec::new();
        loop {
            let known = holders.len();
            for id in std::mem::take(&mut rest) {
                let mut code = program
                    .text(nodes[id].site)
                    .lines()
                    .filter(|line| !line.trim_start().starts_with("//"));
                if self.is_member_of_any(id, &names) {
                    holders.push(id);
                } else if code.any(|line| words_of(line).any(|word| names.contains(word))) {
                    names.extend(Some(&*nodes[id].name).filter(|name| !name.is_empty()));
                    holders.push(id);
                } else {
                    rest.push(id);
                }
            }
            if holders.len() == known {
                return holders;
            }
        }
    }

    fn is_member_of_any(&self, id: NodeId, types: &FxHashSet<&str>) -> bool {
        let block = self.program.nodes[id].parent.map(|parent| &self.program.nodes[parent].kind);
        let Some(Kind::Impl { target, trait_arguments, .. }) = block else { return false };
        let mut names = target.all.iter().chain(trait_arguments).flat_map(|path| &path.segments);
        names.any(|(name, _)| types.contains(&**name))
    }
}

/// False only where the sign at `i` is surely a glob or a dereference.
fn has_left_operand(tokens: &Tokens, i: usize) -> bool {
    i > 0 && !":=,;&|+-".chars().any(|sign| tokens.punct(i - 1, sign))
}
