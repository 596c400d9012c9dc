//! A second copy of the bundler, which starts one program, limits it and reports how it ended.
//!
//! The bundler cannot do this itself. Linux counts a parent's heap into its child's peak, and a
//! stack limit is inherited from a process's main thread. A warden also ends its program on time
//! if the bundler is killed outright.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};
use std::{env, fs, io};

use serde::{Deserialize, Serialize};
use wait_timeout::ChildExt;

use super::system;

/// How often a program's memory is looked at.
const MEMORY_POLL: Duration = Duration::from_millis(5);

/// Holds the `Order`. The arguments are the program and its own.
pub(super) const ORDER_VARIABLE: &str = "NTLIB_BUNDLER_WARDEN";

#[derive(Deserialize, Serialize)]
pub(super) struct Order {
    pub time_limit: Duration,
    pub stack_bytes: Option<u64>,
    pub memory_bytes: Option<u64>,
    /// Gets a `Result<Report, String>`.
    pub report: PathBuf,
}

#[derive(Clone, Deserialize, PartialEq, Serialize)]
pub enum Ending {
    Code(i32),
    /// As the system describes it.
    Signal(String),
    OutOfTime,
    OutOfMemory,
    TooMuchOutput,
}

#[derive(Clone, Deserialize, Serialize)]
pub struct Report {
    pub ending: Ending,
    pub time: Duration,
    pub usage: Option<Usage>,
}

#[derive(Clone, Copy, Deserialize, Serialize)]
pub struct Usage {
    pub processor_time: Duration,
    pub peak_bytes: u64,
}

impl From<ExitStatus> for Ending {
    fn from(status: ExitStatus) -> Self {
        status.code().map_or_else(|| Self::Signal(status.to_string()), Self::Code)
    }
}

/// Does a warden's work and exits, if this process is one.
pub fn serve_if_asked() {
    let Some(order) = env::var(ORDER_VARIABLE).ok() else { return };
    let Ok(order) = serde_json::from_str::<Order>(&order) else { return };
    let words: Vec<OsString> = env::args_os().skip(1).collect();
    let report = supervise(&words, &order).map_err(|cause| cause.to_string());
    let written =
        serde_json::to_vec(&report).is_ok_and(|json| fs::write(order.report, json).is_ok());
    std::process::exit(i32::from(!written));
}

fn supervise(words: &[OsString], order: &Order) -> io::Result<Report> {
    let (program, arguments) = words.split_first().ok_or(io::ErrorKind::InvalidInput)?;
    let mut command = Command::new(program);
    command.args(arguments).env_remove(ORDER_VARIABLE);
    system::prepare(&mut command, order.stack_bytes)?;
    let mut child = command.spawn()?;
    let start = Instant::now();
    let ending = watch(&mut child, order, start)?;
    let time = start.elapsed();
    if matches!(ending, Ending::OutOfTime | Ending::OutOfMemory) {
        child.kill()?;
        child.wait()?;
    }
    Ok(Report { ending, time, usage: system::usage(&child) })
}

/// Waits until the program ends, or passes a limit.
fn watch(child: &mut Child, order: &Order, start: Instant) -> io::Result<Ending> {
    while let Some(left) = order.time_limit.checked_sub(start.elapsed()) {
        let pause = if order.memory_bytes.is_some() { left.min(MEMORY_POLL) } else { left };
        if let Some(status) = child.wait_timeout(pause)? {
            return Ok(status.into());
        }
        if order.memory_bytes.is_some_and(|most| system::resident_bytes(child) > Some(most)) {
            return Ok(Ending::OutOfMemory);
        }
    }
    Ok(Ending::OutOfTime)
}
