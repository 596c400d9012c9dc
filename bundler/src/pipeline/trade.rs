//! Trades speed for size: gives up the libraries' optional features until the bundle fits.

use super::Bundle;
use crate::model::{Crate, Crates, Feature, spare_features, without_features};
use crate::stages::emit::Layout;
use crate::stages::reach::NeededImpls;
use crate::support::error::{Error, Result, nearest};

impl Bundle {
    /// For a bundle of `crates` that is too large in every layout. It gives up the features that the
    /// solution reaches, in their manifests' order, and then takes back those that fit after all.
    pub(super) fn traded(mut self, crates: &Crates, kept: &[Feature]) -> Result<Self> {
        let mut spare = spare_features(crates, kept);
        let mut savings = Vec::new();
        // A plain form may call code with a fast path that was not reached before.
        while self.excess() > 0
            && let Some(next) =
                spare.iter().position(|feature| self.reach.has_switch_of(&self.program, feature))
        {
            let before = self.room();
            let given_up = [&self.given_up[..], &[spare.remove(next)]].concat();
            self = self.without(crates, given_up)?;
            savings.push(self.room() - before);
        }
        if self.excess() == 0 {
            // The last one is what made it fit.
            savings.pop();
        } else if self.has_prunable_impls() {
            self.pruning_obstacle = match self.prune_impls(NeededImpls::default()) {
                Ok(true) if self.excess() == 0 => None,
                Ok(true) => self.prune_methods().err().map(|obstacle| obstacle.headline()),
                Ok(false) => Some("it does not compile".into()),
                Err(obstacle) => Some(obstacle.headline()),
            };
        }
        if let Some(mut faster) = self.with_features_back(crates, &savings)? {
            // A fast path may use an impl that the plain form does not.
            let is_whole = faster
                .needed_impls
                .clone()
                .is_none_or(|needed| faster.prune_impls(needed).unwrap_or(false));
            if is_whole && faster.excess() <= self.excess() {
                self = Self { pruning_obstacle: self.pruning_obstacle, ..faster };
            }
        }
        self.emit();
        Ok(self)
    }

    /// With those of the first features given up that fit, the last first; `None` if none does.
    /// `savings` has what the loss of each saved.
    fn with_features_back(&self, crates: &Crates, savings: &[i128]) -> Result<Option<Self>> {
        let mut best = None;
        for (place, &saving) in savings.iter().enumerate().rev() {
            let so_far: &Self = best.as_ref().unwrap_or(self);
            // Each try is a whole pass, and shared code seldom halves what a feature weighs.
            if saving > 2 * so_far.room().max(0) {
                continue;
            }
            let mut given_up = so_far.given_up.clone();
            given_up.remove(place);
            let other = so_far.without(crates, given_up)?;
            if other.excess() <= so_far.excess() {
                best = Some(other);
            }
        }
        Ok(best)
    }

    /// The smallest bundle of the same solution, without these features.
    fn without(&self, crates: &Crates, given_up: Vec<Feature>) -> Result<Self> {
        let other = self.with_crates(without_features(crates, &given_up));
        let blame =
            |fault: Error| fault.with_note(format!("note: this is without {}", listed(&given_up)));
        let mut other = other.map_err(blame)?;
        other.given_up = given_up;
        other.emit_as(Layout::Bare);
        Ok(other)
    }
}

/// The features that the arguments of `--keep` name.
pub(super) fn features_named(names: &[String], crates: &Crates) -> Result<Vec<Feature>> {
    let mut features = Vec::new();
    for wanted in names {
        let (owner, name) = wanted.split_once('/').map_or((None, &**wanted), |(a, b)| (Some(a), b));
        let is_owner = |krate: &&Crate| {
            owner
                .is_none_or(|owner| owner == krate.package || owner.replace('-', "_") == krate.name)
        };
        let optional = |krate: &Crate| {
            Vec::from_iter(
                krate
                    .hints
                    .optional_features
                    .iter()
                    .map(|name| Feature { package: krate.package.clone(), name: name.clone() }),
            )
        };
        let known: Vec<Feature> = crates.iter().filter(is_owner).flat_map(optional).collect();
        if !known.iter().any(|feature| feature.name == name) {
            return Err(unknown_feature(wanted, name, &known));
        }
        features.extend(known.into_iter().filter(|feature| feature.name == name));
    }
    Ok(features)
}

fn unknown_feature(wanted: &str, name: &str, known: &[Feature]) -> Error {
    let mut names: Vec<&str> = known.iter().map(|feature| feature.name.as_str()).collect();
    names.sort();
    names.dedup();
    let help = match nearest(name, names.iter().copied()) {
        Some(guess) => format!("did you mean `{guess}`?"),
        None if names.is_empty() => {
            "a library lists them as `optional-features` under [package.metadata.bundler]".into()
        }
        None => format!("there are {}", names.join(", ")),
    };
    Error::Failed(format!("cannot keep {wanted:?}: no library here has this optional feature"))
        .with_help(help)
}

/// As `--keep` takes them.
pub(super) fn listed(features: &[Feature]) -> String {
    let spelled = |Feature { package, name }: &Feature| match package.as_str() {
        "ntlib" => name.clone(),
        _ => format!("{package}/{name}"),
    };
    Vec::from_iter(features.iter().map(spelled)).join(", ")
}
