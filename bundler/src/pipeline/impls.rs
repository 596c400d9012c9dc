//! The last resort of a bundle that is too large: it loses the impls that rustc does not ask for, and
//! then the methods that rustc calls unused.

use super::Bundle;
use super::suspects::missing_impls;
use crate::model::{Kind, NodeId};
use crate::stages::check::{Goal, code_of};
use crate::stages::emit::{self, Layout};
use crate::stages::reach::{self, NeededImpls};
use crate::support::cleanup::Scratch;
use crate::support::error::Result;

impl Bundle {
    /// Whether any of its libraries allows that.
    pub(super) fn has_prunable_impls(&self) -> bool {
        let mut libraries = self.reach.modules.keys().map(|&krate| &self.program.crates[krate]);
        !self.settings.no_prune && libraries.any(|krate| !krate.hints.prunable_traits.is_empty())
    }

    /// Starts with the `needed` impls, and adds those that errors name until it compiles. It returns
    /// false, and changes nothing, if it does not compile even with them all.
    pub(super) fn prune_impls(&mut self, mut needed: NeededImpls) -> Result<bool> {
        let scratch = Scratch::new()?;
        let mut compiler = self.full_compiler(scratch.path())?;
        compiler.use_cache();
        loop {
            let reach = reach::with_impls(&self.program, &needed);
            let text = emit::bundle(&self.program, &reach, Layout::Readable);
            let report = compiler.compile(&text, self.program.edition, Goal::Metadata)?;
            if report.passed {
                (self.reach, self.needed_impls) = (reach, Some(needed));
                self.emit_as(Layout::Bare);
                return Ok(true);
            }
            let missing = missing_impls(&report, &self.program, &reach);
            if !needed.add_all(&self.program, &missing) {
                return Ok(false);
            }
        }
    }

    /// Call it after `prune_impls` has succeeded. It changes nothing unless the result compiles.
    pub(super) fn prune_methods(&mut self) -> Result<()> {
        let scratch = Scratch::new()?;
        let mut compiler = self.full_compiler(scratch.path())?;
        compiler.use_cache();
        let (program, mut needed) = (&self.program, self.needed_impls.clone().unwrap_or_default());
        let mut text = emit::bundle(program, &self.reach, Layout::Readable);
        // What is public counts as used. The spaces keep each place where it is.
        for name in self.reach.modules.values() {
            text.code = text
                .code
                .replace(&format!(")]\npub mod {name} {{"), &format!(")]\n    mod {name} {{"));
        }
        let report = compiler.compile(&text, program.edition, Goal::DeadCode)?;
        let warnings = report.diagnostics.iter().filter(|said| code_of(said) == "dead_code");
        let names = warnings.flat_map(|said| &said.spans).filter(|span| span.is_primary);
        let unused = Vec::from_iter(names.flat_map(|span| report.site_of(span, &text)));
        let is_unused = |&id: &NodeId| {
            let (node, hints) = (&program.nodes[id], &program.crates[program.crate_of(id)].hints);
            matches!(node.kind, Kind::Member { .. })
                && !hints.prunable_traits.is_empty()
                && !program.macros.member_texts.contains_key(&id)
                && unused
                    .iter()
                    .any(|&name| node.site.contains(name) && program.text(name) == &*node.name)
        };
        needed.leave_out(program, self.reach.live_nodes().filter(is_unused));
        let reach = reach::with_impls(program, &needed);
        let text = emit::bundle(program, &reach, Layout::Readable);
        if compiler.compile(&text, program.edition, Goal::Metadata)?.passed {
            (self.reach, self.needed_impls) = (reach, Some(needed));
            self.emit_as(Layout::Bare);
        }
        Ok(())
    }
}
