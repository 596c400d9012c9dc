//! How a `BigInteger` is stored. The plain form and the fast path have the same methods.
//!
//! Needs: `signed_limbs`.

#[cfg(not(feature = "fast-big"))]
pub(super) use super::signed_limbs::BigForm;
#[cfg(feature = "fast-big")]
pub(super) use super::small_form::BigForm;
