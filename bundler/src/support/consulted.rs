//! The files that a run read or looked for, each as it was then. A change to any of them, or its
//! coming into being, may change the outcome.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;

/// A file's time and length, if it exists.
pub type Stamp = Option<(SystemTime, u64)>;

pub type Stamps = BTreeMap<PathBuf, Stamp>;

/// `None` until somebody wants to know.
static CONSULTED: Mutex<Option<Stamps>> = Mutex::new(None);

fn consulted() -> MutexGuard<'static, Option<Stamps>> {
    CONSULTED.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn stamp(path: &Path) -> Stamp {
    let file = path.metadata().ok().filter(|entry| entry.is_file())?;
    Some((file.modified().ok()?, file.len()))
}

/// Call it before reading the file, so that a save meanwhile counts as a change.
pub fn note(path: &Path) {
    if let Some(stamps) = consulted().as_mut() {
        stamps.entry(path.into()).or_insert_with(|| stamp(path));
    }
}

pub fn is_file(path: &Path) -> bool {
    note(path);
    path.is_file()
}

/// Runs `work`, and returns what it consulted.
pub fn during(work: impl FnOnce()) -> Stamps {
    *consulted() = Some(Stamps::new());
    work();
    consulted().take().unwrap_or_default()
}
