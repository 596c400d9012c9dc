//! The memory that the docs promise, counted by the allocator.

use crate::support::*;
use ntlib::*;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    // The bytes that this thread holds, and their peak.
    static HELD: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

fn count(bytes: isize) {
    let (held, peak) = HELD.with(Cell::get);
    HELD.with(|cell| cell.set((held + bytes, peak.max(held + bytes))));
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: it passes every call on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        System.dealloc(block, layout)
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(size as isize - layout.size() as isize);
        System.realloc(block, layout, size)
    }
}

fn peak_mib(work: impl FnOnce() + Send + 'static) -> isize {
    let measure = || {
        work();
        HELD.with(Cell::get).1 >> 20
    };
    std::thread::spawn(measure).join().unwrap()
}

/// Calls `check(n, n!)` for numbers up to `last`, at every place in a block of the table.
fn along_factorials(last: usize, m: u64, check: impl Fn(usize, u64)) {
    let mut factorial = 1;
    for n in 1..=last {
        factorial = slow_mul(factorial, n as u64, m);
        if n % 3_000_017 < 20 || n + 20 > last {
            check(n, factorial);
        }
    }
}

macro_rules! check_tables {
    ($mint:ty, $last:expr) => {
        along_factorials($last, <$mint>::modulus().into(), |n, factorial| {
            assert_eq!(u64::from(<$mint>::factorial(n).value()), factorial, "{n}");
            assert_eq!((<$mint>::inverse_factorial(n) * factorial).value(), 1, "{n}");
            assert_eq!(<$mint>::binomial(n, 2) * 2, <$mint>::new(n) * (n - 1), "{n}");
        })
    };
}

#[test]
#[ignore = "slow"]
fn factorial_tables_share_64_mib_and_stay_right() {
    let fixed = peak_mib(|| {
        check_tables!(ModInt998244353, 10_000_000);
        check_tables!(ModInt1000000007, 20_000_000);
        // Its last block holds the modulus, and so has no inverse.
        check_tables!(ModInt<10_000_019>, 10_000_018);
        check_tables!(ModInt998244353, 100);
    });
    let dynamic = peak_mib(|| {
        for m in [u64::MAX - 58, 998_244_353] {
            DynModInt::set_modulus(m);
            check_tables!(DynModInt, 10_000_000);
        }
    });
    assert!((32..=64).contains(&fixed) && (32..=64).contains(&dynamic), "{fixed} {dynamic}");
}

#[test]
fn short_products_of_huge_numbers_build_no_table() {
    let peak = peak_mib(|| {
        for n in (0..1000).map(|i| 990_000_000 - 900_000 * i) {
            assert!(!ModInt998244353::binomial(n, 1000).is_zero());
        }
    });
    assert_eq!(peak, 0);
}

#[test]
#[ignore = "slow"]
fn the_largest_tables_take_no_more() {
    assert!(peak_mib(|| check_tables!(ModInt998244353, (1 << 26) + 1)) <= 64);
    let dynamic = peak_mib(|| {
        DynModInt::set_modulus(u64::MAX - 58);
        check_tables!(DynModInt, (1 << 26) + 1);
    });
    assert!(dynamic <= 64);
}

#[test]
fn big_integers_change_in_place() {
    let (mut x, y) = (BigInteger::new(10).pow(20_000), BigInteger::new(10).pow(19_000));
    let held = HELD.with(Cell::get).0;
    HELD.with(|cell| cell.set((held, held)));
    x *= 7;
    x += &y;
    x -= 1;
    let small = BigInteger::new(i64::MAX) * u64::MAX % 1000 - 1;
    // Only the fast path keeps small values off the heap.
    assert!(HELD.with(Cell::get).1 - held <= by_form(0, 200));
    assert_eq!(small, 304.into());
}

#[test]
#[ignore = "slow"]
fn a_composition_just_past_a_power_of_two_fits_a_judge() {
    const TERMS: usize = (1 << 17) + 1;
    let peak = peak_mib(|| {
        let f = Vec::from_iter((0..TERMS).map(ModInt1000000007::new));
        assert_eq!(series_compose(&f, &f, TERMS)[2], ModInt::new(4));
    });
    assert!(peak <= 100, "{peak}");
}
