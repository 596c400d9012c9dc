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

// For an odd `M` the field holds the value times -2^64, a Montgomery form with no correction step.
impl<const M: u32> ModInt<M> {
    const WIDE: u64 = if M == 0 { panic!("the modulus M must not be 0") } else { M as u64 };
    const INVERSE: u64 = word_inverse(Self::WIDE | 1);
    const ONE: u64 =
        if M % 2 == 1 { Self::WIDE - Self::WIDE.wrapping_neg() % Self::WIDE } else { 1 };

    /// The modulus.
    pub fn modulus() -> u32 {
        M
    }

    /// The residue, in `0..M`.
    #[inline]
    pub fn value(self) -> u32 {
        self.times(Self(1)).0
    }

    #[inline]
    fn wide_modulus() -> u64 {
        Self::WIDE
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

    fn power(mut self, mut e: u64) -> Self {
        let one = Self::reduced(1);
        let mut power = one;
        while e != 0 {
            power = power.times(if e % 2 == 1 { self } else { one });
            (self, e) = (self.times(self), e / 2);
        }
        power
    }

    fn inverse(self) -> Option<u64> {
        inv_mod_euclid(self.value().into(), Self::WIDE)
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
        let reciprocal = (u128::MAX / u128::from(m << m.leading_zeros())) as u64;
        DYNAMIC_MODULUS.with(|modulus| modulus.set((m, reciprocal)));
    }

    /// The modulus.
    #[track_caller]
    pub fn modulus() -> u64 {
        Self::wide_modulus()
    }

    /// The residue, in `0..m`.
    #[inline]
    pub fn value(self) -> u64 {
        self.0
    }

    #[inline]
    #[track_caller]
    fn wide_modulus() -> u64 {
        let m = DYNAMIC_MODULUS.with(Cell::get).0;
        assert!(m != 0, "call DynModInt::set_modulus first, on this thread");
        m
    }

    #[inline]
    fn reduced(value: u64) -> Self {
        Self(value)
    }

    /// Division by an invariant integer (Möller and Granlund).
    #[inline]
    #[track_caller]
    fn times(self, other: Self) -> Self {
        let (m, reciprocal) = (Self::wide_modulus(), DYNAMIC_MODULUS.with(Cell::get).1);
        let shift = m.leading_zeros();
        let (m, product) = (m << shift, u128::from(self.0 << shift) * u128::from(other.0));
        let estimate = ((product >> 64) * u128::from(reciprocal)).wrapping_add(product);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (product as u64).wrapping_sub(quotient.wrapping_mul(m));
        let rest = if rest > estimate as u64 { rest.wrapping_add(m) } else { rest };
        Self(if rest >= m { rest - m } else { rest } >> shift)
    }

    #[track_caller]
    fn power(self, e: u64) -> Self {
        Self(pow_mod(self.0, e, Self::wide_modulus()))
    }

    #[track_caller]
    fn inverse(self) -> Option<u64> {
        inv_mod(self.0, Self::wide_modulus())
    }
}

macro_rules! from_integers {
    ($generics:tt $name:ty, $wide:ty, $($integer:ty),+) => {
        $(from_integers!($generics $name, $wide; $integer);)+
    };
    ([$($generics:tt)*] $name:ty, $wide:ty; $integer:ty) => {
        impl<$($generics)*> From<$integer> for $name {
            #[inline]
            #[track_caller]
            fn from(value: $integer) -> Self {
                let (value, m) = (value as $wide, Self::wide_modulus());
                Self::reduced(match value as u64 {
                    word if word as $wide == value => word % m,
                    _ => value.rem_euclid(m as $wide) as u64,
                })
            }
        }
    };
}

macro_rules! operator {
    ([$($generics:tt)*] $name:ty, $operator:ident $method:ident $assigning:ident $assign:ident
        |$a:ident, $b:ident| $result:expr) => {
        impl<T: Into<$name>, $($generics)*> $operator<T> for $name {
            type Output = Self;
            #[inline]
            #[track_caller]
            fn $method(self, other: T) -> Self {
                let ($a, $b): (Self, Self) = (self, other.into());
                $result
            }
        }

        impl<T: Into<$name>, $($generics)*> $operator<T> for &$name {
            type Output = $name;
            #[inline]
            #[track_caller]
            fn $method(self, other: T) -> $name {
                $operator::$method(*self, other)
            }
        }

        impl<T: Into<$name>, $($generics)*> $assigning<T> for $name {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: T) {
                *self = $operator::$method(*self, other);
            }
        }
    };
}

macro_rules! modular_integer {
    ([$($generics:tt)*] $name:ty, $word:ty) => {
        impl<$($generics)*> $name {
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

            /// The power, where 0^0 is 1. Time: O(log e).
            #[track_caller]
            pub fn pow(self, e: u64) -> Self {
                self.power(e)
            }

            /// The power to a count or a length. Time: O(log e).
            #[track_caller]
            pub fn powu(self, e: usize) -> Self {
                self.power(e as u64)
            }

            /// The power to a signed exponent. Time: O(log |e| + log m).
            ///
            /// # Panics
            /// If `e` is negative and there is no inverse.
            #[track_caller]
            pub fn powi(self, e: i64) -> Self {
                if e < 0 { self.inv() } else { self }.pow(e.unsigned_abs())
            }

            /// The inverse, if there is one. Time: O(log m).
            #[track_caller]
            pub fn checked_inv(self) -> Option<Self> {
                self.inverse().map(Self::reduced)
            }

            /// The inverse. Time: O(log m).
            ///
            /// # Panics
            /// If there is none.
            #[track_caller]
            pub fn inv(self) -> Self {
                match self.checked_inv() {
                    Some(inverse) => inverse,
                    None => panic!("{} has no inverse modulo {}", self, Self::wide_modulus()),
                }
            }

            #[inline]
            #[track_caller]
            fn plus(self, other: Self) -> Self {
                self.minus(Self(Self::wide_modulus() as $word - other.0))
            }

            #[inline]
            #[track_caller]
            fn minus(self, other: Self) -> Self {
                let wrap = if self.0 < other.0 { Self::wide_modulus() as $word } else { 0 };
                Self(self.0.wrapping_sub(other.0).wrapping_add(wrap))
            }
        }

        from_integers!([$($generics)*] $name, u64, u8, u16, u32, u64, usize);
        from_integers!([$($generics)*] $name, i128, i8, i16, i32, i64, isize, i128);
        from_integers!([$($generics)*] $name, u128, u128);
        operator!([$($generics)*] $name, Add add AddAssign add_assign |a, b| a.plus(b));
        operator!([$($generics)*] $name, Sub sub SubAssign sub_assign |a, b| a.minus(b));
        operator!([$($generics)*] $name, Mul mul MulAssign mul_assign |a, b| a.times(b));
        operator!([$($generics)*] $name, Div div DivAssign div_assign |a, b| a.times(b.inv()));

        impl<$($generics)*> From<&$name> for $name {
            fn from(value: &Self) -> Self {
                *value
            }
        }

        impl<$($generics)*> Neg for $name {
            type Output = Self;
            fn neg(self) -> Self {
                Self(0).minus(self)
            }
        }

        impl<$($generics)*> Neg for &$name {
            type Output = $name;
            fn neg(self) -> $name {
                -*self
            }
        }

        impl<T: Into<Self>, $($generics)*> Sum<T> for $name {
            fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
                terms.fold(Self(0), Add::add)
            }
        }

        impl<T: Into<Self>, $($generics)*> Product<T> for $name {
            fn product<I: Iterator<Item = T>>(factors: I) -> Self {
                factors.fold(Self::from(1u8), Mul::mul)
            }
        }

        impl<$($generics)*> fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&self.value(), formatter)
            }
        }

        impl<$($generics)*> fmt::Debug for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, formatter)
            }
        }

        impl<$($generics)*> FromStr for $name {
            type Err = ParseIntError;
            fn from_str(text: &str) -> Result<Self, ParseIntError> {
                let digits = text.strip_prefix(&['+', '-'][..]).unwrap_or(text);
                if digits.len() < 19 || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
                    return text.parse::<i64>().map(Self::from);
                }
                let value = digits.bytes().fold(Self(0), |value, digit| value * 10 + (digit - b'0'));
                Ok(if text.starts_with('-') { -value } else { value })
            }
        }
    };
}

modular_integer!([const M: u32] ModInt<M>, u32);
modular_integer!([] DynModInt, u64);

impl<const M: u32> Readable for ModInt<M> {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        input.parse()
    }
}

impl<const M: u32> Printable for ModInt<M> {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.print(self.value());
    }
}

impl Readable for DynModInt {
    fn read_from<R: io::Read>(input: &mut Scanner<R>) -> Self {
        input.parse()
    }
}

impl Printable for DynModInt {
    fn print_to<W: io::Write>(&self, out: &mut Printer<W>) {
        out.print(self.value());
    }
}
