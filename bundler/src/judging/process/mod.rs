//! Runs programs under limits on time, memory, stack and output.

pub mod dialogue;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;
pub mod warden;

use std::ffi::OsStr;
use std::fmt;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

pub use self::system::largest_stack;
pub use self::warden::{Ending, Report};
use self::warden::{ORDER_VARIABLE, Order};
use crate::support::cleanup::{Job, Scratch, contents};
use crate::support::error::{Error, Result};

/// A warden that outlasts its program's limit by this much is stuck.
const WARDEN_GRACE: Duration = Duration::from_secs(10);

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    /// Bytes, on each of the two streams.
    pub output: u64,
    pub stack: Option<u64>,
    pub memory: Option<u64>,
}

pub struct Run {
    pub report: Report,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

impl Run {
    pub fn succeeded(&self) -> bool {
        self.report.ending == Ending::Code(0)
    }

    pub fn overflowed_its_stack(&self) -> bool {
        let end = &self.stderr[self.stderr.len().saturating_sub(1000)..];
        !self.succeeded() && String::from_utf8_lossy(end).contains("has overflowed its stack")
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Code(code) => write!(f, "exit status: {code}"),
            Self::Signal(description) => f.write_str(description),
            Self::OutOfTime => f.write_str("out of time"),
            Self::OutOfMemory => f.write_str("out of memory"),
            Self::TooMuchOutput => f.write_str("too much output"),
        }
    }
}

/// All three streams are files: no pipe can fill up, or be held open by a stray child.
pub fn run(command: &Command, input: &Path, limits: Limits) -> Result<Run> {
    run_writing(command, input, None, limits)
}

/// The limit on output holds for the `file` too.
pub fn run_writing(
    command: &Command,
    input: &Path,
    file: Option<&Path>,
    limits: Limits,
) -> Result<Run> {
    let in_file = || file.and_then(|file| fs::metadata(file).ok()).map_or(0, |file| file.len());
    let stdin = File::open(input).map_err(Error::io("read", input))?;
    let stdout = stream_file()?;
    let for_child = stdout.try_clone().map_err(cannot_run(command.get_program()))?;
    let running = Running::start(command, stdin.into(), for_child.into(), limits)?;
    let report = loop {
        match running.report(|| length_of(&stdout).max(in_file()))? {
            Some(report) => break report,
            None => running.job.pause(),
        }
    };
    let mut run = running.finish(report)?;
    run.stdout = contents(&stdout, limits.output).map_err(cannot_run(command.get_program()))?;
    Ok(run)
}

struct Running {
    job: Job,
    program: PathBuf,
    limits: Limits,
    stderr: File,
    report_path: PathBuf,
    _scratch: Scratch,
}

impl Running {
    fn start(command: &Command, stdin: Stdio, stdout: Stdio, limits: Limits) -> Result<Self> {
        let (scratch, stderr) = (Scratch::new()?, stream_file()?);
        let report_path = scratch.path().join("report");
        let order = Order {
            time_limit: limits.time,
            stack_bytes: limits.stack,
            memory_bytes: limits.memory,
            report: report_path.clone(),
        };
        let start = || {
            let mut warden = Command::new(std::env::current_exe()?);
            warden.arg(command.get_program()).args(command.get_args());
            warden.env("RUST_BACKTRACE", "0").env(ORDER_VARIABLE, serde_json::to_string(&order)?);
            warden.envs(command.get_envs().filter_map(|(name, value)| Some((name, value?))));
            if let Some(folder) = command.get_current_dir() {
                warden.current_dir(folder);
            }
            warden.stdin(stdin).stdout(stdout).stderr(stderr.try_clone()?);
            Job::start(warden)
        };
        let job = start().map_err(cannot_run(command.get_program()))?;
        let program = command.get_program().into();
        Ok(Self { job, program, limits, stderr, report_path, _scratch: scratch })
    }

    /// `None` while it runs within its limits. `written` gives the size of its standard output.
    fn report(&self, written: impl Fn() -> u64) -> Result<Option<Report>> {
        let status = self.job.status().map_err(cannot_run(self.program.as_ref()))?;
        if written().max(length_of(&self.stderr)) > self.limits.output {
            return Ok(Some(self.cut_short(Ending::TooMuchOutput)));
        }
        let Some(status) = status else {
            let is_stuck = self.job.age() > self.limits.time + WARDEN_GRACE;
            return Ok(is_stuck.then(|| self.cut_short(Ending::OutOfTime)));
        };
        let json = fs::read(&self.report_path).unwrap_or_default();
        match serde_json::from_slice::<std::result::Result<Report, String>>(&json) {
            Ok(Ok(report)) => Ok(Some(report)),
            Ok(Err(cause)) => Err(Error::Io { action: "run", path: self.program.clone(), cause }),
            // What killed the program, such as a lack of memory, took its warden too.
            Err(_) if !status.success() => Ok(Some(self.cut_short(status.into()))),
            Err(cause) => Err(cannot_run(self.program.as_ref())(cause.into())),
        }
    }

    fn cut_short(&self, ending: Ending) -> Report {
        Report { ending, time: self.job.age(), usage: None }
    }

    /// Kills what is left of it. The caller has its standard output.
    fn finish(self, report: Report) -> Result<Run> {
        drop(self.job);
        let stderr = contents(&self.stderr, self.limits.output);
        let stderr = stderr.map_err(cannot_run(self.program.as_ref()))?;
        Ok(Run { report, stdout: Vec::new(), stderr })
    }
}

fn stream_file() -> Result<File> {
    tempfile::tempfile().map_err(Error::io("create a file in", &std::env::temp_dir()))
}

fn length_of(file: &File) -> u64 {
    file.metadata().map_or(0, |metadata| metadata.len())
}

fn cannot_run(program: &OsStr) -> impl FnOnce(io::Error) -> Error {
    Error::io("run", Path::new(program))
}
