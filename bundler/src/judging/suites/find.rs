//! Which files hold a solution's cases.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::{answer_paths, cph, kattis};
use crate::contest::{name_of, solutions_in};
use crate::support::error::{Error, Result};
use crate::support::source::{canonical, folder_of, has_extension, stem_of};

const CASE_FOLDERS: [&str; 5] = ["test", "tests", "testcases", "samples", "data"];
const MAX_DEPTH: usize = 6;

/// Starts the names of the cases that `stress` saves.
pub const STRESS_PREFIX: &str = "stress-";

pub struct Files {
    pub(super) solution: PathBuf,
    name: String,
    /// The names of the solutions beside it, and its own.
    neighbours: Vec<String>,
    /// Each `NAME.in`.
    pub(super) inputs: Vec<PathBuf>,
    /// The files of cargo-compete and CPH.
    pub(super) suites: Vec<PathBuf>,
}

impl Files {
    pub fn find(solution: &Path, given: Option<&Path>) -> Result<Self> {
        let solution = canonical(solution);
        let name = name_of(&solution);
        let depth = if name == stem_of(&solution) { 1 } else { 2 };
        let folder = solution.ancestors().nth(depth).unwrap_or(&solution);
        let neighbours = solutions_in(folder).into_iter().map(|(name, _)| name);
        let neighbours = neighbours.chain([name.clone()]).collect();
        let mut files = Self { solution, name, neighbours, inputs: Vec::new(), suites: Vec::new() };
        let found = match given {
            Some(path) if path.metadata().map_err(Error::io("read", path))?.is_file() => {
                vec![path.into()]
            }
            Some(folder) => files.within(folder),
            None => files.beside(),
        };
        for file in found.into_iter().filter(|file| may_hold_cases(file)) {
            let kind = if is_input(&file) { &mut files.inputs } else { &mut files.suites };
            if !kind.contains(&file) {
                kind.push(file);
            }
        }
        Ok(files)
    }

    /// Where a new case goes, to be found with no flag.
    pub fn own_folder(&self) -> PathBuf {
        self.project().unwrap_or(folder_of(&self.solution)).join("test").join(&self.name)
    }

    /// The files whose change may change a verdict.
    pub fn paths(&self) -> Vec<PathBuf> {
        let answers = self.inputs.iter().flat_map(|input| answer_paths(input));
        let packages = self.inputs.iter().filter_map(|input| kattis::package_of_data(input));
        let settings = packages.map(|(root, _)| root.join("problem.yaml"));
        let extensions =
            self.suites.iter().flat_map(|suite| WalkDir::new(suite.with_extension("")));
        let extensions = extensions.flatten().map(|entry| entry.into_path());
        let listed = self.inputs.iter().chain(&self.suites).cloned();
        let limits = self.own_folder().join("problem.toml");
        listed.chain(answers).chain(settings).chain(extensions).chain([limits]).collect()
    }

    fn project(&self) -> Option<&Path> {
        self.solution.ancestors().skip(1).take(4).find(|folder| folder.join("Cargo.toml").is_file())
    }

    /// In a folder that the user named, a suite of any name will do if it is the only one.
    fn within(&self, folder: &Path) -> Vec<PathBuf> {
        let (inputs, mut suites): (Vec<_>, Vec<_>) =
            files_in(folder, MAX_DEPTH).into_iter().partition(|file| is_input(file));
        suites.retain(|file| {
            kattis::package_of_data(file).is_none() && !file.ends_with("problem.yaml")
        });
        if suites.len() > 1 {
            suites.retain(|file| self.is_own_suite(file));
        }
        let is_named =
            kattis::package_of_data(&folder.join("case")).is_some() && !folder.ends_with("data");
        let inputs = inputs.into_iter().filter(|input| match kattis::package_of_data(input) {
            Some((_, is_case)) => is_case || is_named,
            None => {
                let inner = folder_of(input.strip_prefix(folder).unwrap_or(input));
                let named = inner
                    .iter()
                    .find_map(|part| self.neighbours.iter().find(|n| part == n.as_str()));
                named.or(self.owner(input)).is_none_or(|owner| *owner == self.name)
            }
        });
        inputs.chain(suites).collect()
    }

    /// Looks in the solution's folder and its project's. All that is named after the solution
    /// counts. What several problems could share counts if it has no folder of cases of its own.
    fn beside(&self) -> Vec<PathBuf> {
        let bases: Vec<&Path> =
            [folder_of(&self.solution)].into_iter().chain(self.project()).collect();
        let own_folders = bases.iter().flat_map(|base| {
            CASE_FOLDERS.iter().chain(&[""]).map(|folder| base.join(folder).join(&self.name))
        });
        let own_folders = own_folders.filter(|folder| !folder.join("Cargo.toml").exists());
        let mut own: Vec<_> = own_folders.flat_map(|folder| files_in(&folder, MAX_DEPTH)).collect();
        let package = kattis::package_of_solution(&self.solution);
        let packages = package.into_iter().chain(bases.iter().copied());
        let groups = packages.flat_map(|root| kattis::GROUPS.map(|group| root.join(group)));
        let mut wants_shared = own.iter().all(|file| is_from_stress(file));
        let mut found = Vec::new();
        if wants_shared || package.is_some() {
            found.extend(groups.flat_map(|group| files_in(&group, MAX_DEPTH)));
        }
        for base in bases {
            let mut shared = shared_files(base);
            shared.retain(|file| match self.owner(file) {
                _ if !is_input(file) => self.is_own_suite(file),
                Some(owner) => *owner == self.name,
                None => wants_shared,
            });
            wants_shared &= shared.is_empty();
            found.extend(shared);
        }
        found.append(&mut own);
        found.retain(|file| match kattis::package_of_data(file) {
            Some((_, is_case)) => is_case && is_input(file),
            None => !file.ends_with("problem.yaml") || self.name == "problem",
        });
        found
    }

    /// The solution that an input is named after, as `two_sum_1.in` and `a2.in` are.
    fn owner(&self, input: &Path) -> Option<&String> {
        let stem = stem_of(input).to_lowercase();
        let claims = self.neighbours.iter().filter_map(|name| {
            let rest = stem.strip_prefix(&name.to_lowercase())?;
            let is_numbered = rest.starts_with(char::is_numeric);
            // `a12` is a's twelfth case rather than a1's second, if there is an `a`.
            let is_clear = !(is_numbered && name.ends_with(char::is_numeric));
            let claim = (is_clear, name.len(), *name == self.name, name);
            (is_numbered || !rest.starts_with(char::is_alphabetic)).then_some(claim)
        });
        claims.max().map(|claim| claim.3)
    }

    /// `NAME.yml` from cargo-compete, or `.NAME.rs_HASH.prob` from CPH.
    fn is_own_suite(&self, file: &Path) -> bool {
        let for_cph = cph::name_parts(file).is_some_and(|(source, _)| {
            source.strip_suffix(".rs").unwrap_or(&source) == stem_of(&self.solution)
        });
        for_cph || stem_of(file) == self.name
    }
}

/// Those directly in `base` and in the usual folders under it.
fn shared_files(base: &Path) -> Vec<PathBuf> {
    let folders = CASE_FOLDERS.iter().chain(&["", "in", ".cph"]).map(|folder| base.join(folder));
    let nested = CASE_FOLDERS.iter().map(|folder| base.join(folder).join("in"));
    folders.chain(nested).flat_map(|folder| files_in(&folder, 1)).collect()
}

pub fn is_from_stress(file: &Path) -> bool {
    stem_of(file).starts_with(STRESS_PREFIX)
}

fn is_input(file: &Path) -> bool {
    has_extension(file, "in")
}

fn may_hold_cases(file: &Path) -> bool {
    ["in", "yml", "yaml", "prob"].iter().any(|kind| has_extension(file, kind))
}

/// The files that may hold cases, with `2.in` before `10.in`.
fn files_in(folder: &Path, depth: usize) -> Vec<PathBuf> {
    let walk = WalkDir::new(folder).follow_links(true).min_depth(1).max_depth(depth);
    let walk = walk.sort_by_key(|entry| {
        let name = stem_of(entry.path());
        (name.trim_end_matches(char::is_numeric).to_owned(), name.len(), name)
    });
    let files = walk.into_iter().flatten().filter(|entry| entry.file_type().is_file());
    files.map(|entry| entry.into_path()).filter(|path| may_hold_cases(path)).collect()
}
