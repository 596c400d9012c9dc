//! Integers modulo a constant, or modulo a number read at run time.
//!
//! Needs: `dynamic_modulus`, `inverse`, `modular`, `printer`, `redc`, `scanner`.

use super::dynamic_modulus::DYNAMIC_MODULUS;
use super::inverse::{inv_mod, inv_mod_euclid};
use super::modular::{check_modulus, pow_mod};
use super::printer::{Printable, Printer};
use super::redc::{high_word, word_inverse};
use super::scanner::{Readable, Scanner};
use std::cell::Cell;
use std::iter::{Product, Sum};
use std::num::ParseIntError;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::str::FromStr;
use std::{fmt, io};

/// An integer modulo any constant `M` from 1 to 2^32 − 1. Time: O(1) for `+`, `-` and `*`.
///
/// It converts from every integer type, and the right side of an operator may be a plain integer.
/// It parses decimal text of any length. `factorial`, `binomial` and their kin are in the module
/// `counting`, which `bundler snippet ModInt::binomial` includes.
///
/// # Panics
/// Division panics if the divisor has no inverse.
///
/// # Examples
/// ```
/// type Mint = ntlib::ModInt<13>;
/// let x = Mint::from(-1) * 5 + Mint::new(2).pow(4);
/// assert_eq!((x.value(), Mint::modulus()), (11, 13));
/// assert_eq!(x / 2, x * Mint::new(2).inv());
/// assert_eq!(x.powi(-2) * x * x, Mint::new(1));
/// assert_eq!(Mint::new(13).checked_inv(), None);
/// assert_eq!(Mint::binomial(6, 2) + Mint::factorial(3), Mint::new(21));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct ModInt<const M: u32>(pub(super) u32);

/// Integers modulo 998244353.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::ModInt998244353::from(2).inv().value(), 499122177);
/// ```
pub type ModInt998244353 = ModInt<998_244_353>;

/// Integers modulo 10^9 + 7.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::ModInt1000000007::from(-1).value(), 1000000006);
/// ```
pub type ModInt1000000007 = ModInt<1_000_000_007>;

/// For an odd `M` the field holds the value times -2^64, a Montgomery form with no correction.
impl<const M: u32> ModInt<M> {
    const WIDE: u64 = if M == 0 { panic!("the modulus M must not be 0") } else { M as u64 };
    const INVERSE: u64 = word_inverse(Self::WIDE | 1);
    const ONE: u64 =
        if M % 2 == 1 { Self::WIDE - Self::WIDE.wrapping_neg() % Self::WIDE } else { 1 };

    /// The modulus.
    #[inline]
    pub fn modulus() -> u32 {
        M
    }

    /// The residue, in `0..M`.
    #[inline]
    pub fn value(self) -> u32 {
        self.times(Self(1)).0
    }

    #[inline]
    fn reduced(value: u64) -> Self {
        Self((value * Self::ONE % Self::WIDE) as u32)
    }

    #[inline]
    fn times(self, other: Self) -> Self {
        let product = u64::from(self.0) * u64::from(other.0);
        Self(match M % 2 {
            1 => high_word(product.wrapping_mul(Self::INVERSE), Self::WIDE),
            _ => product % Self::WIDE,
        } as u32)
    }

    /// The power, where 0^0 is 1. Time: O(log e).
    pub fn pow(mut self, mut e: u64) -> Self {
        let one = Self::reduced(1);
        let mut power = one;
        while e != 0 {
            power = power.times(if e % 2 == 1 { self } else { one });
            (self, e) = (self.times(self), e / 2);
        }
        power
    }

    /// The inverse, if there is one. Time: O(log M).
    pub fn checked_inv(self) -> Option<Self> {
        inv_mod_euclid(self.value().into(), Self::WIDE).map(Self::reduced)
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
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct DynModInt(pub(super) u64);

impl DynModInt {
    /// Sets the modulus for this thread.
    ///
    /// # Panics
    /// If `m` is 0.
    #[track_caller]
    pub fn set_modulus(m: u64) {
        check_modulus(m);
        let divisor = if m >> 32 == 0 { m } else { m << m.leading_zeros() };
        DYNAMIC_MODULUS.with(|modulus| modulus.set((m, u128::MAX / u128::from(divisor))));
    }

    /// The modulus.
    #[inline]
    #[track_caller]
    pub fn modulus() -> u64 {
        let m = DYNAMIC_MODULUS.with(Cell::get).0;
        assert!(m != 0, "call DynModInt::set_modulus first, on this thread");
        m
    }

    /// The residue, in `0..m`.
    #[inline]
    pub fn value(self) -> u64 {
        self.0
    }

    #[inline]
    fn reduced(value: u64) -> Self {
        Self(value)
    }

    /// Below 2^32 it takes `other` / m as a fraction of 64 bits, a little too large. The fractional
    /// part of the product then gives the residue exactly (Lemire). A wider modulus takes division
    /// by an invariant integer (Möller and Granlund).
    #[inline]
    #[track_caller]
    fn times(self, other: Self) -> Self {
        let (m, reciprocal) = (Self::modulus(), DYNAMIC_MODULUS.with(Cell::get).1);
        if m >> 32 == 0 {
            let fraction = (reciprocal.wrapping_mul(other.0.into()) >> 64) as u64 + 1;
            return Self(high_word(fraction.wrapping_mul(self.0), m));
        }
        let (shift, reciprocal) = (m.leading_zeros(), reciprocal as u64);
        let (m, product) = (m << shift, u128::from(self.0 << shift) * u128::from(other.0));
        let estimate = ((product >> 64) * u128::from(reciprocal)).wrapping_add(product);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (product as u64).wrapping_sub(quotient.wrapping_mul(m));
        let rest = if rest > estimate as u64 { rest.wrapping_add(m) } else { rest };
        Self(if rest >= m { rest - m } else { rest } >> shift)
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
}

macro_rules! from_integers { ([$($generic:tt)*] $name:ty, $wide:ty: $integer:tt $($rest:tt)*) => {
    impl<$($generic)*> From<$integer> for $name {
        #[inline]
        #[track_caller]
        fn from(value: $integer) -> Self {
            let (value, m) = (value as $wide, u64::from(Self::modulus()));
            Self::reduced(match value as u64 {
                word if word as $wide == value => word % m,
                _ => value.rem_euclid(m as $wide) as u64,
            })
        }
    }
    from_integers!([$($generic)*] $name, $wide: $($rest)*);
}; ($($none_left:tt)*) => {} }

macro_rules! operator { ([$($generic:tt)*] $name:ty,
    $operator:tt $method:tt $assigning:tt $assign:tt |$a:tt, $b:tt| $result:expr
) => {
    impl<T: Into<$name>, $($generic)*> $operator<T> for $name {
        type Output = Self;
        #[inline]
        #[track_caller]
        fn $method(self, other: T) -> Self {
            let ($a, $b): (Self, Self) = (self, other.into());
            $result
        }
    }

    impl<T: Into<$name>, $($generic)*> $operator<T> for &$name {
        type Output = $name;
        #[inline]
        #[track_caller]
        fn $method(self, other: T) -> $name {
            (*self).$method(other)
        }
    }

    impl<T: Into<$name>, $($generic)*> $assigning<T> for $name {
        #[inline]
        #[track_caller]
        fn $assign(&mut self, other: T) {
            *self = (*self).$method(other);
        }
    }
}}

macro_rules! arithmetic { ([$($generic:tt)*] $name:ty) => {
    impl<$($generic)*> $name {
        /// The inverse. Time: O(log m).
        ///
        /// # Panics
        /// If there is none.
        #[track_caller]
        pub fn inv(self) -> Self {
            match self.checked_inv() {
                Some(inverse) => inverse,
                None => panic!("{} has no inverse modulo {}", self, Self::modulus()),
            }
        }
    }

    from_integers!([$($generic)*] $name, u64: u8 u16 u32 u64 usize);
    from_integers!([$($generic)*] $name, i128: i8 i16 i32 i64 isize i128);
    from_integers!([$($generic)*] $name, u128: u128);
    operator!([$($generic)*] $name, Add add AddAssign add_assign |a, b| {
        let (sum, m) = (a.0.wrapping_add(b.0), Self::modulus());
        Self(if sum >= m || m > !m && sum < a.0 { sum.wrapping_sub(m) } else { sum })
    });
    operator!([$($generic)*] $name, Sub sub SubAssign sub_assign |a, b| {
        Self(a.0.wrapping_sub(b.0).wrapping_add(if a.0 < b.0 { Self::modulus() } else { 0 }))
    });
    operator!([$($generic)*] $name, Mul mul MulAssign mul_assign |a, b| a.times(b));
    operator!([$($generic)*] $name, Div div DivAssign div_assign |a, b| a.times(b.inv()));

    impl<$($generic)*> From<&$name> for $name {
        fn from(value: &Self) -> Self {
            *value
        }
    }

    impl<$($generic)*> Neg for $name {
        type Output = Self;
        fn neg(self) -> Self {
            Self(0) - self
        }
    }

    impl<$($generic)*> Neg for &$name {
        type Output = $name;
        fn neg(self) -> $name {
            -*self
        }
    }

    impl<T: Into<Self>, $($generic)*> Sum<T> for $name {
        fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
            terms.fold(Self(0), Add::add)
        }
    }

    impl<T: Into<Self>, $($generic)*> Product<T> for $name {
        fn product<I: Iterator<Item = T>>(factors: I) -> Self {
            factors.fold(Self::from(1), Mul::mul)
        }
    }

    impl<$($generic)*> fmt::Display for $name {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::Display::fmt(&self.value(), f)
        }
    }

    impl<$($generic)*> fmt::Debug for $name {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::Display::fmt(self, f)
        }
    }

    impl<$($generic)*> FromStr for $name {
        type Err = ParseIntError;
        fn from_str(text: &str) -> Result<Self, ParseIntError> {
            let digits = text.strip_prefix(['+', '-']).unwrap_or(text).as_bytes();
            if digits.len() < 19 || !digits.iter().all(u8::is_ascii_digit) {
                return text.parse::<i64>().map(Self::from);
            }
            let value = digits.iter().fold(Self(0), |sum, digit| sum * 10 + (digit - b'0'));
            Ok(if text.starts_with('-') { -value } else { value })
        }
    }
}}

/// Apart from the rest, so that a bundle has them only if it calls one.
macro_rules! conveniences { ([$($generic:tt)*] $name:ty) => {
    impl<$($generic)*> $name {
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
            if e < 0 { self.inv() } else { self }.pow(e.unsigned_abs())
        }
    }
}}

arithmetic!([const M: u32] ModInt<M>);
conveniences!([const M: u32] ModInt<M>);
arithmetic!([] DynModInt);
conveniences!([] DynModInt);

impl<const M: u32> Readable for ModInt<M> {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        input.integer()
    }
}

impl<const M: u32> Printable for ModInt<M> {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.print(self.value());
    }
}

impl Readable for DynModInt {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        input.integer()
    }
}

impl Printable for DynModInt {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.print(self.value());
    }
}
