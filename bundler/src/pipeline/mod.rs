//! One pass through the stages, from a solution's path to a bundle that can be trusted.

mod advice;
mod blame;
mod complaints;
mod destination;
mod executable;
mod impls;
pub mod judge;
mod nightly;
mod old_rust;
mod size;
pub mod snippets;
mod suspects;
mod trade;
mod verify;

use std::path::{Path, PathBuf};

pub use self::executable::Executable;
use self::judge::{Judge, Limit};
use crate::model::{
    Crates, Edition, Feature, Program, SOLUTION, SOLUTION_FILE, spare_features, without_features,
};
use crate::stages::check::Goal;
use crate::stages::emit::{Layout, Text};
use crate::stages::load;
use crate::stages::locate::{self, Excluded};
use crate::stages::reach::{self, NeededImpls, Reach};
use crate::support::error::{Result, note, warn};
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
    /// Give up every optional feature that is not kept, whatever the size.
    pub plain: bool,
    /// The optional features that must stay, each as `[CRATE/]FEATURE`.
    pub keep: Vec<String>,
}

impl Settings {
    /// Fails unless each of `keep` is an optional feature of a library that `solution` can use.
    pub fn check_kept_features(&self, solution: &Path) -> Result<()> {
        let nothing = Excluded { by_user: &[], by_judge: &[] };
        let crates = locate::locate(solution, &self.libraries, nothing, Edition::default())?;
        trade::features_named(&self.keep, &crates).map(drop)
    }

    /// For a program that only helps to judge, and so need not suit the judge's size or compiler.
    pub fn never_submitted(&self) -> Self {
        let judge = self.judge.map(|judge| Judge { limit: None, rust: None, ..judge });
        Self { judge, size_limit: None, plain: false, keep: Vec::new(), ..self.clone() }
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
    /// The features that it lost in order to fit.
    given_up: Vec<Feature>,
    /// If it has only the prunable impls that rustc asked for, these are they.
    needed_impls: Option<NeededImpls>,
    /// Why rustc could not be asked that, though the bundle is too large.
    pruning_obstacle: Option<String>,
    /// The embedded library stands in for a copy from an earlier release.
    has_newer_library: bool,
}

impl Bundle {
    /// Shows what warnings there are.
    pub fn new(file: &Path, settings: &Settings) -> Result<Self> {
        let bundle = Self::quietly(file, settings)?;
        let Self { program, reach, .. } = &bundle;
        program.notes.warnings.iter().chain(&reach.warnings).for_each(|message| warn(message));
        if bundle.has_newer_library {
            let cause = if settings.plain { "has no plain forms" } else { "is too large" };
            note(&format!(
                "the folder's ntlib is from an earlier release and {cause}, so the bundler's own is used"
            ));
        }
        let mut hints = reach.modules.keys().map(|&krate| &program.crates[krate].hints);
        if settings.plain && hints.len() > 0 && hints.all(|it| it.optional_features.is_empty()) {
            warn("--plain changes nothing, as no library in the bundle lists `optional-features`");
        }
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

        let kept = trade::features_named(&settings.keep, &crates)?;
        let fitted = |crates: &Crates| {
            let dropped = if settings.plain { spare_features(crates, &kept) } else { Vec::new() };
            let crates = without_features(crates, &dropped);
            let (program, reach) = reached(crates.clone(), solution.clone(), edition, settings)?;
            let mut bundle = Self::unwritten(program, reach, judge, file, settings);
            bundle.emit();
            if bundle.excess() > 0 { bundle.traded(&crates, &kept) } else { Ok(bundle) }
        };
        let bundle =
            fitted(&crates).map_err(|error| complaints::with_advice(error, &crates, edition))?;
        if bundle.has_ntlib()
            && (bundle.excess() > 0 || settings.plain)
            && let Some(current) = locate::with_current_library(&crates)
        {
            return Ok(Self { has_newer_library: true, ..fitted(&current)? });
        }
        Ok(bundle)
    }

    /// It has no text yet.
    fn unwritten(
        program: Program,
        reach: Reach,
        judge: Judge,
        file: &Path,
        settings: &Settings,
    ) -> Self {
        Self {
            text: Text::default(),
            judge,
            layout: Layout::Readable,
            program,
            reach,
            file: file.into(),
            settings: settings.clone(),
            given_up: Vec::new(),
            needed_impls: None,
            pruning_obstacle: None,
            has_newer_library: false,
        }
    }

    /// The same solution with other crates, and with no text yet.
    fn with_crates(&self, crates: Crates) -> Result<Self> {
        let solution = self.program.files[SOLUTION_FILE].text.to_string();
        let (program, reach) = reached(crates, solution, self.program.edition, &self.settings)?;
        let reach =
            self.needed_impls.as_ref().map_or(reach, |needed| reach::with_impls(&program, needed));
        let other = Self::unwritten(program, reach, self.judge, &self.file, &self.settings);
        Ok(Self { needed_impls: self.needed_impls.clone(), ..other })
    }

    /// The files that it was made from, the solution first.
    pub fn sources(&self) -> impl Iterator<Item = PathBuf> {
        let crates = self.program.crates.iter();
        let manifests = crates.filter_map(|krate| Some(krate.folder.as_ref()?.join("Cargo.toml")));
        let files = self.program.files.iter().map(|file| file.path.clone());
        files.chain(self.program.notes.data_files.iter().cloned()).chain(manifests)
    }

    fn has_ntlib(&self) -> bool {
        self.reach.modules.keys().any(|&krate| self.program.crates[krate].is_ntlib())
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

fn reached(
    crates: Crates,
    solution: String,
    edition: Edition,
    settings: &Settings,
) -> Result<(Program, Reach)> {
    let mut loader = load::load(crates, solution, edition, settings.no_prune)?;
    let reach = reach::from_solution(&mut loader, !settings.no_prune)?;
    Ok((loader.program, reach))
}
