//! What the build put into the binary: `LIBRARY` and `TEMPLATES` as (relative path, text) pairs,
//! the library's `MANIFEST` and `MODULES`, and the `HOST` target.

use std::path::Path;

include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

/// What leads to a module of the library.
pub struct Module {
    pub name: &'static str,
    /// What a user writes to get at it: its exports, and its own name or else its methods.
    pub words: &'static [&'static str],
    /// Only `prelude` exports it.
    pub is_behind_prelude: bool,
    /// If there are any, its words are methods of these siblings' types, and count only beside one.
    pub extends: &'static [&'static str],
    /// The siblings that it names, in its code or its header.
    pub uses: &'static [&'static str],
    /// It has an impl that joins the types and traits of each of these lists of siblings.
    pub joins: &'static [&'static [&'static str]],
}

pub fn find(files: &[(&str, &'static str)], path: impl AsRef<Path>) -> Option<&'static str> {
    files.iter().find(|file| Path::new(file.0) == path.as_ref()).map(|file| file.1)
}
