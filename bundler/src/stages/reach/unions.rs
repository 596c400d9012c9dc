//! What the union of several walks lacks.
//!
//! Each walk gives code that compiles. Two together also need the impls that join a type of one with a
//! trait of the other, and in each impl, the members that either kept of its trait or of its macro's
//! rules. As rules, those let a reader that knows no Rust put walks together.

use std::collections::{BTreeMap, BTreeSet};

use super::{Index, Reach, Walk, from_items};
use crate::model::{Kind, NodeId};
use crate::stages::resolve::Resolver;

/// Once all the `conditions` are live, so are the `consequences`.
pub struct Rule {
    pub conditions: Vec<NodeId>,
    pub consequences: Vec<NodeId>,
}

/// For parts of `all`.
pub fn rules_for_unions(resolver: &mut Resolver, index: &Index, all: &Reach) -> Vec<Rule> {
    let nodes = &resolver.program.nodes;
    let mut wanted = BTreeSet::new();
    let mut walk = Walk::new(resolver, index, true);
    for block in all.live_nodes().filter(|&id| matches!(nodes[id].kind, Kind::Impl { .. })) {
        // The impls of one macro call stay or go together.
        let unit = walk.program.lineage(block).find(|&id| !nodes[id].pinned).unwrap_or(block);
        wanted.extend(walk.named_by_impl(block).map(|named| (unit, named)));
        for &member in nodes[block].children.iter().filter(|&&member| all.live[member]) {
            wanted.extend(
                walk.counterparts_of(member, block).map(|other| (member, vec![block, other])),
            );
        }
    }
    let mut known = BTreeMap::new();
    let mut needed_by = |node: NodeId| {
        let find = || {
            from_items(resolver, index, &[node], &[])
                .map(|reach| Vec::from_iter(reach.live_nodes()))
        };
        known.entry(node).or_insert_with(find).clone().unwrap_or_default()
    };
    let rules = wanted.into_iter().map(|(node, conditions)| {
        let (mut consequences, there) = (needed_by(node), needed_by(conditions[0]));
        consequences.retain(|other| there.binary_search(other).is_err());
        Rule { conditions, consequences }
    });
    rules.filter(|rule| !rule.consequences.is_empty()).collect()
}

impl Walk<'_, '_> {
    /// The library's types and traits in the header of a trait's impl, if it has any.
    fn named_by_impl(&mut self, block: NodeId) -> Option<Vec<NodeId>> {
        let node = &self.program.nodes[block];
        let Kind::Impl { of_trait: Some(path), trait_arguments, target, .. } = &node.kind else {
            return None;
        };
        let paths = target.all.iter().chain(trait_arguments).chain([path]);
        let named: BTreeSet<NodeId> =
            paths.flat_map(|path| self.dead_definitions(path, node.scope)).collect();
        (!named.is_empty()).then(|| Vec::from_iter(named))
    }

    /// The member's declaration in its trait, and its text in a macro's rules.
    fn counterparts_of(
        &mut self,
        member: NodeId,
        block: NodeId,
    ) -> impl Iterator<Item = NodeId> + use<> {
        let (nodes, mut found) = (&self.program.nodes, Vec::new());
        if let Kind::Impl { of_trait: Some(path), .. } = &nodes[block].kind {
            let declared = self
                .definitions(path, nodes[block].scope)
                .into_iter()
                .flat_map(|it| &nodes[it].children);
            found.extend(declared.filter(|&&other| nodes[other].name == nodes[member].name));
        }
        found.into_iter().chain(self.program.macros.member_texts.get(&member).copied())
    }
}
