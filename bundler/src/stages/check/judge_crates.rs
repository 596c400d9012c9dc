//! Has Cargo build the crates that the judge would supply.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;

use cargo_metadata::{Artifact, Message};

use crate::model::{CrateId, Program, SOLUTION};
use crate::stages::locate::cargo_command;
use crate::support::cleanup::output_of;
use crate::support::error::{Error, Result, tell};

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
            "cannot compile the bundle here: `{name}` is left to the judge"
        ))
        .with_help("list the crate in the Cargo.toml of a project around the solution"));
    };
    let manifest = project.join("Cargo.toml");
    let build =
        ["build", "--profile=judge-crates", "--quiet", "--message-format=json-render-diagnostics"];
    let mut cargo = cargo_command(&manifest, &build);
    cargo.args(PROFILE.map(|setting| format!("--config=profile.judge-crates.{setting}")));
    cargo.args(wanted.iter().map(|krate| format!("--package={}", krate.cargo_id)));
    cargo.arg("--lib");
    let output = output_of(cargo).map_err(Error::io("run cargo for", &manifest))?;
    String::from_utf8_lossy(&output.stderr).lines().for_each(tell);
    if !output.status.success() {
        return Err(Error::Failed("cannot build the crates that are left to the judge".into()));
    }
    let artifacts =
        Message::parse_stream(&output.stdout[..]).flatten().filter_map(|message| match message {
            Message::CompilerArtifact(artifact) if !artifact.target.is_custom_build() => {
                Some(artifact)
            }
            _ => None,
        });
    let artifacts: Vec<Artifact> = artifacts.collect();
    // Only Cargo knows where it keeps things, so each file that it names shows a folder to search.
    let folders =
        artifacts.iter().flat_map(|artifact| &artifact.filenames).filter_map(|file| file.parent());
    let mut flags: Vec<OsString> = BTreeSet::from_iter(folders)
        .iter()
        .map(|folder| format!("-Ldependency={folder}").into())
        .collect();
    let mut libraries = BTreeMap::new();
    for krate in wanted {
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
