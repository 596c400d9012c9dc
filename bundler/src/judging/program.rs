//! A program that helps to judge: a checker, an interactor, a generator or a brute force.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::contest::Contest;
use crate::pipeline::{Bundle, Executable, Settings};
use crate::stages::check::Goal;
use crate::support::consulted;
use crate::support::error::{Error, Result};
use crate::support::source::has_extension;

pub enum Program {
    Rust { bundle: Box<Bundle>, executable: Executable, arguments: Vec<String> },
    Command { program: String, arguments: Vec<String> },
}

/// No shell runs a command: it is split into words, and what is added stays as it is.
fn words_of(text: &str) -> Option<(String, Vec<String>)> {
    if Path::new(text).is_file() {
        return Some((Path::new(".").join(text).display().to_string(), Vec::new()));
    }
    let mut words =
        shlex::split(&if cfg!(windows) { text.replace('\\', "\\\\") } else { text.into() })?;
    (!words.is_empty()).then(|| (words.remove(0), words))
}

impl Program {
    /// The Rust file that `text` starts with, as a path or as a name in the contest.
    pub fn source(text: &str, contest: Option<&Contest>) -> Option<PathBuf> {
        let (first, _) = words_of(text)?;
        let path = Path::new(&first);
        let as_file = has_extension(path, "rs").then(|| path.strip_prefix(".").unwrap_or(path));
        if as_file.is_some_and(Path::is_file) {
            return as_file.map(PathBuf::from);
        }
        let named = contest.and_then(|contest| contest.solution(first.trim_end_matches(".rs")));
        named.map(|(_, file)| file).or(as_file.map(PathBuf::from))
    }

    /// As `source`, if the file exists and is all that `text` says.
    pub fn lone_source(text: &str, contest: &Contest) -> Option<PathBuf> {
        let is_alone = words_of(text)?.1.is_empty();
        Self::source(text, Some(contest)).filter(|file| is_alone && file.is_file())
    }

    /// Compiles it if it is Rust. `flag` is the option that gave the `text`.
    pub fn new(
        flag: &str,
        text: &str,
        contest: Option<&Contest>,
        settings: &Settings,
        goal: Goal,
    ) -> Result<Self> {
        let (program, arguments) = words_of(text).ok_or_else(|| {
            Error::Failed(format!("--{flag} {text:?} is empty or has an unclosed quote"))
        })?;
        let Some(file) = Self::source(text, contest) else {
            // The file to edit is the program, or else the script that it is given.
            let is_file = Path::new(&program).components().count() > 1;
            let script = arguments.iter().find(|word| !word.starts_with('-')).filter(|_| !is_file);
            consulted::note(Path::new(script.unwrap_or(&program)));
            return Ok(Self::Command { program, arguments });
        };
        Self::compile(&file, arguments, settings, goal)
            .map_err(|error| error.with_note(format!("note: this is the program of --{flag}")))
    }

    /// Compiles the file that a problem stores under the key `role`.
    pub fn stored(role: &str, file: &Path, settings: &Settings) -> Result<Self> {
        Self::compile(file, Vec::new(), settings, Goal::Optimised)
            .map_err(|error| error.with_note(format!("note: this is the problem's {role}")))
    }

    fn compile(
        file: &Path,
        arguments: Vec<String>,
        settings: &Settings,
        goal: Goal,
    ) -> Result<Self> {
        let mut bundle = Box::new(Bundle::new(file, &settings.never_submitted())?);
        let executable = bundle.executable(goal)?;
        Ok(Self::Rust { bundle, executable, arguments })
    }

    /// `ours` are the first arguments of a Rust file. A command's own words come before them, as
    /// they may name a script.
    pub fn command(&self, ours: impl IntoIterator<Item = impl Into<OsString>>) -> Command {
        let ours = ours.into_iter().map(Into::into);
        let mut command;
        match self {
            Self::Rust { executable, arguments, .. } => {
                command = executable.command();
                command.args(ours).args(arguments)
            }
            Self::Command { program, arguments } => {
                command = Command::new(program);
                command.args(arguments).args(ours)
            }
        };
        command
    }

    /// What it wrote, with the places of a panic in its own sources.
    pub fn readable(&self, said: &[u8]) -> String {
        let said = String::from_utf8_lossy(said);
        match self {
            Self::Rust { bundle, executable, .. } => bundle.relocate(executable, &said),
            Self::Command { .. } => said.into_owned(),
        }
    }
}
