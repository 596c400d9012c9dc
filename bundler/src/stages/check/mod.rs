//! Stage 6: asks `rustc` about a bundle, and answers in terms of the user's own files.

mod cache;
mod crates;
mod judge_crates;
mod migration;
mod rendering;
mod report;
mod versions;

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::time::Duration;

use self::cache::{Entry, Said};
pub use self::crates::Separately;
pub use self::migration::{Migration, migrate};
pub use self::report::{Report, code_of};
pub use self::versions::{NewItem, newer_items};
use crate::model::{Edition, Program, RustVersion, SOLUTION};
use crate::stages::emit::Text;
use crate::stages::reach::Reach;
use crate::support::cleanup::output_within;
use crate::support::error::{Error, Result};

pub const SOURCE_NAME: &str = "bundle.rs";

#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    /// Types and borrows only, which is quick.
    Metadata,
    /// The same, with a warning for all code that is never used, wherever that is allowed.
    DeadCode,
    /// All but machine code. Only this finds `1 << 40` in an `i32`, or a generic constant that fails.
    Checked,
    /// The same, for code with no `main`.
    CheckedLibrary,
    Unoptimised,
    Optimised,
    /// Optimised, but it panics on overflow.
    OverflowChecked,
    /// It panics on overflow, and its backtrace has every caller's line.
    Traceable,
}

/// `rustc`, called as the judge would, in a scratch folder.
#[derive(Clone)]
pub struct Compiler {
    program: PathBuf,
    folder: PathBuf,
    /// Where Cargo runs too, so that rustup gives both the toolchain pinned there.
    project: Option<PathBuf>,
    cfg: Option<&'static str>,
    stack_bytes: u64,
    /// The flags for the crates that the judge supplies, once they are built.
    judge_crates: Option<Vec<OsString>>,
    /// If runs are cached: all that shapes one besides its text and flags.
    fingerprint: Option<String>,
    /// A run that takes longer is stopped.
    pub patience: Option<Duration>,
    /// What `rustc -vV` prints, once that is asked.
    identity: OnceLock<Option<String>>,
}

pub fn program_path(folder: &Path) -> PathBuf {
    folder.join(format!("bundle{EXE_SUFFIX}"))
}

impl Compiler {
    pub fn new(
        program: &Program,
        folder: &Path,
        cfg: Option<&'static str>,
        stack_bytes: u64,
    ) -> Self {
        let folder = std::path::absolute(folder).unwrap_or_else(|_| folder.into());
        Self {
            program: rustc_path(),
            folder,
            project: program.crates[SOLUTION].folder.clone(),
            cfg,
            stack_bytes,
            judge_crates: None,
            fingerprint: None,
            patience: None,
            identity: OnceLock::new(),
        }
    }

    /// This runs their build scripts.
    pub fn build_judge_crates(&mut self, program: &Program, reach: &Reach) -> Result<()> {
        self.judge_crates = Some(judge_crates::build(program, &reach.left_out(program))?);
        Ok(())
    }

    /// From now on, a run on a whole bundle is looked up first. Call it once the crates are built.
    pub fn use_cache(&mut self) {
        let crates = self.judge_crates.iter().flatten().map(|flag| {
            let library =
                flag.to_str().and_then(|flag| flag.strip_prefix("--extern=")?.split_once('='));
            (flag, library.and_then(|(_, file)| fs::metadata(file).ok()?.modified().ok()))
        });
        let crates: Vec<_> = crates.collect();
        let shape = |identity| format!("{:?}", (&self.program, identity, self.cfg, crates));
        self.fingerprint = self.identity().map(shape);
    }

    fn identity(&self) -> Option<&str> {
        let ask = || {
            let run = self.rustc().arg("-vV").output().ok().filter(|run| run.status.success())?;
            Some(String::from_utf8_lossy(&run.stdout).into_owned())
        };
        self.identity.get_or_init(ask).as_deref()
    }

    pub fn version(&self) -> Option<RustVersion> {
        RustVersion::parse(self.identity()?.strip_prefix("rustc ")?)
    }

    /// An error means that the compiler gave no verdict.
    pub fn compile(&self, text: &Text, edition: Edition, goal: Goal) -> Result<Report> {
        let program = program_path(&self.folder);
        let links =
            !matches!(goal, Goal::Metadata | Goal::DeadCode | Goal::Checked | Goal::CheckedLibrary);
        let report =
            self.run_cached(text, edition, &self.flags(goal), links.then_some(&*program))?;
        // A bundle that was tested is usually submitted next, and needs no second check.
        if goal == Goal::Optimised && report.passed {
            let checked = self.entry(text, edition, &self.flags(Goal::Checked));
            checked.and_then(|entry| entry.store(&report.said, None));
        }
        Ok(report)
    }

    fn entry(&self, text: &Text, edition: Edition, flags: &[OsString]) -> Option<Entry> {
        // `env!` and `option_env!` make a program depend on more than its text.
        let fingerprint = self.fingerprint.as_ref().filter(|_| !text.code.contains("env!"))?;
        let inputs = (env!("CARGO_PKG_VERSION"), fingerprint, edition, flags, &text.code);
        Entry::new(&format!("{inputs:?}"))
    }

    fn run_cached(
        &self,
        text: &Text,
        edition: Edition,
        flags: &[OsString],
        program: Option<&Path>,
    ) -> Result<Report> {
        let entry = self.entry(text, edition, flags);
        if let Some(said) = entry.as_ref().and_then(|e| e.fetch(&program_path(&self.folder))) {
            return Ok(Report::new(true, said));
        }
        let report = self.run(text, edition, flags)?;
        if let Some(entry) = entry.filter(|_| report.passed) {
            // A cache that cannot be written costs only time.
            let _ = entry.store(&report.said, program);
        }
        Ok(report)
    }

    fn flags(&self, goal: Goal) -> Vec<OsString> {
        let flags: &[&str] = match goal {
            Goal::Metadata => return vec!["--emit=metadata".into()],
            Goal::DeadCode => &["--emit=metadata", "--force-warn=dead_code"],
            Goal::Checked => &["--emit=llvm-bc", "-Cno-prepopulate-passes"],
            Goal::CheckedLibrary => &["--emit=mir", "--crate-type=lib"],
            Goal::Unoptimised => &[],
            Goal::Optimised => &["-Copt-level=3", "-Cstrip=debuginfo"],
            Goal::OverflowChecked => {
                &["-Copt-level=3", "-Coverflow-checks=yes", "-Cstrip=debuginfo"]
            }
            Goal::Traceable => &["-Copt-level=1", "-Coverflow-checks=yes", "-Cdebuginfo=1"],
        };
        let mut flags: Vec<OsString> = flags.iter().map(OsString::from).collect();
        // Elsewhere the stack is set when the program starts.
        if cfg!(windows) {
            let option = if cfg!(target_env = "msvc") { "/STACK:" } else { "-Wl,--stack," };
            flags.push(format!("-Clink-arg={option}{}", self.stack_bytes).into());
        }
        flags
    }

    fn rustc(&self) -> Command {
        let mut rustc = Command::new(&self.program);
        // A linker that is interrupted leaves its files there.
        rustc.env("TMPDIR", &self.folder).stdin(Stdio::null());
        // The judge has none of the variables that `cargo run` gives to the bundler.
        for (name, _) in std::env::vars_os() {
            if ["CARGO_PKG_", "CARGO_MANIFEST_"]
                .iter()
                .any(|own| name.to_string_lossy().starts_with(own))
            {
                rustc.env_remove(name);
            }
        }
        rustc.env("CLIPPY_CONF_DIR", &self.folder).env_remove("CLIPPY_ARGS");
        if let Some(project) = &self.project {
            rustc.current_dir(project);
        }
        rustc
    }

    fn run(&self, text: &Text, edition: Edition, flags: &[OsString]) -> Result<Report> {
        let source = self.folder.join(SOURCE_NAME);
        fs::write(&source, &text.code).map_err(Error::io("write", &source))?;
        let mut rustc = self.rustc();
        rustc.arg(&source).arg("--out-dir").arg(&self.folder);
        rustc.args(["--edition", edition.year(), "--error-format=json", "-Cdebug-assertions=no"]);
        rustc.args(self.cfg.iter().flat_map(|option| ["--cfg", option]));
        rustc.args(self.judge_crates.iter().flatten()).args(flags);
        let output = output_within(rustc, self.patience)
            .map_err(|cause| Error::Failed(format!("cannot run rustc: {cause}")))?;
        let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
        Report::read(output.status, Said { source: source.display().to_string(), stderr })
    }
}

/// A relative path must outlast the change of folder.
fn rustc_path() -> PathBuf {
    let path = PathBuf::from(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    std::path::absolute(&path).ok().filter(|_| path.components().count() > 1).unwrap_or(path)
}
