//! Contest folders: a Cargo project with one binary a problem and its own copy of the library.

mod create;
mod problem;

use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;

pub use self::create::{Template, check_name};
pub use self::problem::Problem;
use crate::pipeline::judge::Judge;
use crate::support::error::{Error, Result};
use crate::support::output;
use crate::support::source::{canonical, folder_of, has_extension, read_text, shown, stem_of};

/// The layout of a contest folder, recorded in its manifest.
const FORMAT: i64 = 1;

/// Optional, so a folder of format 1 without it is complete.
const SETTINGS: &str = "contest.toml";

pub struct Contest {
    root: PathBuf,
}

impl Contest {
    /// The contest that `folder` is in, or is.
    pub fn around(folder: &Path) -> Result<Option<Self>> {
        for root in canonical(folder).ancestors() {
            // A broken manifest is Cargo's to report, and may be that of a project far above.
            if let Ok(Some(format)) = format_of(root) {
                return Self::of_format(root, format).map(Some);
            }
        }
        Ok(None)
    }

    fn of_format(root: &Path, format: i64) -> Result<Self> {
        if format > FORMAT {
            let fault = fault_in(&root.join("Cargo.toml"), "a newer bundler made this folder");
            return Err(fault.with_help("update the bundler"));
        }
        Ok(Self { root: root.into() })
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// Each problem's name and solution, in the order of the names.
    pub fn solutions(&self) -> Vec<(String, PathBuf)> {
        solutions_in(&self.root.join("src").join("bin"))
    }

    /// A name in another letter case will do, as it does on Windows and macOS.
    pub fn solution(&self, name: &str) -> Option<(String, PathBuf)> {
        let mut alike = self.solutions();
        alike.retain(|(other, _)| other.to_lowercase() == name.to_lowercase());
        alike.into_iter().min_by_key(|(other, _)| other != name)
    }

    pub fn cases_folder(&self, name: &str) -> PathBuf {
        self.root.join("test").join(name)
    }

    /// The problem's own judge, or else the folder's. A solution that the listener did not make,
    /// such as a brute force, takes the judge that all received problems share.
    pub fn judge_of(&self, name: &str) -> Result<Option<Judge>> {
        let problem = self.problem(name)?;
        if let Some(judge) = problem.as_ref().and_then(|problem| problem.judge.as_ref()) {
            return judge_named(judge, &self.problem_path(name)).map(Some);
        }
        let path = self.root.join(SETTINGS);
        if let Some(judge) = self.settings()?.get("judge") {
            return judge_named(judge.as_str().unwrap_or_default(), &path).map(Some);
        }
        let mut judges: Vec<_> =
            self.problems().into_iter().map(|(_, other)| other.judge).collect();
        judges.dedup();
        Ok(if let [Some(shared)] = &judges[..] { Judge::named(shared) } else { None })
    }

    pub fn set_judge(&self, judge: Judge) -> Result<()> {
        let mut settings = self.settings()?;
        settings.insert("judge".into(), judge.name.into());
        output::replace(&self.root.join(SETTINGS), &settings.to_string())
    }

    fn settings(&self) -> Result<toml::Table> {
        Ok(read_toml(&self.root.join(SETTINGS))?.unwrap_or_default())
    }
}

/// The programs in `folder` as Cargo finds them, by name: `NAME.rs` and `NAME/main.rs`.
pub fn solutions_in(folder: &Path) -> Vec<(String, PathBuf)> {
    let entries = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    let files = entries.map(|path| if path.is_dir() { path.join("main.rs") } else { path });
    let files = files.filter(|file| has_extension(file, "rs") && file.is_file());
    let mut solutions: Vec<_> = files.map(|file| (name_of(&file), file)).collect();
    solutions.retain(|(name, _)| !name.starts_with('.'));
    solutions.sort();
    solutions
}

/// The name of the problem that the file solves.
pub fn name_of(solution: &Path) -> String {
    let folder = folder_of(solution);
    match folder.file_name() {
        Some(name) if solution.ends_with("main.rs") && folder_of(folder).ends_with("bin") => {
            name.to_string_lossy().into_owned()
        }
        _ => stem_of(solution),
    }
}

fn judge_named(name: &str, stored_in: &Path) -> Result<Judge> {
    Judge::named(name).ok_or_else(|| {
        fault_in(stored_in, &format!("there is no judge {name:?}"))
            .with_help("`bundler new --help` lists them")
    })
}

/// `None` if the folder has no manifest, or that of another kind of project.
fn format_of(root: &Path) -> Result<Option<i64>> {
    let manifest: Option<toml::Value> = read_toml(&root.join("Cargo.toml"))?;
    let keys = ["package", "metadata", "ntlib", "format"];
    Ok(manifest.and_then(|top| keys.iter().try_fold(&top, |at, key| at.get(key))?.as_integer()))
}

/// `None` if there is no such file.
fn read_toml<T: DeserializeOwned>(path: &Path) -> Result<Option<T>> {
    if !path.exists() {
        return Ok(None);
    }
    toml::from_str(&read_text(path)?).map(Some).map_err(|error| fault_in(path, &error.to_string()))
}

fn fault_in(path: &Path, cause: &str) -> Error {
    Error::Failed(format!("{}: {cause}", shown(path)))
}
