//! One prime's step of Lucy's sieve, in either direction, on a whole table of sums.
//!
//! Needs: `integer_root`, `quotient_table`.

use super::integer_root::isqrt;
use super::quotient_table::{short_quotient, QuotientTable};

/// For a power q of the prime, the sieve changes each sum at v ≥ q·prime by an amount that rests on
/// `weights` and on the sum that stood at ⌊v/q⌋ before this prime.
#[derive(Clone, Copy)]
pub(super) struct Sweep<W> {
    pub prime: u32,
    pub power: u64,
    pub weights: W,
}

impl<T: Copy> QuotientTable<T> {
    /// Sweeps the sums above √n, where the power is p itself.
    #[inline]
    pub fn sweep_large(&mut self, p: usize, update: impl Fn(T, T) -> T) {
        let (share, (small, large)) = (self.n / p as u64, self.values.split_at_mut(self.root + 1));
        let (end, count) = (large.len(), (share / p as u64).min(large.len() as u64) as usize);
        let near = count.min(end / p);
        (1..near + 1).for_each(|i| large[end - i] = update(large[end - i], large[end - i * p]));
        let mut done = count.min(near + 3 * isqrt(share) as usize);
        for (sum, i) in large[end - done..end - near].iter_mut().rev().zip(near as u64 + 1..) {
            *sum = update(*sum, small[short_quotient(share, i)]);
        }
        // Well past the square root, long blocks share one quotient.
        let mut v = share / (done as u64 + 1);
        while done < count {
            let (next, rest) = (count.min(short_quotient(share, v)), small[v as usize]);
            large[end - next..end - done].iter_mut().for_each(|sum| *sum = update(*sum, rest));
            (done, v) = (next, v - 1);
        }
    }

    /// Sweeps the sums up to √n, for powers of one prime.
    #[inline]
    pub fn sweep_small<W: Copy>(&mut self, sweeps: &[Sweep<W>], update: impl Fn(T, W, T) -> T) {
        let (root, p) = (self.root, sweeps[0].prime as usize);
        let old = self.values[..=root / p].to_vec();
        for &Sweep { power, weights, .. } in sweeps.iter().filter(|s| s.power <= root as u64) {
            for (block, &rest) in self.values[..=root].chunks_mut(power as usize).zip(&old).skip(p)
            {
                block.iter_mut().for_each(|sum| *sum = update(*sum, weights, rest));
            }
        }
    }

    /// Sweeps the sums at ⌊n/i⌋ above √n for some i, of which the prime divides none.
    #[inline]
    pub fn sweep_some<W: Copy>(
        &mut self,
        sweep: &Sweep<W>,
        shares: &[u32],
        update: impl Fn(T, W, T) -> T,
    ) {
        let most = self.n / sweep.power / u64::from(sweep.prime);
        for i in shares.iter().map(|&i| u64::from(i)).filter(|&i| i <= most) {
            let (at, from) = (self.values.len() - i as usize, self.place_of_share(i * sweep.power));
            self.values[at] = update(self.values[at], sweep.weights, self.values[from]);
        }
    }
}
