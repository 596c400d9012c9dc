//! Contest folders: a Cargo project with one binary a problem and its own copy of the library.

mod address;
mod config;
mod create;
mod dependencies;
mod problem;
mod rules;
mod settings;
mod template;
mod trial;

use std::path::{Path, PathBuf};

pub use self::config::Config;
pub use self::create::check_name;
pub use self::problem::Problem;
pub use self::rules::Rules;
use self::settings::{edit_toml, fault_in, read_toml, set_value, warn_of_unknown_keys};
use crate::pipeline::judge::Judge;
use crate::support::error::Result;
use crate::support::source::{canonical, folder_of, has_extension, stem_of};

/// The layout of a contest folder, recorded in its manifest.
const FORMAT: i64 = 1;

/// Optional, so a folder of format 1 without it is complete.
const SETTINGS: &str = "contest.toml";

/// Our part of the manifest.
const OWN_TABLE: [&str; 3] = ["package", "metadata", "ntlib"];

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

    /// The contest that this process was started in.
    pub fn here() -> Result<Option<Self>> {
        Self::around(Path::new("."))
    }

    /// The contest whose top is `root`.
    pub fn at(root: &Path) -> Result<Option<Self>> {
        format_of(root)?.map(|format| Self::of_format(root, format)).transpose()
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

    /// The problem's own judge, or else the folder's.
    pub fn judge_of(&self, name: &str) -> Result<Option<Judge>> {
        match self.problem(name)?.and_then(|problem| problem.judge) {
            Some(judge) => judge_named(&judge, &self.problem_path(name)).map(Some),
            None => self.judge(),
        }
    }

    /// The judge that the folder names, or else the one that all received problems share.
    pub fn judge(&self) -> Result<Option<Judge>> {
        let path = self.root.join(SETTINGS);
        if let Some(judge) = self.settings()?.get("judge") {
            return judge_named(judge.as_str().unwrap_or_default(), &path).map(Some);
        }
        let mut judges: Vec<_> =
            self.problems().into_iter().map(|(_, other)| other.judge).collect();
        judges.dedup();
        Ok(if let [Some(shared)] = &judges[..] { Judge::named(shared) } else { None })
    }

    /// Whether the folder names a judge, or has a problem that does.
    pub fn has_judge(&self) -> Result<bool> {
        let has_own = self.problems().iter().any(|(_, problem)| problem.judge.is_some());
        Ok(has_own || self.settings()?.contains_key("judge"))
    }

    pub fn set_judge(&self, judge: Judge) -> Result<()> {
        edit_toml(&self.root.join(SETTINGS), |file| set_value(&mut file["judge"], judge.name))
    }

    /// Warns of keys that mean nothing, in the folder's settings and in those of a problem.
    pub fn review_settings(&self, problem: Option<&str>) -> Result<()> {
        warn_of_unknown_keys(&self.root.join(SETTINGS), &[], &["judge"])?;
        warn_of_unknown_keys(&self.root.join("Cargo.toml"), &OWN_TABLE, &["format"])?;
        let mut paths = problem.into_iter().map(|name| self.problem_path(name));
        paths.try_for_each(|path| warn_of_unknown_keys(&path, &[], &problem::KEYS))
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
    let mut keys = OWN_TABLE.iter().chain(&["format"]);
    Ok(manifest.and_then(|top| keys.try_fold(&top, |at, key| at.get(key))?.as_integer()))
}
