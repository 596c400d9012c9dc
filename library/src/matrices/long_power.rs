//! Exact products and powers of integer matrices whose steps overflow.
//!
//! A power that does not fit may have 2^64 digits, so the squaring must know when to give up. Let
//! A be n by n, and ρ its spectral radius. If A^e fits 128 bits, then ρ^e ≤ n·2^128. For k ≤ e, the
//! trace of A^k is then at most n²·2^128. By Schur's triangular form, each entry of A^k is at most
//! n²·2^128·(k·n·2^128)^(n − 1). A step beyond either bound proves that the result does not fit.
//!
//! Needs: `binary_power`, `long_integer`.

use super::binary_power::binary_power;
use super::long_integer::{Long, Primitive};

/// The length of the bound on a trace. That on an entry is at most n times as long.
pub(super) const DIGITS_PER_ROW: usize = 7;
/// A result is first found modulo 2^192, which quickly rules out nearly all that do not fit.
const PROBE_DIGITS: usize = 6;

/// A square matrix of fractions with one denominator.
#[derive(Clone)]
pub(super) struct LongMatrix {
    pub side: usize,
    /// Row by row.
    pub numerators: Vec<Long>,
    pub denominator: Long,
}

impl LongMatrix {
    /// The power. `settle` sees each product, and may simplify it or give up.
    pub fn power_while(&self, e: u64, settle: impl Fn(Self) -> Option<Self>) -> Option<Self> {
        let n = self.side;
        let numerators = (0..n * n).map(|at| Long::of(u8::from(at / n == at % n))).collect();
        let identity = Self { side: n, numerators, denominator: Long::of(1) };
        binary_power(Some(self.clone()), e, Some(identity), |a, b| {
            settle(a.as_ref()?.long_product(b.as_ref()?))
        })
    }

    fn long_product(&self, other: &Self) -> Self {
        let n = self.side;
        let mut numerators = Vec::new();
        for row in self.numerators.chunks(n) {
            let column = |j: usize| other.numerators[j..].iter().step_by(n);
            numerators.extend((0..n).map(|j| Long::sum_of_products(row.iter().zip(column(j)))));
        }
        let denominator = Long::sum_of_products([(&self.denominator, &other.denominator)]);
        Self { side: n, numerators, denominator }
    }

    fn is_within_bounds(&self) -> bool {
        let (diagonal, one) = (self.numerators.iter().step_by(self.side + 1), Long::of(1));
        let trace = Long::sum_of_products(diagonal.map(|entry| (entry, &one)));
        trace.0.len() <= DIGITS_PER_ROW
            && self.numerators.iter().all(|entry| entry.0.len() <= DIGITS_PER_ROW * self.side)
    }
}

fn as_longs<T: Primitive>(values: &[T]) -> Vec<Long> {
    values.iter().map(|&value| Long::of(value)).collect()
}

/// The sum of the products, if it fits.
#[cold]
pub(super) fn long_dot_product<T: Primitive>(a: &[T], b: &[T]) -> Option<T> {
    Long::sum_of_products(as_longs(a).iter().zip(&as_longs(b))).narrowed()
}

/// The entries of the power of an n by n matrix, if they fit.
pub(super) fn integer_matrix_power<T: Primitive>(
    entries: &[T],
    n: usize,
    e: u64,
) -> Option<Vec<T>> {
    let base = LongMatrix { side: n, numerators: as_longs(entries), denominator: Long::of(1) };
    let narrowed = |power: LongMatrix| power.numerators.iter().map(Long::narrowed).collect();
    let low_digits = |product: LongMatrix| {
        let truncated = product.numerators.into_iter().map(|entry| entry.truncated(PROBE_DIGITS));
        Some(LongMatrix { numerators: truncated.collect(), ..product })
    };
    let probe: Option<Vec<T>> = base.power_while(e, low_digits).and_then(narrowed);
    probe?;
    base.power_while(e, |product| Some(product).filter(LongMatrix::is_within_bounds))
        .and_then(narrowed)
}
