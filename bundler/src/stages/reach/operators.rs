//! The operators of ntlib's `BigInteger` that bring the transform, which a solution that only adds
//! need not carry.
//!
//! With no types to go by, such an impl waits until its operator is written anywhere outside ntlib,
//! or any live code names its trait. ntlib itself calls plain functions instead. An impl that is
//! missing can only be a compile error, never another answer.

use super::Walk;
use crate::model::{CrateId, Kind, NodeId, SOLUTION};
use crate::syntax::tokens::{Tokens, listed};

const COSTLY_TYPE: &str = "BigInteger";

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
        let is_costly = self.is_our_library(self.program.crate_of(id))
            && names.any(|(name, _)| &**name == COSTLY_TYPE);
        let (own, _) = own.segments.last().filter(|_| is_costly)?;
        FAMILIES.iter().position(|family| listed(family.traits, own))
    }

    /// Call this when nothing else is left to visit. Says whether it kept any.
    pub(super) fn keep_called_operators(&mut self) -> bool {
        let Some(mut waiting) = self.operators.take() else { return false };
        for (impls, family) in waiting.iter_mut().zip(&FAMILIES) {
            if !impls.is_empty() && self.may_call(family) {
                self.keep_all(&std::mem::take(impls));
            }
        }
        self.operators = Some(waiting);
        !self.queue.is_empty()
    }

    /// One of ntlib's own examples has its package too.
    pub(super) fn is_our_library(&self, krate: CrateId) -> bool {
        krate != SOLUTION && self.program.crates[krate].is_ntlib()
    }

    /// The generic code of a crate that the judge supplies may call anything.
    fn may_call(&self, family: &Family) -> bool {
        let outside = self.program.files.iter().filter(|file| !self.is_our_library(file.krate));
        let code = Tokens(outside.flat_map(|file| file.tokens.clone()).collect());
        // A macro may put any sign that it is given between two values.
        let has_macros = code.anywhere(&|tokens, i| tokens.macro_definition(i).is_some());
        let is_call = |tokens: &Tokens, i: usize| {
            let is_sign = family.signs.chars().any(|sign| tokens.punct(i, sign));
            let is_method = family.methods.split(' ').any(|method| tokens.word(i, method));
            is_method || (is_sign && (has_macros || has_left_operand(tokens, i)))
        };
        family.traits.split(' ').any(|name| self.seen_names.contains(name))
            || !self.reach.left_out(self.program).is_empty()
            || code.anywhere(&is_call)
    }
}

/// False only where the sign at `i` is surely a glob or a dereference.
fn has_left_operand(tokens: &Tokens, i: usize) -> bool {
    i > 0 && !":=,;&|+-".chars().any(|sign| tokens.punct(i - 1, sign))
}
