//! What a library tells the bundler in its manifest, under `[package.metadata.bundler]`.

use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Default)]
pub struct Hints {
    /// The features that only buy speed. The first is given up first.
    pub optional_features: Vec<String>,
    /// The types whose `*`, `/` and `%` bring much code.
    pub costly_operators: Vec<String>,
    /// The traits of which a missing impl can only be a compile error, never another answer.
    pub prunable_traits: Vec<String>,
    /// The items that contestants need most. They lead a search, and make the ready notebook.
    pub essentials: Vec<String>,
    /// The manifest's `[features]`: what each one turns on.
    pub implied: BTreeMap<String, Vec<String>>,
}

impl Hints {
    /// Whether turning on `feature` turns on `other`, or they are the same.
    pub fn implies(&self, feature: &str, other: &str) -> bool {
        let (mut seen, mut waiting) = (BTreeSet::new(), vec![feature]);
        while let Some(next) = waiting.pop() {
            if seen.insert(next) {
                waiting.extend(self.implied.get(next).into_iter().flatten().map(String::as_str));
            }
        }
        seen.contains(other)
    }
}
