//! Keeps a bundle from being written over its own sources.

use std::path::Path;

use super::Bundle;
use crate::support::error::{Error, Result};
use crate::support::source::{canonical, shown};

impl Bundle {
    /// Fails if writing to `path` would destroy one of the bundle's sources.
    pub fn check_destination(&self, path: &Path) -> Result<()> {
        let destination = canonical(path);
        match self.sources().position(|source| source.exists() && canonical(&source) == destination)
        {
            None => Ok(()),
            Some(index) => {
                let what =
                    if index == 0 { "the solution" } else { "one of the solution's sources" };
                let error =
                    Error::Failed(format!("refusing to overwrite {}: it is {what}", shown(path)));
                Err(error.with_help("give -o another name"))
            }
        }
    }
}
