//! One name in one scope: its items and imports first, then what its globs bring.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::{Definition, Place, Resolution, Resolver, standard};
use crate::model::{Binding, Kind, Name, Namespace, NodeId, ScopeId};

/// The module that is looking; `None` from another crate.
pub type Viewer = Option<ScopeId>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Query {
    Import(NodeId, Namespace),
    Name(ScopeId, Name, Namespace, Viewer),
    BehindGlob(ScopeId, Name, Namespace, Viewer),
}

type GlobStep = (Vec<NodeId>, Option<(ScopeId, Viewer)>);
type Visited = FxHashSet<(ScopeId, Viewer)>;

const MAX_PARTIAL_ANSWERS: usize = 100;
/// Up to this many globs of a scope are followed one by one, to share what lies behind each.
const FEW_GLOBS: usize = 8;

impl Resolver<'_> {
    /// An answer found while an outer import was cut short as a cycle is partial. It is
    /// reused only within a dense tangle, where finding each again would take exponential time.
    fn remember(
        &mut self,
        query: Query,
        find: impl FnOnce(&mut Self) -> Resolution,
    ) -> Rc<Resolution> {
        if let Some(answer) = self.answers.get(&query) {
            return answer.clone();
        }
        if self.partial_count > MAX_PARTIAL_ANSWERS
            && let Some(answer) = self.partial_answers.get(&query)
        {
            self.lowest_cycle = 0;
            return answer.clone();
        }
        let outer_cycle = std::mem::replace(&mut self.lowest_cycle, usize::MAX);
        let answer = Rc::new(find(self));
        if self.lowest_cycle >= self.in_progress.len() {
            self.answers.insert(query, answer.clone());
        } else {
            self.partial_answers.insert(query, answer.clone());
            self.partial_count += 1;
        }
        if self.in_progress.is_empty() && self.partial_count > 0 {
            (self.partial_answers, self.partial_count) = Default::default();
        }
        self.lowest_cycle = self.lowest_cycle.min(outer_cycle);
        answer
    }

    /// What an import's path means.
    pub fn import(&mut self, node: NodeId, namespace: Namespace) -> Rc<Resolution> {
        if let Some(depth) = self.in_progress.iter().position(|&open| open == (node, namespace)) {
            self.lowest_cycle = self.lowest_cycle.min(depth);
            return Rc::default();
        }
        let item = &self.program.nodes[node];
        let Kind::Import(import) = &item.kind else { return Rc::default() };
        if (import.types_only || import.glob) && namespace != Namespace::Type {
            return Rc::default();
        }
        self.remember(Query::Import(node, namespace), |this| {
            let place =
                Place { is_import: true, ..Place::new(item.scope, item.references[0].order) };
            this.in_progress.push((node, namespace));
            let found = this.path(&import.path, place, namespace);
            this.in_progress.pop();
            found
        })
    }

    pub fn lookup(
        &mut self,
        scope: ScopeId,
        name: &Name,
        namespace: Namespace,
        viewer: Viewer,
    ) -> Rc<Resolution> {
        self.remember(Query::Name(scope, name.clone(), namespace, viewer), |this| {
            this.search(scope, name, namespace, viewer, None)
        })
    }

    /// The first step through each glob is remembered, as many modules take the same one.
    fn search(
        &mut self,
        scope: ScopeId,
        name: &Name,
        namespace: Namespace,
        viewer: Viewer,
        mut visited: Option<&mut Visited>,
    ) -> Resolution {
        let program = self.program;
        let mut found = Resolution::default();
        let mut shadowed = false;
        for binding in program.scopes[scope].bindings.get(name).into_iter().flatten() {
            let meaning = self.meaning(binding, namespace);
            shadowed |= self.shadows(&meaning, namespace);
            if self.is_visible(binding, viewer) {
                found.merge(&meaning, &[]);
            }
        }
        if shadowed {
            return found;
        }
        found.merge(&self.wildcards(scope), &[]);
        let generated = program.scopes[scope]
            .wildcards
            .iter()
            .copied()
            .find(|node| program.notes.generated.contains_key(node));
        if visited.is_none() && program.scopes[scope].globs.len() > FEW_GLOBS {
            found.merge(&self.behind_globs(scope, name, namespace, viewer), &[]);
            return found;
        }
        for (via, target) in self.glob_steps(scope, viewer) {
            let behind = match (target, visited.as_deref_mut()) {
                (None, _) => Rc::new(Resolution { open: true, ..Resolution::default() }),
                (Some((target, viewer)), None) => {
                    self.behind_globs(target, name, namespace, viewer)
                }
                (Some(key), Some(visited)) => match visited.insert(key) {
                    true => Rc::new(self.search(key.0, name, namespace, key.1, Some(visited))),
                    false => continue,
                },
            };
            found.merge(&behind, &via);
            found.hidden_by = found.hidden_by.or(generated.filter(|_| !behind.ends.is_empty()));
        }
        found
    }

    fn behind_globs(
        &mut self,
        scope: ScopeId,
        name: &Name,
        namespace: Namespace,
        viewer: Viewer,
    ) -> Rc<Resolution> {
        self.remember(Query::BehindGlob(scope, name.clone(), namespace, viewer), |this| {
            this.unshadowed(scope, name, namespace, viewer).unwrap_or_else(|| {
                let visited = &mut Visited::from_iter([(scope, viewer)]);
                this.search(scope, name, namespace, viewer, Some(visited))
            })
        })
    }

    /// What unseen code in `scope` may make of any name.
    pub(super) fn wildcards(&self, scope: ScopeId) -> Resolution {
        let is_blocker = |node: &NodeId| {
            matches!(self.program.nodes[*node].kind, Kind::ProcMacros | Kind::Unavailable(_))
        };
        let (blockers, via): (Vec<_>, Vec<_>) =
            self.program.scopes[scope].wildcards.iter().copied().partition(is_blocker);
        Resolution { open: !via.is_empty(), via, blockers, ..Resolution::default() }
    }

    pub(super) fn meaning(&mut self, binding: &Binding, namespace: Namespace) -> Resolution {
        let mut meaning = Resolution::default();
        let node = binding.node;
        match (binding.namespace, &self.program.nodes[node].kind) {
            (None, _) => meaning.merge(&self.import(node, namespace), &[node]),
            (Some(own), _) if own != namespace => {}
            (_, Kind::ExternCrate(_)) => meaning.merge(&self.extern_crate(node), &[node]),
            _ => meaning.ends.push((Definition::Node(node), 0)),
        }
        meaning
    }

    /// Whether `found` hides other meanings of the name whatever the judge's `cfg`.
    pub(super) fn shadows(&self, found: &Resolution, namespace: Namespace) -> bool {
        let is_certain = |node: &NodeId| self.program.nodes[*node].condition.is_none();
        found.via.iter().all(is_certain)
            && found.ends.iter().any(|(definition, _)| match definition {
                Definition::Node(node) => is_certain(node),
                Definition::Foreign(path) => standard::is_surely_in(path, namespace),
            })
    }

    pub(super) fn is_visible(&self, binding: &Binding, viewer: Viewer) -> bool {
        binding.visible_within.is_none_or(|limit| {
            viewer.is_some_and(|viewer| self.program.ancestors(viewer).any(|outer| outer == limit))
        })
    }

    /// For each glob of `scope` that `viewer` sees: the nodes it rests on, and the scope it opens
    /// (`None` if foreign) with the viewer there. A name must be visible to every module it passes.
    pub(super) fn glob_steps(&self, scope: ScopeId, viewer: Viewer) -> Vec<GlobStep> {
        let program = self.program;
        let mut steps = Vec::new();
        for glob in program.scopes[scope].globs.iter().filter(|glob| self.is_visible(glob, viewer))
        {
            let Some(target) = self.glob_targets.get(&glob.node) else { continue };
            let via = |last: NodeId| target.via.iter().copied().chain([glob.node, last]).collect();
            for node in target.nodes() {
                let Some(inner) = program.inner_scope(node) else { continue };
                let holds =
                    |outer: ScopeId, scope| program.ancestors(scope).any(|around| around == outer);
                let viewer = viewer.and_then(|viewer| {
                    program
                        .ancestors(viewer)
                        .find(|&outer| holds(outer, scope) && holds(outer, inner))
                });
                steps.push((via(node), Some((inner, viewer))));
            }
            if target.nodes().count() < target.ends.len() || (target.ends.is_empty() && target.open)
            {
                steps.push((via(glob.node), None));
            }
        }
        steps
    }
}
