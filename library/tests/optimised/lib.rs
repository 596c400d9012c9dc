//! The library once more, for its tests to call. Cargo optimises a package whole or not at all, and
//! optimising the tests and examples of `ntlib` itself would take minutes.

#[path = "../../src/lib.rs"]
mod library;

pub use library::*;
