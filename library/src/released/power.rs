//! The powers, under the path by which released programs name them.
//!
//! Needs: `binary_power`, `matrix_pow_mod`.

#[allow(unused_imports)]
pub use super::binary_power::{binary_power, pow_float};
#[allow(unused_imports)]
pub use super::matrix_pow_mod::matrix_pow_mod;
