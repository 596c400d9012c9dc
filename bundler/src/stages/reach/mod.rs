//! Stage 4: the nodes that the solution needs. Where that is in doubt, they are kept.

mod attributes;
mod crates;
mod faults;
mod holders;
mod hollow;
mod inference;
mod judge_macros;
mod macro_calls;
mod members;
mod operators;
mod paths;
mod receivers;
mod standard_macros;
mod unions;
mod withheld;

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashSet;

use self::macro_calls::Calls;
pub use self::members::Index;
use self::members::Members;
use self::operators::WaitingOperators;
pub use self::unions::{Rule, rules_for_unions};
pub use self::withheld::NeededImpls;
use crate::model::{
    Attribute, CrateId, Feature, Kind, Meaning, Name, Namespace, NodeId, Path, Program, Reference,
    SOLUTION, ScopeId, Site, Target, Usage,
};
use crate::stages::load::Loader;
use crate::stages::resolve::{self, Origin, Place, Resolution, Resolver};
use crate::support::error::Result;

#[derive(Clone, Default)]
pub struct Reach {
    pub live: IndexVec<NodeId, bool>,
    /// Items that the solution only imports, so that a stand-in will do. Of these, macros are live.
    pub hollow: BTreeSet<NodeId>,
    /// The impls that only `with_impls` left out.
    pub withheld: Vec<NodeId>,
    pub respellings: Vec<Respelling>,
    /// Macros that may be passed by name to other macros, each with the module that needs the name.
    pub passed_macros: BTreeSet<(NodeId, ScopeId)>,
    /// The modules in which each macro is called.
    pub callers: BTreeMap<NodeId, BTreeSet<ScopeId>>,
    /// Where a trait is used as a type, without `dyn`.
    pub bare_objects: Vec<Site>,
    pub known_attributes: Vec<(Attribute, Meaning)>,
    /// Which crate's live code names which other crate.
    pub uses: BTreeSet<(CrateId, CrateId)>,
    /// The module that stands for each bundled crate.
    pub modules: BTreeMap<CrateId, String>,
    pub warnings: BTreeSet<String>,
}

impl Reach {
    /// In order. A snippet has few of a large library's nodes, so dead stretches are passed over whole.
    pub fn live_nodes(&self) -> impl Iterator<Item = NodeId> {
        const STRETCH: usize = 256;
        let stretches = self.live.raw.chunks(STRETCH).zip((0..).step_by(STRETCH));
        let with_any = stretches.filter(|(stretch, _)| **stretch != [false; STRETCH]);
        with_any
            .flat_map(|(stretch, start)| start..start + stretch.len())
            .map(NodeId::new)
            .filter(|&node| self.live[node])
    }

    /// Whether live code is switched by the feature, or by an optional one that goes with it.
    pub fn has_switch_of(&self, program: &Program, feature: &Feature) -> bool {
        self.live_nodes().any(|id| {
            let (node, krate) = (&program.nodes[id], &program.crates[program.crate_of(id)]);
            let is_own = krate.package == feature.package;
            let mut lost = krate.hints.optional_features.iter().filter(|name| {
                krate.features.contains(*name) && krate.hints.implies(name, &feature.name)
            });
            is_own && lost.any(|name| program.text(node.site).contains(&format!("\"{name}\"")))
        })
    }
}

/// A path whose first segment may mean something else in the bundle.
#[derive(Clone)]
pub struct Respelling {
    pub path: Path,
    pub origin: Origin,
    pub scope: ScopeId,
    pub import: Option<NodeId>,
    pub in_macro_call: bool,
    /// The text cannot be changed, as a macro may take it for something else.
    pub is_fixed: bool,
}

/// What the solution needs; without `prune`, all else that can be bundled too. Whenever live code
/// names a crate that is not loaded, that is loaded and the walk starts again.
pub fn from_solution(loader: &mut Loader, prune: bool) -> Result<Reach> {
    loop {
        resolve::expand_macros(loader)?;
        let (reach, outcome) = walk_from_solution(&loader.program, prune, None);
        // A fault may only mean that a crate is missing, so it stands once none is.
        if !loader.load_mentioned(|_, node| reach.live[node])?
            && (outcome.is_ok() || !loader.load_mentioned(|_, _| true)?)
        {
            return outcome.map(|()| reach);
        }
    }
}

/// Less than `from_solution`, which must have succeeded: of the impls that a library calls prunable,
/// it has only the `needed` ones.
pub fn with_impls(program: &Program, needed: &NeededImpls) -> Reach {
    walk_from_solution(program, true, Some(needed.clone())).0
}

fn walk_from_solution(
    program: &Program,
    prune: bool,
    needed_impls: Option<NeededImpls>,
) -> (Reach, Result<()>) {
    let resolver = &mut Resolver::new(program);
    let index = Index::new(resolver);
    let mut walk = Walk::new(resolver, &index, prune);
    walk.needed_impls = needed_impls;
    walk.operators = Some(Default::default());
    walk.keep(program.roots[&SOLUTION]);
    if !prune {
        for node in program.nodes.indices() {
            if walk.can_stand_alone(node) {
                walk.keep(node);
            }
        }
    }
    let outcome = walk
        .finish()
        .map(|()| walk.find_hollow())
        .and_then(|()| walk.check_generated_impls())
        .and_then(|()| walk.check_versions());
    let mut reach = walk.reach;
    reach.modules = crates::module_names(resolver, &reach);
    (reach, outcome)
}

/// What `nodes` need, with every member of the types and traits in `whole`.
pub fn from_items(
    resolver: &mut Resolver,
    index: &Index,
    nodes: &[NodeId],
    whole: &[NodeId],
) -> Result<Reach> {
    let mut walk = Walk::new(resolver, index, true);
    walk.keep_for_any_use(nodes);
    whole.iter().for_each(|&node| walk.keep_all_members(node));
    walk.finish().and_then(|()| walk.check_generated_impls())?;
    let mut reach = walk.reach;
    reach.modules = crates::module_names(resolver, &reach);
    Ok(reach)
}

/// Loads every crate that any of `nodes` needs, whatever faults some of them have.
pub fn load_all_for(loader: &mut Loader, nodes: &[NodeId]) -> Result<()> {
    loop {
        resolve::expand_macros(loader)?;
        let mut resolver = Resolver::new(&loader.program);
        let index = Index::new(&mut resolver);
        let mut walk = Walk::new(&mut resolver, &index, true);
        walk.keep_for_any_use(nodes);
        // The walk goes on after the node that failed.
        while walk.finish().is_err() {}
        let live = walk.reach.live;
        if !loader.load_mentioned(|_, node| live[node])? {
            return Ok(());
        }
    }
}

struct Walk<'a, 'r> {
    program: &'a Program,
    resolver: &'r mut Resolver<'a>,
    index: &'r Index,
    prune: bool,
    reach: Reach,
    queue: VecDeque<NodeId>,
    members: Members,
    calls: Calls,
    operators: WaitingOperators,
    /// `None` if no impl is withheld.
    needed_impls: Option<NeededImpls>,
    /// What the solution's imports name, whether it uses them or not.
    imported: BTreeSet<NodeId>,
    /// Every name in live code, and the modules in which a macro may look any of them up.
    seen_names: FxHashSet<Name>,
    open_modules: Vec<ScopeId>,
}

impl<'a, 'r> Walk<'a, 'r> {
    fn new(resolver: &'r mut Resolver<'a>, index: &'r Index, prune: bool) -> Self {
        let program = resolver.program;
        let live = index_vec![false; program.nodes.len()];
        let reach = Reach { live, ..Reach::default() };
        let (queue, members, calls, imported, seen_names, open_modules) = Default::default();
        Self {
            program,
            resolver,
            index,
            prune,
            reach,
            queue,
            members,
            calls,
            operators: None,
            needed_impls: None,
            imported,
            seen_names,
            open_modules,
        }
    }

    fn keep(&mut self, node: NodeId) {
        if !self.reach.live[node]
            && !self.imports_only_proc_macros(node)
            && !self.is_known_to_be_unused(node)
        {
            self.reach.live[node] = true;
            self.queue.push_back(node);
        }
    }

    fn keep_all(&mut self, nodes: &[NodeId]) {
        nodes.iter().for_each(|&node| self.keep(node));
    }

    /// A macro needs what its rules name only once it is called.
    fn keep_for_any_use(&mut self, nodes: &[NodeId]) {
        for &id in nodes {
            self.keep(id);
            let node = &self.program.nodes[id];
            if matches!(node.kind, Kind::Macro(_)) {
                self.call_unseen(id, node.scope, usize::MAX);
            }
        }
    }

    fn finish(&mut self) -> Result<()> {
        loop {
            if let Some(call) = self.calls.queue.pop() {
                self.follow_call(call)?;
            } else if let Some(node) = self.queue.pop_front() {
                self.visit(node)?;
            } else if !self.keep_called_operators() {
                return Ok(());
            }
        }
    }

    fn visit(&mut self, id: NodeId) -> Result<()> {
        let program = self.program;
        let node = &program.nodes[id];
        self.keep_all(node.parent.as_slice());
        for &child in node.children.iter().filter(|&&child| program.nodes[child].pinned) {
            self.keep(child);
        }
        self.wake_members(id);
        self.tie_to_macro_text(id);
        self.calls.is_expanded = self.is_wholly_expanded(id);
        if matches!(node.kind, Kind::Import(_)) {
            return self.follow_import(id);
        }
        self.follow_extern_crate(id)?;
        node.references.iter().try_for_each(|reference| self.follow(reference))
    }

    /// Whether an unpruned bundle holds the node for its own sake.
    fn can_stand_alone(&mut self, id: NodeId) -> bool {
        let node = &self.program.nodes[id];
        let is_blocked = |found: &Resolution| found.is_empty() && !found.blockers.is_empty();
        match &node.kind {
            Kind::Disabled | Kind::Unavailable(_) | Kind::ProcMacros => false,
            Kind::KnownAttribute(_) => false,
            Kind::Use | Kind::UseGroup | Kind::Container => false,
            Kind::Module(_) if node.parent.is_none() => false,
            Kind::Import(_) => !is_blocked(&self.resolver.import(id, Namespace::Type)),
            Kind::ExternCrate(_) => true,
            _ => node.references.iter().all(|reference| self.can_be_followed(reference)),
        }
    }

    fn can_be_followed(&mut self, reference: &Reference) -> bool {
        match &reference.target {
            Target::Fault(_) => false,
            Target::Attribute(attribute) => {
                self.meaning_of(attribute, reference).is_some()
                    || attribute.references.iter().all(|inner| self.can_be_followed(inner))
            }
            Target::Path(path, usage @ (Usage::Attribute | Usage::Macro)) => {
                let place = Place::new(reference.scope, reference.order);
                let found = self.resolver.path(path, place, Namespace::Macro);
                self.is_copied_mark(*usage, &found)
                    || (self.proc_macro_crate(&found).is_none()
                        && self.check_found(path, *usage, &[&found], reference).is_ok())
            }
            _ => true,
        }
    }
}
