//! Continued fractions and best rational approximations. A fraction is (numerator, denominator).
//!
//! Needs: no other module.

/// The terms of the continued fraction of x/y, in its shorter form. Time: O(log y).
///
/// # Panics
/// If `y` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::continued_fraction(355, 113), [3, 7, 16]);
/// ```
#[doc(alias("cf_expansion", "renbunsuu", "lianfenshu"))]
#[track_caller]
pub fn continued_fraction(x: u64, y: u64) -> Vec<u64> {
    euclid_steps(x, y).map(|(term, _)| term).collect()
}

/// The quotient and remainder of each division in Euclid's algorithm.
#[inline]
#[track_caller]
pub(super) fn euclid_steps(mut x: u64, mut y: u64) -> impl Iterator<Item = (u64, u64)> {
    assert!(y != 0, "the denominator y must not be 0");
    std::iter::from_fn(move || {
        let term = x.checked_div(y)?;
        (x, y) = (y, x % y);
        Some((term, y))
    })
}

/// The value of each prefix of a continued fraction, in lowest terms. Time: O(1) a term.
///
/// # Panics
/// If a numerator or denominator exceeds `u64`.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::convergents(&[3, 7, 16]), [(3, 1), (22, 7), (355, 113)]);
/// ```
#[doc(alias("kinji_bunsuu", "jianjin_fenshu"))]
#[track_caller]
pub fn convergents(terms: &[u64]) -> Vec<(u64, u64)> {
    let mut all = vec![(0, 1), (1, 0)];
    for (i, &term) in terms.iter().enumerate() {
        all.push(
            advance(all[i], all[i + 1], term).expect("a convergent of terms does not fit u64"),
        );
    }
    all.split_off(2)
}

/// `from` after `steps` mediants with `towards`, if that fits.
#[inline]
pub(super) fn advance(from: (u64, u64), towards: (u64, u64), steps: u64) -> Option<(u64, u64)> {
    let part = |from: u64, towards: u64| towards.checked_mul(steps)?.checked_add(from);
    Some((part(from.0, towards.0)?, part(from.1, towards.1)?))
}

/// The nearest fractions below and above x/y with both parts at most `limit`; x/y twice if it is
/// one. 0/1 or 1/0 stands where there is none. Time: O(log y).
///
/// # Panics
/// If `y` or `limit` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::rational_bounds(3, 10, 7), ((2, 7), (1, 3)));
/// ```
#[doc(alias("farey_neighbours", "rational_approximation", "yuurisuu_kinji"))]
#[track_caller]
pub fn rational_bounds(x: u64, y: u64, limit: u64) -> ((u64, u64), (u64, u64)) {
    assert!(limit != 0, "limit must not be 0");
    neighbours(x, y, (limit, limit))
}

/// The fraction nearest to x/y with a denominator of at most `limit`. A tie goes to the smaller
/// denominator, then the smaller fraction. Time: O(log y).
///
/// # Panics
/// If `y` or `limit` is 0.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::best_approximation(314_159_265, 100_000_000, 200), (355, 113));
/// ```
#[doc(alias("limit_denominator", "closest_fraction", "youli_bijin"))]
#[track_caller]
pub fn best_approximation(x: u64, y: u64, limit: u64) -> (u64, u64) {
    assert!(limit != 0, "limit must not be 0");
    let (below, above) = neighbours(x, y, (u64::MAX, limit));
    // The error times y times the denominator; for these two it is at most y.
    let error = |(p, q): (u64, u64)| {
        (u128::from(x) * u128::from(q)).abs_diff(u128::from(y) * u128::from(p))
    };
    let costs = (error(below) * u128::from(above.1), error(above) * u128::from(below.1));
    if (costs.0, below.1) <= (costs.1, above.1) {
        below
    } else {
        above
    }
}

/// The last convergent within the limits, and the farthest step from the one before towards it.
///
/// No convergent has larger parts than the fraction itself, so none overflows.
#[track_caller]
fn neighbours(x: u64, y: u64, limits: (u64, u64)) -> ((u64, u64), (u64, u64)) {
    let (mut previous, mut last) = ((0, 1), (1, 0));
    for (i, (term, _)) in euclid_steps(x, y).enumerate() {
        let after = |steps: u64| (previous.0 + steps * last.0, previous.1 + steps * last.1);
        let next = after(term);
        if next.0 > limits.0 || next.1 > limits.1 {
            let room = |left: u64, step: u64| left.checked_div(step).unwrap_or(term);
            let steps =
                room(limits.0 - previous.0, last.0).min(room(limits.1 - previous.1, last.1));
            return if i % 2 == 0 { (after(steps), last) } else { (last, after(steps)) };
        }
        (previous, last) = (last, next);
    }
    (last, last)
}
