//! Method calls on a known type, which need not keep a namesake that only numbers have: so
//! `sieve.factorize(n)` does not cost what `n.factorize()` does.

use super::Walk;
use crate::model::{Kind, Mention, Name, NodeId, Receiver, ScopeId};
use crate::stages::resolve::standard;

impl Walk<'_, '_> {
    pub(super) fn follow_method(&mut self, receiver: &Receiver, name: &Name, scope: ScopeId) {
        match self.sole_owner(receiver, name, scope) {
            Some(owner) => {
                self.see(name);
                // No member has this name, so it keeps only the traits whose members are not known.
                self.mention(&"".into(), Mention::Method, scope);
                self.mention_inherent(&[owner], name);
            }
            None => self.mention(name, Mention::Method, scope),
        }
    }

    /// The receiver's type, if it has the method, and no trait of the bundle could take the call.
    fn sole_owner(&mut self, receiver: &Receiver, name: &Name, scope: ScopeId) -> Option<NodeId> {
        let nodes = &self.program.nodes;
        let namesakes = self.index.by_name.get(name)?.iter();
        let blocks = namesakes.filter_map(|&member| nodes[member].parent);
        let traits: Vec<NodeId> =
            blocks.filter(|&block| matches!(nodes[block].kind, Kind::Trait)).collect();
        if traits.is_empty() || !traits.into_iter().all(|one| self.is_for_primitives(one)) {
            return None;
        }
        let [definition] = self.definitions(&receiver.owner, scope)[..] else { return None };
        let [owner] = self.owners(definition, 0)?[..] else { return None };
        let method = self.inherent_member(owner, name)?;
        let is_sure = match &receiver.made_by {
            Some(maker) => {
                let maker = self.inherent_member(owner, maker)?;
                matches!(nodes[maker].kind, Kind::Member { returns_self: true, .. })
            }
            None => true,
        };
        let is_callable =
            matches!(nodes[method].kind, Kind::Member { takes_self: true, is_public: true, .. });
        (is_sure && is_callable).then_some(owner)
    }

    fn inherent_member(&mut self, owner: NodeId, name: &Name) -> Option<NodeId> {
        let mut known = self.index.inherent_members.borrow_mut();
        *known
            .entry((owner, name.clone()))
            .or_insert_with(|| self.find_inherent_member(owner, name))
    }

    /// The one member of that name in the type's own impls, if no `cfg` puts it in doubt.
    fn find_inherent_member(&mut self, owner: NodeId, name: &Name) -> Option<NodeId> {
        let nodes = &self.program.nodes;
        let mut members = self.index.by_name.get(name)?.clone();
        members.retain(|&member| {
            nodes[member].parent.is_some_and(|block| {
                matches!(nodes[block].kind, Kind::Impl { of_trait: None, .. })
                    && self.owners(block, 0).is_none_or(|owners| owners == [owner])
            })
        });
        let [member] = members[..] else { return None };
        let is_owned = self.owners(nodes[member].parent?, 0).is_some();
        (is_owned && nodes[member].condition.is_none()).then_some(member)
    }

    /// Whether every impl of the trait is known, and is for a primitive type.
    fn is_for_primitives(&mut self, one: NodeId) -> bool {
        if let Some(&known) = self.index.is_for_primitives.borrow().get(&one) {
            return known;
        }
        let answer = self.program.nodes.iter().all(|node| match &node.kind {
            Kind::Opaque => false,
            Kind::Impl { of_trait: Some(path), target, .. } => {
                let is_primitive = target.head.as_ref().is_some_and(|head| {
                    matches!(&head.segments[..], [(name, _)] if standard::is_primitive(name)
                        && !self.program.binders.contains_key(name))
                });
                is_primitive || !self.definitions(path, node.scope).contains(&one)
            }
            _ => true,
        });
        self.index.is_for_primitives.borrow_mut().insert(one, answer);
        answer
    }
}
