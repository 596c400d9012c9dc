//! Which solution a command is about, and what its contest folder says of it.

use std::path::{Path, PathBuf};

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
    /// neither among the `helpers`, nor a problem's checker or interactor.
    pub fn find(given: Option<&Path>, helpers: &[PathBuf]) -> Result<Self> {
        let file = match given {
            Some(given) => named(given)?,
            None => saved_last(helpers)?,
        };
        let contest = Contest::around(folder_of(&file)).unwrap_or_else(|fault| {
            warn(&format!("the folder's settings are not used: {fault}"));
            None
        });
        let name = name_of(&canonical(&file));
        if let Some(contest) = &contest {
            // A file that cannot be read is reported by whatever needs it.
            let _ = contest.review_settings(Some(&name));
            if contest.root().join("ntlib").exists() && !contest.has_whole_library() {
                let root = shown(contest.root());
                let root = if root.is_empty() { "." } else { &root };
                warn(&format!(
                    "the folder's ntlib is incomplete; `bundler new {root}` finishes it"
                ));
            }
        }
        Ok(Self { name, file, contest })
    }

    /// The settings of the flags, over the judge and the kept features that the folder stores.
    pub fn settings(&self, mut settings: Settings) -> Result<Settings> {
        let Some(contest) = &self.contest else { return Ok(settings) };
        if settings.judge.is_none() {
            settings.judge = contest.judge_of(&self.name)?;
        }
        if settings.keep.is_empty() && !settings.plain {
            match contest.problem(&self.name) {
                Ok(problem) => settings.keep = problem.unwrap_or_default().keep,
                Err(fault) => {
                    warn(&format!("the problem's settings are not used: {}", fault.headline()))
                }
            }
        }
        Ok(settings)
    }

    /// The folder in which `--remember` can store something.
    pub fn contest_to_remember(&self) -> Result<&Contest> {
        self.contest
            .as_ref()
            .ok_or_else(|| Error::Failed("--remember needs a solution in a contest folder".into()))
    }

    /// Stores the features that `settings` keep, once it is sure that there are such.
    pub fn remember_features(&self, settings: &Settings) -> Result<()> {
        let contest = self.contest_to_remember()?;
        settings.check_kept_features(&self.file)?;
        contest.store_kept_features(&self.name, &settings.keep)?;
        note(&format!("problem {} remembers to keep {}", self.name, settings.keep.join(", ")));
        Ok(())
    }
}

fn named(given: &Path) -> Result<PathBuf> {
    let name = given.to_string_lossy();
    let is_name = given.components().count() == 1;
    // A program that was compiled by hand may have the problem's name too.
    if !is_name || read_text(given).is_ok() || name.ends_with(".rs") && given.exists() {
        return Ok(given.into());
    }
    let Some(contest) = Contest::here()? else { return Ok(given.into()) };
    if let Some((_, file)) = contest.solution(name.trim_end_matches(".rs")) {
        return Ok(shown(&file).into());
    }
    let names: Vec<String> = contest.solutions().into_iter().map(|(name, _)| name).collect();
    let fault = Error::Failed(format!("there is no problem or readable file named `{name}`"));
    Err(fault.with_help(format!("the contest has: {}", names.join(", "))))
}

fn saved_last(helpers: &[PathBuf]) -> Result<PathBuf> {
    let contest = Contest::here()?;
    let solutions = contest.as_ref().map(Contest::solutions).unwrap_or_default();
    let rules = solutions.iter().filter_map(|(name, _)| contest.as_ref()?.rules(name).ok());
    let stored = rules.flat_map(|rules| [rules.checker, rules.interactor]).flatten();
    let helpers: Vec<PathBuf> =
        stored.chain(helpers.iter().cloned()).map(|helper| canonical(&helper)).collect();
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
