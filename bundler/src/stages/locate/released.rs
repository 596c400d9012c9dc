//! The copies of ntlib that earlier releases put in contest folders. They have no features to give up.

use std::fs;
use std::path::Path;

use walkdir::WalkDir;

use crate::model::{Crate, CrateId, Crates, Form, SOLUTION};
use crate::support::source::has_extension;

/// For releases 98802b2, 6a01778 and 580bb37, the MD5 of the `.rs` files below `src`, joined in the
/// order of their paths.
const DIGESTS: [&str; 3] = [
    "c361ad6574929fb0eb2c48de21645542",
    "6a89c770931e5f2ded1e9b2af6c8e139",
    "f5c85d0f1eb9ef6356e776486e3a1904",
];

/// The crates with the embedded library in place of each unedited old copy; `None` if there is none.
pub fn with_current_library(crates: &Crates) -> Option<Crates> {
    let is_old = |id: &CrateId| *id != SOLUTION && is_released_copy(&crates[*id]);
    let copies: Vec<CrateId> = crates.indices().filter(is_old).collect();
    let mut crates = (!copies.is_empty()).then(|| crates.clone())?;
    copies.into_iter().for_each(|id| crates[id] = Crate::embedded());
    Some(crates)
}

fn is_released_copy(krate: &Crate) -> bool {
    let is_candidate =
        krate.is_ntlib() && krate.form == Form::Files && krate.hints.optional_features.is_empty();
    let sources = krate.root.parent().filter(|_| is_candidate);
    sources.and_then(digest_of).is_some_and(|digest| DIGESTS.contains(&digest.as_str()))
}

/// Git on Windows may have changed the line breaks, which is no edit.
fn digest_of(folder: &Path) -> Option<String> {
    let mut text = String::new();
    for entry in WalkDir::new(folder).sort_by_file_name() {
        let path = entry.ok()?.into_path();
        if has_extension(&path, "rs") {
            text += &fs::read_to_string(path).ok()?.replace("\r\n", "\n");
        }
    }
    Some(format!("{:x}", md5::compute(text)))
}
