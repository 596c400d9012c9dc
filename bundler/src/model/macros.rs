//! `macro_rules!` macros, which are in scope by their place in the text.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{CrateId, Kind, Name, NodeId, Program, Reference, ScopeId, Site};

/// Followed by a crate's number, this identifier stands for that crate's `$crate`.
const DOLLAR_CRATE: &str = "__dollar_crate_";

impl CrateId {
    /// The identifier that stands for this crate's `$crate` in expansions and paths.
    pub fn dollar_crate(self) -> String {
        format!("{DOLLAR_CRATE}{}", self.index())
    }

    pub fn from_dollar_crate(name: &str) -> Option<Self> {
        name.strip_prefix(DOLLAR_CRATE)?.parse().ok().map(Self::from_raw)
    }
}

pub struct Macro {
    /// Resolved anew at each call, as rustc does. Members that are nodes of their own are left out.
    pub body: Rc<[Reference]>,
    /// The text between its brackets, unless another macro made it.
    pub rules: Option<Site>,
    pub order: usize,
    /// Set if the bundle exports it under a new name.
    pub hoisted: Option<Hoisted>,
}

pub struct Hoisted {
    pub keyword: Site,
    pub name: Site,
    pub exported: bool,
}

#[derive(Default)]
pub struct MacroIndex {
    /// Definitions, in textual order.
    pub by_crate: FxHashMap<(CrateId, Name), Vec<NodeId>>,
    /// The same, by the scope at whose end each is forgotten.
    pub by_extent: FxHashMap<(ScopeId, Name), Vec<NodeId>>,
    /// The `#[macro_use] extern crate` items of each crate.
    pub imports: FxHashMap<CrateId, Vec<NodeId>>,
    /// The calls all of whose items are loaded.
    pub expanded_calls: FxHashSet<NodeId>,
    /// For a member that a call made, the `MacroMember` that it was made from.
    pub member_texts: FxHashMap<NodeId, NodeId>,
}

impl Program {
    /// The `macro_rules!` definitions that `name` may mean at a place in the text.
    pub fn textual_macros(&self, name: &Name, scope: ScopeId, order: usize) -> Vec<NodeId> {
        let in_reach = self
            .ancestors(scope)
            .filter_map(|outer| self.macros.by_extent.get(&(outer, name.clone())));
        let mut visible = Vec::new();
        for &node in in_reach.flatten() {
            if let Kind::Macro(definition) = &self.nodes[node].kind
                && definition.order <= order
            {
                visible.push((definition.order, node));
            }
        }
        let certain = visible.iter().filter(|(_, node)| self.nodes[*node].condition.is_none());
        let last_certain = certain.map(|(order, _)| *order).max().unwrap_or(0);
        visible.into_iter().filter(|(order, _)| *order >= last_certain).map(|m| m.1).collect()
    }
}
