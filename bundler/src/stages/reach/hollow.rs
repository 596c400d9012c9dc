//! Imports that cannot be cut out, such as a template's. Until code uses what one names, any item
//! of that name will do.

use super::Walk;
use crate::model::{Kind, NodeId};
use crate::stages::resolve::{Definition, Resolution};

impl Walk<'_, '_> {
    /// Keeps the way to what an import names, and the item itself only if nothing can stand in for it.
    pub(super) fn keep_importable(&mut self, found: &Resolution) {
        self.keep_all(&found.via);
        for end in &found.ends {
            match *end {
                (Definition::Node(node), 0) => match self.holder_of_stand_in(node) {
                    Some(holder) => {
                        self.imported.insert(node);
                        self.keep(holder);
                    }
                    None => self.keep(node),
                },
                (Definition::Node(owner), _) => self.keep(owner),
                (Definition::Foreign(_), _) => {}
            }
        }
    }

    /// What a stand-in would be written into: the item's module, or for a macro its own definition.
    fn holder_of_stand_in(&self, id: NodeId) -> Option<NodeId> {
        let node = &self.program.nodes[id];
        let scope = &self.program.scopes[node.scope];
        match &node.kind {
            Kind::Macro(definition) => (definition.rules.is_some() && !node.pinned).then_some(id),
            Kind::Function
            | Kind::Constant
            | Kind::Struct
            | Kind::Enum(_)
            | Kind::Alias(_)
            | Kind::Trait => {
                scope.owner.filter(|_| scope.end.is_some() && node.condition.is_none())
            }
            _ => None,
        }
    }

    /// Call it once the walk has ended.
    pub(super) fn find_hollow(&mut self) {
        for &node in &self.imported {
            let is_used = match self.program.nodes[node].kind {
                Kind::Macro(_) => self.calls.has_any_of(node),
                _ => self.reach.live[node],
            };
            self.reach.hollow.extend((!is_used).then_some(node));
        }
    }
}
