//! Stage 1: which crates a solution can use, where they are, and with which features.

mod cargo;

use std::path::{Path, PathBuf};

use crate::model::{Crate, CrateId, Crates, Edition, Form, SOLUTION};
use crate::support::error::{Error, Result};
use crate::support::source::canonical;

pub use cargo::cargo_command;

impl Crate {
    fn lone(name: &str, root: PathBuf, edition: Edition) -> Self {
        Self { name: name.into(), package: name.into(), root, edition, ..Self::default() }
    }

    fn embedded() -> Self {
        let root = PathBuf::from("ntlib/src/lib.rs");
        Self { form: Form::Embedded, ..Self::lone("ntlib", root, Edition::E2021) }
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

/// The solution, then every crate it may reach. Of crates with one name, Cargo's comes first, then
/// one from `libraries`, then the embedded `ntlib`. `edition` is that of files without a manifest.
pub fn locate(
    solution: &Path,
    libraries: &[(String, PathBuf)],
    excluded: &[&str],
    edition: Edition,
) -> Result<Crates> {
    let mut crates = Crates::new();
    if !cargo::add_project(solution, &mut crates)? {
        crates.push(Crate::lone("solution", solution.into(), edition));
    }
    let mut shared = Vec::new();
    for (name, path) in libraries {
        shared.push((name.clone(), add_library(name, path, edition, &mut crates)?));
    }
    shared.push(("ntlib".into(), crates.next_idx()));
    crates.push(Crate::embedded());
    for wanted in excluded.iter().map(|name| name.replace('-', "_")) {
        let renamed = crates[SOLUTION].dependencies.get(&wanted).copied();
        for (id, krate) in crates.iter_mut_enumerated().skip(1) {
            let named = krate.name == wanted || krate.package.replace('-', "_") == wanted;
            if named || renamed == Some(id) {
                krate.form = Form::Excluded;
            }
        }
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
    let root = roots.into_iter().find(|root: &PathBuf| root.is_file()).ok_or_else(|| {
        Error::Failed(format!("--lib {name}: there is no library at {}", path.display()))
            .with_help("name a .rs file, or a folder with Cargo.toml, src/lib.rs or lib.rs")
    })?;
    Ok(crates.push(Crate::lone(name, root, edition)))
}
