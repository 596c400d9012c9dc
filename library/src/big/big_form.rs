//! How a `BigInteger` is stored, and so shown. The plain form and the fast path have the same methods.
//!
//! Needs: `limbs`, `signed_limbs`.

#[cfg(not(feature = "fast-big"))]
pub(super) use super::signed_limbs::BigForm;
#[cfg(feature = "fast-big")]
pub(super) use super::small_form::BigForm;

use super::limbs::LIMB_DIGITS;
use std::fmt;

impl fmt::Display for BigForm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(value) = self.to_i128() {
            return fmt::Display::fmt(&value, f);
        }
        let mut text = String::with_capacity(LIMB_DIGITS * self.limbs().len());
        for limb in self.limbs().iter().rev() {
            fmt::write(&mut text, format_args!("{:01$}", limb, LIMB_DIGITS))?;
        }
        f.pad_integral(!self.is_negative(), "", text.trim_start_matches('0'))
    }
}
