//! The operators of the types that a library lists as `costly-operators`. A solution that only adds
//! big numbers need not carry the code that multiplies them, or that prints them in another radix.
//!
//! With no types to go by, such an impl waits until live code names its trait, or until its sign is
//! written anywhere outside that library, or inside it in a live item that may hold such a value.
//! An impl that is missing can only be a compile error, never another answer.

use proc_macro2::TokenTree;

use super::Walk;
use crate::model::{CrateId, Kind, NodeId};
use crate::syntax::tokens::{Tokens, listed};

/// Impls that stay or go together, and all that can call them.
struct Family {
    traits: &'static str,
    methods: &'static str,
    signs: &'static str,
    /// The letters that ask for them in a format string.
    formats: &'static str,
}

static FAMILIES: [Family; 3] = [
    Family {
        traits: "Mul MulAssign Product",
        methods: "mul mul_assign product",
        signs: "*",
        formats: "",
    },
    Family {
        traits: "Div DivAssign Rem RemAssign",
        methods: "div div_assign rem rem_assign",
        signs: "/%",
        formats: "",
    },
    Family { traits: "Binary Octal LowerHex UpperHex", methods: "", signs: "", formats: "boxX" },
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
        let holders =
            self.holders_of(&self.program.crates[library].hints.costly_operators, library);
        let texts = holders.into_iter().map(|id| self.program.text(self.program.nodes[id].site));
        let mut inside = texts.map(|text| Tokens::new(text.parse().unwrap_or_default()));
        family.is_called_in(&outside, has_macros)
            || inside.any(|code| family.is_called_in(&code, false))
    }
}

impl Family {
    fn is_asked_by(&self, format: &str) -> bool {
        format.split_inclusive('}').filter_map(|piece| piece.strip_suffix('}')).any(|piece| {
            piece.contains(':')
                && piece.trim_end().ends_with(|letter| self.formats.contains(letter))
        })
    }

    fn is_called_in(&self, code: &Tokens, any_sign_counts: bool) -> bool {
        code.anywhere(&|tokens, i| {
            let is_sign = self.signs.chars().any(|sign| tokens.punct(i, sign));
            let is_method = self.methods.split(' ').any(|method| tokens.word(i, method));
            let is_format = matches!(&tokens.0[i], TokenTree::Literal(text) if self.is_asked_by(&text.to_string()));
            let is_doc = tokens.word(i.wrapping_sub(2), "doc");
            is_method || (is_format && !is_doc) || (is_sign && (any_sign_counts || has_left_operand(tokens, i)))
        })
    }
}

/// False only where the sign at `i` is surely a glob or a dereference.
fn has_left_operand(tokens: &Tokens, i: usize) -> bool {
    i > 0 && !":=,;&|+-".chars().any(|sign| tokens.punct(i - 1, sign))
}
