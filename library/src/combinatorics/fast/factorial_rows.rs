//! Reading a table of factorials in about as few instructions as two plain vectors take.
//!
//! A row serves a block of 2^`block_bits` numbers. It holds the factorial of the first, and the
//! inverse factorial of the last. To borrow the cache and search it takes several times as long as to
//! read a row, so the cache *lends* the rows that it served last, and most calls go straight to them.
//!
//! Needs: `tabled`.

use super::tabled::Tabled;
use std::cell::Cell;
use std::mem::size_of;

#[derive(Clone, Copy)]
struct Loan {
    modulus: u64,
    rows: *const u8,
    block_bits: u32,
    /// The rows have the factorials of the numbers below this, and their inverses.
    end: usize,
    /// The same if each number has a row of its own, and else 0.
    direct_end: usize,
}

const NO_LOAN: Loan =
    Loan { modulus: 0, rows: std::ptr::null(), block_bits: 0, end: 0, direct_end: 0 };

thread_local! {
    static LOANS: [Cell<Loan>; 2] = const { [Cell::new(NO_LOAN), Cell::new(NO_LOAN)] };
}

/// A word is a `u32` or a `u64`, and each has its place in `LOANS`.
#[inline(always)]
fn place_of<Word>() -> usize {
    size_of::<Word>() / size_of::<u64>()
}

/// The `rows` have the inverse factorials of the numbers below `end`.
///
/// # Safety
/// They must not change or move until this thread calls `take_back_rows`.
pub(super) unsafe fn lend_rows<Word>(
    modulus: u64,
    rows: &[[Word; 2]],
    block_bits: u32,
    end: usize,
) {
    assert!(end >> block_bits <= rows.len(), "the rows reach their end");
    let direct_end = if block_bits == 0 { end } else { 0 };
    let loan = Loan { modulus, rows: rows.as_ptr().cast(), block_bits, end, direct_end };
    LOANS.with(|loans| loans[place_of::<Word>()].set(loan));
}

pub(super) fn take_back_rows<Word>() {
    LOANS.with(|loans| loans[place_of::<Word>()].set(NO_LOAN));
}

/// `None` unless the lent rows are for this modulus, and reach n. So it is with the next four.
#[inline(always)]
pub(super) fn ready_factorial<T: Tabled>(modulus: u64, n: usize) -> Option<T> {
    read_lent(modulus, n, move |rows, block_bits| factorial_in(rows, block_bits, n))
}

#[inline(always)]
pub(super) fn ready_inverse_factorial<T: Tabled>(modulus: u64, n: usize) -> Option<T> {
    read_lent(modulus, n, move |rows, block_bits| inverse_factorial_in(rows, block_bits, n))
}

#[inline(always)]
pub(super) fn ready_permutations<T: Tabled>(modulus: u64, n: usize, k: usize) -> Option<T> {
    ready_quotient(modulus, n, n.checked_sub(k).map(|rest| [rest]))
}

#[inline(always)]
pub(super) fn ready_binomial<T: Tabled>(modulus: u64, n: usize, k: usize) -> Option<T> {
    ready_quotient(modulus, n, n.checked_sub(k).map(|rest| [k, rest]))
}

/// 2n must fit.
#[inline(always)]
pub(super) fn ready_catalan<T: Tabled>(modulus: u64, n: usize) -> Option<T> {
    if n == 0 {
        return None;
    }
    ready_quotient(modulus, 2 * n, Some([n, n + 1]))
}

/// n! over the factorials of the `divisors`, which are at most n; 0 if there are none.
#[inline(always)]
fn ready_quotient<T: Tabled, const N: usize>(
    modulus: u64,
    n: usize,
    divisors: Option<[usize; N]>,
) -> Option<T> {
    let divisors = match divisors {
        Some(divisors) => divisors,
        None => return Some(T::from(0)),
    };
    read_lent(modulus, n, move |rows, block_bits| {
        let mut quotient: T = factorial_in(rows, block_bits, n);
        for &divisor in &divisors {
            quotient = quotient * inverse_factorial_in(rows, block_bits, divisor);
        }
        quotient
    })
}

#[inline(always)]
fn read_lent<T: Tabled>(
    modulus: u64,
    n: usize,
    read: impl Fn(&[[T::Word; 2]], u32) -> T,
) -> Option<T> {
    let loan = LOANS.with(|loans| loans[place_of::<T::Word>()].get());
    if loan.modulus != modulus || n >= loan.direct_end {
        return read_thinned(modulus, n, read);
    }
    // SAFETY: so many rows of this word are lent, and `read` does not call the cache.
    let rows = unsafe { std::slice::from_raw_parts(loan.rows.cast(), loan.direct_end) };
    // With this constant, all that is left of `read` is its loads and products.
    Some(read(rows, 0))
}

#[cold]
#[inline(never)]
fn read_thinned<T: Tabled>(
    modulus: u64,
    n: usize,
    read: impl Fn(&[[T::Word; 2]], u32) -> T,
) -> Option<T> {
    let loan = LOANS.with(|loans| loans[place_of::<T::Word>()].get());
    if loan.modulus != modulus || n >= loan.end {
        return None;
    }
    // SAFETY: as in `read_lent`.
    let rows = unsafe { std::slice::from_raw_parts(loan.rows.cast(), loan.end >> loan.block_bits) };
    // Blocks of two are the usual ones, and the constant spares them a loop.
    Some(if loan.block_bits == 1 { read(rows, 1) } else { read(rows, loan.block_bits) })
}

#[inline(always)]
pub(super) fn factorial_in<T: Tabled>(rows: &[[T::Word; 2]], block_bits: u32, n: usize) -> T {
    let row = n >> block_bits;
    across_block(T::from_word(rows[row][0]), block_bits, row << block_bits, n)
}

#[inline(always)]
pub(super) fn inverse_factorial_in<T: Tabled>(
    rows: &[[T::Word; 2]],
    block_bits: u32,
    n: usize,
) -> T {
    let last = n | ((1 << block_bits) - 1);
    across_block(T::from_word(rows[n >> block_bits][1]), block_bits, n, last)
}

/// `product` times the numbers above `low` up to `high`, which are in one block. It makes as many
/// products whatever they are, as a mispredicted branch would hold up the next call's loads.
#[inline(always)]
fn across_block<T: Tabled>(product: T, block_bits: u32, low: usize, high: usize) -> T {
    let factor = |i: usize| T::from(1 + usize::from(i < high) * i);
    (0..(1 << block_bits) - 1).fold(product, |product, step| product * factor(low + step))
}
