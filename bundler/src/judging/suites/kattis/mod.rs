//! Kattis problem packages: `problem.yaml`, and cases under `data/sample` and `data/secret`.

mod limits;
mod settings;

use std::path::{Path, PathBuf};

pub use self::settings::Packages;
use crate::support::source::{canonical, folder_of};

pub const GROUPS: [&str; 2] = ["data/sample", "data/secret"];

/// The package that a solution is in: at its top, or in `submissions/*/`, perhaps as a project.
pub fn package_of_solution(solution: &Path) -> Option<&Path> {
    let submissions = solution.ancestors().take(7).find(|folder| folder.ends_with("submissions"));
    let mut roots = [folder_of(solution)].into_iter().chain(submissions.map(folder_of));
    roots.find(|root| is_package(root))
}

/// The package that has `file` under `data`, and whether that is among its cases.
pub fn package_of_data(file: &Path) -> Option<(PathBuf, bool)> {
    // A case may be a link to a file elsewhere.
    let folder = canonical(folder_of(file));
    let mut roots = folder.ancestors().filter(|folder| folder.ends_with("data")).map(folder_of);
    let root = roots.find(|root| is_package(root))?;
    Some((root.into(), GROUPS.iter().any(|group| folder.starts_with(root.join(group)))))
}

fn is_package(root: &Path) -> bool {
    GROUPS.iter().any(|group| root.join(group).is_dir())
}
