//! Waits for files to change. It polls, which works alike for every editor and file system.

use std::path::PathBuf;
use std::thread::sleep;
use std::time::Duration;

use crate::support::consulted::{Stamps, stamp};

const POLL: Duration = Duration::from_millis(100);

/// Returns once a `known` file has changed or a new one is among `paths`, and the writing has stopped.
pub fn wait_for_change(mut known: Stamps, paths: impl Fn() -> Vec<PathBuf>) {
    let mut has_changed = false;
    loop {
        sleep(POLL);
        let all = known.keys().cloned().chain(paths());
        let now: Stamps = all.map(|path| (path.clone(), stamp(&path))).collect();
        if has_changed && now == known {
            return;
        }
        has_changed |= now != known;
        known = now;
    }
}
