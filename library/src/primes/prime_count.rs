//! Counting primes by the Deléglise–Rivat method, and the n-th prime.
//!
//! Needs: `binary_power`, `bounds`, `high_windows`, `integer_root`, `jacobi`, `linear_sieve`,
//! `miller_rabin`, `modular`, `primality`, `prime_batches`, `redc`, `sieve`, `sieve_blocks`,
//! `small_primes`, `sparse_crossing`, `wheel`.

use super::integer_root::{iroot, isqrt};
use super::linear_sieve::LinearSieve;
use super::prime_batches::low_primes;
use super::sieve::primes_in;
use super::wheel::{bit_of, cross_turns, word_of, Patterns};

/// The primes up to 13 are handled by a repeating table, and have no leaves of their own.
const TINY_PRIMES: usize = 6;
const SEGMENT_WORDS: usize = 2048;

/// The number of primes ≤ `n`. Time: O(n^(2/3) / log² n). Memory: O(√n).
///
/// # Examples
/// ```
/// assert_eq!(ntlib::prime_count(1_000_000_000), 50_847_534);
/// ```
pub fn prime_count(n: u64) -> u64 {
    if n < 100_000 {
        return low_primes(0, n).count() as u64;
    }
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("popcnt") {
        #[target_feature(enable = "popcnt")]
        unsafe fn accelerated(n: u64) -> u64 {
            portable_count(n)
        }
        // SAFETY: the processor has the feature that the function is compiled for.
        return unsafe { accelerated(n) };
    }
    portable_count(n)
}

/// The `n`-th prime, where the first is 2. Time: one [`prime_count`], and a sieve of about √result.
///
/// # Panics
/// If `n` is 0, or the prime exceeds `u64`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::nth_prime(1_000_000), 15_485_863);
/// ```
#[track_caller]
pub fn nth_prime(n: u64) -> u64 {
    assert!((1..=425_656_284_035_217_743).contains(&n), "n = {} names no prime in u64", n);
    // Newton's method on li(x) = n. In this range li exceeds pi, so the guess falls a little short.
    let mut guess = n as f64 + 2.0;
    for _ in 0..20 {
        let log = guess.ln();
        let terms = (1..200).scan(1.0, |power, k| {
            *power *= log / f64::from(k);
            Some(*power / f64::from(k))
        });
        guess += (n as f64 - (0.577_215_664_901_532_9 + log.ln() + terms.sum::<f64>())) * log;
    }
    let start = if n < 100 { 0 } else { guess as u64 };
    let skipped = n - 1 - prime_count(start);
    primes_in(start + 1..).nth(skipped as usize).expect("the prime fits u64")
}

/// With φ(v, i) the count of numbers ≤ v free of the first i primes, and a = π(y) for a y above ∛x,
/// π(x) = φ(x, a) + a − 1 − (products of two primes above y). The recursion for φ ends in leaves
/// ±φ(x / m, 6) for m ≤ y, and ±φ(x / pm, i) for the prime p of index i and m ≤ y < pm.
#[inline(always)]
fn portable_count(x: u64) -> u64 {
    let y = (iroot(x, 3) as f64 * (x as f64).ln().powi(3) / 4000.0) as u64;
    let y = y.clamp(iroot(x, 3) + 1, isqrt(x)).max(200);
    let primes: Vec<u32> = low_primes(0, isqrt(x)).map(|prime| prime as u32).collect();
    let pi = Ranks::of_primes(&primes, isqrt(x));
    let sieve = LinearSieve::new(y as usize);
    let mut rough = Vec::new();
    for (m, &sign) in sieve.mobius_table().iter().enumerate().filter(|entry| *entry.1 != 0) {
        let least = if m == 1 { usize::MAX } else { sieve.least_prime_factor(m).expect("m > 1") };
        rough.extend((least > 13).then_some(Rough { m: m as u32, least: least as u32, sign }));
    }
    let a = pi.rank(y) as usize;
    let leaves = ordinary_leaves(x, &rough)
        + hard_leaves(x, y, &primes[..a], &rough)
        + easy_leaves(x, y, &primes[..a], &pi);
    (leaves + a as i128 - 1 - two_factor_count(x, &primes, a)) as u64
}

/// A squarefree number with no tiny factor, its least factor, and its μ.
struct Rough {
    m: u32,
    least: u32,
    sign: i32,
}

/// Words of wheel bits, each with the count of what lies before it.
struct Ranks(Vec<(u64, u64)>);

/// The bits of a word that stand for numbers up to the index.
static UP_TO: [u64; 240] = {
    let (mut masks, mut n) = ([0; 240], 1);
    while n < 240 {
        let is_spoke = n % 2 != 0 && n % 3 != 0 && n % 5 != 0;
        masks[n] = masks[n - 1] | (is_spoke as u64) << (n / 30 * 8 + bit_of(n));
        n += 1;
    }
    masks
};

impl Ranks {
    /// π, for arguments from 5 to `limit`.
    #[inline(always)]
    fn of_primes(primes: &[u32], limit: u64) -> Self {
        let mut bytes = vec![0; (limit / 240 + 1) as usize * 8];
        for &prime in &primes[3..] {
            bytes[prime as usize / 30] |= 1 << bit_of(prime as usize);
        }
        let mut ranks = Ranks(Vec::new());
        ranks.recount(&bytes, 3);
        ranks
    }

    /// Returns `before` plus all the bits.
    #[inline(always)]
    fn recount(&mut self, bytes: &[u8], mut before: u64) -> u64 {
        self.0.resize(bytes.len() / 8, (0, 0));
        for (entry, bytes) in self.0.iter_mut().zip(bytes.chunks_exact(8)) {
            *entry = (word_of(bytes), before);
            before += u64::from(entry.0.count_ones());
        }
        before
    }

    #[inline(always)]
    fn rank(&self, n: u64) -> u64 {
        let n = n as u32;
        let (word, before) = self.0[(n / 240) as usize];
        before + u64::from((word & UP_TO[(n % 240) as usize]).count_ones())
    }
}

fn tiny_patterns() -> Patterns {
    Patterns::new([7, 11, 13].iter().copied())
}

#[inline(always)]
fn ordinary_leaves(x: u64, rough: &[Rough]) -> i128 {
    let (mut bytes, mut phi) = (vec![0xFF; 1008], Ranks(Vec::new()));
    tiny_patterns().apply(&mut bytes, 0);
    phi.recount(&bytes, 0);
    let mut sum = 0;
    for number in rough {
        let v = x / u64::from(number.m);
        sum += i128::from(number.sign) * i128::from(v / 30030 * 5760 + phi.rank(v % 30030));
    }
    sum
}

/// The leaves that need φ itself: it is read off a sieve, between one prime's crossing and the next.
#[inline(always)]
fn hard_leaves(x: u64, y: u64, primes: &[u32], rough: &[Rough]) -> i128 {
    let composite = primes.partition_point(|&p| u64::from(p).pow(2) <= y);
    let mut active = primes.partition_point(|&p| u64::from(p) <= iroot(x, 4)).max(composite);
    // For each prime, how many of its cofactors are left; they are used from the largest down.
    let cofactors = |i: usize| match i < composite {
        true => rough.len(),
        false => primes.partition_point(|&q| u64::from(q) <= x / u64::from(primes[i]).pow(3)),
    };
    let mut left: Vec<usize> = (0..active).map(cofactors).collect();
    let (margin, patterns) = (primes[active - 1] as usize, tiny_patterns());
    let length = 8 * SEGMENT_WORDS.min((x / y / 240) as usize + 1);
    let (mut bytes, mut phi) = (vec![0; length + 2 * margin], Ranks(Vec::new()));
    let (mut before, mut sum) = (vec![0; active], 0);
    for first_byte in (0..=x / y / 30).step_by(length) {
        let (low, high) = (30 * first_byte, 30 * (first_byte + length as u64));
        bytes.fill(0xFF);
        patterns.apply(&mut bytes[margin..margin + length], first_byte);
        while active > composite && left[active - 1] <= active {
            active -= 1;
        }
        for i in TINY_PRIMES..active {
            let p = u64::from(primes[i]);
            // Cofactors up to this one give leaves in later segments, or none.
            let (share, mut part) = (x / p, 0);
            let least = (share / high).max(y / p).max(p);
            before[i] = phi.recount(&bytes[margin..margin + length], before[i]);
            let from = if i < composite {
                let from = rough[..left[i]].partition_point(|number| u64::from(number.m) <= least);
                for number in
                    rough[from..left[i]].iter().filter(|number| u64::from(number.least) > p)
                {
                    part -=
                        i64::from(number.sign) * phi.rank(share / u64::from(number.m) - low) as i64;
                }
                from
            } else {
                let from = primes[..left[i]].partition_point(|&q| u64::from(q) <= least);
                for &q in &primes[from..left[i]] {
                    part += phi.rank(share / u64::from(q) - low) as i64;
                }
                from
            };
            (left[i], sum) = (from, sum + i128::from(part));
            cross_turns(
                &mut bytes,
                (p as usize, bit_of(p as usize)),
                margin - (first_byte % p) as usize,
                margin + length,
            );
        }
    }
    sum
}

/// The leaves with a prime cofactor q and v = x / pq below p², where φ(v, i) follows from π(v).
#[inline(always)]
fn easy_leaves(x: u64, y: u64, primes: &[u32], pi: &Ranks) -> i128 {
    let mut sum = 0;
    for (i, &p) in
        primes.iter().enumerate().skip(TINY_PRIMES).filter(|&(_, &p)| u64::from(p).pow(2) > y)
    {
        let (p, share) = (u64::from(p), x / u64::from(p));
        let low = (share / p / p).clamp(p, y);
        let high = (share / p).clamp(low, y);
        // Beyond `high`, v is below p and each leaf is 1.
        sum += i128::from(pi.rank(y) - pi.rank(low));
        if low == high {
            continue;
        }
        // Beyond the square root, count the pairs of primes qr <= share by r, of which there are fewer.
        let middle = isqrt(share).clamp(low, high);
        let [low, middle_rank, high_rank] = [low, middle, high].map(|n| pi.rank(n));
        let mut pairs = pi_sum(share, &primes[low as usize..middle_rank as usize], pi);
        if middle < high {
            let (full, last) = (pi.rank(share / high), pi.rank(share / (middle + 1)));
            pairs += (high_rank - middle_rank) * full
                + pi_sum(share, &primes[full as usize..last as usize], pi);
            pairs -= (last - full) * middle_rank;
        }
        sum += i128::from(pairs - (high_rank - low) * i as u64);
    }
    sum
}

#[inline(always)]
fn pi_sum(share: u64, primes: &[u32], pi: &Ranks) -> u64 {
    let mut sum = 0;
    for &q in primes {
        sum += pi.rank(share / u64::from(q));
    }
    sum
}

/// How many numbers ≤ x are products of two primes of index `a` or more.
fn two_factor_count(x: u64, primes: &[u32], a: usize) -> i128 {
    let mut larger = match primes.get(a) {
        Some(&least) => low_primes(isqrt(x) + 1, x / u64::from(least)),
        None => return 0,
    };
    let (mut next, mut count, mut sum) = (larger.next(), primes.len() as u64, 0);
    for (i, &p) in primes.iter().enumerate().skip(a).rev() {
        let bound = x / u64::from(p);
        while next.map_or(false, |prime| prime <= bound) {
            (next, count) = (larger.next(), count + 1);
        }
        sum += i128::from(count - i as u64);
    }
    sum
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_portable_twin_counts_the_same() {
        assert_eq!(super::portable_count(10_000_000_000), 455_052_511);
    }
}
