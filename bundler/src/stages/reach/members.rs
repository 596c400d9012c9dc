//! Impls and members, which no path need name.
//!
//! An impl counts once its trait and its type are live, and those of its other types that inference
//! could not pick. A member then counts if live code mentions its name in a way that could mean it.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Walk;
use crate::model::{CrateId, Kind, Mention, Name, Namespace, NodeId, Path, ScopeId};
use crate::stages::resolve::{ImportedTraits, Place, Resolver};

/// Aliases that nest deeper than this tell nothing.
const MAX_ALIAS_DEPTH: usize = 8;

/// What every walk of one program starts from. With it, a walk costs only what it reaches.
#[derive(Default)]
pub struct Index {
    pub(super) by_name: FxHashMap<Name, Vec<NodeId>>,
    /// The impls of traits, by the trait's name as each spells it.
    pub(super) trait_impls: FxHashMap<Name, Vec<NodeId>>,
    /// The nodes to look at first when a node turns live.
    first_waiting: FxHashMap<NodeId, Vec<NodeId>>,
    /// What `receivers` has found out, by trait, and by type and name.
    pub(super) is_for_primitives: RefCell<FxHashMap<NodeId, bool>>,
    pub(super) inherent_members: RefCell<FxHashMap<(NodeId, Name), Option<NodeId>>>,
}

impl Index {
    pub fn new(resolver: &mut Resolver) -> Self {
        let (program, mut index) = (resolver.program, Self::default());
        for (id, node) in program.nodes.iter_enumerated() {
            match &node.kind {
                Kind::Impl { of_trait: Some(path), .. } => {
                    index.trait_impls.entry(path.last_name().clone()).or_default().push(id)
                }
                Kind::Member { .. } => index.by_name.entry(node.name.clone()).or_default().push(id),
                _ => {}
            }
        }
        let (mut walk, mut first_waiting) =
            (Walk::new(resolver, &index, true), FxHashMap::default());
        for (id, node) in program.nodes.iter_enumerated() {
            let mut awaited = match node.kind {
                Kind::Impl { .. } => walk.awaited_by(id),
                // One in a block comes and goes with the code around it.
                Kind::Opaque if program.scopes[node.scope].owner.is_some() => Vec::new(),
                _ => continue,
            };
            awaited.extend(awaited.is_empty().then(|| program.roots[&program.crate_of(id)]));
            awaited
                .into_iter()
                .for_each(|other| first_waiting.entry(other).or_insert_with(Vec::new).push(id));
        }
        Self { first_waiting, ..index }
    }
}

#[derive(Default)]
pub struct Members {
    /// Those of the live traits and the active impls, by name.
    offered: FxHashMap<Name, Vec<NodeId>>,
    mentions: FxHashSet<(Name, Mention)>,
    typed_mentions: FxHashSet<(NodeId, Name)>,
    /// Inherent impls whose type is live, with the definitions of that type.
    active: FxHashMap<NodeId, Vec<NodeId>>,
    /// Types that keep every member that their own module gives them.
    whole: FxHashSet<NodeId>,
    impls_of: FxHashMap<NodeId, Vec<NodeId>>,
    /// The nodes to look at again when a node turns live.
    waiting: FxHashMap<NodeId, Vec<NodeId>>,
    traits: FxHashMap<ScopeId, Rc<[ImportedTraits]>>,
    traits_sought: FxHashSet<(ScopeId, Name)>,
    pub in_judge_macros: FxHashMap<CrateId, BTreeSet<(Name, Mention)>>,
}

impl Walk<'_, '_> {
    pub(super) fn wake_members(&mut self, id: NodeId) {
        let nodes = &self.program.nodes;
        let first = self.index.first_waiting.get(&id).into_iter().flatten().copied();
        for waiter in first.chain(self.members.waiting.remove(&id).unwrap_or_default()) {
            match nodes[waiter].kind {
                Kind::Impl { .. } => self.consider_impl(waiter),
                _ => self.keep(waiter),
            }
        }
        match &nodes[id].kind {
            Kind::Trait => self.offer_members(id),
            Kind::Impl { of_trait: Some(path), .. } => self.tie_to_trait(id, path),
            _ => {}
        }
    }

    /// A member of a trait impl stays exactly when the trait still declares it.
    fn tie_to_trait(&mut self, id: NodeId, path: &Path) {
        let nodes = &self.program.nodes;
        let traits = self.definitions(path, nodes[id].scope);
        for &member in &nodes[id].children {
            let declared = traits.iter().flat_map(|&owner| &nodes[owner].children).copied();
            let declared: Vec<NodeId> =
                declared.filter(|&other| nodes[other].name == nodes[member].name).collect();
            match nodes[member].kind {
                Kind::Member { .. } if !declared.is_empty() => {
                    for other in declared {
                        self.keep_after(other, member);
                        self.keep_after(member, other);
                    }
                }
                Kind::Member { .. } | Kind::FixedMember { .. } => self.keep(member),
                _ => {}
            }
        }
    }

    pub(super) fn keep_after(&mut self, first: NodeId, then: NodeId) {
        if self.reach.live[first] {
            self.keep(then);
        } else {
            self.members.waiting.entry(first).or_default().push(then);
        }
    }

    pub(super) fn definitions(&mut self, path: &Path, scope: ScopeId) -> Vec<NodeId> {
        let found = self.resolver.path(path, Place::new(scope, 0), Namespace::Type);
        let nodes: Vec<NodeId> = found.nodes().collect();
        if nodes.len() == found.ends.len() { nodes } else { Vec::new() }
    }

    /// The definitions that the type or trait `path` may mean, through aliases, if none is live.
    pub(super) fn dead_definitions(&mut self, path: &Path, scope: ScopeId) -> Vec<NodeId> {
        let each = self.definitions(path, scope).into_iter().map(|node| self.owners(node, 0));
        let owners = each.collect::<Option<Vec<_>>>().unwrap_or_default().concat();
        if owners.iter().any(|&owner| self.reach.live[owner]) { Vec::new() } else { owners }
    }

    /// The types that `node` stands for, through aliases; `None` if that cannot be told.
    pub(super) fn owners(&mut self, node: NodeId, depth: usize) -> Option<Vec<NodeId>> {
        let item = &self.program.nodes[node];
        let (Kind::Alias(shape) | Kind::Impl { target: shape, .. }) = &item.kind else {
            return Some(vec![node]);
        };
        let head = shape.head.as_ref().filter(|_| depth < MAX_ALIAS_DEPTH)?;
        let definitions = self.definitions(head, item.scope);
        let each = definitions.iter().map(|&definition| self.owners(definition, depth + 1));
        Some(each.collect::<Option<Vec<_>>>()?.concat()).filter(|owners| !owners.is_empty())
    }

    /// An impl cannot count before one of these is live.
    fn awaited_by(&mut self, id: NodeId) -> Vec<NodeId> {
        let node = &self.program.nodes[id];
        let Kind::Impl { of_trait, target, .. } = &node.kind else { return Vec::new() };
        let mut awaited = Vec::new();
        for path in target.head.iter().chain(of_trait) {
            if awaited.is_empty() {
                awaited = self.dead_definitions(path, node.scope);
            }
        }
        if awaited.is_empty() && of_trait.is_some() {
            awaited = self.types_that_must_be_named(id);
        }
        awaited
    }

    fn offer_members(&mut self, block: NodeId) {
        let nodes = &self.program.nodes;
        for &member in &nodes[block].children {
            if matches!(nodes[member].kind, Kind::Member { .. }) {
                self.members.offered.entry(nodes[member].name.clone()).or_default().push(member);
            }
            self.consider_member(member);
        }
    }

    fn consider_impl(&mut self, id: NodeId) {
        let Kind::Impl { of_trait, .. } = &self.program.nodes[id].kind else { return };
        let root = self.program.roots[&self.program.crate_of(id)];
        let awaited = if self.reach.live[root] { self.awaited_by(id) } else { vec![root] };
        if !awaited.is_empty() {
            awaited
                .into_iter()
                .for_each(|node| self.members.waiting.entry(node).or_default().push(id));
        } else if of_trait.is_some() {
            self.keep_unless_withheld(id);
        } else {
            let owners = self.owners(id, 0).unwrap_or_default();
            owners
                .iter()
                .for_each(|&owner| self.members.impls_of.entry(owner).or_default().push(id));
            self.members.active.insert(id, owners);
            self.offer_members(id);
        }
    }

    /// Keeps a member of a live trait or an active inherent impl, if it is mentioned.
    fn consider_member(&mut self, id: NodeId) {
        let member = &self.program.nodes[id];
        let Some(parent) = member.parent else { return };
        let Members { mentions, typed_mentions, active, .. } = &self.members;
        let is_mentioned = |mention| mentions.contains(&(member.name.clone(), mention));
        let by_path = match (&self.program.nodes[parent].kind, active.get(&parent)) {
            (Kind::Trait, _) if self.reach.live[parent] => is_mentioned(Mention::ThroughTrait),
            (_, Some(owners)) if owners.is_empty() => is_mentioned(Mention::ThroughTrait),
            (_, Some(owners)) => owners.iter().any(|&owner| {
                let is_beside = self.program.nodes[owner].scope == self.program.nodes[parent].scope;
                typed_mentions.contains(&(owner, member.name.clone()))
                    || (is_beside && self.members.whole.contains(&owner))
            }),
            _ => return,
        };
        let needed = match member.kind {
            Kind::Member { takes_self, .. } => {
                by_path
                    || is_mentioned(Mention::Any)
                    || (takes_self && is_mentioned(Mention::Method))
            }
            _ => matches!(member.kind, Kind::FixedMember { .. }),
        };
        if needed {
            self.keep(id);
        }
    }

    pub(super) fn mention(&mut self, name: &Name, mention: Mention, scope: ScopeId) {
        self.see(name);
        for scope in self.program.lexical_chain(scope) {
            self.keep_traits_with(name, scope);
        }
        self.mention_anywhere(name, mention);
    }

    pub(super) fn mention_anywhere(&mut self, name: &Name, mention: Mention) {
        if self.members.mentions.insert((name.clone(), mention)) {
            for member in self.members.offered.get(name).cloned().unwrap_or_default() {
                self.consider_member(member);
            }
        }
    }

    /// `Owner::name`: a member of that type's own impls, or of a trait.
    pub(super) fn mention_of(&mut self, owner: NodeId, name: &Name, scope: ScopeId) {
        let Some(owners) = self.owners(owner, 0) else {
            return self.mention(name, Mention::Any, scope);
        };
        self.mention(name, Mention::ThroughTrait, scope);
        self.mention_inherent(&owners, name);
    }

    pub(super) fn mention_inherent(&mut self, owners: &[NodeId], name: &Name) {
        for &owner in owners {
            if self.members.typed_mentions.insert((owner, name.clone())) {
                for block in self.members.impls_of.get(&owner).cloned().unwrap_or_default() {
                    let members = self.program.nodes[block].children.iter();
                    members.for_each(|&member| self.consider_member(member));
                }
            }
        }
    }

    /// Call this before the walk starts.
    pub(super) fn keep_all_members(&mut self, node: NodeId) {
        let item = &self.program.nodes[node];
        if matches!(item.kind, Kind::Trait) {
            self.keep_all(&item.children);
        }
        let owners = self.owners(node, 0).unwrap_or_default();
        self.members.whole.extend(owners);
    }

    /// Keeps the traits of `scope` that have a member `name`, with their imports.
    pub(super) fn keep_traits_with(&mut self, name: &Name, scope: ScopeId) {
        if !self.members.traits_sought.insert((scope, name.clone())) {
            return;
        }
        let is_first = !self.members.traits.contains_key(&scope);
        let tables = self
            .members
            .traits
            .entry(scope)
            .or_insert_with(|| self.resolver.traits_in(scope).into());
        for (via, table) in tables.clone().iter() {
            let unknown = Some(&table.unknown).filter(|unknown| is_first && !unknown.is_empty());
            for nodes in table.by_member.get(name).into_iter().chain(unknown) {
                self.keep_all(via);
                self.keep_all(nodes);
            }
        }
    }
}
