//! Counting primes by the combinatorial method of Lagarias, Miller and Odlyzko, with the refinements
//! of Deléglise and Rivat.
//!
//! The count of numbers with no small prime is unfolded into a sum over leaves. The easy leaves are
//! read from a table of π, and the hard ones from a segmented sieve on the wheel of 30.
//!
//! Needs: `integer_root`, `linear_sieve`, `prime_batches`, `wheel`, `wheel_ranks`.

use super::integer_root::{iroot, isqrt};
use super::linear_sieve::LinearSieve;
use super::prime_batches::low_primes;
use super::wheel::{bit_of, cross_turns, Patterns};
use super::wheel_ranks::{Ranks, NUMBERS_IN_WORD};

/// The primes up to 13 are handled by a repeating table, and have no leaves of their own.
const TINY_PRIME_COUNT: usize = 6;
const LAST_TINY_PRIME: usize = 13;
/// Their product, and how many numbers in so many have none of them.
const TINY_PERIOD: u64 = 30_030;
const FREE_IN_PERIOD: u64 = 5760;
const SEGMENT_WORDS: usize = 2048;
/// Below this, a plain sieve is quicker.
const SIEVED_BELOW: u64 = 100_000;
/// The y of [`portable_count`] is ∛x·ln³x over this, and at least [`LEAST_Y`].
const Y_DIVISOR: f64 = 4000.0;
const LEAST_Y: u64 = 200;

pub(super) fn count_by_leaves(n: u64) -> u64 {
    if n < SIEVED_BELOW {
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

/// With φ(v, i) the count of numbers ≤ v free of the first i primes, and a = π(y) for a y above ∛x,
/// π(x) = φ(x, a) + a − 1 − (products of two primes above y). The recursion for φ ends in leaves
/// ±φ(x / m, 6) for m ≤ y, and ±φ(x / pm, i) for the prime p of index i and m ≤ y < pm.
#[inline(always)]
fn portable_count(x: u64) -> u64 {
    let y = (iroot(x, 3) as f64 * (x as f64).ln().powi(3) / Y_DIVISOR) as u64;
    let y = y.clamp(iroot(x, 3) + 1, isqrt(x)).max(LEAST_Y);
    let primes: Vec<u32> = low_primes(0, isqrt(x)).map(|prime| prime as u32).collect();
    let pi = Ranks::of_primes(&primes, isqrt(x));
    let rough = rough_numbers(y as usize);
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

fn rough_numbers(limit: usize) -> Vec<Rough> {
    let sieve = LinearSieve::new(limit);
    let mut rough = vec![Rough { m: 1, least: u32::MAX, sign: 1 }];
    for (m, &sign) in sieve.mobius_table().iter().enumerate().skip(2) {
        let least = sieve.least_prime_factor(m).expect("m > 1");
        if sign != 0 && least > LAST_TINY_PRIME {
            rough.push(Rough { m: m as u32, least: least as u32, sign });
        }
    }
    rough
}

fn tiny_patterns() -> Patterns {
    Patterns::new([7, 11, 13].iter().copied())
}

#[inline(always)]
fn ordinary_leaves(x: u64, rough: &[Rough]) -> i128 {
    let mut bytes = vec![0xFF; (TINY_PERIOD as usize / NUMBERS_IN_WORD + 1) * 8];
    let mut phi = Ranks::default();
    tiny_patterns().apply(&mut bytes, 0);
    phi.recount(&bytes, 0);
    let mut sum = 0;
    for number in rough {
        let v = x / u64::from(number.m);
        let free = v / TINY_PERIOD * FREE_IN_PERIOD + phi.rank(v % TINY_PERIOD);
        sum += i128::from(number.sign) * i128::from(free);
    }
    sum
}

/// The leaves that need φ itself: it is read off a sieve, between one prime's crossing and the next.
#[inline(always)]
fn hard_leaves(x: u64, y: u64, primes: &[u32], rough: &[Rough]) -> i128 {
    let count_up_to = |limit: u64| primes.partition_point(|&p| u64::from(p) <= limit);
    // The primes up to the root of y take rough cofactors m. The others take only primes.
    let with_rough = count_up_to(isqrt(y));
    let mut active = count_up_to(iroot(x, 4)).max(with_rough);
    // For each prime, how many of its cofactors are left; they are used from the largest down.
    let mut unused = vec![rough.len(); with_rough];
    unused.extend(primes[with_rough..active].iter().map(|&p| count_up_to(x / u64::from(p).pow(3))));

    // A prime crosses whole turns of the wheel, which may overhang the segment at either end.
    let margin = primes[active - 1] as usize;
    let length = 8 * SEGMENT_WORDS.min((x / y / NUMBERS_IN_WORD as u64) as usize + 1);
    let mut bytes = vec![0; length + 2 * margin];
    let patterns = tiny_patterns();
    let mut phi = Ranks::default();
    let mut phi_before_segment = vec![0; active];
    let mut sum = 0;
    for first_byte in (0..=x / y / 30).step_by(length) {
        let (low, high) = (30 * first_byte, 30 * (first_byte + length as u64));
        bytes.fill(0xFF);
        patterns.apply(&mut bytes[margin..margin + length], first_byte);
        while active > with_rough && unused[active - 1] <= active {
            active -= 1;
        }
        for i in TINY_PRIME_COUNT..active {
            let p = u64::from(primes[i]);
            let x_over_p = x / p;
            let segment = &bytes[margin..margin + length];
            phi_before_segment[i] = phi.recount(segment, phi_before_segment[i]);
            // Cofactors up to this one give leaves in later segments, or none.
            let too_small = (x_over_p / high).max(y / p).max(p);
            let mut leaves = 0;
            if i < with_rough {
                let cofactors = &rough[..unused[i]];
                unused[i] = cofactors.partition_point(|number| u64::from(number.m) <= too_small);
                for number in &cofactors[unused[i]..] {
                    if u64::from(number.least) > p {
                        let leaf = phi.rank(x_over_p / u64::from(number.m) - low);
                        leaves -= i64::from(number.sign) * leaf as i64;
                    }
                }
            } else {
                let cofactors = &primes[..unused[i]];
                unused[i] = cofactors.partition_point(|&q| u64::from(q) <= too_small);
                for &q in &cofactors[unused[i]..] {
                    leaves += phi.rank(x_over_p / u64::from(q) - low) as i64;
                }
            }
            sum += i128::from(leaves);
            let first_turn = margin - (first_byte % p) as usize;
            cross_turns(&mut bytes, (p as usize, bit_of(p as usize)), first_turn, margin + length);
        }
    }
    sum
}

/// The leaves with a prime cofactor q and v = x / pq below p², where φ(v, i) follows from π(v).
#[inline(always)]
fn easy_leaves(x: u64, y: u64, primes: &[u32], pi: &Ranks) -> i128 {
    let mut sum = 0;
    let first = (pi.rank(isqrt(y)) as usize).max(TINY_PRIME_COUNT);
    for (i, &p) in primes.iter().enumerate().skip(first) {
        let p = u64::from(p);
        let x_over_p = x / p;
        let low = (x_over_p / p / p).clamp(p, y);
        let high = (x_over_p / p).clamp(low, y);
        // Beyond `high`, v is below p and each leaf is 1.
        sum += i128::from(pi.rank(y) - pi.rank(low));
        if low == high {
            continue;
        }
        // Counts the pairs of primes with qr <= x / p. Past the square root it goes by r, of which
        // there are fewer.
        let middle = isqrt(x_over_p).clamp(low, high);
        let (low_rank, middle_rank, high_rank) = (pi.rank(low), pi.rank(middle), pi.rank(high));
        let mut pairs = pi_sum(x_over_p, &primes[low_rank as usize..middle_rank as usize], pi);
        if middle < high {
            let with_every_q = pi.rank(x_over_p / high);
            let with_some_q = pi.rank(x_over_p / (middle + 1));
            pairs += (high_rank - middle_rank) * with_every_q;
            pairs += pi_sum(x_over_p, &primes[with_every_q as usize..with_some_q as usize], pi);
            pairs -= (with_some_q - with_every_q) * middle_rank;
        }
        sum += i128::from(pairs - (high_rank - low_rank) * i as u64);
    }
    sum
}

/// The sum of π(v / q) over the primes q.
#[inline(always)]
fn pi_sum(v: u64, primes: &[u32], pi: &Ranks) -> u64 {
    let mut sum = 0;
    for &q in primes {
        sum += pi.rank(v / u64::from(q));
    }
    sum
}

/// How many numbers ≤ x are products of two primes of index `a` or more.
fn two_factor_count(x: u64, primes: &[u32], a: usize) -> i128 {
    let mut larger = match primes.get(a) {
        Some(&least) => low_primes(isqrt(x) + 1, x / u64::from(least)),
        None => return 0,
    };
    let mut next = larger.next();
    let mut count = primes.len() as u64;
    let mut sum = 0;
    for (i, &p) in primes.iter().enumerate().skip(a).rev() {
        let bound = x / u64::from(p);
        while next.map_or(false, |prime| prime <= bound) {
            next = larger.next();
            count += 1;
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
