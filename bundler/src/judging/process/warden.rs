//! A second copy of the bundler, which starts one program, limits it and reports how it ended.
//!
//! The bundler cannot do this itself. Linux counts a parent's memory into its child's peak, and a
//! stack limit is inherited from a process's main thread. A warden also ends its program on time
//! if the bundler is killed outright.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};
use std::{env, fs, io};

use serde::{Deserialize, Serialize};
use wait_timeout::ChildExt;

/// Holds the `Order`. The arguments are the program and its own.
pub(super) const ORDER_VARIABLE: &str = "NTLIB_BUNDLER_WARDEN";

#[derive(Deserialize, Serialize)]
pub(super) struct Order {
    pub time_limit: Duration,
    pub stack_bytes: Option<u64>,
    /// Gets a `Result<Report, String>`.
    pub report: PathBuf,
}

#[derive(Clone, Deserialize, PartialEq, Serialize)]
pub enum Ending {
    Code(i32),
    /// As the system describes it.
    Signal(String),
    OutOfTime,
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
    system::set_limits(order.stack_bytes)?;
    let mut child = Command::new(program).args(arguments).env_remove(ORDER_VARIABLE).spawn()?;
    let start = Instant::now();
    let status = child.wait_timeout(order.time_limit)?;
    let time = start.elapsed();
    if status.is_none() {
        child.kill()?;
        child.wait()?;
    }
    let ending = status.map_or(Ending::OutOfTime, Ending::from);
    Ok(Report { ending, time, usage: system::usage(&mut child) })
}

pub use self::system::largest_stack;

#[cfg(unix)]
mod system {
    use nix::sys::resource::{Resource, UsageWho, getrlimit, getrusage, rlim_t, setrlimit};
    use nix::sys::time::TimeValLike;

    use super::*;

    /// The most that the system's hard limit allows.
    pub fn largest_stack() -> u64 {
        getrlimit(Resource::RLIMIT_STACK).map_or(u64::MAX, |(_, hard)| hard as _)
    }

    pub fn set_limits(stack_bytes: Option<u64>) -> io::Result<()> {
        // Dumping a full stack would take longer than the run.
        setrlimit(Resource::RLIMIT_CORE, 0, 0)?;
        if let Some(bytes) = stack_bytes {
            let (_, hard) = getrlimit(Resource::RLIMIT_STACK)?;
            setrlimit(Resource::RLIMIT_STACK, hard.min(bytes as rlim_t), hard)?;
        }
        Ok(())
    }

    pub fn usage(_only_child: &mut Child) -> Option<Usage> {
        let usage = getrusage(UsageWho::RUSAGE_CHILDREN).ok()?;
        let microseconds = (usage.user_time() + usage.system_time()).num_microseconds();
        let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
        Some(Usage {
            processor_time: Duration::from_micros(microseconds.try_into().ok()?),
            peak_bytes: u64::try_from(usage.max_rss()).ok()? * unit,
        })
    }
}

/// Here the linker sets the stack.
#[cfg(windows)]
mod system {
    use super::*;

    pub fn largest_stack() -> u64 {
        u64::MAX
    }

    pub fn set_limits(_stack_bytes: Option<u64>) -> io::Result<()> {
        Ok(())
    }

    pub fn usage(child: &mut Child) -> Option<Usage> {
        let usage = wait4::Wait4::wait4(child).ok()?.rusage;
        Some(Usage { processor_time: usage.utime + usage.stime, peak_bytes: usage.maxrss })
    }
}
