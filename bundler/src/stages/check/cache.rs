//! Earlier runs of `rustc` that succeeded: what it said, and the program that it made.
//!
//! All else is worked out anew, so a cached program reports just as a fresh one does. An entry is
//! checked and copied before it is used, so one that is damaged or vanishes costs only time.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use crate::support::output;

const MOST_ENTRIES: usize = 128;

#[derive(Deserialize, Serialize)]
pub struct Said {
    /// The path by which rustc knew the text.
    pub source: String,
    pub stderr: String,
}

/// One file: a line with the digest of the rest, a line of JSON, and the program if there is one.
pub struct Entry(PathBuf);

/// Where all that the bundler caches goes. It holds the solutions of a running contest, so other
/// users may not look into it.
pub fn folder() -> Option<PathBuf> {
    let folder = dirs::cache_dir()?.join("ntlib");
    output::create_private_folder(&folder).ok().map(|()| folder)
}

fn digest(bytes: &[u8]) -> String {
    format!("{:x}", md5::compute(bytes))
}

fn split_line(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let end = bytes.iter().position(|&byte| byte == b'\n')?;
    Some((&bytes[..end], &bytes[end + 1..]))
}

impl Entry {
    /// `inputs` are all that the run depends on.
    pub fn new(inputs: &str) -> Option<Self> {
        Some(Self(folder()?.join("programs").join(digest(inputs.as_bytes()))))
    }

    /// Puts the entry's program, if it has one, at `program`.
    pub fn fetch(&self, program: &Path) -> Option<Said> {
        let bytes = fs::read(&self.0).ok()?;
        let (stated, rest) = split_line(&bytes)?;
        let (json, code) = split_line(rest).filter(|_| stated == digest(rest).as_bytes())?;
        if !code.is_empty() {
            output::create_program(program, code).ok()?;
        }
        let file = File::options().write(true).open(&self.0);
        let _ = file.and_then(|file| file.set_modified(SystemTime::now()));
        serde_json::from_slice(json).ok()
    }

    /// The entry appears whole or not at all, so bundlers that run together can share the cache.
    pub fn store(&self, said: &Said, program: Option<&Path>) -> Option<()> {
        let code = program.map_or(Ok(Vec::new()), fs::read).ok()?;
        let rest = [serde_json::to_vec(said).ok()?, code].join(&b'\n');
        evict_the_oldest(self.0.parent()?);
        remove(&self.0);
        output::create(&self.0, [digest(&rest).into_bytes(), rest].join(&b'\n')).ok().map(drop)
    }
}

fn evict_the_oldest(cache: &Path) {
    let entries = cache.read_dir().into_iter().flatten().flatten();
    let mut entries: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
    entries.sort_by_cached_key(|entry| Reverse(entry.metadata().and_then(|m| m.modified()).ok()));
    entries.iter().skip(MOST_ENTRIES - 1).for_each(|old| remove(old));
}

/// Earlier versions made a folder for each entry.
fn remove(entry: &Path) {
    let _ = fs::remove_file(entry).or_else(|_| fs::remove_dir_all(entry));
}
