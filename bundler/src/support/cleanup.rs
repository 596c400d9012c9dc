//! Child processes and scratch folders, none of which outlives the bundler, even after a signal.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::process::{self, Command, ExitStatus, Output};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use process_wrap::std::{ChildWrapper, CommandWrap};

use super::error::{Error, Result};

/// What shells report for an interrupted command.
const INTERRUPTED: i32 = 130;

/// A killed process that takes longer is left to the system.
const TIME_TO_DIE: Duration = Duration::from_secs(5);

struct Leftovers {
    jobs: BTreeMap<u32, Box<dyn ChildWrapper>>,
    folders: Vec<PathBuf>,
}

static LEFTOVERS: Mutex<Leftovers> =
    Mutex::new(Leftovers { jobs: BTreeMap::new(), folders: Vec::new() });

fn leftovers() -> MutexGuard<'static, Leftovers> {
    static HANDLER: Once = Once::new();
    // A program that embeds the bundler may have a handler already, and keeps it.
    HANDLER.call_once(|| keeping_nohup(|| drop(ctrlc::set_handler(clean_up_and_exit))));
    LEFTOVERS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// If hang-ups were ignored before `set_handlers`, as `nohup` asks, they still are after it.
#[cfg(unix)]
fn keeping_nohup(set_handlers: impl FnOnce()) {
    use nix::sys::signal::{SigHandler, Signal, signal};
    // SAFETY: ignoring a signal runs no code. No safe call tells how a signal is handled.
    let ignore = || unsafe { signal(Signal::SIGHUP, SigHandler::SigIgn) };
    let was_ignored = matches!(ignore(), Ok(SigHandler::SigIgn));
    set_handlers();
    if was_ignored {
        let _ = ignore();
    }
}

#[cfg(not(unix))]
fn keeping_nohup(set_handlers: impl FnOnce()) {
    set_handlers();
}

/// It keeps the lock, so nothing new starts, and no killed job is reported as a failure.
fn clean_up_and_exit() {
    let mut leftovers = leftovers();
    leftovers.jobs.values_mut().for_each(|job| stop(job.as_mut()));
    leftovers.folders.iter().for_each(|folder| remove(folder));
    process::exit(INTERRUPTED);
}

/// It polls, as on Windows `wait` blocks for good on a notification that `try_wait` has taken.
fn stop(job: &mut dyn ChildWrapper) {
    // Killing fails only if all of the job has ended.
    let _ = job.start_kill();
    let start = Instant::now();
    while matches!(job.try_wait(), Ok(None)) && start.elapsed() < TIME_TO_DIE {
        thread::sleep(Duration::from_micros(200));
    }
}

/// A dying process may still add a file, or hold one open.
fn remove(folder: &Path) {
    for _ in 0..20 {
        if fs::remove_dir_all(folder).is_ok() || !folder.exists() {
            return;
        }
        thread::sleep(Duration::from_millis(10));
    }
}

/// A folder that is deleted when this is dropped.
pub struct Scratch(PathBuf);

impl Scratch {
    pub fn new() -> Result<Self> {
        Self::within(&std::env::temp_dir())
    }

    pub fn within(parent: &Path) -> Result<Self> {
        let mut leftovers = leftovers();
        let mut builder = tempfile::Builder::new();
        // It holds solutions, which other users of the machine may not read.
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        let folder = builder.tempdir_in(parent).map_err(Error::io("create a folder in", parent));
        let path = folder?.keep();
        leftovers.folders.push(path.clone());
        Ok(Self(path))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn write(&self, name: &str, bytes: &[u8]) -> Result<PathBuf> {
        let path = self.0.join(name);
        let _no_clean_up_meanwhile = leftovers();
        fs::write(&path, bytes).map_err(Error::io("write", &path))?;
        Ok(path)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let mut leftovers = leftovers();
        remove(&self.0);
        leftovers.folders.retain(|folder| *folder != self.0);
    }
}

/// A process and all that it starts, which are killed when this is dropped.
pub struct Job {
    id: u32,
    started: Instant,
}

impl Job {
    pub fn start(command: Command) -> io::Result<Self> {
        let mut command = CommandWrap::from(command);
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);
        let mut leftovers = leftovers();
        let child = command.spawn()?;
        let id = child.id();
        leftovers.jobs.insert(id, child);
        Ok(Self { id, started: Instant::now() })
    }

    /// `None` while it runs.
    pub fn status(&self) -> io::Result<Option<ExitStatus>> {
        leftovers().jobs.get_mut(&self.id).ok_or(io::ErrorKind::NotFound)?.try_wait()
    }

    pub fn process_id(&self) -> u32 {
        self.id
    }

    pub fn age(&self) -> Duration {
        self.started.elapsed()
    }

    /// Sleeps between two looks at the status, for a small part of the job's age.
    pub fn pause(&self) {
        thread::sleep(
            (self.age() / 20).clamp(Duration::from_micros(200), Duration::from_millis(5)),
        );
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        let mut leftovers = leftovers();
        leftovers.jobs.remove(&self.id).iter_mut().for_each(|job| stop(job.as_mut()));
    }
}

/// As `Command::output`, for a command that may run long enough to be interrupted.
/// One that outlasts the `patience` is stopped, which is an error.
pub fn output_within(mut command: Command, patience: Option<Duration>) -> io::Result<Output> {
    let stderr = tempfile::tempfile()?;
    command.stderr(stderr.try_clone()?);
    let (status, stdout) = run_watched(command, patience, || {})?;
    Ok(Output { status, stdout, stderr: contents(&stderr, u64::MAX)? })
}

/// Calls `meanwhile` now and then until the command ends, and returns its standard output too.
pub fn run_watched(
    mut command: Command,
    patience: Option<Duration>,
    mut meanwhile: impl FnMut(),
) -> io::Result<(ExitStatus, Vec<u8>)> {
    let stdout = tempfile::tempfile()?;
    command.stdout(stdout.try_clone()?);
    let (job, start) = (Job::start(command)?, Instant::now());
    loop {
        let status = job.status()?;
        meanwhile();
        if let Some(status) = status {
            return Ok((status, contents(&stdout, u64::MAX)?));
        }
        if let Some(patience) = patience.filter(|&patience| start.elapsed() > patience) {
            return Err(io::Error::other(format!("it takes over {} s", patience.as_secs())));
        }
        job.pause();
    }
}

/// Up to `limit` bytes of what a job wrote to `file`.
pub fn contents(mut file: &File, limit: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.take(limit).read_to_end(&mut bytes).map(|_| bytes)
}
