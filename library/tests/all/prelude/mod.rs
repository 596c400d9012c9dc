mod integer_methods;
mod random;

use crate::support::*;
use ntlib::prelude::*;

/// Each call keeps a large frame alive.
fn depth(n: usize, outer: &[u32; 64]) -> u32 {
    let mut frame = *outer;
    frame[n % 64] += 1;
    if n == 1 {
        frame.iter().sum()
    } else {
        depth(n - 1, &frame).max(frame[0])
    }
}

#[test]
fn a_job_with_a_stack_goes_deep_and_borrows() {
    let mut reached = 0;
    with_stack(512 << 20, || reached = depth(200_000, &[0; 64]));
    assert_eq!(reached, 200_000);
    panics("bytes", || with_stack(usize::MAX / 4, || ()));
}

#[test]
fn a_job_with_a_stack_shares_the_modulus() {
    DynModInt::set_modulus(7);
    let inside = with_stack(1 << 20, || {
        let before = DynModInt::new(10).value();
        DynModInt::set_modulus(11);
        before
    });
    assert_eq!((inside, (DynModInt::new(4) * 5).value()), (3, 9));
}
