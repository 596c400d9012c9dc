//! Pollard's rho, under the path by which released programs name it.
//!
//! Needs: `pollard_rho`.

#[allow(unused_imports)]
pub use super::pollard_rho::pollard_rho;
