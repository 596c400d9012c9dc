//! Factoring by Pollard's rho method, in Brent's form.
//!
//! Needs: no other module.

/// The prime factors of `n` with their exponents, ascending. Time: O(n^(1/4)) expected.
///
/// It splits `n` with [`pollard_rho`] until every part is prime.
///
/// # Panics
/// If `n` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::factorize_by_rho(360), [(2, 3), (3, 2), (5, 1)]);
/// assert_eq!(ntlib::factorize_by_rho(1), []);
/// ```
#[doc(alias = "rho_factorization")]
#[track_caller]
pub fn factorize_by_rho(n: u64) -> Vec<(u64, u32)> {
    assert!(n != 0, "n must not be 0, which has no factorisation");
    let mut exponents = std::collections::BTreeMap::new();
    let mut parts = vec![n];
    while let Some(part) = parts.pop() {
        match pollard_rho(part) {
            Some(factor) => parts.extend([factor, part / factor]),
            None if part > 1 => *exponents.entry(part).or_insert(0) += 1,
            None => {}
        }
    }
    exponents.into_iter().collect()
}

/// A proper factor of `n`, or `None` for 0, 1 and primes. Time: O(n^(1/4)) expected.
///
/// Modulo an unknown prime p of n, the walk x → x² + c repeats within about √p steps, and then p
/// divides the gcd of n and a difference of two terms. A walk can close its cycle modulo every
/// prime at once (x² + 1 does for 352523 · 352817), so each retry takes a new c.
///
/// # Examples
/// ```
/// assert!(matches!(ntlib::pollard_rho(91), Some(7 | 13)));
/// assert_eq!(ntlib::pollard_rho(97), None);
/// ```
#[doc(alias("pollards_rho", "brent", "find_factor", "roo_hou", "polade"))]
pub fn pollard_rho(n: u64) -> Option<u64> {
    // Tiny primes leave a walk no room: none splits 4.
    if let Some(small) = (2..n.min(64)).find(|d| n % d == 0) {
        return Some(small);
    }
    if n < 64 * 64 || has_no_witness(n) {
        return None;
    }
    (1..n).map(|c| walk(n, c)).find(|&factor| factor != n)
}

/// A factor of `n` above 1, perhaps `n` itself.
///
/// Each term is compared with an anchor, which jumps ahead after 1, 2, 4, … batches. The
/// differences of a batch are multiplied, so that one gcd serves them all.
fn walk(n: u64, c: u64) -> u64 {
    let step = |x: u64| ((x as u128 * x as u128 + c as u128) % n as u128) as u64;
    let (mut x, mut anchor, mut product) = (c, c, 1);
    for batch in 1u64.. {
        for _ in 0..128 {
            x = step(x);
            match times_mod(product, x.abs_diff(anchor), n) {
                // This difference holds the primes that the product lacked.
                0 => return euclid(x.abs_diff(anchor), n),
                next => product = next,
            }
        }
        if euclid(product, n) != 1 {
            break;
        }
        if batch.is_power_of_two() {
            anchor = x;
        }
    }
    euclid(product, n)
}

/// Miller–Rabin for an odd n > 1, with Sinclair's bases, which decide every `u64`.
fn has_no_witness(n: u64) -> bool {
    let twos = (n - 1).trailing_zeros();
    [2, 325, 9375, 28178, 450775, 9780504, 1795265022].iter().all(|&base| {
        let power = power_mod(base, (n - 1) >> twos, n);
        let squares = std::iter::successors(Some(power), |&x| Some(times_mod(x, x, n)));
        base % n == 0 || power == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

fn power_mod(mut base: u64, mut exponent: u64, m: u64) -> u64 {
    let mut power = 1;
    while exponent != 0 {
        if exponent % 2 == 1 {
            power = times_mod(power, base, m);
        }
        base = times_mod(base, base, m);
        exponent /= 2;
    }
    power
}

fn times_mod(a: u64, b: u64, m: u64) -> u64 {
    (a as u128 * b as u128 % m as u128) as u64
}

fn euclid(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
