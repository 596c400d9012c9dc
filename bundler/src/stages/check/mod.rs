//! Stage 6: compiles a bundle as the judge would, and shows errors at the user's own places.

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::model::{Form, Program, SOLUTION};
use crate::stages::emit::Text;
use crate::stages::locate::cargo_command;
use crate::support::error::{Error, Result, line_and_column, tell};
use crate::support::source::shown;

const SOURCE_NAME: &str = "bundle.rs";

/// A bundle, and how its judge compiles it.
pub struct Job<'a> {
    pub program: &'a Program,
    pub text: &'a Text,
    /// The excluded crates that the bundle uses.
    pub left_out: &'a [String],
    pub cfg: Option<&'a str>,
    pub stack_bytes: Option<usize>,
}

/// The name that panics in a program compiled in `folder` give its source.
pub fn source_path(folder: &Path) -> String {
    folder.join(SOURCE_NAME).display().to_string()
}

/// Builds the bundle in the scratch `folder`, and returns the program's path.
pub fn compile(bundle: &Job, folder: &Path, optimised: bool) -> Result<PathBuf> {
    let source = folder.join(SOURCE_NAME);
    fs::write(&source, &bundle.text.code).map_err(Error::io("write", &source))?;
    let program = folder.join(format!("bundle{EXE_SUFFIX}"));
    // Running in the user's folder lets rustup pick the toolchain that they pinned there.
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.arg(&source).arg("-o").arg(&program).stdin(Stdio::null());
    rustc.args(["--edition", bundle.program.edition.year(), "--color", "never"]);
    rustc.args(if optimised { ["-C", "opt-level=3"] } else { ["-C", "debug-assertions=no"] });
    rustc.args(bundle.cfg.iter().flat_map(|option| ["--cfg", option]));
    if let Some(bytes) = bundle.stack_bytes.filter(|_| cfg!(target_env = "msvc")) {
        rustc.arg(format!("-Clink-arg=/STACK:{bytes}"));
    }
    rustc.args(excluded_crates(bundle)?);
    let output = rustc.output().map_err(|cause| {
        Error::Failed(format!("cannot run rustc: {cause}"))
            .with_help("put rustc on PATH, or name it in RUSTC")
    })?;
    let source = source_path(folder);
    for line in String::from_utf8_lossy(&output.stderr).lines() {
        tell(
            &relocate(bundle, line, &source).unwrap_or_else(|| line.replace(&source, SOURCE_NAME)),
        );
    }
    if !output.status.success() {
        let error = Error::Failed("the bundle does not compile".into());
        return Err(error.with_help("if `cargo run` works, --no-prune may get you past this"));
    }
    Ok(program)
}

/// Turns rustc's `--> BUNDLE:LINE:COLUMN` into the place that the code came from.
fn relocate(bundle: &Job, line: &str, source: &str) -> Option<String> {
    let (arrow, place) = line.split_once(source)?;
    let (row, column) = place.strip_prefix(':')?.split_once(':')?;
    let (row, column): (usize, usize) = (row.parse().ok()?, column.parse().ok()?);
    let code = &bundle.text.code;
    let start: usize = code.split_inclusive('\n').take(row.checked_sub(1)?).map(str::len).sum();
    let offset =
        start + code[start..].char_indices().nth(column.checked_sub(1)?).map_or(0, |c| c.0);
    let site = bundle.text.origin(offset)?;
    let file = &bundle.program.files[site.file];
    let (row, column) = line_and_column(&file.text, file.text.floor_char_boundary(site.start));
    Some(format!("{arrow}{}:{row}:{column}", shown(&file.path)))
}

/// Has Cargo build the crates that the judge would supply, and returns rustc's flags for them.
fn excluded_crates(bundle: &Job) -> Result<Vec<OsString>> {
    let crates = &bundle.program.crates;
    let mut flags = Vec::new();
    let Some(first) = bundle.left_out.first() else { return Ok(flags) };
    let unknown = |name: &str| {
        Error::Failed(format!("cannot compile the bundle here: `{name}` is left to the judge"))
            .with_help("list the crate in the Cargo.toml of a project around the solution")
    };
    let manifest =
        crates[SOLUTION].folder.as_ref().ok_or_else(|| unknown(first))?.join("Cargo.toml");
    let build = ["build", "--release", "--quiet", "--message-format=json-render-diagnostics"];
    let mut cargo = cargo_command(&manifest, &build);
    cargo.stderr(Stdio::inherit());
    for name in bundle.left_out {
        let krate = crates
            .iter()
            .find(|c| c.form == Form::Excluded && c.name == *name && c.folder.is_some());
        cargo.args(["--package", &krate.ok_or_else(|| unknown(name))?.cargo_id]);
    }
    let output = cargo.output().map_err(Error::io("run cargo for", &manifest))?;
    if !output.status.success() {
        return Err(Error::Failed("cannot build the crates that are left to the judge".into()));
    }
    for message in cargo_metadata::Message::parse_stream(&output.stdout[..]).flatten() {
        let cargo_metadata::Message::CompilerArtifact(artifact) = message else { continue };
        let Some(library) = artifact.filenames.first() else { continue };
        if bundle.left_out.contains(&artifact.target.name) {
            let folder = library.parent().unwrap_or(library);
            let search =
                if folder.ends_with("deps") { folder.to_owned() } else { folder.join("deps") };
            flags.push(format!("-Ldependency={search}").into());
            flags.push(format!("--extern={}={library}", artifact.target.name).into());
        }
    }
    Ok(flags)
}
