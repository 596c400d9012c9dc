//! Stage 1: which crates a solution can use, where they are, and with which features.

mod cargo;
mod hints;
mod released;

use std::path::{Path, PathBuf};

use crate::model::{Crate, CrateId, Crates, Edition, Form, SOLUTION};
use crate::support::consulted;
use crate::support::error::{Error, Result, warn};
use crate::support::source::canonical;

pub use cargo::{cargo_command, metadata_from};
pub use released::with_current_library;

impl Crate {
    fn lone(name: &str, root: PathBuf, edition: Edition) -> Self {
        Self { name: name.into(), package: name.into(), root, edition, ..Self::default() }
    }

    fn embedded() -> Self {
        let root = PathBuf::from("ntlib/src/lib.rs");
        let hints = hints::of_embedded_library();
        let is_default = |name: &&String| hints.implies("default", name);
        let features = hints.implied.keys().filter(is_default).cloned().collect();
        Self { form: Form::Embedded, features, hints, ..Self::lone("ntlib", root, Edition::E2021) }
    }
}

/// The library among the crates of [`embedded_only`].
pub const EMBEDDED_ALONE: CrateId = CrateId::from_raw_unchecked(1);

/// The crates for a solution that uses the embedded library alone.
pub fn embedded_only(solution: &Path) -> Crates {
    let mut solution = Crate::lone("solution", solution.into(), Edition::default());
    solution.dependencies.insert("ntlib".into(), EMBEDDED_ALONE);
    index_vec::index_vec![solution, Crate::embedded()]
}

/// The names of the crates that stay out of the bundle.
#[derive(Clone, Copy)]
pub struct Excluded<'a> {
    pub by_user: &'a [String],
    pub by_judge: &'a [&'a str],
}

/// The solution, then every crate it may reach. Of crates with one name, Cargo's comes first, then
/// one from `libraries`, then the embedded `ntlib`. `edition` is that of files without a manifest.
pub fn locate(
    solution: &Path,
    libraries: &[(String, PathBuf)],
    excluded: Excluded,
    edition: Edition,
) -> Result<Crates> {
    let mut crates = Crates::new();
    cargo::add_project(solution, &mut crates)?;
    complete(crates, solution, libraries, excluded, edition)
}

/// As [`locate`], for a solution in the current folder. A project that Cargo cannot read is left out.
pub fn from_here(libraries: &[(String, PathBuf)], edition: Edition) -> Result<Crates> {
    let (solution, mut crates) = (Path::new("snippet.rs"), Crates::new());
    if let Err(fault) = cargo::add_project(solution, &mut crates) {
        warn(&format!("the project's libraries are left out: {}", fault.to_string().trim_end()));
        crates.clear();
    }
    complete(crates, solution, libraries, Excluded { by_user: &[], by_judge: &[] }, edition)
}

/// `crates` are those of the solution's project, if it has one.
fn complete(
    mut crates: Crates,
    solution: &Path,
    libraries: &[(String, PathBuf)],
    excluded: Excluded,
    edition: Edition,
) -> Result<Crates> {
    if crates.is_empty() {
        crates.push(Crate::lone("solution", solution.into(), edition));
    }
    let mut shared = Vec::new();
    for (name, path) in libraries {
        shared.push((name.clone(), add_library(name, path, edition, &mut crates)?));
    }
    shared.push(("ntlib".into(), crates.next_idx()));
    crates.push(Crate::embedded());
    let by_user = excluded.by_user.iter().map(|name| (name.as_str(), true));
    for (name, is_explicit) in by_user.chain(excluded.by_judge.iter().map(|name| (*name, false))) {
        let wanted = name.replace('-', "_");
        exclude(&wanted, is_explicit, &mut crates);
        // A lone file has no manifest to tell that this package's library has another name.
        let name = if wanted == "ac_library_rs" { "ac_library" } else { &wanted };
        shared.push((name.into(), crates.next_idx()));
        crates.push(Crate { form: Form::Excluded, ..Crate::lone(name, PathBuf::new(), edition) });
    }
    for (id, krate) in crates.iter_mut_enumerated() {
        if id == SOLUTION || (krate.folder.is_none() && krate.form == Form::Files) {
            for (name, other) in shared.iter().filter(|(_, other)| *other != id) {
                krate.dependencies.entry(name.clone()).or_insert(*other);
            }
        }
    }
    Ok(crates)
}

/// A judge has one version of a crate. If the solution names one, the others are bundled.
fn exclude(wanted: &str, is_explicit: bool, crates: &mut Crates) {
    let solution = &crates[SOLUTION];
    let renamed = solution.dependencies.get(wanted).copied();
    let matches = crates.iter_enumerated().skip(1).filter(|(id, krate)| {
        let is_named = krate.name == wanted || krate.package.replace('-', "_") == wanted;
        // A loose file, or the solution's own package, only shares a name with the judge's crate.
        let is_users = krate.folder.is_none() || krate.folder == solution.folder;
        (is_named || (is_explicit && renamed == Some(*id))) && (is_explicit || !is_users)
    });
    let (direct, deeper): (Vec<CrateId>, Vec<CrateId>) = matches
        .map(|(id, _)| id)
        .partition(|id| solution.dependencies.values().any(|other| other == id));
    // A `--lib` package brings its own copy of what it depends on.
    let is_copy =
        |id: &&CrateId| direct.iter().any(|&own| crates[own].cargo_id == crates[**id].cargo_id);
    let deeper: Vec<CrateId> =
        deeper.iter().filter(|id| direct.is_empty() || is_copy(id)).copied().collect();
    for id in direct.into_iter().chain(deeper) {
        crates[id].form = Form::Excluded;
    }
}

/// `path` is a Cargo package, a folder with `lib.rs` or `mod.rs`, or a root file.
fn add_library(name: &str, path: &Path, edition: Edition, crates: &mut Crates) -> Result<CrateId> {
    let folder = match path.file_name().and_then(|name| name.to_str()) {
        Some("Cargo.toml") => path.parent().unwrap_or(path).to_owned(),
        _ if path.ends_with("src/lib.rs") => {
            canonical(path).ancestors().nth(2).unwrap_or(path).into()
        }
        _ => path.to_owned(),
    };
    if folder.join("Cargo.toml").is_file() {
        return cargo::add_package(&folder, crates);
    }
    let roots = [path.into(), path.join("src/lib.rs"), path.join("lib.rs"), path.join("mod.rs")];
    let root =
        roots.into_iter().find(|root: &PathBuf| consulted::is_file(root)).ok_or_else(|| {
            Error::Failed(format!("--lib {name}: there is no library at {}", path.display()))
                .with_help("name a .rs file, or a folder with Cargo.toml, src/lib.rs or lib.rs")
        })?;
    Ok(crates.push(Crate::lone(name, root, edition)))
}
