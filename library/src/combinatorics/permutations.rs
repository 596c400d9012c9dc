//! Permutations in lexicographic order.
//!
//! In the factorial number system, the digits of a permutation's rank count the smaller items after each
//! item (Lehmer's code, or Cantor's expansion).
//!
//! Needs: `modular`.

use super::modular::{add_mod, check_modulus, mul_mod};

/// 35! exceeds 2^128, so a rank that fits moves no more items than these.
const MOST_MOVED: usize = 35;

/// How many permutations of 0, …, n − 1 come before `p`. Time: O(n).
///
/// # Panics
/// If `p` is no such permutation, or its rank does not fit, which takes n > 34.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::permutation_rank(&[1, 2, 0]), 3);
/// ```
#[doc(alias("permutation_index", "lehmer_code", "cantor_expansion", "kangtuo_zhankai"))]
#[doc(alias("lexicographic_rank"))]
#[track_caller]
pub fn permutation_rank(p: &[usize]) -> u128 {
    const TOO_LARGE: &str = "the rank of p does not fit u128; use permutation_rank_mod";
    let fixed = p.iter().zip(0..).take_while(|&(&item, i)| item == i).count();
    if p.len() - fixed > MOST_MOVED {
        check_permutation(p);
        panic!("{}", TOO_LARGE);
    }
    let (mut unused, mut rank) = ((1u64 << (p.len() - fixed)) - 1, 0u128);
    for (i, &item) in p.iter().enumerate().skip(fixed) {
        let bit = if (fixed..p.len()).contains(&item) { 1 << (item - fixed) } else { 0 };
        if unused & bit == 0 {
            check_permutation(p);
        }
        unused ^= bit;
        let (radix, digit) = ((p.len() - i) as u128, (unused & (bit - 1)).count_ones());
        rank = rank
            .checked_mul(radix)
            .and_then(|rank| rank.checked_add(digit.into()))
            .expect(TOO_LARGE);
    }
    rank
}

/// As [`permutation_rank`], modulo `m`, for any length. Time: O(n log n).
///
/// # Panics
/// If `p` is no permutation of 0, …, n − 1, or `m` is 0.
///
/// # Examples
/// ```
/// let last: Vec<usize> = (0..100).rev().collect();
/// assert_eq!(ntlib::permutation_rank_mod(&last, 1000), 999);
/// ```
#[track_caller]
pub fn permutation_rank_mod(p: &[usize], m: u64) -> u64 {
    check_modulus(m);
    check_permutation(p);
    // A Fenwick tree counts the items so far.
    let (n, mut counts, mut rank) = (p.len(), vec![0; p.len()], 0);
    for (i, &item) in p.iter().enumerate() {
        let (mut smaller_after, mut end, mut place) = (item, item, item);
        while end > 0 {
            smaller_after -= counts[end - 1];
            end &= end - 1;
        }
        while place < n {
            counts[place] += 1;
            place |= place + 1;
        }
        rank = add_mod(mul_mod(rank, (n - i) as u64, m), smaller_after as u64, m);
    }
    rank
}

/// The permutation of 0, …, n − 1 that has `rank` others before it. Time: O(n).
///
/// # Panics
/// If `rank` is not below n!.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::nth_permutation(3, 3), [1, 2, 0]);
/// ```
#[doc(alias("kth_permutation", "unrank_permutation", "factoradic", "ni_kangtuo_zhankai"))]
#[track_caller]
pub fn nth_permutation(n: usize, rank: u128) -> Vec<usize> {
    let (mut digits, mut rest) = ([0; MOST_MOVED], rank);
    let digits = &mut digits[..n.min(MOST_MOVED)];
    for (digit, radix) in digits.iter_mut().rev().zip(1..) {
        (rest, *digit) = (rest / radix, (rest % radix) as usize);
    }
    assert!(rest == 0, "rank = {} must be below {}!", rank, n);
    let mut p: Vec<usize> = (0..n).collect();
    for (start, &digit) in (n - digits.len()..).zip(&*digits) {
        p[start..=start + digit].rotate_right(1);
    }
    p
}

/// Puts the items in their next order, and says whether there was one; after the last comes the first.
/// Equal items count as the same. Time: O(n), and O(1) on average.
///
/// # Examples
/// ```
/// let mut items = [1, 2, 2];
/// assert!(ntlib::next_permutation(&mut items) && items == [2, 1, 2]);
/// ```
#[doc(alias("all_permutations", "quanpailie"))]
pub fn next_permutation<T: Ord>(items: &mut [T]) -> bool {
    let last_rise = (1..items.len()).rfind(|&i| items[i - 1] < items[i]);
    if let Some(i) = last_rise {
        let successor =
            (i..items.len()).rfind(|&j| items[i - 1] < items[j]).expect("item i is one");
        items.swap(i - 1, successor);
    }
    items[last_rise.unwrap_or(0)..].reverse();
    last_rise.is_some()
}

#[track_caller]
fn check_permutation(p: &[usize]) {
    let mut is_seen = vec![false; p.len()];
    for (i, &item) in p.iter().enumerate() {
        let is_new = item < p.len() && !std::mem::replace(&mut is_seen[item], true);
        assert!(is_new, "p is no permutation of 0..{}: p[{}] is {}", p.len(), i, item);
    }
}
