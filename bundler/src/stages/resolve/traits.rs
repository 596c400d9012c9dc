//! Which traits a scope can call methods of, and through which imports.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::lookup::Viewer;
use super::{Definition, Resolver, standard};
use crate::model::{Kind, Name, Namespace, NodeId, ScopeId};

/// Each list holds traits and the imports that bring them into scope.
#[derive(Default)]
pub struct Traits {
    pub by_member: FxHashMap<Name, Vec<NodeId>>,
    /// Those whose members are not known.
    pub unknown: Vec<NodeId>,
}

/// A table, after the glob imports that it rests on.
pub type ImportedTraits = (Vec<NodeId>, Rc<Traits>);

impl Resolver<'_> {
    pub fn traits_in(&mut self, scope: ScopeId) -> Vec<ImportedTraits> {
        let mut own = Traits::default();
        self.add_own_traits(scope, Some(scope), &[], &mut own);
        let mut tables = Vec::new();
        for (via, target) in self.glob_steps(scope, Some(scope)) {
            let Some(key) = target else {
                own.unknown.extend(via);
                continue;
            };
            if !self.traits.contains_key(&key) {
                let mut behind = Traits::default();
                let all = self.reachable(key.0, key.1);
                behind.unknown.extend(&all.unseen.via);
                for (&scope, routes) in &all.routes {
                    routes.iter().for_each(|route| {
                        self.add_own_traits(scope, route.viewer, &route.via, &mut behind)
                    });
                }
                self.traits.insert(key, Rc::new(behind));
            }
            tables.push((via, self.traits[&key].clone()));
        }
        tables.push((Vec::new(), Rc::new(own)));
        tables
    }

    fn add_own_traits(
        &mut self,
        scope: ScopeId,
        viewer: Viewer,
        via: &[NodeId],
        traits: &mut Traits,
    ) {
        let nodes = &self.program.nodes;
        let scope = &self.program.scopes[scope];
        for binding in scope.bindings.values().flatten() {
            let may_be_trait = matches!(nodes[binding.node].kind, Kind::Trait | Kind::Import(_));
            if !may_be_trait || !self.is_visible(binding, viewer) {
                continue;
            }
            let meaning = self.meaning(binding, Namespace::Type);
            let chain = || via.iter().chain(&meaning.via).copied();
            let is_foreign_trait = |end: &(Definition, usize)| matches!(&end.0, Definition::Foreign(path) if standard::may_be_trait(path));
            if meaning.ends.iter().any(is_foreign_trait) {
                traits.unknown.extend(chain());
            } else if meaning.open && meaning.ends.is_empty() {
                // An import that stays must keep whatever else it names, or it may name nothing.
                let others =
                    [Namespace::Value, Namespace::Macro].map(|it| self.meaning(binding, it));
                let mut kinds = others[0].nodes().map(|node| &nodes[node].kind);
                if !kinds.any(|kind| matches!(kind, Kind::Function)) {
                    traits.unknown.extend(chain());
                    for other in &others {
                        traits.unknown.extend(other.via.iter().copied().chain(other.nodes()));
                    }
                }
            }
            for owner in meaning.nodes().filter(|&node| matches!(nodes[node].kind, Kind::Trait)) {
                for member in nodes[owner].children.iter().map(|&member| &nodes[member]) {
                    let list = match member.kind {
                        Kind::Member { .. } => {
                            traits.by_member.entry(member.name.clone()).or_default()
                        }
                        Kind::FixedMember { may_define_methods: true } => &mut traits.unknown,
                        _ => continue,
                    };
                    list.extend(chain().chain([owner]));
                }
            }
        }
    }
}
