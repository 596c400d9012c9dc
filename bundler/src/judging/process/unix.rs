//! Limits and measurements of a process on Linux, macOS and their kin.

use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::time::Duration;
use std::{fs, io};

use nix::sys::resource::{Resource, UsageWho, getrlimit, getrusage, rlim_t, setrlimit};
use nix::sys::time::TimeValLike;

use super::warden::Usage;

/// The most that the system's hard limit allows.
pub fn largest_stack() -> u64 {
    getrlimit(Resource::RLIMIT_STACK).map_or(u64::MAX, |(_, hard)| hard as _)
}

/// Sets the limits that the command will inherit from this process.
pub fn prepare(command: &mut Command, stack_bytes: Option<u64>) -> io::Result<()> {
    // Dumping a full stack would take longer than the run.
    setrlimit(Resource::RLIMIT_CORE, 0, 0)?;
    if let Some(bytes) = stack_bytes {
        let (_, hard) = getrlimit(Resource::RLIMIT_STACK)?;
        setrlimit(Resource::RLIMIT_STACK, hard.min(bytes as rlim_t), hard)?;
    }
    // This makes `std` fork. A child that shared our memory until `exec` would count all of it,
    // about 4 MiB, into its own peak.
    // SAFETY: the hook does nothing.
    unsafe { command.pre_exec(|| Ok(())) };
    Ok(())
}

/// Of the only child, once it has ended.
pub fn usage(_: &Child) -> Option<Usage> {
    let usage = getrusage(UsageWho::RUSAGE_CHILDREN).ok()?;
    let microseconds = (usage.user_time() + usage.system_time()).num_microseconds();
    let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
    Some(Usage {
        processor_time: Duration::from_micros(microseconds.try_into().ok()?),
        peak_bytes: u64::try_from(usage.max_rss()).ok()? * unit,
    })
}

pub fn resident_bytes(child: &Child) -> Option<u64> {
    // Elsewhere only a helper such as `ps` could tell, and its usage would count as the child's.
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).ok()?;
    let kib = status.split_once("VmHWM:")?.1.split_whitespace().next()?;
    Some(kib.parse::<u64>().ok()? << 10)
}

/// Whether the process, or one below it, is blocked on its standard input. `None` if the system
/// does not tell.
pub fn is_reading(process: u32) -> Option<bool> {
    for thread in fs::read_dir(format!("/proc/{process}/task")).ok()?.flatten() {
        let call = fs::read_to_string(thread.path().join("syscall")).ok()?;
        let mut words = call.split_whitespace();
        if words.next().is_some_and(is_read_call) && words.next() == Some("0x0") {
            return Some(true);
        }
        for child in fs::read_to_string(thread.path().join("children")).ok()?.split_whitespace() {
            // A child that has just ended tells nothing either.
            if is_reading(child.parse().ok()?) == Some(true) {
                return Some(true);
            }
        }
    }
    Some(false)
}

#[cfg(target_os = "linux")]
fn is_read_call(number: &str) -> bool {
    use nix::libc;
    number.parse().is_ok_and(|number| [libc::SYS_read, libc::SYS_readv].contains(&number))
}

#[cfg(not(target_os = "linux"))]
fn is_read_call(_: &str) -> bool {
    false
}
