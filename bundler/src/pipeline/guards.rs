//! What must hold before a bundle is handed over, short of compiling it.

use std::collections::BTreeMap;
use std::path::Path;

use super::Bundle;
use super::judge::Limit;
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

    pub fn check_size(&self) -> Result<()> {
        let (size, limit, unit) = match self.judge.limit {
            Some(Limit::Bytes(limit)) => (self.text.code.len(), limit, "bytes"),
            Some(Limit::Characters(limit)) => (self.text.code.chars().count(), limit, "characters"),
            None => return Ok(()),
        };
        if size <= limit {
            return Ok(());
        }
        let mut sizes = BTreeMap::new();
        for (_, site) in &self.text.pieces {
            *sizes.entry(site.file).or_insert(0) += site.end - site.start;
        }
        let mut largest: Vec<_> = sizes.into_iter().map(|(file, bytes)| (bytes, file)).collect();
        largest.sort_by(|a, b| b.cmp(a));
        let mut message = format!(
            "the bundle has {size} {unit}, and the limit is {limit}\nlargest modules, unminified:"
        );
        for (bytes, file) in largest.into_iter().take(8) {
            message += &format!("\n{bytes:>9} bytes  {}", shown(&self.program.files[file].path));
        }
        let help = match self.settings.minify {
            true => {
                "--minify was not enough: use less of these, or --exclude a crate that the judge has"
            }
            false => "try --minify, if the judge's rules allow it",
        };
        Err(Error::Failed(message).with_help(help))
    }
}
