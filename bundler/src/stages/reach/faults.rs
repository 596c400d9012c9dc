//! References that no bundle can satisfy.

use std::collections::BTreeSet;

use super::Walk;
use super::paths::ALL;
use crate::model::{
    CrateId, Doubt, Form, Kind, Name, Namespace, NodeId, Path, Reference, SOLUTION, ScopeId, Site,
    Usage,
};
use crate::stages::resolve::{Resolution, standard};
use crate::support::error::{Error, Result};
use crate::support::source::read_text;
use crate::syntax::tokens::words_of;

impl Walk<'_, '_> {
    /// Fails if nothing defines the path, or only something that cannot be bundled.
    pub(super) fn check_found(
        &self,
        path: &Path,
        usage: Usage,
        results: &[&Resolution],
        at: &Reference,
    ) -> Result<()> {
        let Some((first, site)) = path.segments.first() else { return Ok(()) };
        let missing = results.iter().filter_map(|found| found.missing).max();
        let in_first = missing.is_none_or(|(segment, _)| segment == 0);
        let is_standard = match usage {
            Usage::Attribute => in_first && standard::is_attribute(first),
            Usage::Macro | Usage::InnerMacro(_) => {
                in_first && standard::is_in_prelude(first, Namespace::Macro)
            }
            _ => {
                standard::is_primitive(first)
                    || (in_first && ALL.iter().any(|&n| standard::is_in_prelude(first, n)))
            }
        };
        let may_be_local =
            path.segments.len() == 1 && (usage.is_unparsed() || usage == Usage::Pattern);
        if let Some(generated) = results.iter().find_map(|found| found.hidden_by) {
            return Err(self.generated_code(generated, &format!("its own `{}`", path.last_name())));
        }
        // An import by name may hide a standard macro with a procedural one.
        let is_imported = usage != Usage::Import && self.is_bound_in(first, at.scope);
        let is_hidden = is_imported && results.iter().any(|found| !found.blockers.is_empty());
        if (is_standard && !is_hidden)
            || may_be_local
            || results.iter().any(|found| !found.ends.is_empty())
        {
            return Ok(());
        }
        // A glob from a crate that is not loaded, such as `std`, may define any name.
        let is_open = results.iter().any(|found| found.open);
        for &blocker in results.iter().flat_map(|found| &found.blockers) {
            let wants_macro = matches!(usage, Usage::Macro | Usage::Attribute | Usage::Import);
            match &self.program.nodes[blocker].kind {
                Kind::Unavailable(_)
                    if is_open && !self.program.notes.generated.contains_key(&blocker) => {}
                Kind::ProcMacros if is_open && !is_imported && !self.may_export(blocker, path) => {}
                Kind::Unavailable(error) if self.program.nodes[blocker].condition.is_none() => {
                    return Err(error.clone());
                }
                Kind::Unavailable(error) if at.doubt != Doubt::Whole => return Err(error.clone()),
                Kind::ProcMacros if wants_macro => {
                    return Err(self.needs_proc_macro(self.program.crate_of(blocker), *site));
                }
                _ => {}
            }
        }
        if is_open {
            return Ok(());
        }
        // An attribute of an excluded crate may define any name.
        let is_solution = self.program.scopes[at.scope].krate == SOLUTION
            && self.prune
            && self.reach.left_out(self.program).is_empty();
        let is_sure = match usage {
            _ if !in_first => at.doubt <= Doubt::FirstSegment,
            Usage::Import => at.doubt == Doubt::None,
            Usage::Attribute => false,
            _ if path.segments.len() > 1 => at.doubt == Doubt::None,
            _ => {
                at.doubt == Doubt::None
                    && is_solution
                    && matches!(usage, Usage::Call | Usage::Type | Usage::Macro)
            }
        };
        match missing {
            Some(missing) if is_sure && !usage.is_unparsed() => {
                Err(self.resolver.unknown_name(path, missing, at.scope))
            }
            _ => Ok(()),
        }
    }

    fn is_bound_in(&self, name: &Name, scope: ScopeId) -> bool {
        let mut scopes = self.program.lexical_chain(scope);
        scopes.any(|scope| self.program.scopes[scope].bindings.contains_key(name))
    }

    /// A procedural macro must be declared, by name, in its crate's root file.
    pub(super) fn may_export(&self, exports: NodeId, path: &Path) -> bool {
        let root = read_text(&self.program.crates[self.program.crate_of(exports)].root);
        root.is_ok_and(|text| words_of(&text).any(|word| word == &**path.last_name()))
    }

    fn generated_code(&self, node: NodeId, what: &str) -> Error {
        let cause = format!("the generated code may define {what}, and so change the answer");
        match &self.program.nodes[node].kind {
            Kind::Unavailable(error) => error.clone().with_note(cause),
            _ => Error::Failed(cause),
        }
    }

    /// No path leads to an impl, but it needs a type or trait of its own crate.
    pub(super) fn check_generated_impls(&self) -> Result<()> {
        let program = self.program;
        let with_impls = program.notes.generated.iter().filter(|entry| *entry.1);
        for generated in with_impls.map(|entry| *entry.0).collect::<BTreeSet<_>>() {
            let owner = program.nodes.iter_enumerated().find(|(id, node)| {
                matches!(node.kind, Kind::Struct | Kind::Enum(_) | Kind::Trait)
                    && self.reach.live[*id]
                    && program.crate_of(*id) == program.crate_of(generated)
            });
            if let Some((_, owner)) = owner {
                return Err(
                    self.generated_code(generated, &format!("an impl for `{}`", owner.name))
                );
            }
        }
        Ok(())
    }

    /// The judge has one version of each crate.
    pub(super) fn check_versions(&self) -> Result<()> {
        let crates = &self.program.crates;
        let left_out = self.reach.left_out(self.program);
        let known: Vec<_> =
            left_out.iter().map(|&id| &crates[id]).filter(|krate| krate.folder.is_some()).collect();
        for (i, one) in known.iter().enumerate() {
            if let Some(other) = known[..i]
                .iter()
                .find(|other| other.name == one.name && other.cargo_id != one.cargo_id)
            {
                let message = format!(
                    "the code needs two versions of `{}`, {} and {}, but the judge has one",
                    one.package, other.version, one.version
                );
                return Err(Error::Failed(message).with_help(
                    "depend on the judge's version alone in the solution's Cargo.toml: others are then bundled",
                ));
            }
        }
        Ok(())
    }

    pub(super) fn proc_macro_crate(&self, found: &Resolution) -> Option<CrateId> {
        let mut crates =
            found.via.iter().copied().chain(found.nodes()).map(|node| self.program.crate_of(node));
        crates.find(|&krate| self.program.crates[krate].form == Form::ProcMacro)
    }

    pub(super) fn needs_proc_macro(&self, krate: CrateId, site: Site) -> Error {
        let (name, owner) =
            (&self.program.crates[krate].package, &self.program.imported_as(krate).package);
        let message = format!("this needs a procedural macro of `{name}`, which cannot be bundled");
        let help = format!(
            "write the code without it, or pass --exclude {owner} if the judge has that crate"
        );
        self.program.error(site, message).with_help(help)
    }
}
