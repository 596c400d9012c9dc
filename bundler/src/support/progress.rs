//! How far long work has come.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use super::error::{note, show_progress};

/// Work that is done sooner says nothing. On a terminal one line is rewritten, and elsewhere lines add up.
const PAUSE_ON_A_TERMINAL: Duration = Duration::from_millis(500);
const PAUSE_ELSEWHERE: Duration = Duration::from_secs(10);

pub struct Progress {
    task: String,
    done: usize,
    total: usize,
    last_told: Instant,
}

impl Progress {
    pub fn new(task: String, total: usize) -> Self {
        Self { task, done: 0, total, last_told: Instant::now() }
    }

    pub fn advance(&mut self, steps: usize) {
        self.done += steps;
        let is_terminal = io::stderr().is_terminal();
        if self.last_told.elapsed()
            >= if is_terminal { PAUSE_ON_A_TERMINAL } else { PAUSE_ELSEWHERE }
        {
            let tell = if is_terminal { show_progress } else { note };
            tell(&format!("{}: {} of {}", self.task, self.done, self.total));
            self.last_told = Instant::now();
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        show_progress("");
    }
}
