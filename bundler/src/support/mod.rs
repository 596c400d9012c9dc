//! Helpers that know nothing of bundling: errors, files, and what the build embeds.

pub mod embedded;
pub mod error;
pub mod output;
pub mod source;
