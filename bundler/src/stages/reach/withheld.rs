//! Impls of a library's `prunable-traits` that stay out unless they are known to be needed.
//!
//! Without types, every impl of a live trait for a live type must be kept. Only the compiler can
//! tell which of them are used, so the caller asks it, and walks again with those.

use std::collections::BTreeSet;
use std::path::PathBuf;

use super::Walk;
use crate::model::{Kind, NodeId, Program};

/// Impls by their file and place, which are the same whatever features are on. Those of one macro
/// call share a place.
#[derive(Clone, Default)]
pub struct NeededImpls {
    impls: BTreeSet<(PathBuf, usize)>,
    /// The methods that only share a name with one that is called.
    unused_methods: BTreeSet<(PathBuf, usize)>,
}

impl NeededImpls {
    /// Says whether any of them is new.
    pub fn add_all(&mut self, program: &Program, impls: &[NodeId]) -> bool {
        let known = self.impls.len();
        self.impls.extend(impls.iter().map(|&id| place_of(program, id)));
        self.impls.len() > known
    }

    pub fn leave_out(&mut self, program: &Program, methods: impl Iterator<Item = NodeId>) {
        self.unused_methods.extend(methods.map(|id| place_of(program, id)));
    }
}

fn place_of(program: &Program, id: NodeId) -> (PathBuf, usize) {
    let site = program.nodes[id].site;
    (program.files[site.file].path.clone(), site.start)
}

impl Walk<'_, '_> {
    pub(super) fn is_known_to_be_unused(&self, id: NodeId) -> bool {
        let mut unused =
            self.needed_impls.iter().map(|it| &it.unused_methods).filter(|it| !it.is_empty());
        matches!(self.program.nodes[id].kind, Kind::Member { .. })
            && unused.any(|it| it.contains(&place_of(self.program, id)))
    }

    /// For a trait impl whose trait and types are live.
    pub(super) fn keep_unless_withheld(&mut self, id: NodeId) {
        let program = self.program;
        let Kind::Impl { of_trait: Some(path), .. } = &program.nodes[id].kind else { return };
        let prunable = &program.crates[program.crate_of(id)].hints.prunable_traits;
        let is_withheld = self.needed_impls.as_ref().is_some_and(|needed| {
            prunable.iter().any(|name| **name == **path.last_name())
                && !needed.impls.contains(&place_of(program, id))
        });
        if is_withheld {
            self.reach.withheld.push(id);
        } else {
            self.keep_unless_costly(id);
        }
    }
}
