//! Series of k terms, whose quotients, powers and exponentials take O(nk).
//!
//! A power or an exponential g of f solves a linear differential equation whose coefficients are f and
//! f'. Comparing terms gives each coefficient of g from k earlier ones (J. C. P. Miller's recurrence).
//!
//! Needs: `generic_modint`, `prime_modulus`.

use super::generic_modint::Modular;
use super::prime_modulus::reciprocals;

/// With more terms, Newton's method is quicker.
const MOST_SPARSE_TERMS: usize = 32;
/// Up to so many terms, the recurrence is the quicker way for any quotient,
pub(super) const MOST_DENSE_QUOTIENT_TERMS: usize = 48;
/// and up to so many for any exponential or power.
pub(super) const MOST_DENSE_EXP_TERMS: usize = 88;

/// (f / f(0))^e, if f is sparse and the prime modulus is at least `terms`.
pub(super) fn sparse_power<T: Modular>(f: &[T], e: T, terms: usize) -> Option<Vec<T>> {
    let sparse =
        Sparse::of(f, terms, MOST_DENSE_EXP_TERMS).filter(|_| terms as u64 <= T::modulus())?;
    let inverse = f[0].inv();
    Some(sparse.solve(inverse * e, inverse, terms))
}

/// The exponents and coefficients of a series, after its constant term.
pub(super) struct Sparse<T>(Vec<(usize, T)>);

impl<T: Modular> Sparse<T> {
    /// `None` if the first `terms` coefficients of f are not sparse, and more than `most_dense`.
    pub fn of(f: &[T], terms: usize, most_dense: usize) -> Option<Self> {
        let rest = f.iter().copied().enumerate().take(terms).skip(1);
        let most = if terms <= most_dense { terms } else { MOST_SPARSE_TERMS - 1 };
        let mut found = Vec::with_capacity(most.min(f.len()) + 1);
        found.extend(rest.filter(|term| !term.1.is_zero()).take(most + 1));
        (found.len() <= most).then_some(Self(found))
    }

    /// g over the series, whose constant term has this inverse.
    pub fn divide(mut self, mut g: Vec<T>, inverse: T) -> Vec<T> {
        self.0.iter_mut().for_each(|term| term.1 *= -inverse);
        // Each term waits for the last, which so takes the shortest way: in a variable, and added last.
        let of_last = if self.0.first().map_or(false, |term| term.0 == 1) {
            self.0.remove(0).1
        } else {
            T::zero()
        };
        let mut last = T::zero();
        for i in 0..g.len() {
            last = g[i] * inverse + next_sum(self.reaching(i), &g[..i]) + of_last * last;
            g[i] = last;
        }
        g
    }

    /// The g with g(0) = 1 and (1 + v·f)·g' = u·f'·g, where f is the series without its constant
    /// term. That is e^(uf) if v is 0, and else (1 + vf)^(u/v). The modulus is a prime ≥ `terms`.
    pub fn solve(&self, u: T, v: T, terms: usize) -> Vec<T> {
        let slopes: Vec<_> = self.0.iter().map(|&(j, c)| (j, c * (u + v) * j)).collect();
        // Until its turn, entry i holds 1 / i.
        let mut g = reciprocals(terms);
        for i in 0..terms {
            let known = self.reaching(i);
            let of_power = if v.is_zero() { v } else { v * next_sum(known, &g[..i]) };
            let of_slopes = next_sum(&slopes[..known.len()], &g[..i]);
            g[i] = if i == 0 { T::one() } else { of_slopes * g[i] - of_power };
        }
        g
    }

    /// The terms whose exponents are at most `last`.
    #[inline]
    fn reaching(&self, last: usize) -> &[(usize, T)] {
        match self.0.last() {
            Some(top) if top.0 > last => &self.0[..self.0.partition_point(|term| term.0 <= last)],
            _ => &self.0,
        }
    }
}

/// The next coefficient of the product of these terms with g. For a modulus of 32 bits, it reduces the
/// sum only once.
#[inline]
fn next_sum<T: Modular>(terms: &[(usize, T)], g: &[T]) -> T {
    let (m, pairs) = (T::modulus(), terms.iter().map(|&(j, c)| (c, g[g.len() - j])));
    if m >> 32 != 0 {
        return pairs.map(|(c, x)| c * x).sum();
    }
    let products = pairs.map(|(c, x)| c.stored_word() * x.stored_word());
    T::from_stored_products(if (m * m).checked_mul(terms.len() as u64).is_some() {
        products.sum()
    } else {
        let sum: u128 = products.map(u128::from).sum();
        ((sum >> 32) as u64 % m) << 32 | u64::from(sum as u32)
    })
}
