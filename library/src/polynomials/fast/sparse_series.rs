//! Series of k terms, whose quotients, powers and exponentials take O(nk).
//!
//! A power or an exponential g of f solves a linear differential equation whose coefficients are f and
//! f'. Comparing terms gives each coefficient of g from k earlier ones (J. C. P. Miller's recurrence).
//!
//! Needs: `modint`, `prime_modulus`.

use super::modint::ModInt;
use super::prime_modulus::reciprocals;

/// With more terms, Newton's method is quicker.
pub(super) const MOST_SPARSE_TERMS: usize = 32;

/// (f / f(0))^e, if f is sparse and the prime modulus is at least `terms`.
pub(super) fn sparse_power<const M: u32>(
    f: &[ModInt<M>],
    e: ModInt<M>,
    terms: usize,
) -> Option<Vec<ModInt<M>>> {
    let sparse = Sparse::of(f, terms).filter(|_| terms as u64 <= M.into())?;
    let inverse = f[0].inv();
    Some(sparse.solve(inverse * e, inverse, terms))
}

/// The exponents and coefficients of a series, after its constant term.
pub(super) struct Sparse<const M: u32>(Vec<(usize, ModInt<M>)>);

impl<const M: u32> Sparse<M> {
    /// `None` if the first `terms` coefficients of f are not sparse.
    pub fn of(f: &[ModInt<M>], terms: usize) -> Option<Self> {
        let rest = f.iter().copied().enumerate().take(terms).skip(1);
        let found: Vec<_> = rest.filter(|term| !term.1.is_zero()).take(MOST_SPARSE_TERMS).collect();
        (found.len() < MOST_SPARSE_TERMS).then_some(Self(found))
    }

    /// g over the series, whose constant term has this inverse.
    pub fn divide(&self, mut g: Vec<ModInt<M>>, inverse: ModInt<M>) -> Vec<ModInt<M>> {
        for i in 0..g.len() {
            g[i] = (g[i] - self.next_sum(&g[..i])) * inverse;
        }
        g
    }

    /// The g with g(0) = 1 and (1 + v·f)·g' = u·f'·g, where f is the series without its constant
    /// term. That is e^(uf) if v is 0, and else (1 + vf)^(u/v). The modulus is a prime ≥ `terms`.
    pub fn solve(&self, u: ModInt<M>, v: ModInt<M>, terms: usize) -> Vec<ModInt<M>> {
        let slopes = Self(self.0.iter().map(|&(j, c)| (j, c * (u + v) * j)).collect());
        // Until its turn, entry i holds 1 / i.
        let mut g = reciprocals(terms);
        for i in 0..terms {
            let of_power = if v.is_zero() { v } else { v * self.next_sum(&g[..i]) };
            g[i] = if i == 0 { ModInt::new(1) } else { slopes.next_sum(&g[..i]) * g[i] - of_power };
        }
        g
    }

    /// The next coefficient of the product with g, without the constant term's part.
    fn next_sum(&self, g: &[ModInt<M>]) -> ModInt<M> {
        let known = self.0.iter().take_while(|term| term.0 <= g.len());
        known.map(|&(j, c)| c * g[g.len() - j]).sum()
    }
}
