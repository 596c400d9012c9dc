//! Which files hold a solution's cases.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::{answer_paths, cph, kattis};
use crate::contest::{name_of, solutions_in};
use crate::support::error::{Error, Result, harmless, note};
use crate::support::source::{canonical, folder_of, has_extension, shown, stem_of};

const CASE_FOLDERS: [&str; 5] = ["test", "tests", "testcases", "samples", "data"];
const MAX_DEPTH: usize = 6;
const MOST_NAMED: usize = 3;

/// What tools call their cases. A generator of such a name does not own them.
const CASE_NAMES: [&str; 7] = ["sample", "example", "random", "test", "case", "stress", "hack"];

/// Folders that systems, archivers and editors leave about.
const LITTER: [&str; 4] = ["__MACOSX", ".AppleDouble", "$RECYCLE.BIN", ".ipynb_checkpoints"];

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
    /// Every file that was looked at and has to do with cases, whether it is taken or not.
    seen: Vec<PathBuf>,
}

impl Files {
    pub fn find(solution: &Path, given: Option<&Path>) -> Result<Self> {
        let solution = canonical(solution);
        let name = name_of(&solution);
        let depth = if name == stem_of(&solution) { 1 } else { 2 };
        let folder = solution.ancestors().nth(depth).unwrap_or(&solution);
        let neighbours = solutions_in(folder).into_iter().map(|(name, _)| name);
        let neighbours = neighbours.chain([name.clone()]).collect();
        let (inputs, suites, seen) = Default::default();
        let mut files = Self { solution, name, neighbours, inputs, suites, seen };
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

    /// Says which cases were found and left out, and why.
    pub fn tell_of_omissions(&self) {
        let mut by_reason = BTreeMap::<String, Vec<String>>::new();
        for file in self.seen.iter().filter(|file| !self.inputs.contains(file)) {
            let Some(reason) = self.reason_to_omit(file) else { continue };
            let names = by_reason.entry(reason.into()).or_default();
            names.extend(Some(harmless(&shown(file))).filter(|name| !names.contains(name)));
        }
        for (reason, names) in by_reason {
            let (named, more) = names.split_at(names.len().min(MOST_NAMED));
            let more =
                if more.is_empty() { "".into() } else { format!(" and {} more", more.len()) };
            note(&format!("left out, as {reason}: {}{more}", named.join(", ")));
        }
    }

    /// `None` if the file is no case.
    fn reason_to_omit(&self, file: &Path) -> Option<&'static str> {
        let is_others = self.owner(file).is_some_and(|owner| *owner != self.name);
        let in_package = kattis::package_of_data(file);
        if file.is_dir() {
            Some("the folder cannot be read, or lies too deep")
        } else if is_misnamed_input(file) {
            Some("an input's name must end in `.in`")
        } else if is_answer(file) {
            // `a.out` beside a solution is more likely a program.
            let is_among_cases = self
                .inputs
                .iter()
                .flat_map(|input| answer_paths(input))
                .any(|answer| canonical(folder_of(&answer)) == canonical(folder_of(file)));
            let has_input =
                self.seen.iter().any(|other| is_input(other) && stem_of(other) == stem_of(file));
            (is_among_cases && !has_input && !is_others && !file.ends_with("a.out"))
                .then_some("there is no input for this answer")
        } else if !is_input(file) {
            None
        } else if !file.is_file() {
            Some("the link leads nowhere")
        } else if in_package.is_some_and(|(_, is_case)| !is_case) {
            Some("a package's cases are under data/sample and data/secret")
        } else if is_others || file.iter().any(|part| self.is_neighbour(part)) {
            Some("named after another solution")
        } else {
            Some("this solution has cases of its own")
        }
    }

    fn is_neighbour(&self, name: &std::ffi::OsStr) -> bool {
        name != self.name.as_str() && self.neighbours.iter().any(|other| name == other.as_str())
    }

    /// The files in `folder` that may hold cases.
    fn look_in(&mut self, folder: &Path, depth: usize) -> Vec<PathBuf> {
        let mut found = traces_in(folder, depth);
        self.seen.extend(found.iter().cloned());
        found.retain(|file| may_hold_cases(file) && file.is_file());
        found
    }

    /// Those directly in `base` and in the usual folders under it.
    fn shared_files(&mut self, base: &Path) -> Vec<PathBuf> {
        let usual = CASE_FOLDERS.iter().chain(&["", "in", "out", ".cph"]);
        let nested = CASE_FOLDERS.iter().map(|folder| base.join(folder).join("in"));
        let folders = usual.map(|folder| base.join(folder)).chain(nested);
        folders.flat_map(|folder| self.look_in(&folder, 1)).collect()
    }

    /// Where a new case goes, to be found with no flag.
    pub fn own_folder(&self) -> PathBuf {
        self.project().unwrap_or(folder_of(&self.solution)).join("test").join(&self.name)
    }

    /// The files of the cases.
    pub fn paths(&self) -> Vec<PathBuf> {
        let answers = self.inputs.iter().flat_map(|input| answer_paths(input));
        let extensions =
            self.suites.iter().flat_map(|suite| WalkDir::new(suite.with_extension("")));
        let extensions = extensions.flatten().map(|entry| entry.into_path());
        let listed = self.inputs.iter().chain(&self.suites).cloned();
        listed.chain(answers).chain(extensions).collect()
    }

    fn project(&self) -> Option<&Path> {
        self.solution.ancestors().skip(1).take(4).find(|folder| folder.join("Cargo.toml").is_file())
    }

    /// In a folder that the user named, a suite of any name will do if it is the only one.
    fn within(&mut self, folder: &Path) -> Vec<PathBuf> {
        let (inputs, mut suites): (Vec<_>, Vec<_>) =
            self.look_in(folder, MAX_DEPTH).into_iter().partition(|file| is_input(file));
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
                let named =
                    inner.iter().find_map(|part| self.claimants().find(|n| part == n.as_str()));
                named.or(self.owner(input)).is_none_or(|owner| *owner == self.name)
            }
        });
        inputs.chain(suites).collect()
    }

    /// Looks in the solution's folder and its project's. All that is named after the solution
    /// counts. What several problems could share counts if it has no folder of cases of its own.
    fn beside(&mut self) -> Vec<PathBuf> {
        let (solution, name) = (self.solution.clone(), self.name.clone());
        let bases = [folder_of(&solution)].into_iter().chain(self.project());
        let bases: Vec<PathBuf> = bases.map(PathBuf::from).collect();
        let own_folders = bases.iter().flat_map(|base| {
            CASE_FOLDERS.iter().chain(&[""]).map(|folder| base.join(folder).join(&name))
        });
        let own_folders = own_folders.filter(|folder| !folder.join("Cargo.toml").exists());
        let mut own: Vec<_> =
            own_folders.flat_map(|folder| self.look_in(&folder, MAX_DEPTH)).collect();
        let package = kattis::package_of_solution(&solution);
        let packages = package.into_iter().chain(bases.iter().map(PathBuf::as_path));
        let groups = packages.flat_map(|root| kattis::GROUPS.map(|group| root.join(group)));
        let mut wants_shared = own.iter().all(|file| is_from_stress(file));
        let mut found: Vec<_> = groups.flat_map(|group| self.look_in(&group, MAX_DEPTH)).collect();
        found.retain(|_| wants_shared || package.is_some());
        for base in &bases {
            let mut shared = self.shared_files(base);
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

    /// The solutions that cases may be named after.
    fn claimants(&self) -> impl Iterator<Item = &String> {
        let is_common = |name: &str| CASE_NAMES.contains(&name.to_lowercase().as_str());
        self.neighbours.iter().filter(move |name| **name == self.name || !is_common(name))
    }

    /// The solution that an input is named after, as `two_sum_1.in` and `a2.in` are.
    fn owner(&self, input: &Path) -> Option<&String> {
        let stem = stem_of(input).to_lowercase();
        let claims = self.claimants().filter_map(|name| {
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

pub fn is_from_stress(file: &Path) -> bool {
    stem_of(file).starts_with(STRESS_PREFIX)
}

fn is_input(file: &Path) -> bool {
    has_extension(file, "in")
}

fn may_hold_cases(file: &Path) -> bool {
    ["in", "yml", "yaml", "prob"].iter().any(|kind| has_extension(file, kind))
}

fn is_answer(file: &Path) -> bool {
    has_extension(file, "out") || has_extension(file, "ans")
}

/// As Windows makes them, which hides `.txt` and does not mind the letter case.
fn is_misnamed_input(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    !is_input(file) && (name.ends_with(".in") || name.ends_with(".in.txt"))
}

/// What macOS adds to archives and foreign disks, an editor's lock, or a folder of such things.
pub fn is_litter(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    // CPH stores the cases of `_a.rs` under such a name too.
    let is_fork = name.starts_with("._") && (name.starts_with("._.") || !name.ends_with(".prob"));
    is_fork || name.starts_with(".#") || name.starts_with(".Trash") || LITTER.contains(&&*name)
}

/// All that has to do with cases, with `2.in` before `10.in`; and folders that could not be searched.
fn traces_in(folder: &Path, depth: usize) -> Vec<PathBuf> {
    if !folder.is_dir() {
        return Vec::new();
    }
    let walk = WalkDir::new(folder).follow_links(true).min_depth(1).max_depth(depth);
    let walk = walk.sort_by_key(|entry| {
        let name = stem_of(entry.path());
        (name.trim_end_matches(char::is_numeric).to_owned(), name.len(), name)
    });
    let is_trace = |path: &Path| may_hold_cases(path) || is_answer(path) || is_misnamed_input(path);
    let entries = walk.into_iter().filter_entry(|entry| !is_litter(entry.path()));
    let traces = entries.filter_map(|entry| match entry {
        Ok(entry) if entry.file_type().is_dir() => {
            (entry.depth() == MAX_DEPTH).then(|| entry.into_path())
        }
        Ok(entry) => Some(entry.into_path()).filter(|path| is_trace(path)),
        // A loop of links leads only to what was found.
        Err(fault) if fault.loop_ancestor().is_some() => None,
        Err(fault) => {
            let path = fault.path().filter(|path| !is_litter(path))?;
            (is_trace(path) || path.is_dir()).then(|| path.into())
        }
    });
    traces.collect()
}
