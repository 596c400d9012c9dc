//! Helpers that know nothing of bundling: errors, files, processes, and what the build embeds.

pub mod cleanup;
pub mod consulted;
pub mod embedded;
pub mod error;
pub mod output;
pub mod progress;
pub mod source;
