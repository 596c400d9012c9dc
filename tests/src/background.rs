//! Commands that run until they are stopped.

use std::fs::File;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use crate::{Folder, PATIENCE, finish};

/// Polls `condition`, and fails if it never holds.
#[track_caller]
pub fn wait_until(what: &str, mut condition: impl FnMut() -> bool) {
    assert!(holds_in_time(&mut condition), "waited in vain until {what}");
}

fn holds_in_time(mut condition: impl FnMut() -> bool) -> bool {
    let start = Instant::now();
    while start.elapsed() < PATIENCE / 4 {
        if condition() {
            return true;
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    false
}

/// A running command, which is killed when this is dropped.
pub struct Background {
    child: Child,
    streams: Folder,
    /// How much of its standard error has been matched.
    heard: usize,
}

impl Background {
    /// Starts it with no input.
    pub fn start(mut command: Command) -> Self {
        let streams = Folder::new(&[]);
        let stderr = File::create(streams.path("err")).expect("a scratch file");
        let child = command.stdin(Stdio::null()).stderr(stderr).spawn().expect("it starts");
        Self { child, streams, heard: 0 }
    }

    /// Waits for `words` on standard error, after the last that were waited for. Returns the rest
    /// of their line.
    #[track_caller]
    pub fn until_it_says(&mut self, words: &str) -> String {
        let mut found = None;
        holds_in_time(|| {
            let said = self.streams.read("err");
            found = said[self.heard..].split_once(words).and_then(|(before, after)| {
                Some((before.len() + words.len(), after.split_once('\n')?.0.to_owned()))
            });
            found.is_some()
        });
        let (length, rest) =
            found.unwrap_or_else(|| panic!("no {words:?} in:\n{}", self.streams.read("err")));
        self.heard += length;
        rest
    }

    /// Sends a signal such as `-TERM`, and returns the exit code.
    pub fn signal(mut self, signal: &str) -> Option<i32> {
        finish(Command::new("sh").arg("-c").arg(format!("kill {signal} {}", self.child.id())), "")
            .ok();
        wait_until("it exits", || self.child.try_wait().is_ok_and(|status| status.is_some()));
        self.child.wait().expect("it has ended").code()
    }
}

impl Drop for Background {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}
