//! A library's `#![feature(…)]`s. It may have them only for code that is not reached, such as its
//! benchmarks, so the bundle does without them where it can.

use super::Bundle;
use crate::model::{NodeId, SOLUTION};
use crate::stages::check::{Compiler, Goal};
use crate::support::error::{Result, warn};

/// What a stable compiler says of any `#![feature]`.
const NOT_NIGHTLY: &str = "E0554";

/// A crate's root, and its attribute.
type Feature = (NodeId, String);

impl Bundle {
    fn features(&self) -> impl Iterator<Item = &Feature> {
        self.program.notes.root_attributes.iter().filter(|(root, attribute)| {
            attribute.starts_with("feature")
                && self.reach.live[*root]
                && self.program.crate_of(*root) != SOLUTION
        })
    }

    pub(super) fn drop_features(&mut self) -> Vec<Feature> {
        let features: Vec<Feature> = self.features().cloned().collect();
        if !features.is_empty() {
            self.program.notes.root_attributes.retain(|attribute| !features.contains(attribute));
            self.emit();
        }
        features
    }

    /// On a stable compiler they could only hide the real error behind one of their own.
    pub(super) fn restore_features_if_needed(
        &mut self,
        compiler: &Compiler,
        features: Vec<Feature>,
    ) -> Result<()> {
        if features.is_empty() || self.compile(compiler, Goal::Metadata)?.passed {
            return Ok(());
        }
        self.program.notes.root_attributes.extend(features);
        self.emit();
        let report = self.compile(compiler, Goal::Metadata)?;
        if report.faults(&self.text).iter().any(|fault| fault.0 == NOT_NIGHTLY) {
            self.drop_features();
        }
        Ok(())
    }

    pub(super) fn warn_of_features(&self) {
        for (root, attribute) in self.features() {
            let name = &self.program.crates[self.program.crate_of(*root)].package;
            warn(&format!("`{name}` has #![{attribute}], which only a nightly compiler accepts"));
        }
    }
}
