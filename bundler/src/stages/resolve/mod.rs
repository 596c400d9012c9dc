//! Stage 3: names become definitions, by Rust's rules for scopes, imports, globs and macros.

mod expansion;
mod globs;
mod lookup;
pub mod standard;
#[cfg(test)]
mod tests;
mod traits;
mod unknown;

use std::rc::Rc;

use rustc_hash::FxHashMap;

pub use self::expansion::expand_macros;
use self::lookup::Query;
pub use self::traits::ImportedTraits;
use self::traits::Traits;
use crate::model::{
    CrateId, Edition, Form, Kind, Name, Namespace, NodeId, Path, Program, SOLUTION, ScopeId,
};

/// Globs whose paths go through other globs settle one level a round.
const MAX_GLOB_ROUNDS: usize = 64;

#[derive(Clone, PartialEq)]
pub enum Definition {
    Node(NodeId),
    /// In `std` or an excluded crate, by its full path.
    Foreign(Vec<Name>),
}

/// Where a path's first segment was found, if the bundle must spell it differently.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Origin {
    #[default]
    Plain,
    /// In the module itself, which an import in edition 2015 must say.
    Relative,
    /// A macro that the module imports.
    Imported,
    /// The segment is a crate's name, or `crate`.
    Crate(CrateId),
    /// The segment is an item of this crate's root.
    InRoot(CrateId),
    /// A macro in scope through textual order or `#[macro_use]`.
    Macro(NodeId),
    /// A standard macro.
    Standard,
}

/// What a name or path means. It has several meanings only under `cfg`s left to the judge.
#[derive(Clone, Default)]
pub struct Resolution {
    /// Each with the number of trailing segments that name its members.
    pub ends: Vec<(Definition, usize)>,
    /// The imports and modules on the way.
    pub via: Vec<NodeId>,
    /// Code that cannot be seen into may define it.
    pub open: bool,
    /// Code that cannot be bundled may define it.
    pub blockers: Vec<NodeId>,
    /// Generated code may hide what was found, which came through a glob beside it.
    pub hidden_by: Option<NodeId>,
    pub origin: Origin,
    /// The segment that was not found, and where it was sought.
    pub missing: Option<(usize, ScopeId)>,
}

impl Resolution {
    fn of(definition: Definition, origin: Origin) -> Self {
        Self { ends: vec![(definition, 0)], origin, ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty() && !self.open
    }

    /// The items that the whole path names.
    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        self.ends.iter().filter_map(|end| match end {
            (Definition::Node(node), 0) => Some(*node),
            _ => None,
        })
    }

    /// Adds the meanings of `other`, which is reached through `via`.
    fn merge(&mut self, other: &Self, via: &[NodeId]) {
        self.blockers.extend(&other.blockers);
        if !other.is_empty() {
            self.open |= other.open;
            self.hidden_by = self.hidden_by.or(other.hidden_by);
            self.via.extend(via.iter().chain(&other.via));
            self.via.sort_unstable();
            self.via.dedup();
            let new: Vec<_> =
                other.ends.iter().filter(|end| !self.ends.contains(end)).cloned().collect();
            self.ends.extend(new);
        }
    }
}

/// Where and how a path is written.
#[derive(Clone, Copy)]
pub struct Place {
    pub scope: ScopeId,
    /// Its place among macro definitions.
    pub order: usize,
    pub is_import: bool,
    /// A lone name may be a crate's.
    pub is_prefix: bool,
}

impl Place {
    pub fn new(scope: ScopeId, order: usize) -> Self {
        Self { scope, order, is_import: false, is_prefix: false }
    }
}

pub struct Resolver<'a> {
    pub program: &'a Program,
    glob_targets: FxHashMap<NodeId, Rc<Resolution>>,
    answers: FxHashMap<Query, Rc<Resolution>>,
    partial_answers: FxHashMap<Query, Rc<Resolution>>,
    partial_count: usize,
    reachable: FxHashMap<(ScopeId, Option<ScopeId>), Rc<globs::Reachable>>,
    traits: FxHashMap<(ScopeId, Option<ScopeId>), Rc<Traits>>,
    /// The imports being resolved, and the lowest of them that was met again.
    in_progress: Vec<(NodeId, Namespace)>,
    lowest_cycle: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(program: &'a Program) -> Self {
        let mut resolver = Self {
            program,
            glob_targets: FxHashMap::default(),
            answers: FxHashMap::default(),
            partial_answers: FxHashMap::default(),
            partial_count: 0,
            reachable: FxHashMap::default(),
            traits: FxHashMap::default(),
            in_progress: Vec::new(),
            lowest_cycle: usize::MAX,
        };
        for _ in 0..MAX_GLOB_ROUNDS {
            let mut settled = true;
            resolver.answers.clear();
            resolver.reachable.clear();
            for glob in program.scopes.iter().flat_map(|scope| &scope.globs) {
                let target = resolver.import(glob.node, Namespace::Type);
                let old = resolver.glob_targets.insert(glob.node, target.clone());
                settled &=
                    old.is_some_and(|old| old.ends == target.ends && old.open == target.open);
            }
            if settled {
                break;
            }
        }
        resolver
    }

    /// What `path` means, with its last segment in `namespace`.
    pub fn path(&mut self, path: &Path, place: Place, namespace: Namespace) -> Resolution {
        let count = path.segments.len();
        let namespace_at = |i: usize| if i + 1 == count { namespace } else { Namespace::Type };
        let mut result = self.first_segment(path, place, namespace_at(0));
        if result.is_empty() {
            result.missing = Some((0, place.scope));
        }
        for (i, (name, _)) in path.segments.iter().enumerate().skip(1) {
            // Once a segment is known, what else it might have been no longer matters.
            if !result.ends.is_empty() {
                (result.open, result.blockers) = (false, Vec::new());
            }
            for (definition, members) in std::mem::take(&mut result.ends) {
                let node = match definition {
                    Definition::Foreign(mut full) => {
                        full.push(name.clone());
                        result.ends.push((Definition::Foreign(full), 0));
                        continue;
                    }
                    Definition::Node(node) => node,
                };
                let scope = self.program.inner_scope(node).filter(|_| members == 0);
                let found = scope.map(|scope| self.step(scope, name, namespace_at(i), place.scope));
                let is_module = matches!(self.program.nodes[node].kind, Kind::Module(_));
                match found.filter(|found| is_module || !found.is_empty()) {
                    Some(found) => {
                        result.via.push(node);
                        result.merge(&found, &[]);
                        result.missing = scope.map(|scope| (i, scope));
                    }
                    None => result.ends.push((Definition::Node(node), members + 1)),
                }
            }
        }
        result.missing.take_if(|_| !result.ends.is_empty() || result.open);
        result
    }

    fn step(
        &mut self,
        scope: ScopeId,
        name: &Name,
        namespace: Namespace,
        from: ScopeId,
    ) -> Rc<Resolution> {
        let scopes = &self.program.scopes;
        if &**name == "super" {
            return Rc::new(self.module(self.program.parent_module(scope)));
        }
        let viewer = (scopes[scope].krate == scopes[from].krate).then_some(scope);
        self.lookup(scope, name, namespace, viewer)
    }

    fn module(&self, scope: Option<ScopeId>) -> Resolution {
        let owner = scope.and_then(|scope| self.program.scopes[scope].owner);
        owner.map(|node| Resolution::of(Definition::Node(node), Origin::Plain)).unwrap_or_default()
    }

    fn first_segment(&mut self, path: &Path, place: Place, namespace: Namespace) -> Resolution {
        let program = self.program;
        let Some((name, _)) = path.segments.first() else { return Resolution::default() };
        let krate = program.scopes[place.scope].krate;
        if namespace == Namespace::Type {
            match &**name {
                "crate" => return self.crate_root(krate),
                "self" => return self.module(Some(program.module_of(place.scope))),
                "super" => return self.module(program.parent_module(place.scope)),
                _ => {}
            }
            let home = CrateId::from_dollar_crate(name);
            if let Some(home) = home.filter(|home| program.roots.contains_key(home)) {
                return self.crate_root(home);
            }
        }
        let is_global = path.leading_colons.is_some();
        let mut found = Resolution::default();
        if program.crates[krate].edition == Edition::E2015 && (is_global || place.is_import) {
            let root = program.root_scope(krate);
            found.merge(&self.lookup(root, name, namespace, Some(root)), &[]);
            found.origin = Origin::InRoot(krate);
        } else if !is_global {
            found = self.lexical(name, place, namespace);
            if namespace == Namespace::Macro && !place.is_import {
                self.evade_solution_macro(name, place.scope, &mut found);
            }
        }
        let may_be_crate = path.segments.len() > 1 || place.is_import || place.is_prefix;
        if found.ends.is_empty() && namespace == Namespace::Type && may_be_crate {
            let outside = self.extern_prelude(krate, name);
            if !outside.is_empty() {
                return outside;
            }
        }
        if found.ends.is_empty() && place.is_import && !is_global {
            let standard = standard::prelude_path(name, namespace);
            found.ends.extend(standard.map(|full| (Definition::Foreign(full), 0)));
        }
        found
    }

    /// What a name means in a scope's blocks and module, and among the macros in sight.
    fn lexical(&mut self, name: &Name, place: Place, namespace: Namespace) -> Resolution {
        let program = self.program;
        let mut found = Resolution::default();
        if namespace == Namespace::Macro {
            for node in program.textual_macros(name, place.scope, place.order) {
                found.ends.push((Definition::Node(node), 0));
                found.origin = Origin::Macro(node);
            }
            if self.shadows(&found, namespace) {
                return found;
            }
        }
        for scope in program.lexical_chain(place.scope) {
            let here = self.lookup(scope, name, namespace, Some(scope));
            found.merge(&here, &[]);
            if place.is_import && !here.ends.is_empty() && found.origin == Origin::Plain {
                found.origin = Origin::Relative;
            }
            if self.shadows(&here, namespace) {
                return found;
            }
        }
        if namespace == Namespace::Macro && found.nodes().next().is_none() {
            let krate = program.scopes[place.scope].krate;
            for &import in program.macros.imports.get(&krate).into_iter().flatten() {
                let Some(root) = self.extern_crate(import).nodes().next() else {
                    found.open = true;
                    found.via.push(import);
                    continue;
                };
                let exported = self.lookup(program.nodes[root].scope, name, namespace, None);
                found.merge(&exported, &[]);
                found.origin = exported.nodes().next().map_or(found.origin, Origin::Macro);
            }
        }
        found
    }

    /// The solution's macros are in scope in all that follows it, so a library must name its own
    /// by path where the names meet.
    fn evade_solution_macro(&self, name: &Name, scope: ScopeId, found: &mut Resolution) {
        let program = self.program;
        let meets = program.scopes[scope].krate != SOLUTION
            && !program.textual_macros(name, program.solution_scope(), usize::MAX).is_empty();
        if meets && found.origin == Origin::Plain {
            let is_hoisted = |node: &NodeId| matches!(&program.nodes[*node].kind, Kind::Macro(m) if m.hoisted.is_some());
            let otherwise = if found.ends.is_empty() { Origin::Standard } else { Origin::Imported };
            let hoisted = found.nodes().find(is_hoisted);
            found.origin = hoisted.map_or(otherwise, Origin::Macro);
        }
    }

    fn crate_root(&self, krate: CrateId) -> Resolution {
        let definition = match self.program.roots.get(&krate) {
            Some(&root) => Definition::Node(root),
            None if self.program.crates[krate].form == Form::Excluded => {
                Definition::Foreign(vec![self.program.crates[krate].name.as_str().into()])
            }
            None => return Resolution::default(),
        };
        Resolution::of(definition, Origin::Crate(krate))
    }

    fn dependency(&self, krate: CrateId, name: &Name) -> Resolution {
        match self.program.crates[krate].dependencies.get(&**name) {
            Some(&dependency) => self.crate_root(dependency),
            None if standard::is_crate(name) => {
                Resolution::of(Definition::Foreign(vec![name.clone()]), Origin::Plain)
            }
            None => Resolution::default(),
        }
    }

    /// The crate that an `extern crate` item names.
    pub fn extern_crate(&self, node: NodeId) -> Resolution {
        let krate = self.program.crate_of(node);
        match &self.program.nodes[node].kind {
            Kind::ExternCrate(item) if &*item.name == "self" => self.crate_root(krate),
            Kind::ExternCrate(item) => self.dependency(krate, &item.name),
            _ => Resolution::default(),
        }
    }

    /// The crates that every module can name: dependencies, and `extern crate` items of the root.
    fn extern_prelude(&self, krate: CrateId, name: &Name) -> Resolution {
        let program = self.program;
        let mut found = Resolution { origin: Origin::InRoot(krate), ..Resolution::default() };
        let in_root = program.scopes[program.root_scope(krate)].bindings.get(name);
        for binding in in_root.into_iter().flatten() {
            found.merge(&self.extern_crate(binding.node), &[binding.node]);
        }
        let is_std = matches!(&found.ends[..], [(Definition::Foreign(path), _)] if path[0] == *name && matches!(&**name, "std" | "core"));
        if found.is_empty() || is_std { self.dependency(krate, name) } else { found }
    }
}
