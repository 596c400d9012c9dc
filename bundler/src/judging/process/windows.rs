//! Limits and measurements of a process on Windows, where the linker sets the stack.

use std::io;
use std::os::windows::io::AsRawHandle;
use std::process::{Child, Command};
use std::time::Duration;

use windows_sys::Win32::Foundation::FILETIME;
use windows_sys::Win32::System::ProcessStatus::{GetProcessMemoryInfo, PROCESS_MEMORY_COUNTERS};
use windows_sys::Win32::System::Threading::GetProcessTimes;

use super::warden::Usage;

pub fn largest_stack() -> u64 {
    u64::MAX
}

pub fn prepare(_: &mut Command, _stack_bytes: Option<u64>) -> io::Result<()> {
    Ok(())
}

pub fn usage(child: &Child) -> Option<Usage> {
    let [mut start, mut end, mut kernel, mut user] = [FILETIME::default(); 4];
    let process = child.as_raw_handle();
    // SAFETY: `child` keeps the handle open, and each pointer is to a variable of the right type.
    let outcome = unsafe { GetProcessTimes(process, &mut start, &mut end, &mut kernel, &mut user) };
    let ticks =
        |time: FILETIME| u64::from(time.dwHighDateTime) << 32 | u64::from(time.dwLowDateTime);
    let processor_time = Duration::from_nanos(100 * (ticks(kernel) + ticks(user)));
    (outcome != 0).then_some(Usage { processor_time, peak_bytes: resident_bytes(child)? })
}

/// The peak so far. `std` has no call for it, and crates tell it only once a process has ended, or
/// by listing all processes.
pub fn resident_bytes(child: &Child) -> Option<u64> {
    let mut counters = PROCESS_MEMORY_COUNTERS::default();
    let size = size_of_val(&counters) as u32;
    // SAFETY: `child` keeps the handle open, and `counters` has the size that is given.
    let outcome = unsafe { GetProcessMemoryInfo(child.as_raw_handle(), &mut counters, size) };
    (outcome != 0).then_some(counters.PeakWorkingSetSize as u64)
}

/// Windows does not tell.
pub fn is_reading(_process: u32) -> Option<bool> {
    None
}
