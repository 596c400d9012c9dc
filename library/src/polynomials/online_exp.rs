//! An exponential whose argument arrives a term at a time.
//!
//! Needs: `modint`, `modular_impls`, `online_convolution`, `prime_modulus`.

use super::modint::ModInt;
use super::online_convolution::OnlineConvolution;
use super::prime_modulus::{check_prime_modulus, reciprocals};

/// The series g = e^f, where later terms of f may depend on earlier ones of g. It uses g' = f'·g.
/// Time: O(n log² n) for n terms.
///
/// # Examples
/// Labelled rooted trees are t = x·e^t.
/// ```
/// use ntlib::OnlineExp;
/// type Mint = ntlib::ModInt998244353;
/// let (mut exp, mut trees) = (OnlineExp::new(), vec![Mint::zero()]);
/// for i in 0..5 {
///     trees.push(exp.push(trees[i]));
/// }
/// assert_eq!(trees[5] * 120, Mint::new(625));
/// ```
#[doc(alias("relaxed_exp", "cdq_exp", "zaixian_exp"))]
#[derive(Debug, Default)]
pub struct OnlineExp<const M: u32> {
    derivative: OnlineConvolution<M>,
    terms: usize,
    last: ModInt<M>,
    inverses: Vec<ModInt<M>>,
}

impl<const M: u32> OnlineExp<M> {
    /// With no terms yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes term i of f, and gives term i of e^f.
    ///
    /// # Panics
    /// If term 0 is not 0, or the modulus is not a prime above i.
    #[track_caller]
    pub fn push(&mut self, term: ModInt<M>) -> ModInt<M> {
        check_prime_modulus::<ModInt<M>>();
        let i = self.terms;
        assert!((i as u64) < M.into(), "there are more terms than the modulus {}", M);
        if i == self.inverses.len() {
            self.inverses = reciprocals((2 * i + 1).min(M as usize));
        }
        self.last = if i == 0 {
            assert!(term.is_zero(), "the constant term must be 0, but is {}", term);
            ModInt::new(1)
        } else {
            self.derivative.push(term * i, self.last) * self.inverses[i]
        };
        self.terms += 1;
        self.last
    }
}
