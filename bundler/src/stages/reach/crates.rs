//! What the walk learns about whole crates.

use std::collections::{BTreeMap, BTreeSet};

use super::Reach;
use crate::model::{CrateId, Form, Namespace, Program, SOLUTION};
use crate::stages::resolve::{Resolver, standard};

impl Reach {
    /// The crates that live code names and the judge supplies.
    pub fn left_out(&self, program: &Program) -> BTreeSet<CrateId> {
        let named = self.uses.iter().map(|&(_, krate)| krate);
        named.filter(|&krate| program.crates[krate].form == Form::Excluded).collect()
    }

    /// The crates, the solution among them, that the bundle takes to another edition.
    pub fn moved_crates(&self, program: &Program) -> Vec<CrateId> {
        let all = [SOLUTION].into_iter().chain(self.modules.keys().copied());
        all.filter(|&krate| {
            let is_portable = krate != SOLUTION && program.crates[krate].is_ntlib();
            program.crates[krate].edition != program.edition && !is_portable
        })
        .collect()
    }

    /// Each bundled crate that exists a second time below one that the judge supplies, with that one.
    pub fn second_copies(&self, program: &Program) -> BTreeMap<CrateId, CrateId> {
        let mut copies = BTreeMap::new();
        for supplied in self.left_out(program) {
            let (mut waiting, mut seen) = (vec![supplied], BTreeSet::new());
            while let Some(krate) = waiting.pop() {
                let below = program.crates[krate].dependencies.values().copied();
                waiting.extend(below.filter(|&other| seen.insert(other)));
            }
            let bundled = seen.into_iter().filter(|krate| self.modules.contains_key(krate));
            copies.extend(bundled.map(|krate| (krate, supplied)));
        }
        copies
    }
}

/// Each crate takes the name that the solution calls it by, unless the root uses that name.
pub(super) fn module_names(resolver: &mut Resolver, reach: &Reach) -> BTreeMap<CrateId, String> {
    let program = resolver.program;
    let root = program.solution_scope();
    let direct = &program.crates[SOLUTION].dependencies;
    let mut names = BTreeMap::new();
    for (id, krate) in program.crates.iter_enumerated().skip(1) {
        if !program.roots.get(&id).is_some_and(|&node| reach.live[node]) {
            continue;
        }
        let mut name =
            direct.iter().find(|entry| *entry.1 == id).map_or(&krate.name, |entry| entry.0).clone();
        while standard::is_crate(&name)
            || names.values().any(|taken| *taken == name)
            || direct.get(&name).is_some_and(|&other| other != id)
            || program.crates.iter().any(|other| other.form == Form::Excluded && other.name == name)
            || !resolver
                .lookup(root, &name.as_str().into(), Namespace::Type, Some(root))
                .ends
                .is_empty()
        {
            name += "_lib";
        }
        names.insert(id, name);
    }
    names
}
