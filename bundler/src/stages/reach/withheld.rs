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
pub struct NeededImpls(BTreeSet<(PathBuf, usize)>);

impl NeededImpls {
    /// Says whether any of them is new.
    pub fn add_all(&mut self, program: &Program, impls: &[NodeId]) -> bool {
        let known = self.0.len();
        self.0.extend(impls.iter().map(|&id| place_of(program, id)));
        self.0.len() > known
    }
}

fn place_of(program: &Program, id: NodeId) -> (PathBuf, usize) {
    let site = program.nodes[id].site;
    (program.files[site.file].path.clone(), site.start)
}

impl Walk<'_, '_> {
    /// For a trait impl whose trait and types are live.
    pub(super) fn keep_unless_withheld(&mut self, id: NodeId) {
        let program = self.program;
        let Kind::Impl { of_trait: Some(path), .. } = &program.nodes[id].kind else { return };
        let prunable = &program.crates[program.crate_of(id)].hints.prunable_traits;
        let is_withheld = self.needed_impls.as_ref().is_some_and(|needed| {
            prunable.iter().any(|name| **name == **path.last_name())
                && !needed.0.contains(&place_of(program, id))
        });
        if is_withheld {
            self.reach.withheld.push(id);
        } else {
            self.keep_unless_costly(id);
        }
    }
}
