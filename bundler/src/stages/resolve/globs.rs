//! All that a scope's globs lead to, gathered once, so that a name need not be sought in each
//! module. Without this, time would grow with the square of a library that globs all its modules.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::lookup::Viewer;
use super::{Resolution, Resolver};
use crate::model::{Name, Namespace, NodeId, ScopeId};

#[derive(Default)]
pub struct Reachable {
    pub routes: FxHashMap<ScopeId, Vec<Route>>,
    /// What foreign globs and unseen code along the way may make of any name.
    pub unseen: Resolution,
}

/// One way to a scope.
#[derive(Clone)]
pub struct Route {
    pub viewer: Viewer,
    pub via: Vec<NodeId>,
    passed: Vec<ScopeId>,
}

impl Resolver<'_> {
    pub(super) fn reachable(&mut self, start: ScopeId, viewer: Viewer) -> Rc<Reachable> {
        if let Some(known) = self.reachable.get(&(start, viewer)) {
            return known.clone();
        }
        let mut all = Reachable::default();
        let mut waiting = std::collections::VecDeque::from([(
            start,
            Route { viewer, via: Vec::new(), passed: Vec::new() },
        )]);
        while let Some((scope, route)) = waiting.pop_front() {
            let routes = all.routes.entry(scope).or_default();
            if routes.iter().any(|known| known.viewer == route.viewer) {
                continue;
            }
            routes.push(route.clone());
            all.unseen.merge(&self.wildcards(scope), &route.via);
            for (step, target) in self.glob_steps(scope, route.viewer) {
                let (via, passed) =
                    ([&route.via[..], &step].concat(), [&route.passed[..], &[scope]].concat());
                match target {
                    Some((target, viewer)) => {
                        waiting.push_back((target, Route { viewer, via, passed }))
                    }
                    None => {
                        all.unseen.merge(&Resolution { open: true, ..Resolution::default() }, &via)
                    }
                }
            }
        }
        self.reachable.entry((start, viewer)).or_insert(Rc::new(all)).clone()
    }

    /// What `name` means in `start`, or `None` if a module on the way binds it too and may shadow it.
    pub(super) fn unshadowed(
        &mut self,
        start: ScopeId,
        name: &Name,
        namespace: Namespace,
        viewer: Viewer,
    ) -> Option<Resolution> {
        let (program, all) = (self.program, self.reachable(start, viewer));
        if all.unseen.blockers.iter().any(|node| program.notes.generated.contains_key(node)) {
            return None;
        }
        let binds = |scope: &ScopeId| program.scopes[*scope].bindings.contains_key(name);
        let everywhere = program.binders.get(name).map_or(&[][..], Vec::as_slice);
        let mut binders: Vec<ScopeId> = match everywhere.len() < all.routes.len() {
            true => {
                everywhere.iter().copied().filter(|scope| all.routes.contains_key(scope)).collect()
            }
            false => all.routes.keys().copied().filter(binds).collect(),
        };
        binders.sort_unstable();
        let mut found = Resolution::default();
        for scope in binders {
            for route in &all.routes[&scope] {
                let bindings = program.scopes[scope].bindings[name].iter();
                for binding in bindings
                    .filter(|binding| self.is_visible(binding, route.viewer))
                    .collect::<Vec<_>>()
                {
                    // With one route to each scope, a conditional one could hide another.
                    if route.passed.iter().any(binds)
                        || route.via.iter().any(|&node| program.nodes[node].condition.is_some())
                    {
                        return None;
                    }
                    found.merge(&self.meaning(binding, namespace), &route.via);
                }
            }
        }
        if found.ends.is_empty() || !all.unseen.open {
            found.merge(&all.unseen, &[]);
            return Some(found);
        }
        None
    }
}
