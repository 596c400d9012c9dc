//! The features that a bundle can do without.

use super::{Crate, Crates};

/// An optional feature. Two copies of a package give it up together.
#[derive(Clone, PartialEq)]
pub struct Feature {
    pub package: String,
    pub name: String,
}

impl Crate {
    /// The optional features that are on, and that neither `kept` nor a feature that must stay needs.
    pub fn spare_features(&self, kept: &[Feature]) -> Vec<Feature> {
        let optional = &self.hints.optional_features;
        let feature = |name: &String| Feature { package: self.package.clone(), name: name.clone() };
        let must_stay = |name: &&String| {
            kept.contains(&feature(name)) || (*name != "default" && !optional.contains(name))
        };
        let staying: Vec<&String> = self.features.iter().filter(must_stay).collect();
        let is_spare = |name: &&String| {
            self.features.contains(*name)
                && !staying.iter().any(|other| self.hints.implies(other, name))
        };
        optional.iter().filter(is_spare).map(feature).collect()
    }
}

/// The same crates without these features, and without the optional ones that need them.
pub fn without_features(crates: &Crates, features: &[Feature]) -> Crates {
    let mut crates = crates.clone();
    for Crate { package, features: enabled, hints, .. } in &mut crates {
        for gone in features.iter().filter(|feature| feature.package == *package) {
            let needs_it = |name: &String| {
                hints.optional_features.contains(name) && hints.implies(name, &gone.name)
            };
            enabled.retain(|name| !needs_it(name));
        }
    }
    crates
}

/// Those of all the crates, in their order.
pub fn spare_features(crates: &Crates, kept: &[Feature]) -> Vec<Feature> {
    let mut spare = Vec::new();
    for feature in crates.iter().flat_map(|krate| krate.spare_features(kept)) {
        if !spare.contains(&feature) {
            spare.push(feature);
        }
    }
    spare
}
