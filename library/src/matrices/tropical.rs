//! Lengths of paths, as entries of a matrix whose powers give the shortest or the longest walks.
//!
//! Needs: `matrix`, `semiring`.

use super::matrix::Matrix;
use super::semiring::Semiring;
#[cfg(feature = "fast-matrices")]
use super::short_walks::Walks;
use std::convert::TryFrom;
use std::fmt;
use std::ops::{Add, Mul};

/// A length, where `+` takes the lesser and `*` adds. The default is "no path", which is
/// `i64::MAX`, prints as `INF`, and stays so whatever is added to it.
///
/// # Panics
/// `*` panics if a length does not fit.
///
/// # Examples
/// ```
/// use ntlib::{Matrix, MinPlus};
/// let mut edges = Matrix::zeros(2, 2);
/// edges[0][0] = MinPlus(-3);
/// edges[0][1] = MinPlus(5);
/// let walks = edges.pow(10);
/// assert_eq!((walks[0][1].value(), walks[1][0].value()), (Some(-22), None));
/// ```
#[doc(alias("tropical", "shortest_walk", "toropikaru", "guangyi_juzhen_chengfa"))]
#[doc(alias("shortest_path_with_k_edges", "distance_product"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MinPlus(pub i64);

/// As [`MinPlus`], but `+` takes the greater, and "no path" is `i64::MIN` and prints as `-INF`.
///
/// # Examples
/// ```
/// use ntlib::MaxPlus;
/// assert_eq!(MaxPlus(2) * MaxPlus(3) + MaxPlus(4) + MaxPlus::default(), MaxPlus(5));
/// ```
#[doc(alias("longest_walk", "max_plus_daisuu", "dongtai_dp"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MaxPlus(pub i64);

macro_rules! tropical {
    ($name:ident, $best:ident, $sign:expr, $no_path:expr) => {
        impl $name {
            /// It makes the best length the least.
            const SIGN: i128 = $sign;

            /// The length, or `None` for "no path".
            #[inline]
            pub fn value(self) -> Option<i64> {
                (self.0 != $no_path).then_some(self.0)
            }

            #[inline]
            fn to_cost(self) -> Cost {
                Cost(self.value().map(|length| Self::SIGN * i128::from(length)))
            }

            /// `None` if it does not fit.
            #[inline]
            fn from_cost(cost: Cost) -> Option<Self> {
                match cost.0 {
                    Some(cost) => Self(i64::try_from(Self::SIGN * cost).ok()?).value().map(Self),
                    None => Some(Self($no_path)),
                }
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self($no_path)
            }
        }

        impl Add for $name {
            type Output = Self;
            #[inline]
            fn add(self, other: Self) -> Self {
                self.$best(other)
            }
        }

        impl Mul for $name {
            type Output = Self;
            #[inline]
            #[track_caller]
            fn mul(self, other: Self) -> Self {
                Self::from_cost(self.to_cost() * other.to_cost()).expect("the length does not fit")
            }
        }

        impl Semiring for $name {
            fn empty_sum() -> Self {
                Self($no_path)
            }

            fn empty_product() -> Self {
                Self(0)
            }

            #[inline]
            fn checked_dot_product(a: &[Self], b: &[Self]) -> Option<Self> {
                #[cfg(feature = "fast-matrices")]
                if let Some(best) = Walks::<{ $no_path }>::short_dot_product(a, b, |x| x.0) {
                    return Some(Self(best));
                }
                let costs = a.iter().zip(b).map(|(x, y)| x.to_cost() * y.to_cost());
                Self::from_cost(costs.fold(Cost(None), Add::add))
            }

            fn power_past_overflow(entries: &[Self], n: usize, e: u64) -> Option<Vec<Self>> {
                let costs = Matrix::from_fn(n, n, |i, j| entries[i * n + j].to_cost());
                costs.pow(e).entries.into_iter().map(Self::from_cost).collect()
            }

            #[cfg(feature = "fast-matrices")]
            fn quick_product(a: &[Self], b: &[Self], sides: [usize; 3]) -> Option<Vec<Self>> {
                let lengths = Walks::<{ $no_path }>::short_product(a, b, sides, |x| x.0)?;
                Some(lengths.map(Self).collect())
            }

            #[cfg(feature = "fast-matrices")]
            #[inline]
            fn quick_array_product<const N: usize>(
                a: &[[Self; N]; N],
                b: &[[Self; N]; N],
            ) -> Option<[[Self; N]; N]> {
                Walks::<{ $no_path }>::short_array_product([a, b], |x| x.0, Self)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self.value() {
                    Some(length) => fmt::Display::fmt(&length, f),
                    None => f.pad_integral(self.0 > 0, "", "INF"),
                }
            }
        }
    };
}

tropical!(MinPlus, min, 1, i64::MAX);
tropical!(MaxPlus, max, -1, i64::MIN);

/// As `MinPlus`, but wide enough for a walk of 2^64 steps.
#[derive(Clone, Copy)]
struct Cost(Option<i128>);

impl Add for Cost {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        match (self.0, other.0) {
            (Some(a), Some(b)) => Self(Some(a.min(b))),
            (a, b) => Self(a.or(b)),
        }
    }
}

#[allow(clippy::suspicious_arithmetic_impl)]
impl Mul for Cost {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        Self(self.0.zip(other.0).map(|(a, b)| a + b))
    }
}

impl Semiring for Cost {
    fn empty_sum() -> Self {
        Self(None)
    }

    fn empty_product() -> Self {
        Self(Some(0))
    }
}
