//! A library's public items, read from its source.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::description::Description;
use crate::model::{CrateId, Kind, Name, Namespace, NodeId, Program, ScopeId};
use crate::stages::resolve::{Place, Resolver};

pub struct Entry {
    pub definition: NodeId,
    /// The shortest public one, from the crate's root.
    pub path: Vec<Name>,
    /// The imports and modules on that path.
    pub via: Vec<NodeId>,
    /// The paths of its own module, and then of those that re-export it by name.
    pub modules: Vec<Vec<Name>>,
    pub about: Description,
    /// The public ones, whichever module adds them.
    pub methods: Vec<Method>,
}

pub struct Method {
    pub node: NodeId,
    pub name: Name,
    pub about: Description,
}

impl Entry {
    pub fn name(&self) -> &str {
        &self.path[self.path.len() - 1]
    }
}

/// The items that users of the crate can name, in source order.
pub fn entries(resolver: &mut Resolver, krate: CrateId) -> Vec<Entry> {
    let program = resolver.program;
    let abilities = abilities_by_owner(resolver);
    let mut found = BTreeMap::<NodeId, Entry>::new();
    let mut seen = BTreeSet::from([program.roots[&krate]]);
    let mut modules = VecDeque::from([(program.root_scope(krate), Vec::new(), Vec::new())]);
    while let Some((scope, module_path, way)) = modules.pop_front() {
        for (name, node, via) in exports(resolver, scope) {
            if !belongs_to(program, krate, node) {
                continue;
            }
            let is_by_name = program.scopes[scope].bindings.contains_key(&name);
            let path = [&module_path[..], &[name]].concat();
            let via = [&way[..], &via, &[node]].concat();
            if let Kind::Module(module) = &program.nodes[node].kind {
                modules.extend(seen.insert(node).then_some((module.scope, path, via)));
                continue;
            }
            let entry = found.entry(node).or_insert_with(|| {
                let own = abilities.get(&aliased(resolver, node)).cloned().unwrap_or_default();
                describe(program, node, path, via, own.methods)
            });
            entry.modules.extend(is_by_name.then(|| module_path.clone()));
        }
    }
    let mut entries: Vec<Entry> = found.into_values().filter(|it| !it.about.is_hidden).collect();
    entries.sort_by_cached_key(|entry| {
        let lineage = Vec::from_iter(program.lineage(entry.definition));
        Vec::from_iter(lineage.into_iter().rev())
    });
    entries
}

/// Each public name of a module, with an item that it means and the imports on the way.
fn exports(resolver: &mut Resolver, scope: ScopeId) -> Vec<(Name, NodeId, Vec<NodeId>)> {
    let program = resolver.program;
    let names: BTreeSet<&Name> = match program.scopes[scope].globs.is_empty() {
        true => program.scopes[scope].bindings.keys().collect(),
        false => program.binders.keys().collect(),
    };
    let mut exports = Vec::new();
    for name in names.into_iter().filter(|name| &***name != "_") {
        for namespace in [Namespace::Type, Namespace::Value, Namespace::Macro] {
            let found = resolver.lookup(scope, name, namespace, None);
            exports
                .extend(found.nodes().next().map(|node| (name.clone(), node, found.via.clone())));
        }
    }
    exports
}

/// A library may gather crates of its own. What it passes on of ours, or of a published one, is
/// not its item, and neither is a variant.
fn belongs_to(program: &Program, library: CrateId, node: NodeId) -> bool {
    let (home, crates) = (program.crate_of(node), &program.crates);
    let is_published = crates[home].from_registry && !crates[library].from_registry;
    let parent = program.nodes[node].parent.map(|parent| &program.nodes[parent].kind);
    let is_item = !matches!(parent, Some(Kind::Enum(_)))
        && !matches!(program.nodes[node].kind, Kind::KnownAttribute(_));
    is_item && (home == library || !(is_published || crates[home].is_ntlib()))
}

fn describe(
    program: &Program,
    definition: NodeId,
    path: Vec<Name>,
    via: Vec<NodeId>,
    methods: Vec<NodeId>,
) -> Entry {
    let methods = methods.iter().map(|&node| Method {
        node,
        name: program.nodes[node].name.clone(),
        about: Description::of(program, node),
    });
    Entry {
        definition,
        path,
        via,
        modules: vec![program.module_path(definition)],
        about: Description::of(program, definition),
        methods: methods.filter(|method| !method.about.is_hidden).collect(),
    }
}

#[derive(Clone, Default)]
pub struct Abilities {
    pub methods: Vec<NodeId>,
    pub traits: Vec<NodeId>,
}

/// The public methods of each trait and type, and the traits that each type implements.
pub fn abilities_by_owner(resolver: &mut Resolver) -> BTreeMap<NodeId, Abilities> {
    let nodes = &resolver.program.nodes;
    let is_public = |id: &&NodeId| matches!(nodes[**id].kind, Kind::Member { is_public: true, .. });
    let mut abilities = BTreeMap::<NodeId, Abilities>::new();
    for (id, block) in nodes.iter_enumerated() {
        match &block.kind {
            Kind::Impl { of_trait: Some(path), .. } => {
                let found = resolver.path(path, Place::new(block.scope, 0), Namespace::Type);
                abilities.entry(aliased(resolver, id)).or_default().traits.extend(found.nodes());
            }
            Kind::Impl { .. } | Kind::Trait => {
                let methods = block.children.iter().filter(is_public);
                abilities.entry(aliased(resolver, id)).or_default().methods.extend(methods);
            }
            _ => {}
        }
    }
    abilities
}

/// The type that an alias or an impl is for, as far as that can be told; else `node` itself.
fn aliased(resolver: &mut Resolver, mut node: NodeId) -> NodeId {
    let nodes = &resolver.program.nodes;
    let mut seen = BTreeSet::new();
    while let Kind::Alias(shape) | Kind::Impl { target: shape, .. } = &nodes[node].kind
        && let Some(head) = &shape.head
        && let Some(next) =
            resolver.path(head, Place::new(nodes[node].scope, 0), Namespace::Type).nodes().next()
        && seen.insert(next)
    {
        node = next;
    }
    node
}
