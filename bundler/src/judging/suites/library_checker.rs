//! A Library Checker problem: `info.toml` and `checker.cpp`, beside the folder `in`.

use std::path::Path;

use serde::Deserialize;

use super::{OwnChecker, Terms, malformed, seconds};
use crate::support::consulted;
use crate::support::error::Result;
use crate::support::source::{canonical, folder_of, read_text};

#[derive(Deserialize)]
struct Info {
    timelimit: Option<f64>,
}

/// `None` if the case is not one of such a problem.
pub fn terms_of(input: &Path, defaults: &Terms) -> Result<Option<Terms>> {
    let folder = canonical(folder_of(input));
    let path = folder.with_file_name("info.toml");
    if !folder.ends_with("in") || !consulted::is_file(&path) {
        return Ok(None);
    }
    let info: Info = toml::from_str(&read_text(&path)?).map_err(|error| malformed(&path, error))?;
    let mut terms = defaults.clone();
    if let Some(limit) = info.timelimit {
        let fault = || malformed(&path, "`timelimit` is not a positive number");
        terms.time_limit = Some(seconds(limit).ok_or_else(fault)?);
    }
    let checker = folder.with_file_name("checker.cpp");
    terms.checker = checker.is_file().then_some(OwnChecker::Source(checker));
    Ok(Some(terms))
}
