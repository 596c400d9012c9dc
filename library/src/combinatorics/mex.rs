//! The least number that is missing, as Grundy's numbers need it.
//!
//! Needs: no other module.

/// The least integer from 0 on that is not among the values. Time: O(n).
///
/// # Examples
/// ```
/// assert_eq!(ntlib::mex([3, 0, 1, 0, usize::MAX]), 2);
/// ```
#[doc(alias("minimum_excluded", "grundy", "sprague_grundy", "sg_hanshu"))]
#[doc(alias("smallest_missing"))]
pub fn mex(values: impl IntoIterator<Item = usize>) -> usize {
    // Most games have only small values, which need no allocation.
    const SMALL: usize = 64;
    let values = values.into_iter();
    // A long list is worth an allocation, which saves a branch on each value.
    if values.size_hint().0 > SMALL {
        return first_unseen(&values.collect::<Vec<_>>());
    }
    let (mut small, mut large) = (0u64, Vec::new());
    for value in values {
        match value.checked_sub(SMALL) {
            None => small |= 1 << value,
            Some(excess) => large.push(excess),
        }
    }
    if small != u64::MAX {
        return small.trailing_ones() as usize;
    }
    SMALL + first_unseen(&large)
}

fn first_unseen(values: &[usize]) -> usize {
    let mut is_seen = vec![false; values.len()];
    for &value in values.iter().filter(|&&value| value < values.len()) {
        is_seen[value] = true;
    }
    is_seen.iter().take_while(|&&is_seen| is_seen).count()
}
