//! Questions about Rust text and tokens that need no program around them.

pub mod cfg;
pub mod lex;
pub mod nesting;
pub mod tokens;
