//! The `f64`s numbered in their order, so that a search can halve how many are left.
//!
//! Needs: no other module.

/// Neighbours differ by 1, and both zeros are 0.
pub(super) fn float_rank(x: f64) -> i64 {
    let size = x.abs().to_bits() as i64;
    if x < 0.0 {
        -size
    } else {
        size
    }
}

pub(super) fn float_of_rank(rank: i64) -> f64 {
    f64::from_bits(rank.unsigned_abs()).copysign(rank as f64)
}

#[track_caller]
pub(super) fn check_range(low: f64, high: f64) {
    assert!(!low.is_nan() && !high.is_nan(), "low = {:?} or high = {:?} is NaN", low, high);
    assert!(low <= high, "low = {:?} must not exceed high = {:?}", low, high);
}

#[track_caller]
pub(super) fn check_finite(values: &[f64], name: &str) {
    if let Some(at) = values.iter().position(|x| !x.is_finite()) {
        panic!("{}[{}] is {}, but must be finite", name, at, values[at]);
    }
}
