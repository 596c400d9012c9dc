//! References that no bundle can satisfy.

use super::Walk;
use super::paths::ALL;
use crate::model::{CrateId, Doubt, Form, Kind, Namespace, Path, Reference, SOLUTION, Site, Usage};
use crate::stages::resolve::{Resolution, standard};
use crate::support::error::{Error, Result};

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
        let may_be_local = path.segments.len() == 1
            && matches!(usage, Usage::Tokens | Usage::Pattern | Usage::Prefix);
        if is_standard || may_be_local || !results.iter().all(|found| found.is_empty()) {
            return Ok(());
        }
        for &blocker in results.iter().flat_map(|found| &found.blockers) {
            let wants_macro = matches!(usage, Usage::Macro | Usage::Attribute | Usage::Import);
            match &self.program.nodes[blocker].kind {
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
        // An attribute of an excluded crate may define any name.
        let is_solution = self.program.scopes[at.scope].krate == SOLUTION
            && self.prune
            && self.reach.left_out.is_empty();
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
            Some(missing) if is_sure && !matches!(usage, Usage::Tokens | Usage::Prefix) => {
                Err(self.resolver.unknown_name(path, missing, at.scope))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn proc_macro_crate(&self, found: &Resolution) -> Option<CrateId> {
        let mut crates =
            found.via.iter().copied().chain(found.nodes()).map(|node| self.program.crate_of(node));
        crates.find(|&krate| self.program.crates[krate].form == Form::ProcMacro)
    }

    pub(super) fn needs_proc_macro(&self, krate: CrateId, site: Site) -> Error {
        let crates = &self.program.crates;
        let depends =
            |user: &&crate::model::Crate| user.dependencies.values().any(|&id| id == krate);
        let direct = crates.iter().skip(1).find(depends).filter(|_| !depends(&&crates[SOLUTION]));
        let (name, owner) = (&crates[krate].package, &direct.unwrap_or(&crates[krate]).package);
        let message = format!("this needs a procedural macro of `{name}`, which cannot be bundled");
        let help = format!(
            "write the code without it, or pass --exclude {owner} if the judge has that crate"
        );
        self.program.error(site, message).with_help(help)
    }
}
