//! `DynModInt`'s modulus, apart so that `with_stack` can hand it on without needing the type.
//!
//! Needs: `redc`.

use super::redc::high_word;
use std::cell::Cell;

thread_local! {
    pub(super) static DYNAMIC_MODULUS: Cell<DynamicModulus> =
        const { Cell::new(DynamicModulus { value: 0, reciprocal: 0 }) };
}

/// Any modulus, odd or even, ready for products of plain residues without a division.
#[derive(Clone, Copy)]
pub(super) struct DynamicModulus {
    /// 0 until it is set.
    pub value: u64,
    /// 2^128 over the modulus; from 2^32 on, over the modulus shifted up to 64 bits.
    reciprocal: u128,
}

impl DynamicModulus {
    pub fn new(value: u64) -> Self {
        let divisor = if value >> 32 == 0 { value } else { value << value.leading_zeros() };
        Self { value, reciprocal: u128::MAX / u128::from(divisor) }
    }

    /// Both factors must be reduced.
    #[inline]
    pub fn residue_product(self, a: u64, b: u64) -> u64 {
        match self.value >> 32 {
            0 => self.narrow_product(a, b),
            _ => self.wide_product(a, b),
        }
    }

    /// Takes b / m as a fraction of 64 bits, a little too large. The fractional part of a times
    /// that, times m, is then exactly the residue (Lemire).
    #[inline]
    fn narrow_product(self, a: u64, b: u64) -> u64 {
        let fraction = (self.reciprocal.wrapping_mul(b.into()) >> 64) as u64 + 1;
        high_word(fraction.wrapping_mul(a), self.value)
    }

    /// Division by an invariant integer (Möller and Granlund). The estimated quotient may be one
    /// too large, or rarely one too small.
    #[inline]
    fn wide_product(self, a: u64, b: u64) -> u64 {
        let shift = self.value.leading_zeros();
        let divisor = self.value << shift;
        let product = u128::from(a << shift) * u128::from(b);
        // The reciprocal is 2^64 plus its low word.
        let estimate = ((product >> 64) * u128::from(self.reciprocal as u64)).wrapping_add(product);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let mut rest = (product as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        if rest > estimate as u64 {
            rest = rest.wrapping_add(divisor);
        }
        if rest >= divisor {
            rest -= divisor;
        }
        rest >> shift
    }
}
