//! Modules, enums and blocks, and the names that each binds.

use rustc_hash::FxHashMap;

use super::{CrateId, Name, NodeId, Program, Site};

index_vec::define_index_type! {
    pub struct ScopeId = u32;
}

pub struct Scope {
    pub krate: CrateId,
    pub parent: Option<ScopeId>,
    /// The module or enum; `None` for a block.
    pub owner: Option<NodeId>,
    pub bindings: FxHashMap<Name, Vec<Binding>>,
    pub globs: Vec<Binding>,
    /// Nodes that may define any name here.
    pub wildcards: Vec<NodeId>,
    /// Where an item can be added to the module.
    pub end: Option<Site>,
}

#[derive(Clone, Copy)]
pub struct Binding {
    pub node: NodeId,
    /// `None` for an import, which takes the namespaces of its target.
    pub namespace: Option<Namespace>,
    /// `None` if public.
    pub visible_within: Option<ScopeId>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Namespace {
    Type,
    Value,
    Macro,
}

impl Program {
    /// `scope`, then the scopes around it.
    pub fn ancestors(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| self.scopes[scope].parent)
    }

    /// The scopes whose names `scope` sees: its blocks and its module.
    pub fn lexical_chain(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| {
            self.scopes[scope].parent.filter(|_| self.scopes[scope].owner.is_none())
        })
    }

    pub fn module_of(&self, scope: ScopeId) -> ScopeId {
        self.lexical_chain(scope).last().unwrap_or(scope)
    }

    pub fn parent_module(&self, scope: ScopeId) -> Option<ScopeId> {
        Some(self.module_of(self.scopes[self.module_of(scope)].parent?))
    }
}
