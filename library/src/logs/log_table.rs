//! Many discrete logarithms modulo one prime.
//!
//! Needs: `baby_steps`, `divider`, `factorize`, `group`, `integer_root`, `primality`.

use super::baby_steps::BabySteps;
use super::divider::Divider;
use super::factorize::factorize;
use super::group::multiplicative_order;
use super::integer_root::{iroot, isqrt};
use super::primality::is_prime;

/// Discrete logarithms to one primitive root, modulo one prime below 2^32, in O(1) each.
///
/// Building takes O(p^(2/3)) time and memory. Some multiplier up to ∛p takes any residue to within
/// about p^(2/3) of 0, where all logarithms are tabled.
///
/// # Examples
/// ```
/// let table = ntlib::LogTable::new(3, 998_244_353);
/// assert_eq!(table.log(81), Some(4));
/// assert_eq!(table.log(0), None);
/// ```
#[doc(alias("fast_discrete_log", "index_table", "zhibiao"))]
#[derive(Clone, Debug)]
pub struct LogTable {
    p: Divider,
    /// Divides by p − 1.
    group: Divider,
    log_of_two: u64,
    /// Of 1, 3, 5, … Leaving out the even numbers keeps more of them in the cache.
    odd_logs: Vec<u32>,
    /// For each equal slice of [0, 1), the denominator of a Farey fraction near its middle.
    multipliers: Vec<u16>,
}

impl LogTable {
    /// Prepares logarithms to the base `g` modulo `p`.
    ///
    /// # Panics
    /// If `p` is not a prime below 2^32, or `g` is not a primitive root.
    #[track_caller]
    pub fn new(g: u64, p: u64) -> Self {
        assert!(p >> 32 == 0 && is_prime(p), "p = {} must be a prime below 2^32", p);
        assert!(
            multiplicative_order(g, p) == Some(p - 1),
            "g = {} is no primitive root of {}",
            g,
            p
        );
        let order = iroot(p, 3);
        let logs = small_logs(g % p, p, (3 * p / order / 2 + 2).min(p - 1));
        Self {
            p: Divider::new(p),
            group: Divider::new(p - 1),
            log_of_two: if p == 2 { 0 } else { logs[2].into() },
            odd_logs: logs.into_iter().skip(1).step_by(2).collect(),
            multipliers: farey_denominators(order),
        }
    }

    /// The least k ≥ 0 with g^k ≡ x, or `None` if p divides `x`.
    #[inline]
    pub fn log(&self, x: u64) -> Option<u64> {
        let (p, x) = (self.p.divisor, self.p.rem(x));
        if x == 0 {
            return None;
        }
        let slice = self.p.div_rem(x * self.multipliers.len() as u64).0;
        let multiplier = u64::from(self.multipliers[slice as usize]);
        let product = self.p.rem(x * multiplier);
        let log_of_sign = if product > p / 2 { p / 2 } else { 0 };
        let log_of_product = self.tabled(product.min(p - product)) + log_of_sign;
        // The multiplier has fewer than 16 twos, so this keeps the difference from going below 0.
        let periods = 16 * (p - 1);
        Some(self.group.rem(log_of_product + periods - self.tabled(multiplier)))
    }

    /// A logarithm of a small `n`, not reduced.
    #[inline]
    fn tabled(&self, n: u64) -> u64 {
        let twos = n.trailing_zeros();
        u64::from(self.odd_logs[(n >> twos) as usize / 2]) + u64::from(twos) * self.log_of_two
    }
}

/// The logarithms of 1 to `last`, each from smaller ones where that can be done.
///
/// tp = qi + r gives i ≡ −r / q. Above √p, t = 1 makes both smaller than i. For a prime below that,
/// some t mostly gives a q of smaller primes, so that only the first few primes need a search.
fn small_logs(g: u64, p: u64, last: u64) -> Vec<u32> {
    let root = isqrt(p);
    let group = Divider::new(p - 1);
    let steps = BabySteps::new(g, 3 * root, p);
    let log_of_minus_one = p / 2;
    let mut logs = vec![0; last as usize + 1];
    for i in 2..last + 1 {
        let known = |n: u64| u64::from(logs[n as usize]);
        let from_smaller_primes = |n: u64| {
            let term = |(q, e): (u64, u32)| (q < i).then(|| known(q) * u64::from(e));
            let log: u64 = factorize(n).into_iter().map(term).sum::<Option<u64>>()?;
            Some(group.rem(log))
        };
        let from_division = |r: u64, log_of_q: u64| log_of_minus_one + known(r) + p - 1 - log_of_q;
        let from_multiple =
            |t: u64| Some(from_division(t * p % i, from_smaller_primes(t * p / i)?));
        let log = if i > root {
            from_division(p % i, known(p / i))
        } else {
            from_smaller_primes(i)
                .or_else(|| (1..i).find_map(from_multiple))
                .unwrap_or_else(|| steps.log(i, p).expect("a primitive root generates every unit"))
        };
        logs[i as usize] = group.rem(log) as u32;
    }
    logs
}

/// Between two neighbours of the Farey sequence, a/b is within 1/(b·order) of all up to their
/// mediant. With order² slices, b·x is then within 1.5/order of an integer for all x of a slice.
fn farey_denominators(order: u64) -> Vec<u16> {
    let slices = order * order;
    let mut table = Vec::new();
    // The neighbours a/b and c/d.
    let (mut a, mut b, mut c, mut d) = (0, 1, 1, order);
    while a < b {
        let slices_to_mediant = (2 * slices * (a + c) / (b + d) + 1) / 2;
        table.resize(slices_to_mediant as usize, b as u16);
        let times = (order + b) / d;
        (a, b, c, d) = (c, d, times * c - a, times * d - b);
    }
    table.resize(slices as usize, 1);
    table
}
