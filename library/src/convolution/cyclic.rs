//! Products modulo x^n − 1. A factor is first made a `Spectrum`, so that the fast path can keep its
//! transform for further products.
//!
//! Needs: `plain_cyclic`.

#[cfg(feature = "fast-convolution")]
pub(super) use super::kept_transforms::{Cyclic, Spectrum};
#[cfg(not(feature = "fast-convolution"))]
pub(super) use super::plain_cyclic::{Cyclic, Spectrum};
