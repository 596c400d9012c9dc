//! Edits that keep names meaning the same once crates are modules of one crate.

use std::collections::BTreeSet;

use super::Plan;
use crate::model::{
    CrateId, Edition, ExternCrate, Form, Kind, Macro, Namespace, NodeId, SOLUTION, SOLUTION_FILE,
    ScopeId, Site,
};
use crate::stages::reach::Respelling;
use crate::stages::resolve::Origin;

impl<'a> Plan<'a> {
    pub(super) fn respell(&mut self) {
        let (program, reach) = (self.program, self.reach);
        let passed = reach.passed_macros.iter();
        let mut aliases: BTreeSet<_> =
            passed.filter_map(|&(id, module)| self.passed_macro_alias(id, module)).collect();
        for respelling in &reach.respellings {
            let Some(target) = self.spelling(respelling) else { continue };
            let module = program.module_of(respelling.scope);
            if self.prefers_alias(respelling, module) {
                aliases.insert((module, target, program.text(respelling.path.segments[0].1)));
            } else if !respelling.is_fixed {
                self.replace_first_segment(respelling, &target);
            }
        }
        for (module, target, name) in aliases {
            self.add_to_module(module, format!("#[allow(unused_imports)] use {target} as {name};"));
        }
        for id in reach.live_nodes() {
            match &program.nodes[id].kind {
                Kind::Macro(definition) => self.hoist_macro(id, definition),
                Kind::Module(module) => self.import_newer_prelude(module.scope),
                Kind::ExternCrate(item) => self.replace_extern_crate(id, item),
                _ => {}
            }
        }
    }

    /// What the path's first segment must become, if anything.
    fn spelling(&self, respelling: &Respelling) -> Option<String> {
        let program = self.program;
        let Respelling { path, scope, .. } = respelling;
        let (name, site) = &path.segments[0];
        let user = &program.crates[program.scopes[*scope].krate];
        match respelling.origin {
            Origin::Plain => None,
            Origin::Standard => Some(format!("::std::{name}")),
            Origin::Imported => Some(format!("self::{name}")),
            Origin::Relative => (program.edition == Edition::E2015)
                .then(|| format!("self::{}", program.text(*site))),
            Origin::Crate(SOLUTION) => (&**name != "crate").then(|| "crate".into()),
            Origin::Crate(krate) if program.crates[krate].form == Form::Excluded => {
                let real = &program.crates[krate].name;
                (**real != **name).then(|| format!("::{real}"))
            }
            Origin::Crate(krate) => {
                let at_root = program.module_of(*scope) == program.solution_scope();
                let is_named_so = self.modules.get(&krate).is_some_and(|module| **module == **name);
                (!at_root || !is_named_so || path.leading_colons.is_some())
                    .then(|| self.root_path_at(respelling, krate))
            }
            Origin::InRoot(SOLUTION)
                if user.edition == Edition::E2015
                    && program.edition == Edition::E2015
                    && (respelling.import.is_some() || path.leading_colons.is_some()) =>
            {
                None
            }
            Origin::InRoot(krate) => {
                Some(format!("{}::{}", self.root_path_at(respelling, krate), program.text(*site)))
            }
            Origin::Macro(node) => Some(format!("crate::{}", self.hoisted_name(node)?)),
        }
    }

    /// An import added to the module leaves the solution's line as written, which `stringify!` sees.
    fn prefers_alias(&self, respelling: &Respelling, module: ScopeId) -> bool {
        let program = self.program;
        let scope = &program.scopes[module];
        let name = &respelling.path.segments[0].0;
        let suits = match respelling.origin {
            Origin::Macro(node) => {
                let namesakes = program.macros.by_crate.get(&(SOLUTION, name.clone()));
                program.nodes[node].condition.is_none()
                    && namesakes.is_none_or(|all| all == &[node])
            }
            _ => {
                (respelling.in_macro_call || respelling.is_fixed)
                    && respelling.path.leading_colons.is_none()
                    && &**name != "crate"
            }
        };
        suits
            && respelling.import.is_none()
            && (scope.krate == SOLUTION || respelling.is_fixed)
            && scope.end.is_some()
            && !scope.bindings.contains_key(name)
    }

    fn replace_first_segment(&mut self, respelling: &Respelling, target: &str) {
        let path = &respelling.path;
        let (name, site) = &path.segments[0];
        path.leading_colons.into_iter().for_each(|colons| self.edit(colons, ""));
        self.edit(*site, target);
        let Some(leaf) = respelling.import.map(|node| &self.program.nodes[node]) else { return };
        let keeps_name =
            matches!(&leaf.kind, Kind::Import(import) if import.glob || import.renamed);
        if path.segments.len() == 1 && !keeps_name && !target.ends_with(&format!("::{name}")) {
            self.edit(leaf.site.after(), format!(" as {}", self.program.text(*site)));
        }
    }

    fn add_to_module(&mut self, module: ScopeId, item: String) {
        match self.program.scopes[module].end {
            _ if module == self.program.solution_scope() => self.root_imports.push(item),
            Some(end) if end.file == SOLUTION_FILE => self.edit(end, format!("{item} ")),
            Some(end) => self.edit(end, format!("\n{item}")),
            None => {}
        }
    }

    /// Edition 2021 added three traits to the prelude, which an older bundle must import.
    fn import_newer_prelude(&mut self, module: ScopeId) {
        let (program, scope) = (self.program, &self.program.scopes[module]);
        let is_newer = program.edition < Edition::E2021
            && program.crates[scope.krate].edition >= Edition::E2021;
        let Some(end) = scope.end.filter(|_| is_newer && scope.krate != SOLUTION) else { return };
        for (parent, name, method) in [
            ("convert", "TryFrom", "try_from"),
            ("convert", "TryInto", "try_into"),
            ("iter", "FromIterator", "from_iter"),
        ] {
            let text = &program.files[end.file].text;
            if !scope.bindings.contains_key(name)
                && (text.contains(name) || text.contains(&format!("{method}(")))
            {
                self.add_to_module(module, format!("use std::{parent}::{name};"));
            }
        }
    }

    fn hoisted_name(&self, id: NodeId) -> Option<String> {
        let program = self.program;
        let node = &program.nodes[id];
        let Kind::Macro(Macro { hoisted: Some(hoisted), .. }) = &node.kind else { return None };
        let krate: CrateId = program.crate_of(id);
        let prefix = self.modules.get(&krate).map_or("solution", String::as_str);
        let namesakes = program.macros.by_crate[&(krate, node.name.clone())].iter();
        let shadowed = namesakes
            .filter(|&&other| other < id && program.nodes[other].condition.is_none())
            .count();
        let suffix = if hoisted.exported { String::new() } else { "_".repeat(shadowed) };
        Some(format!("{prefix}_{}{suffix}", node.name))
    }

    fn hoist_macro(&mut self, id: NodeId, definition: &Macro) {
        let (Some(hoisted), Some(new_name)) = (&definition.hoisted, self.hoisted_name(id)) else {
            return;
        };
        let node = &self.program.nodes[id];
        let old_name = self.program.text(hoisted.name);
        let guard = node
            .condition
            .as_ref()
            .map(|predicate| format!("#[cfg({predicate})] "))
            .unwrap_or_default();
        self.edit(hoisted.name, &new_name);
        if hoisted.exported {
            let root = self.program.root_scope(self.program.crate_of(id));
            let export = format!("{guard}pub use crate::{new_name} as {old_name};");
            self.add_to_module(root, self.owned_by(id, export));
        } else {
            self.edit(hoisted.keyword, "#[macro_export] macro_rules");
        }
    }

    /// A macro passed as an argument must keep its name, so the module imports it under that.
    fn passed_macro_alias(
        &self,
        id: NodeId,
        module: ScopeId,
    ) -> Option<(ScopeId, String, &'a str)> {
        let name = &self.program.nodes[id].name;
        let mut bindings = self.program.scopes[module].bindings.get(name).into_iter().flatten();
        let is_bound =
            bindings.any(|binding| binding.namespace.is_none_or(|space| space == Namespace::Macro));
        let is_certain = self.program.nodes[id].condition.is_none();
        Some((
            module,
            format!("crate::{}", self.hoisted_name(id).filter(|_| is_certain && !is_bound)?),
            &**name,
        ))
    }

    fn replace_extern_crate(&mut self, id: NodeId, item: &ExternCrate) {
        let program = self.program;
        let user = program.crate_of(id);
        let dependency = program.crates[user].dependencies.get(&*item.name).copied();
        let target = if &*item.name == "self" { Some(user) } else { dependency };
        let Some(head) = item.head else { return };
        let rename = if item.renamed { String::new() } else { format!(" as {}", item.name) };
        let remove = |plan: &mut Self, site: Option<Site>| {
            site.into_iter().for_each(|site| plan.edit(site, ""))
        };
        match target {
            Some(krate) if program.crates[krate].form != Form::Excluded => {
                remove(self, item.macro_use);
                self.edit(head, format!("use {}{rename}", self.root_path(krate)));
                if user == SOLUTION {
                    self.edit(item.start, "#[allow(unused_imports)] ");
                }
            }
            _ => {
                let real = target.map_or(&*item.name, |krate| &program.crates[krate].name);
                if *real != *item.name {
                    self.edit(head, format!("extern crate {real}{rename}"));
                }
                // Only the root may load macros from a crate.
                if user != SOLUTION && item.macro_use.is_some() {
                    remove(self, item.macro_use);
                    if target.is_some() {
                        self.root_imports.push(format!(
                            "#[allow(unused)] #[macro_use] extern crate {real} as _;"
                        ));
                    }
                }
            }
        }
    }
}
