//! Runs a program under limits on time and output.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};

use wait_timeout::ChildExt;

use crate::support::error::{Error, Result};

const POLL: Duration = Duration::from_millis(10);

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    /// Bytes, on each of the two streams.
    pub output: u64,
}

pub enum Ending {
    Exited(ExitStatus),
    OutOfTime,
    TooMuchOutput,
}

pub struct Run {
    pub ending: Ending,
    pub time: Duration,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

pub fn run(command: &mut Command, input: &Path, limits: Limits) -> Result<Run> {
    let program = Path::new(command.get_program()).to_owned();
    watch(command, input, limits).map_err(Error::io("run", &program))
}

/// All three streams are files: no pipe can fill up, or be held open by a stray child.
fn watch(command: &mut Command, input: &Path, limits: Limits) -> io::Result<Run> {
    let (stdout, stderr) = (tempfile::tempfile()?, tempfile::tempfile()?);
    command.stdin(File::open(input)?).stdout(stdout.try_clone()?).stderr(stderr.try_clone()?);
    let start = Instant::now();
    let mut child = command.spawn()?;
    let ending = loop {
        let status = child.wait_timeout(POLL)?;
        if stdout.metadata()?.len().max(stderr.metadata()?.len()) > limits.output {
            break Ending::TooMuchOutput;
        } else if start.elapsed() > limits.time {
            break Ending::OutOfTime;
        } else if let Some(status) = status {
            break Ending::Exited(status);
        }
    };
    let time = start.elapsed();
    if child.try_wait()?.is_none() {
        child.kill()?;
        child.wait()?;
    }
    let read = |mut file: File| {
        let mut bytes = Vec::new();
        file.rewind()?;
        file.take(limits.output).read_to_end(&mut bytes).map(|_| bytes)
    };
    Ok(Run { ending, time, stdout: read(stdout)?, stderr: read(stderr)? })
}
