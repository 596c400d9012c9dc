//! One pass through the stages, from a solution's path to a bundle that can be trusted.

mod blame;
mod destination;
mod executable;
pub mod judge;
mod nightly;
mod old_rust;
mod size;
pub mod snippets;
mod suspects;
mod verify;

use std::path::{Path, PathBuf};

pub use self::executable::Executable;
use self::judge::{Judge, Limit};
use crate::model::{Edition, Program, SOLUTION};
use crate::stages::check::Goal;
use crate::stages::emit::{Layout, Text};
use crate::stages::load;
use crate::stages::locate::{self, Excluded};
use crate::stages::reach::{self, Reach};
use crate::support::error::{Result, warn};
use crate::support::source::{read_text, shown};

/// What shapes a bundle, besides the solution.
#[derive(Clone, Default)]
pub struct Settings {
    pub judge: Option<Judge>,
    /// Names and paths of libraries outside Cargo.
    pub libraries: Vec<(String, PathBuf)>,
    pub excluded: Vec<String>,
    pub edition: Option<Edition>,
    pub size_limit: Option<usize>,
    pub minify: bool,
    pub no_prune: bool,
}

impl Settings {
    /// For a program that only helps to judge, and so need not suit the judge's size or compiler.
    pub fn never_submitted(&self) -> Self {
        let judge = self.judge.map(|judge| Judge { limit: None, rust: None, ..judge });
        Self { judge, size_limit: None, ..self.clone() }
    }
}

pub struct Bundle {
    pub text: Text,
    pub judge: Judge,
    layout: Layout,
    program: Program,
    reach: Reach,
    file: PathBuf,
    settings: Settings,
}

impl Bundle {
    /// Shows what warnings there are.
    pub fn new(file: &Path, settings: &Settings) -> Result<Self> {
        let bundle = Self::quietly(file, settings)?;
        let Self { program, reach, .. } = &bundle;
        program.notes.warnings.iter().chain(&reach.warnings).for_each(|message| warn(message));
        if !bundle.has_main() {
            warn(&format!("{} has no `main` function", shown(file)));
        }
        for krate in reach.left_out(program).into_iter().map(|krate| &program.crates[krate]) {
            let is_asked = settings
                .excluded
                .iter()
                .any(|name| name.replace('-', "_") == krate.name || *name == krate.package);
            if let Some(folder) =
                krate.folder.as_ref().filter(|_| !krate.from_registry && !is_asked)
            {
                let (folder, name) = (shown(folder), &krate.package);
                warn(&format!(
                    "{folder} is left out, as the judge has a crate named `{name}`; if yours is another, rename it"
                ));
            }
        }
        Ok(bundle)
    }

    fn quietly(file: &Path, settings: &Settings) -> Result<Self> {
        let solution = read_text(file)?;
        let mut judge = settings.judge.unwrap_or(Judge::ANY);
        judge.limit = settings.size_limit.map(Limit::Bytes).or(judge.limit);
        let judge_crates: Vec<&str> = judge.crates.split_whitespace().collect();
        let excluded = Excluded { by_user: &settings.excluded, by_judge: &judge_crates };
        let lone_edition = settings.edition.unwrap_or(judge.default_edition());
        let crates = locate::locate(file, &settings.libraries, excluded, lone_edition)?;
        let own = crates[SOLUTION].edition;
        let edition = if judge.takes(own) { settings.edition.unwrap_or(own) } else { lone_edition };

        let mut loader = load::load(crates, solution, edition, settings.no_prune)?;
        let reach = reach::from_solution(&mut loader, !settings.no_prune)?;
        let mut bundle = Self {
            text: Text::default(),
            judge,
            layout: Layout::Readable,
            program: loader.program,
            reach,
            file: file.into(),
            settings: settings.clone(),
        };
        bundle.emit();
        Ok(bundle)
    }

    /// The files that it was made from, the solution first.
    pub fn sources(&self) -> impl Iterator<Item = PathBuf> {
        let crates = self.program.crates.iter();
        let manifests = crates.filter_map(|krate| Some(krate.folder.as_ref()?.join("Cargo.toml")));
        let files = self.program.files.iter().map(|file| file.path.clone());
        files.chain(self.program.notes.data_files.iter().cloned()).chain(manifests)
    }

    fn has_main(&self) -> bool {
        self.program.scopes[self.program.solution_scope()].bindings.contains_key("main")
    }

    /// The quickest run of rustc that finds every error. Some judges call a function of the
    /// solution, which then has no `main`.
    fn checking_goal(&self) -> Goal {
        if self.has_main() { Goal::Checked } else { Goal::CheckedLibrary }
    }
}
