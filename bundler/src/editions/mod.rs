//! Rewrites code of an older edition so that it means the same in the bundle's.

pub mod captures;
pub mod patterns;
pub mod text;
