//! The library with no feature, for its tests to compare the fast paths with.

#![forbid(unsafe_code)]

#[path = "../../src/lib.rs"]
mod library;

pub use library::*;
