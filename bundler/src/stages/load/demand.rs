//! Which crates to load. Naming a crate in code that nothing reaches must not cost its parsing.
//!
//! A mention is recorded with the node that holds it. The caller learns what is live from the crates
//! loaded so far, loads what that mentions, and repeats. A path into a crate that is still missing
//! resolves to nothing, so the code around it counts as in doubt, and is kept rather than lost.

use std::collections::BTreeSet;

use super::Loader;
use super::context::Context;
use crate::model::*;
use crate::support::error::Result;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Mentioner {
    Code(NodeId),
    /// An import may bring traits into scope, so it counts with its whole module.
    Import(NodeId),
}

impl Loader {
    pub(super) fn is_bundled_dependency(&self, krate: CrateId, name: &str) -> bool {
        let crates = &self.program.crates;
        crates[krate]
            .dependencies
            .get(name)
            .is_some_and(|&other| crates[other].form != Form::Excluded)
    }

    /// Notes that the code at `at` may mean a dependency by `name`.
    pub(super) fn notice_name(&mut self, at: &Context, name: &str) {
        self.notice(at, name, Mentioner::Code(at.parent));
    }

    pub(super) fn notice_import(&mut self, at: &Context, name: &str, import: NodeId) {
        self.notice(at, name, Mentioner::Import(import));
    }

    fn notice(&mut self, at: &Context, name: &str, mentioner: Mentioner) {
        if self.is_bundled_dependency(at.krate, name) {
            self.mentions.insert((mentioner, self.program.crates[at.krate].dependencies[name]));
        }
    }

    /// Whether a path from elsewhere may lead through the import: it is a re-export, or one beside
    /// it may start with a name that it brings.
    fn may_be_exported(&self, import: NodeId) -> bool {
        let nodes = &self.program.nodes;
        let module = self.program.module_of(nodes[import].scope);
        let scope = &self.program.scopes[module];
        let bindings = scope.bindings.values().flatten().chain(&scope.globs);
        let mut exports = bindings.filter(|binding| binding.visible_within != Some(module));
        let brings_one_name = matches!(&nodes[import].kind, Kind::Import(own) if !own.glob);
        exports.any(|export| match &nodes[export.node].kind {
            Kind::Import(other) if brings_one_name && export.node != import => {
                other.path.segments.iter().any(|(name, _)| *name == nodes[import].name)
            }
            kind => matches!(kind, Kind::Import(_) | Kind::ExternCrate(_)),
        })
    }

    /// Loads the crates that the solution, re-exports and `is_live` nodes mention, and says whether
    /// there were any.
    pub fn load_mentioned(&mut self, is_live: impl Fn(&Program, NodeId) -> bool) -> Result<bool> {
        let program = &self.program;
        let counts = |node: NodeId| program.crate_of(node) == SOLUTION || is_live(program, node);
        let missing = self.mentions.iter().filter(|(_, krate)| !program.roots.contains_key(krate));
        let wanted = missing.filter(|(mentioner, _)| match *mentioner {
            Mentioner::Code(node) => counts(node),
            Mentioner::Import(import) => {
                let module = program.module_of(program.nodes[import].scope);
                program.scopes[module].owner.is_none_or(counts) || self.may_be_exported(import)
            }
        });
        let wanted: BTreeSet<CrateId> = wanted.map(|&(_, krate)| krate).collect();
        wanted.iter().try_for_each(|&krate| self.load_crate(krate, None))?;
        Ok(!wanted.is_empty())
    }

    /// Loads the crates that are needed whatever is live.
    pub fn load_certain(&mut self) -> Result<()> {
        let all = self.load_all;
        while self.load_mentioned(|_, _| all)? {}
        Ok(())
    }
}
