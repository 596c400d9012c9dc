//! Reads `[package.metadata.bundler]`.

use std::collections::BTreeMap;

use cargo_metadata::Package;
use serde_json::Value;

use crate::model::Hints;
use crate::support::embedded::MANIFEST;
use crate::support::error::{nearest, warn};
use crate::support::source::shown;

const OPTIONAL_FEATURES: &str = "optional-features";
const COSTLY_OPERATORS: &str = "costly-operators";
const PRUNABLE_TRAITS: &str = "prunable-traits";
const ESSENTIALS: &str = "essentials";
const KEYS: [&str; 4] = [OPTIONAL_FEATURES, COSTLY_OPERATORS, PRUNABLE_TRAITS, ESSENTIALS];

type Features = BTreeMap<String, Vec<String>>;

/// A hint that makes no sense is left out, with a warning if the user can mend it.
pub fn of_package(package: &Package) -> Hints {
    let mut faults = Vec::new();
    let hints = read(&package.metadata["bundler"], package.features.clone(), &mut faults);
    for fault in faults.iter().filter(|_| package.source.is_none()) {
        let manifest = shown(package.manifest_path.as_ref());
        warn(&format!("{manifest}: in [package.metadata.bundler], {fault}"));
    }
    hints
}

pub fn of_embedded_library() -> Hints {
    let manifest: Value = toml::from_str(MANIFEST).expect("Cargo has read this manifest");
    let features =
        serde_json::from_value(manifest["features"].clone()).expect("ntlib has features");
    read(&manifest["package"]["metadata"]["bundler"], features, &mut Vec::new())
}

fn read(table: &Value, implied: Features, faults: &mut Vec<String>) -> Hints {
    let keys = table.as_object().into_iter().flat_map(|table| table.keys());
    for key in keys.filter(|key| !KEYS.contains(&key.as_str())) {
        let guess = guess(key, KEYS);
        faults.push(format!("the key {key:?} is unknown, and ignored{guess}"));
    }
    let mut optional_features = names(table, OPTIONAL_FEATURES, faults);
    for name in optional_features.extract_if(.., |name| !implied.contains_key(name)) {
        let guess = guess(&name, implied.keys().map(String::as_str));
        faults.push(format!("{name:?} is no feature of the package, and is ignored{guess}"));
    }
    Hints {
        optional_features,
        costly_operators: names(table, COSTLY_OPERATORS, faults),
        prunable_traits: names(table, PRUNABLE_TRAITS, faults),
        essentials: names(table, ESSENTIALS, faults),
        implied,
    }
}

fn names(table: &Value, key: &str, faults: &mut Vec<String>) -> Vec<String> {
    let Some(list) = table.get(key) else { return Vec::new() };
    serde_json::from_value(list.clone()).unwrap_or_else(|_| {
        faults.push(format!("`{key}` is not a list of names, and is ignored"));
        Vec::new()
    })
}

fn guess<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    nearest(word, known).map(|name| format!("; did you mean `{name}`?")).unwrap_or_default()
}
