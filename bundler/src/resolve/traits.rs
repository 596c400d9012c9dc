//! Which traits a scope can call methods of, and through which imports.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::lookup::Viewer;
use super::{Definition, Resolver, standard};
use crate::load::{Kind, Name, Namespace, NodeId, ScopeId};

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
                self.add_all_traits(key, &[], &mut behind, &mut FxHashSet::default());
                self.traits.insert(key, Rc::new(behind));
            }
            tables.push((via, self.traits[&key].clone()));
        }
        tables.push((Vec::new(), Rc::new(own)));
        tables
    }

    fn add_all_traits(
        &mut self,
        (scope, viewer): (ScopeId, Viewer),
        via: &[NodeId],
        traits: &mut Traits,
        visited: &mut FxHashSet<(ScopeId, Viewer)>,
    ) {
        if !visited.insert((scope, viewer)) {
            return;
        }
        self.add_own_traits(scope, viewer, via, traits);
        for (step, target) in self.glob_steps(scope, viewer) {
            let via = [via, &step].concat();
            match target {
                Some(target) => self.add_all_traits(target, &via, traits, visited),
                None => traits.unknown.extend(via),
            }
        }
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
        if scope.wildcards.iter().any(|&node| matches!(nodes[node].kind, Kind::Opaque)) {
            traits.unknown.extend(via);
        }
        for binding in scope.bindings.values().flatten() {
            let may_be_trait = matches!(nodes[binding.node].kind, Kind::Trait | Kind::Import(_));
            if !may_be_trait || !self.is_visible(binding, viewer) {
                continue;
            }
            let meaning = self.meaning(binding, Namespace::Type);
            let chain = || via.iter().chain(&meaning.via).copied();
            let is_foreign_trait = |end: &(Definition, usize)| matches!(&end.0, Definition::Foreign(path) if standard::may_be_trait(path));
            if meaning.ends.iter().any(is_foreign_trait)
                || (meaning.open && meaning.ends.is_empty())
            {
                traits.unknown.extend(chain());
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
