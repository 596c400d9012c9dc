//! Counting the different subsequences of a sequence.
//!
//! Each item can end every subsequence so far. Those that ended with an equal item before are among
//! the new ones, and so must not count twice (Elzinga, Rahmann and Wang).
//!
//! Needs: `modint`.

use super::modint::ModInt;
use std::collections::HashMap;
use std::hash::Hash;

/// How many different subsequences the items have, with the empty one, for any modulus. Time: O(n).
///
/// # Examples
/// ```
/// let count: ntlib::ModInt998244353 = ntlib::count_distinct_subsequences("aba".chars());
/// assert_eq!(count.value(), 7);
/// ```
#[doc(alias("number_of_subsequences", "bubunretsu_dp", "benzhi_butong_zixulie"))]
pub fn count_distinct_subsequences<const M: u32>(
    items: impl IntoIterator<Item = impl Hash + Eq>,
) -> ModInt<M> {
    let (mut count, mut ending_with) = (ModInt::new(1), HashMap::new());
    for item in items {
        let counted_before = ending_with.insert(item, count).unwrap_or_default();
        count += count - counted_before;
    }
    count
}
