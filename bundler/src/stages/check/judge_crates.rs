//! Has Cargo build the crates that the judge would supply.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use cargo_metadata::{Artifact, Message};

use super::cache;
use crate::model::{Crate, CrateId, Program, SOLUTION};
use crate::stages::locate::cargo_command;
use crate::support::cleanup::{Scratch, run_watched};
use crate::support::consulted::{Stamps, stamp};
use crate::support::error::{Error, Result, note};
use crate::support::output;

/// In the shared target folder: each file that Cargo made, as it was then.
const STAMPS: &str = "stamps.json";

/// A profile of our own: the project's `lto` or `panic` would make libraries that plain `rustc`
/// cannot link, and changing its release profile would make Cargo build everything twice.
const PROFILE: [&str; 4] = ["inherits='release'", "opt-level=3", "lto=false", "panic='unwind'"];

/// Returns rustc's flags for them.
pub fn build(program: &Program, wanted: &BTreeSet<CrateId>) -> Result<Vec<OsString>> {
    let wanted: Vec<_> = wanted.iter().map(|&krate| &program.crates[krate]).collect();
    let Some(first) = wanted.first() else { return Ok(Vec::new()) };
    let unlisted = wanted.iter().find(|krate| krate.folder.is_none());
    let (Some(project), None) = (&program.crates[SOLUTION].folder, unlisted) else {
        let name = &unlisted.unwrap_or(first).name;
        return Err(Error::Failed(format!(
            "`{name}` is left to the judge, and no Cargo.toml around the solution lists it"
        )));
    };
    let order = Order {
        manifest: project.join("Cargo.toml"),
        solution: &program.crates[SOLUTION],
        wanted: &wanted,
    };
    // Cargo can mistake one project's path dependency for another's in a folder that they share.
    let is_published = order.is_published_only(program);
    let shared = cache::folder().filter(|_| is_published).map(|cache| cache.join("judge-crates"));
    let artifacts = match shared.and_then(|target| order.build_shared(&target)) {
        Some(artifacts) => artifacts,
        None => order.build(None)?,
    };
    // Only Cargo knows where it keeps things, so each file that it names shows a folder to search.
    let folders =
        artifacts.iter().flat_map(|artifact| &artifact.filenames).filter_map(|file| file.parent());
    let mut flags: Vec<OsString> = BTreeSet::from_iter(folders)
        .iter()
        .map(|folder| format!("-Ldependency={folder}").into())
        .collect();
    let mut libraries = BTreeMap::new();
    for krate in &wanted {
        // A crate that a build script uses too is built a second time, unoptimised.
        let own = artifacts.iter().filter(|artifact| artifact.package_id.repr == krate.cargo_id);
        let best = own.max_by_key(|artifact| artifact.profile.opt_level != "0");
        libraries.extend(
            best.and_then(|artifact| artifact.filenames.first()).map(|file| (&krate.name, file)),
        );
    }
    flags.extend(libraries.iter().map(|(name, file)| format!("--extern={name}={file}").into()));
    Ok(flags)
}

struct Order<'a> {
    manifest: PathBuf,
    solution: &'a Crate,
    wanted: &'a [&'a Crate],
}

impl Order<'_> {
    /// Cargo gives a crate that is named alone the features that its users ask for, unless it is a
    /// member of the workspace or an optional dependency.
    fn needs_solution(&self) -> bool {
        !self.solution.required_features.is_empty() || self.wanted.iter().any(|k| !k.from_registry)
    }

    fn is_published_only(&self, program: &Program) -> bool {
        let (mut waiting, mut seen) = (self.wanted.to_vec(), BTreeSet::new());
        while let Some(krate) = waiting.pop() {
            if !krate.from_registry {
                return false;
            }
            let below = krate.dependencies.values().filter(|&&other| seen.insert(other));
            waiting.extend(below.map(|&other| &program.crates[other]));
        }
        !self.needs_solution()
    }

    /// Builds in the cache, so that the next contest finds the crates ready. `None` if that fails.
    fn build_shared(&self, target: &Path) -> Option<Vec<Artifact>> {
        let record = target.join(STAMPS);
        let known = fs::read(&record).ok().map(|json| serde_json::from_slice::<Stamps>(&json).ok());
        // Cargo trusts the files that it made, even if they were damaged since.
        let is_whole = |stamps: &Stamps| stamps.iter().all(|(file, old)| stamp(file) == *old);
        let mut stamps = match known {
            None => Stamps::new(),
            Some(Some(stamps)) if is_whole(&stamps) => stamps,
            Some(_) => fs::remove_dir_all(target).ok().map(|()| Stamps::new())?,
        };
        let artifacts = self.build(Some(target)).ok()?;
        let files = artifacts.iter().flat_map(|artifact| &artifact.filenames);
        stamps.extend(files.map(|file| (file.into(), stamp(file.as_ref()))));
        output::replace(&record, &serde_json::to_string(&stamps).ok()?).ok()?;
        Some(artifacts)
    }

    fn build(&self, target: Option<&Path>) -> Result<Vec<Artifact>> {
        let build = ["build", "--lib", "--profile=judge-crates", "--color=never"];
        let mut cargo = cargo_command(&self.manifest, &build);
        cargo.arg("--message-format=json-render-diagnostics");
        cargo.args(PROFILE.map(|setting| format!("--config=profile.judge-crates.{setting}")));
        cargo.args(self.wanted.iter().map(|krate| format!("--package={}", krate.cargo_id)));
        if self.needs_solution() {
            let Crate { cargo_id, package, features, required_features, .. } = self.solution;
            let own = features.iter().filter(|name| !name.is_empty());
            let of_others = required_features.iter().filter(|name| name.contains('/')).cloned();
            let features = own.map(|name| format!("{package}/{name}")).chain(of_others);
            cargo.args([&format!("--package={cargo_id}"), "--no-default-features"]);
            cargo.args(features.map(|name| format!("--features={name}")));
        }
        cargo.args(target.into_iter().flat_map(|target| [Path::new("--target-dir"), target]));

        let scratch = Scratch::new()?;
        let log = scratch.path().join("log");
        cargo.stderr(File::create(&log).map_err(Error::io("create", &log))?);
        let said = || String::from_utf8_lossy(&fs::read(&log).unwrap_or_default()).into_owned();
        let mut is_announced = false;
        let announce = || {
            if !is_announced && said().contains("Compiling") {
                is_announced = true;
                let names: Vec<&str> = self.wanted.iter().map(|krate| &*krate.package).collect();
                note(&format!("building the judge's crates, once: {}", names.join(", ")));
            }
        };
        let (status, messages) = run_watched(cargo, None, announce)
            .map_err(Error::io("run cargo for", &self.manifest))?;
        if !status.success() {
            let cause = said();
            let cause = &cause[cause.find("error").unwrap_or_default()..];
            return Err(Error::Failed(format!(
                "cannot build the judge's crates: {}",
                cause.trim()
            )));
        }
        let artifacts =
            Message::parse_stream(&messages[..]).flatten().filter_map(|message| match message {
                Message::CompilerArtifact(artifact) if !artifact.target.is_custom_build() => {
                    Some(artifact)
                }
                _ => None,
            });
        Ok(artifacts.collect())
    }
}
