//! Which solution a command is about, and what its contest folder says of it.

use std::path::{Path, PathBuf};

use super::opts::Bundling;
use crate::contest::{Contest, name_of};
use crate::pipeline::Settings;
use crate::support::error::{Error, Result, note, warn};
use crate::support::source::{canonical, folder_of, read_text, shown};

pub struct Solution {
    pub file: PathBuf,
    pub name: String,
    pub contest: Option<Contest>,
}

impl Solution {
    /// `given` is a file or a problem's name. Without it, this is the solution saved last that is
    /// not among the `helpers`.
    pub fn find(given: Option<&Path>, helpers: &[PathBuf]) -> Result<Self> {
        let file = match given {
            Some(given) => named(given)?,
            None => saved_last(helpers)?,
        };
        let contest = Contest::around(folder_of(&file)).unwrap_or_else(|fault| {
            warn(&format!("the folder's settings are not used: {fault}"));
            None
        });
        Ok(Self { name: name_of(&canonical(&file)), file, contest })
    }

    /// The flags, over the judge that the folder stores.
    pub fn settings(&self, flags: &Bundling) -> Result<Settings> {
        let mut settings = flags.settings();
        if let (None, Some(contest)) = (settings.judge, &self.contest) {
            settings.judge = contest.judge_of(&self.name)?;
        }
        Ok(settings)
    }
}

pub fn contest_here() -> Result<Option<Contest>> {
    Contest::around(Path::new("."))
}

fn named(given: &Path) -> Result<PathBuf> {
    let name = given.to_string_lossy();
    let is_name = given.components().count() == 1;
    // A program that was compiled by hand may have the problem's name too.
    if !is_name || read_text(given).is_ok() || name.ends_with(".rs") && given.exists() {
        return Ok(given.into());
    }
    let Some(contest) = contest_here()? else { return Ok(given.into()) };
    if let Some((_, file)) = contest.solution(name.trim_end_matches(".rs")) {
        return Ok(shown(&file).into());
    }
    let names: Vec<String> = contest.solutions().into_iter().map(|(name, _)| name).collect();
    let fault = Error::Failed(format!("there is no problem or readable file named `{name}`"));
    Err(fault.with_help(format!("the contest has: {}", names.join(", "))))
}

fn saved_last(helpers: &[PathBuf]) -> Result<PathBuf> {
    let helpers: Vec<PathBuf> = helpers.iter().map(|helper| canonical(helper)).collect();
    let solutions = contest_here()?.map(|contest| contest.solutions()).unwrap_or_default();
    let files = solutions.into_iter().rev().map(|(_, file)| file);
    let files = files.filter(|file| !helpers.contains(&canonical(file)));
    let Some(file) = files.max_by_key(|file| file.metadata().and_then(|file| file.modified()).ok())
    else {
        let fault = Error::Failed("this contest has no solution yet".into());
        return Err(fault.with_help("add one with `bundler listen` or `bundler new`"));
    };
    note(&format!("using {}, which was saved last", shown(&file)));
    Ok(shown(&file).into())
}
