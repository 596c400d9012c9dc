//! What the build put into the binary: `LIBRARY` and `TEMPLATES` as (relative path, text) pairs,
//! and the `HOST` target.

use std::path::Path;

include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

pub fn find(files: &[(&str, &'static str)], path: impl AsRef<Path>) -> Option<&'static str> {
    files.iter().find(|file| Path::new(file.0) == path.as_ref()).map(|file| file.1)
}

/// The text of one of the library's modules, whatever its chapter.
pub fn module(name: &str) -> Option<&'static str> {
    let is_named = |path: &str| Path::new(path).file_stem().is_some_and(|stem| stem == name);
    LIBRARY.iter().find(|file| is_named(file.0)).map(|file| file.1)
}
