//! Which files hold a solution's cases.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::cases::{self, Case};
use crate::support::error::{Error, Result};
use crate::support::source::{canonical, folder_of, shown};

const CASE_FOLDERS: [&str; 5] = ["test", "tests", "testcases", "samples", "data"];
const MAX_DEPTH: usize = 6;

pub fn cases(solution: &Path, given: Option<&Path>) -> Result<Vec<Case>> {
    let solution = canonical(solution);
    let files = match given {
        Some(path) => {
            path.metadata().map_err(Error::io("read", path))?;
            if path.is_file() {
                vec![path.into()]
            } else {
                for_solution(files_in(path, MAX_DEPTH), &solution)
            }
        }
        None => beside(&solution),
    };
    let mut found = Vec::new();
    for file in files {
        found.extend(cases::read(&file)?);
    }
    if found.is_empty() {
        let place = given
            .map_or(format!("beside {}", shown(&solution)), |path| format!("in {}", shown(path)));
        let name = stem(&solution);
        return Err(Error::Failed(format!("no cases were found {place}")).with_help(format!(
            "save one as test/{name}/1.in and test/{name}/1.out, or pass --cases DIR"
        )));
    }
    Ok(found)
}

/// Looks in the solution's folder and then its project's. What is named after the solution wins
/// over what several problems could share.
fn beside(solution: &Path) -> Vec<PathBuf> {
    let name = stem(solution);
    let project =
        solution.ancestors().skip(1).take(4).find(|folder| folder.join("Cargo.toml").is_file());
    let bases: Vec<&Path> = [folder_of(solution)].into_iter().chain(project).collect();
    let own = bases.iter().map(|base| {
        let folders = CASE_FOLDERS.iter().chain(&[""]).map(|folder| base.join(folder).join(&name));
        folders
            .filter(|folder| !folder.join("Cargo.toml").exists())
            .flat_map(|folder| files_in(&folder, MAX_DEPTH))
            .collect()
    });
    let shared = bases.iter().map(|base| {
        let folders = CASE_FOLDERS.iter().chain(&["", "in", ".cph", "data/sample", "data/secret"]);
        let depth = |folder: &str| if folder.starts_with("data/") { MAX_DEPTH } else { 1 };
        let nested =
            CASE_FOLDERS.iter().flat_map(|folder| files_in(&base.join(folder).join("in"), 1));
        let mut files: Vec<_> = folders
            .flat_map(|folder| files_in(&base.join(folder), depth(folder)))
            .chain(nested)
            .collect();
        files.retain(|file| is_input(file) || is_suite_of(file, solution));
        for_solution(files, solution)
    });
    own.chain(shared).find(|files: &Vec<PathBuf>| !files.is_empty()).unwrap_or_default()
}

/// Leaves out the cases of other problems: other suites, and inputs named after another solution.
fn for_solution(mut files: Vec<PathBuf>, solution: &Path) -> Vec<PathBuf> {
    let has_own_suite = files.iter().any(|file| is_suite_of(file, solution));
    let suites = files.iter().filter(|file| !is_input(file)).count();
    files.retain(|file| {
        if !is_input(file) {
            return is_suite_of(file, solution) || (!has_own_suite && suites == 1);
        }
        let name = stem(file);
        let prefixes = [
            name.as_str(),
            name.split(['-', '_', '.']).next().unwrap_or_default(),
            name.trim_end_matches(char::is_numeric),
        ];
        let mut owners =
            prefixes.iter().map(|prefix| solution.with_file_name(format!("{prefix}.rs")));
        owners.find(|owner| owner.is_file()).is_none_or(|owner| owner == solution)
    });
    files
}

fn is_input(file: &Path) -> bool {
    file.extension().is_some_and(|extension| extension == "in")
}

/// `NAME.yml` from cargo-compete, or `.NAME.rs_HASH.prob` from CPH.
fn is_suite_of(file: &Path, solution: &Path) -> bool {
    let (own, name) = (stem(solution), stem(file));
    let cph_name =
        name.strip_prefix('.').and_then(|name| name.rsplit_once('_')).map(|(name, _)| name);
    !is_input(file)
        && (name == own
            || cph_name.is_some_and(|name| name.strip_suffix(".rs").unwrap_or(name) == own))
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// The files that may hold cases, with `2.in` before `10.in`.
fn files_in(folder: &Path, depth: usize) -> Vec<PathBuf> {
    let walk = WalkDir::new(folder).follow_links(true).min_depth(1).max_depth(depth);
    let walk = walk.sort_by_key(|entry| {
        let name = stem(entry.path());
        (name.trim_end_matches(char::is_numeric).to_owned(), name.len(), name)
    });
    let paths = walk
        .into_iter()
        .flatten()
        .filter(|entry| entry.file_type().is_file())
        .map(|entry| entry.into_path());
    paths
        .filter(|path| {
            ["in", "yml", "yaml", "prob"]
                .iter()
                .any(|kind| path.extension().is_some_and(|e| e == *kind))
        })
        .collect()
}
