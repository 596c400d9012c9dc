//! Integers modulo a constant, or modulo a number read at run time.
//!
//! Needs: `binary_power`, `dynamic_modulus`, `inverse`, `modular`.

use super::binary_power::binary_power;
use super::dynamic_modulus::{DynamicModulus, DYNAMIC_MODULUS};
use super::inverse::{inv_mod, inv_mod_euclid};
use super::modular::{check_modulus, pow_mod};
use std::cell::Cell;
use std::convert::TryFrom;
use std::fmt;
use std::iter::{Product, Sum};
use std::num::ParseIntError;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::str::FromStr;

/// An integer modulo any constant `M` from 1 to 2^32 − 1. Time: O(1) for `+`, `-` and `*`.
///
/// It converts from every integer type, and from references to them. The right side of an operator
/// may be any of those, and the left side a literal or an `i64`. It parses decimal text of any
/// length. `factorial`, `choose` and their kin are in the module `counting`, which
/// `bundler snippet ModInt::choose` includes.
///
/// # Panics
/// Division panics if the divisor has no inverse.
///
/// # Examples
/// ```
/// type Mint = ntlib::ModInt<13>;
/// let x = Mint::from(-1) * 5 + Mint::new(2).pow(4);
/// assert_eq!((x.value(), Mint::modulus()), (11, 13));
/// assert_eq!(1 - x / 2, Mint::new(2));
/// assert_eq!(x.powi(-2) * x * x, Mint::new(1));
/// assert_eq!(Mint::new(13).checked_inv(), None);
/// assert_eq!(Mint::choose(6, 2) + Mint::factorial(3), Mint::new(21));
/// ```
#[doc(alias("mint", "static_modint", "mod_integer", "zp", "qumo_lei"))]
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct ModInt<const M: u32>(pub(super) u32);

/// Integers modulo 998244353.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::ModInt998244353::from(2).inv().value(), 499122177);
/// ```
#[doc(alias("mint998", "modint998"))]
pub type ModInt998244353 = ModInt<998_244_353>;

/// Integers modulo 10^9 + 7.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::ModInt1000000007::from(-1).value(), 1000000006);
/// ```
#[doc(alias("mint107", "1e9+7"))]
pub type ModInt1000000007 = ModInt<1_000_000_007>;

impl<const M: u32> ModInt<M> {
    const WIDE: u64 = if M == 0 { panic!("the modulus M must not be 0") } else { M as u64 };
    const SUM_CAN_OVERFLOW: bool = M > u32::MAX / 2;

    /// The modulus.
    #[inline]
    pub fn modulus() -> u32 {
        M
    }

    /// The residue, in `0..M`.
    #[inline]
    pub fn value(self) -> u32 {
        #[cfg(feature = "fast-modular")]
        if M % 2 == 1 {
            return Self::unscaled(self.0.into());
        }
        self.0
    }

    /// The power, where 0^0 is 1. Time: O(log e).
    pub fn pow(self, e: u64) -> Self {
        binary_power(self, e, Self::from_u64(1), |x, y| x.times(*y))
    }

    /// The inverse, if there is one. Time: O(log M).
    #[inline]
    pub fn checked_inv(self) -> Option<Self> {
        inv_mod_euclid(self.value().into(), Self::WIDE).map(Self::from_u64)
    }

    /// What to store for a product of two stored values, or for a sum of such products.
    #[inline]
    pub(super) fn unscaled(word: u64) -> u32 {
        #[cfg(feature = "fast-modular")]
        if M % 2 == 1 {
            return super::stored_form::StoredForm::<M>::over_radix(word);
        }
        (word % Self::WIDE) as u32
    }

    #[inline]
    fn from_u64(value: u64) -> Self {
        #[cfg(feature = "fast-modular")]
        if M % 2 == 1 {
            return Self(super::stored_form::StoredForm::<M>::of_word(value));
        }
        Self((value % Self::WIDE) as u32)
    }

    #[inline]
    fn plus(self, other: Self) -> Self {
        if Self::SUM_CAN_OVERFLOW {
            return self.minus(Self(M - other.0));
        }
        let sum = self.0 + other.0;
        Self(if sum >= M { sum - M } else { sum })
    }

    /// A difference that wraps is greater than any residue, so the lesser of the two is right.
    /// Compilers make vector code of that, and not of a test.
    #[inline]
    fn minus(self, other: Self) -> Self {
        let difference = self.0.wrapping_sub(other.0);
        let raised = difference.wrapping_add(M);
        if Self::SUM_CAN_OVERFLOW {
            return Self(if self.0 < other.0 { raised } else { difference });
        }
        Self(difference.min(raised))
    }

    #[inline]
    fn times(self, other: Self) -> Self {
        Self(Self::unscaled(u64::from(self.0) * u64::from(other.0)))
    }
}

/// An integer modulo a `u64`, odd or even, that is set at run time. Time: O(1) for `+`, `-`, `*`.
///
/// It has the operators and conversions of [`ModInt`]. Each thread has its own modulus, and values
/// made before the modulus changed mean nothing after.
///
/// # Panics
/// If it is used before `set_modulus`. Division panics if the divisor has no inverse.
///
/// # Examples
/// ```
/// use ntlib::DynModInt;
/// DynModInt::set_modulus(1 << 63);
/// let x = DynModInt::new(-3) * 5;
/// assert_eq!(x.value(), DynModInt::modulus() - 15);
/// ```
#[doc(alias("dynamic_modint", "runtime_mod", "arbitrary_modint", "dmint", "barrett", "ninni_mod"))]
#[doc(alias = "dongtai_moshu")]
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct DynModInt(pub(super) u64);

impl DynModInt {
    /// Sets the modulus for this thread.
    ///
    /// # Panics
    /// If `m` is 0.
    #[track_caller]
    pub fn set_modulus(m: u64) {
        check_modulus(m);
        DYNAMIC_MODULUS.with(|modulus| modulus.set(DynamicModulus::new(m)));
    }

    /// The modulus.
    #[inline]
    #[track_caller]
    pub fn modulus() -> u64 {
        Self::current_modulus().value
    }

    /// The residue, in `0..m`.
    #[inline]
    pub fn value(self) -> u64 {
        self.0
    }

    /// The power, where 0^0 is 1. Time: O(log e).
    #[track_caller]
    pub fn pow(self, e: u64) -> Self {
        Self(pow_mod(self.0, e, Self::modulus()))
    }

    /// The inverse, if there is one. Time: O(log m).
    #[track_caller]
    pub fn checked_inv(self) -> Option<Self> {
        inv_mod(self.0, Self::modulus()).map(Self)
    }

    #[inline]
    #[track_caller]
    fn current_modulus() -> DynamicModulus {
        let modulus = DYNAMIC_MODULUS.with(Cell::get);
        assert!(modulus.value != 0, "call DynModInt::set_modulus first, on this thread");
        modulus
    }

    #[inline]
    #[track_caller]
    fn from_u64(value: u64) -> Self {
        let m = Self::modulus();
        Self(if value < m { value } else { value % m })
    }

    #[inline]
    #[track_caller]
    fn plus(self, other: Self) -> Self {
        let m = Self::modulus();
        let sum_can_overflow = m > u64::MAX / 2;
        if sum_can_overflow {
            return self.minus(Self(m - other.0));
        }
        // The sign as a mask leaves compilers no test to turn into a branch.
        let excess = (self.0 + other.0).wrapping_sub(m) as i64;
        Self((excess + (m as i64 & excess >> 63)) as u64)
    }

    #[inline]
    #[track_caller]
    fn minus(self, other: Self) -> Self {
        // Fetched either way, so that no branch is left to mispredict.
        let m = Self::modulus();
        let (difference, borrow) = self.0.overflowing_sub(other.0);
        Self(difference.wrapping_add(if borrow { m } else { 0 }))
    }

    #[inline]
    #[track_caller]
    fn times(self, other: Self) -> Self {
        Self(Self::current_modulus().residue_product(self.0, other.0))
    }
}

/// All that the two types have alike, but for the operators and the conversions from integers.
macro_rules! modular_integer {
    ($name:ty $(, const $M:ident)?) => {
        impl<$(const $M: u32)?> $name {
            /// The residue of any integer.
            #[inline]
            #[track_caller]
            pub fn new(value: impl Into<Self>) -> Self {
                value.into()
            }

            /// Whether the residue is 0.
            pub fn is_zero(self) -> bool {
                self.0 == 0
            }

            /// Whether the residue is that of 1.
            pub fn is_one(self) -> bool {
                self == Self::from_u64(1)
            }

            /// The inverse. Time: O(log m).
            ///
            /// # Panics
            /// If there is none.
            #[doc(alias = "reciprocal")]
            #[inline]
            #[track_caller]
            pub fn inv(self) -> Self {
                match self.checked_inv() {
                    Some(inverse) => inverse,
                    None => panic!("{} has no inverse modulo {}", self, Self::modulus()),
                }
            }

            /// The power to a count or a length. Time: O(log e).
            #[track_caller]
            pub fn powu(self, e: usize) -> Self {
                self.pow(e as u64)
            }

            /// The power to a signed exponent. Time: O(log |e| + log m).
            ///
            /// # Panics
            /// If `e` is negative and there is no inverse.
            #[track_caller]
            pub fn powi(self, e: i64) -> Self {
                let base = if e < 0 { self.inv() } else { self };
                base.pow(e.unsigned_abs())
            }

            #[inline]
            #[track_caller]
            fn over(self, divisor: Self) -> Self {
                self.times(divisor.inv())
            }

            /// An unsigned `value` may have wrapped.
            #[inline]
            #[track_caller]
            fn from_integer(value: i128, is_signed: bool) -> Self {
                let is_negative = is_signed && value < 0;
                let size = if is_negative { value.unsigned_abs() } else { value as u128 };
                let residue = Self::from_u64(match u64::try_from(size) {
                    Ok(word) => word,
                    Err(_) => (size % u128::from(Self::modulus())) as u64,
                });
                if is_negative { Self(0).minus(residue) } else { residue }
            }
        }

        impl<$(const $M: u32)?> From<&$name> for $name {
            fn from(value: &Self) -> Self {
                *value
            }
        }

        impl<$(const $M: u32)?> Neg for $name {
            type Output = Self;
            fn neg(self) -> Self {
                Self(0).minus(self)
            }
        }

        impl<$(const $M: u32)?> Neg for &$name {
            type Output = $name;
            fn neg(self) -> $name {
                -*self
            }
        }

        impl<T: Into<Self> $(, const $M: u32)?> Sum<T> for $name {
            fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
                terms.fold(Self(0), Add::add)
            }
        }

        impl<T: Into<Self> $(, const $M: u32)?> Product<T> for $name {
            fn product<I: Iterator<Item = T>>(factors: I) -> Self {
                factors.fold(Self::from_u64(1), Mul::mul)
            }
        }

        impl<$(const $M: u32)?> fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&self.value(), f)
            }
        }

        impl<$(const $M: u32)?> fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }

        impl<$(const $M: u32)?> FromStr for $name {
            type Err = ParseIntError;
            fn from_str(text: &str) -> Result<Self, ParseIntError> {
                let digits = text.strip_prefix(['+', '-']).unwrap_or(text).as_bytes();
                // `std` reads what surely fits, and names what is malformed.
                if digits.len() < 19 || !digits.iter().all(u8::is_ascii_digit) {
                    return text.parse::<i64>().map(Self::from);
                }
                let value = digits.iter().fold(Self(0), |sum, digit| sum * 10 + (digit - b'0'));
                Ok(if text.starts_with('-') { -value } else { value })
            }
        }
    };
}

modular_integer!(ModInt<M>, const M);
modular_integer!(DynModInt);

/// Forwards an operator to the method that does its arithmetic, for a value, a reference and `op=`.
/// Only `i64` stands on the left: with several types, that of `1 - x` could not be inferred.
macro_rules! forward_operator {
    ($operator:ident::$method:ident, $assigning:ident::$assign:ident, $arithmetic:ident,
     $name:ty $(, const $M:ident)?) => {
        impl<T: Into<$name> $(, const $M: u32)?> $operator<T> for $name {
            type Output = Self;
            #[inline]
            #[track_caller]
            fn $method(self, other: T) -> Self {
                self.$arithmetic(other.into())
            }
        }

        impl<T: Into<$name> $(, const $M: u32)?> $operator<T> for &$name {
            type Output = $name;
            #[inline]
            #[track_caller]
            fn $method(self, other: T) -> $name {
                self.$arithmetic(other.into())
            }
        }

        impl<T: Into<$name> $(, const $M: u32)?> $assigning<T> for $name {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: T) {
                *self = self.$arithmetic(other.into());
            }
        }

        impl<$(const $M: u32)?> $operator<$name> for i64 {
            type Output = $name;
            #[inline]
            #[track_caller]
            fn $method(self, other: $name) -> $name {
                <$name>::new(self).$arithmetic(other)
            }
        }

        impl<$(const $M: u32)?> $operator<&$name> for i64 {
            type Output = $name;
            #[inline]
            #[track_caller]
            fn $method(self, other: &$name) -> $name {
                self.$method(*other)
            }
        }
    };
}

forward_operator!(Add::add, AddAssign::add_assign, plus, ModInt<M>, const M);
forward_operator!(Sub::sub, SubAssign::sub_assign, minus, ModInt<M>, const M);
forward_operator!(Mul::mul, MulAssign::mul_assign, times, ModInt<M>, const M);
forward_operator!(Div::div, DivAssign::div_assign, over, ModInt<M>, const M);
forward_operator!(Add::add, AddAssign::add_assign, plus, DynModInt);
forward_operator!(Sub::sub, SubAssign::sub_assign, minus, DynModInt);
forward_operator!(Mul::mul, MulAssign::mul_assign, times, DynModInt);
forward_operator!(Div::div, DivAssign::div_assign, over, DynModInt);

macro_rules! mod_int_from {
    ($($integer:ty),+) => {$(
        impl<const M: u32> From<$integer> for ModInt<M> {
            #[inline]
            fn from(value: $integer) -> Self {
                Self::from_integer(value as i128, <$integer>::MIN != 0)
            }
        }

        impl<const M: u32> From<&$integer> for ModInt<M> {
            fn from(value: &$integer) -> Self {
                Self::from(*value)
            }
        }
    )+};
}

mod_int_from!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

macro_rules! dyn_mod_int_from {
    ($($integer:ty),+) => {$(
        impl From<$integer> for DynModInt {
            #[inline]
            #[track_caller]
            fn from(value: $integer) -> Self {
                Self::from_integer(value as i128, <$integer>::MIN != 0)
            }
        }

        impl From<&$integer> for DynModInt {
            #[inline]
            #[track_caller]
            fn from(value: &$integer) -> Self {
                Self::from(*value)
            }
        }
    )+};
}

dyn_mod_int_from!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
