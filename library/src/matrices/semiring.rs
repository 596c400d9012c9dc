//! What the entries of a matrix must be able to do.
//!
//! Needs: `binary_power`, `dot_product`, `long_power`, `modint`.

use super::dot_product::{dot_product, dynamic_dot_product};
use super::long_power::{integer_matrix_power, long_dot_product};
use super::modint::{DynModInt, ModInt, ModInt64};
use std::num::Wrapping;
use std::ops::{Add, Mul, Sub};

/// An entry of a [`Matrix`](super::matrix::Matrix): a type with `+`, `*` and their identities, where `*` distributes over
/// `+`. The names are not `zero` and `one`, which other crates' traits give to the same types.
///
/// # Examples
/// ```
/// use ntlib::{Matrix, Semiring};
/// #[derive(Clone, Copy)]
/// struct Reachable(bool);
/// impl std::ops::Add for Reachable {
///     type Output = Self;
///     fn add(self, other: Self) -> Self { Self(self.0 | other.0) }
/// }
/// impl std::ops::Mul for Reachable {
///     type Output = Self;
///     fn mul(self, other: Self) -> Self { Self(self.0 & other.0) }
/// }
/// impl Semiring for Reachable {
///     fn empty_sum() -> Self { Self(false) }
///     fn empty_product() -> Self { Self(true) }
/// }
/// let edges = Matrix::from([[false, true], [true, false]]).map(Reachable);
/// assert!(edges.pow(10)[0][0].0);
/// ```
#[doc(alias("matrix_element", "hankan", "banhuan"))]
pub trait Semiring: Clone + Add<Output = Self> + Mul<Output = Self> {
    /// The identity of `+`, such as 0.
    #[track_caller]
    fn empty_sum() -> Self;

    /// The identity of `*`, such as 1.
    #[track_caller]
    fn empty_product() -> Self;

    /// The sum; `None` if it does not fit the type.
    #[doc(hidden)]
    #[inline]
    fn sum_if_it_fits(a: &Self, b: &Self) -> Option<Self> {
        Some(a.clone() + b.clone())
    }

    #[doc(hidden)]
    #[inline]
    fn difference_if_it_fits(a: &Self, b: &Self) -> Option<Self>
    where
        Self: Sub<Output = Self>,
    {
        Some(a.clone() - b.clone())
    }

    #[doc(hidden)]
    #[inline]
    fn product_if_it_fits(a: &Self, b: &Self) -> Option<Self> {
        Some(a.clone() * b.clone())
    }

    /// The sum of the products, over the shorter slice; `None` if it does not fit the type.
    #[doc(hidden)]
    #[inline]
    fn checked_dot_product(a: &[Self], b: &[Self]) -> Option<Self> {
        Some(a.iter().zip(b).fold(Self::empty_sum(), |sum, (x, y)| sum + x.clone() * y.clone()))
    }

    /// The entries of the power of an n by n matrix that overflowed on the way, if they fit.
    #[doc(hidden)]
    fn power_past_overflow(_entries: &[Self], _n: usize, _e: u64) -> Option<Vec<Self>> {
        None
    }

    /// The product of two matrices, if the fast path has a quicker way than dot products.
    #[cfg(feature = "fast-matrices")]
    #[doc(hidden)]
    fn quick_product(a: &[Self], b: &[Self], sides: [usize; 3]) -> Option<Vec<Self>> {
        let add = |sum, x: &Self, y: &Self| sum + x.clone() * y.clone();
        // Each sum is cloned for each term, which is cheap only if it owns no memory.
        let is_cheap = !std::mem::needs_drop::<Self>();
        is_cheap.then(|| super::row_products::product_by_rows(a, b, sides, Self::empty_sum(), add))
    }

    /// The same for two arrays.
    #[cfg(feature = "fast-matrices")]
    #[doc(hidden)]
    #[inline]
    fn quick_array_product<const N: usize>(
        _: &[[Self; N]; N],
        _: &[[Self; N]; N],
    ) -> Option<[[Self; N]; N]> {
        None
    }

    /// The same for the power of an n by n matrix, which comes with the identity.
    #[cfg(feature = "fast-matrices")]
    #[doc(hidden)]
    fn quick_power(entries: &[Self], n: usize, e: u64, identity: &[Self]) -> Option<Vec<Self>> {
        let (base, identity) = (Some(entries.to_vec()), Some(identity.to_vec()));
        super::binary_power::binary_power(base, e, identity, |a, b| {
            Self::quick_product(a.as_ref()?, b.as_ref()?, [n; 3])
        })
    }
}

/// The dot product, until one does not fit: then it clears `fits`, and gives only stand-ins.
#[inline]
pub(super) fn noting_overflow<T: Semiring>(fits: &mut bool) -> impl FnMut(&[T], &[T]) -> T + '_ {
    move |a, b| {
        let product = if *fits { T::checked_dot_product(a, b) } else { None };
        product.unwrap_or_else(|| {
            *fits = false;
            T::empty_sum()
        })
    }
}

impl<const M: u32> Semiring for ModInt<M> {
    fn empty_sum() -> Self {
        Self::new(0)
    }

    fn empty_product() -> Self {
        Self::new(1)
    }

    #[inline]
    fn checked_dot_product(a: &[Self], b: &[Self]) -> Option<Self> {
        Some(dot_product(a, b))
    }

    #[cfg(feature = "fast-matrices")]
    fn quick_product(_: &[Self], _: &[Self], _: [usize; 3]) -> Option<Vec<Self>> {
        None
    }

    #[cfg(feature = "fast-matrices")]
    fn quick_power(entries: &[Self], n: usize, e: u64, _: &[Self]) -> Option<Vec<Self>> {
        super::frobenius::power_by_blocks(entries, n, e)
    }
}

impl<const M: u64> Semiring for ModInt64<M> {
    fn empty_sum() -> Self {
        Self::new(0)
    }

    fn empty_product() -> Self {
        Self::new(1)
    }
}

impl Semiring for DynModInt {
    fn empty_sum() -> Self {
        Self::new(0)
    }

    fn empty_product() -> Self {
        Self::new(1)
    }

    #[inline]
    fn checked_dot_product(a: &[Self], b: &[Self]) -> Option<Self> {
        Some(dynamic_dot_product(a, b))
    }

    #[cfg(feature = "fast-matrices")]
    fn quick_product(_: &[Self], _: &[Self], _: [usize; 3]) -> Option<Vec<Self>> {
        None
    }
}

impl Semiring for f64 {
    fn empty_sum() -> Self {
        0.0
    }

    fn empty_product() -> Self {
        1.0
    }

    /// Adding 0 turns a negative zero into the usual one.
    #[inline]
    fn sum_if_it_fits(a: &Self, b: &Self) -> Option<Self> {
        Some(a + b + 0.0)
    }

    #[inline]
    fn product_if_it_fits(a: &Self, b: &Self) -> Option<Self> {
        Some(a * b + 0.0)
    }
}

impl<T: Semiring> Semiring for Wrapping<T>
where
    Self: Add<Output = Self> + Mul<Output = Self>,
{
    fn empty_sum() -> Self {
        Wrapping(T::empty_sum())
    }

    fn empty_product() -> Self {
        Wrapping(T::empty_product())
    }
}

macro_rules! integer_semiring {
    ($($integer:ty),+) => {$(
        impl Semiring for $integer {
            fn empty_sum() -> Self {
                0
            }

            fn empty_product() -> Self {
                1
            }

            #[inline]
            fn sum_if_it_fits(a: &Self, b: &Self) -> Option<Self> {
                // Compilers make vector code of this, and not of `checked_add`.
                let sum = a.wrapping_add(*b);
                (sum.lt(a) == b.lt(&0)).then_some(sum)
            }

            #[inline]
            fn difference_if_it_fits(a: &Self, b: &Self) -> Option<Self> {
                a.checked_sub(*b)
            }

            #[inline]
            fn product_if_it_fits(a: &Self, b: &Self) -> Option<Self> {
                a.checked_mul(*b)
            }

            #[inline]
            fn checked_dot_product(a: &[Self], b: &[Self]) -> Option<Self> {
                let mut products = a.iter().zip(b).map(|(x, &y)| x.checked_mul(y));
                let sum = products.try_fold(0, |sum, product| product?.checked_add(sum));
                sum.or_else(|| long_dot_product(a, b))
            }

            fn power_past_overflow(entries: &[Self], n: usize, e: u64) -> Option<Vec<Self>> {
                integer_matrix_power(entries, n, e)
            }

            #[cfg(feature = "fast-matrices")]
            fn quick_product(a: &[Self], b: &[Self], sides: [usize; 3]) -> Option<Vec<Self>> {
                super::row_products::integer_product(a, b, sides)
            }
        }
    )+};
}

integer_semiring!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
