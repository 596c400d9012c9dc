//! Waits for files to change. It polls, which works alike for every editor and file system.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::{Duration, SystemTime};

const POLL: Duration = Duration::from_millis(100);

/// A file's time and length, if it exists.
type Stamp = Option<(SystemTime, u64)>;

#[derive(Default)]
pub struct Watcher(BTreeMap<PathBuf, Stamp>);

fn stamp(path: &Path) -> Stamp {
    let file = path.metadata().ok()?;
    Some((file.modified().ok()?, file.len()))
}

impl Watcher {
    /// Takes all known files and `paths` as they are now. Call it before reading them, so that a
    /// save during a run counts.
    pub fn start_over(&mut self, paths: Vec<PathBuf>) {
        let known = std::mem::take(&mut self.0);
        self.add(known.into_keys().chain(paths));
    }

    pub fn add(&mut self, paths: impl IntoIterator<Item = PathBuf>) {
        for path in paths {
            self.0.entry(path).or_insert_with_key(|path| stamp(path));
        }
    }

    /// Returns once a file has changed or is new among `paths`, and the writing has stopped.
    pub fn wait(&mut self, paths: impl Fn() -> Vec<PathBuf>) {
        let has_news = |known: &BTreeMap<PathBuf, Stamp>| {
            sleep(POLL);
            known.iter().any(|(path, old)| stamp(path) != *old)
                || paths().iter().any(|path| !known.contains_key(path))
        };
        while !has_news(&self.0) {}
        loop {
            self.start_over(paths());
            if !has_news(&self.0) {
                return;
            }
        }
    }
}
