//! Series of k terms, whose quotients, powers and exponentials take O(nk).
//!
//! A power or an exponential g of f solves a linear differential equation whose coefficients are f and
//! f'. Comparing terms gives each coefficient of g from k earlier ones (J. C. P. Miller's recurrence).
//!
//! Needs: `modint`, `prime_modulus`.

use super::modint::ModInt;
use super::prime_modulus::reciprocals;

/// With more terms, Newton's method is quicker.
const MOST_SPARSE_TERMS: usize = 32;
/// Up to so many terms, the recurrence is the quicker way for any quotient,
pub(super) const MOST_DENSE_QUOTIENT_TERMS: usize = 48;
/// and up to so many for any exponential or power.
pub(super) const MOST_DENSE_EXP_TERMS: usize = 88;

/// (f / f(0))^e, if f is sparse and the prime modulus is at least `terms`.
pub(super) fn sparse_power<const M: u32>(
    f: &[ModInt<M>],
    e: ModInt<M>,
    terms: usize,
) -> Option<Vec<ModInt<M>>> {
    let sparse = Sparse::of(f, terms, MOST_DENSE_EXP_TERMS).filter(|_| terms as u64 <= M.into())?;
    let inverse = f[0].inv();
    Some(sparse.solve(inverse * e, inverse, terms))
}

/// The exponents and coefficients of a series, after its constant term.
pub(super) struct Sparse<const M: u32>(Vec<(usize, ModInt<M>)>);

impl<const M: u32> Sparse<M> {
    /// `None` if the first `terms` coefficients of f are not sparse, and more than `most_dense`.
    pub fn of(f: &[ModInt<M>], terms: usize, most_dense: usize) -> Option<Self> {
        let rest = f.iter().copied().enumerate().take(terms).skip(1);
        let most = if terms <= most_dense { terms } else { MOST_SPARSE_TERMS - 1 };
        let mut found = Vec::with_capacity(most.min(f.len()) + 1);
        found.extend(rest.filter(|term| !term.1.is_zero()).take(most + 1));
        (found.len() <= most).then_some(Self(found))
    }

    /// g over the series, whose constant term has this inverse.
    pub fn divide(mut self, mut g: Vec<ModInt<M>>, inverse: ModInt<M>) -> Vec<ModInt<M>> {
        self.0.iter_mut().for_each(|term| term.1 *= -inverse);
        // Each term waits for the last, which so takes the shortest way: in a variable, and added last.
        let of_last = if self.0.first().map_or(false, |term| term.0 == 1) {
            self.0.remove(0).1
        } else {
            ModInt(0)
        };
        let mut last = ModInt(0);
        for i in 0..g.len() {
            last = g[i] * inverse + next_sum(self.reaching(i), &g[..i]) + of_last * last;
            g[i] = last;
        }
        g
    }

    /// The g with g(0) = 1 and (1 + v·f)·g' = u·f'·g, where f is the series without its constant
    /// term. That is e^(uf) if v is 0, and else (1 + vf)^(u/v). The modulus is a prime ≥ `terms`.
    pub fn solve(&self, u: ModInt<M>, v: ModInt<M>, terms: usize) -> Vec<ModInt<M>> {
        let slopes: Vec<_> = self.0.iter().map(|&(j, c)| (j, c * (u + v) * j)).collect();
        // Until its turn, entry i holds 1 / i.
        let mut g = reciprocals(terms);
        for i in 0..terms {
            let known = self.reaching(i);
            let of_power = if v.is_zero() { v } else { v * next_sum(known, &g[..i]) };
            let of_slopes = next_sum(&slopes[..known.len()], &g[..i]);
            g[i] = if i == 0 { ModInt::new(1) } else { of_slopes * g[i] - of_power };
        }
        g
    }

    /// The terms whose exponents are at most `last`.
    #[inline]
    fn reaching(&self, last: usize) -> &[(usize, ModInt<M>)] {
        match self.0.last() {
            Some(top) if top.0 > last => &self.0[..self.0.partition_point(|term| term.0 <= last)],
            _ => &self.0,
        }
    }
}

/// The next coefficient of the product of these terms with g. It reduces the sum only once.
#[inline]
fn next_sum<const M: u32>(terms: &[(usize, ModInt<M>)], g: &[ModInt<M>]) -> ModInt<M> {
    let products = terms.iter().map(|&(j, c)| u64::from(c.0) * u64::from(g[g.len() - j].0));
    let word = if terms.len() as u64 <= u64::MAX / u64::from(M).pow(2) {
        products.sum()
    } else {
        let sum: u128 = products.map(u128::from).sum();
        ((sum >> 32) as u64 % u64::from(M)) << 32 | u64::from(sum as u32)
    };
    ModInt(ModInt::<M>::unscaled(word))
}
