//! Discrete logarithms of anything that has an associative product, such as matrices or permutations.
//!
//! The baby steps are target·base^j, so no inverse is needed. A giant step that meets one tells only
//! that the target may be among the last few powers, and so those are tried. If that fails twice, the
//! powers have entered their cycle, and the target is not on it.
//!
//! Needs: `binary_power`, `integer_root`.

use super::binary_power::binary_power;
use super::integer_root::isqrt;
use std::collections::HashSet;
use std::hash::Hash;

/// The table would not fit a judge's memory.
const MOST_LOG_LIMIT: u64 = 1 << 46;

/// The least k below `limit` with base^k = target, for an associative `operation` with this `identity`.
/// `limit` may be the size of the group. Time: O(√limit) operations, and memory for √limit elements.
///
/// # Panics
/// If `limit` exceeds 2^46.
///
/// # Examples
/// ```
/// let after = |p: &[usize; 5], q: &[usize; 5]| q.map(|i| p[i]);
/// let (shuffle, wanted) = ([1, 0, 3, 4, 2], [1, 0, 4, 2, 3]);
/// assert_eq!(ntlib::group_log(&shuffle, &wanted, [0, 1, 2, 3, 4], 120, after), Some(5));
/// ```
#[doc(alias("generic_bsgs", "matrix_discrete_log", "monoid_discrete_log"))]
#[track_caller]
pub fn group_log<T: Clone + Eq + Hash>(
    base: &T,
    target: &T,
    identity: T,
    limit: u64,
    operation: impl Fn(&T, &T) -> T,
) -> Option<u64> {
    assert!(limit <= MOST_LOG_LIMIT, "limit = {} must not exceed 2^46", limit);
    let stride = isqrt(limit) + 1;
    let steps_from = |start: T| std::iter::successors(Some(start), |x| Some(operation(x, base)));
    let babies: HashSet<T> = steps_from(target.clone()).skip(1).take(stride as usize).collect();
    let giant = binary_power(base.clone(), stride, identity.clone(), &operation);
    let (mut power, mut failures) = (identity, 0);
    for start in (0..limit).step_by(stride as usize) {
        let next = operation(&power, &giant);
        if babies.contains(&next) {
            let found = (start..limit.min(start + stride))
                .zip(steps_from(power))
                .find(|(_, x)| x == target);
            failures += 1;
            if found.is_some() || failures == 2 {
                return found.map(|(k, _)| k);
            }
        }
        power = next;
    }
    None
}
