//! The last resort of a bundle that is too large: it loses the impls that rustc does not ask for.

use super::Bundle;
use super::suspects::missing_impls;
use crate::stages::check::Goal;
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
}
