//! Definite integrals, by adaptive quadrature.
//!
//! Each piece of the range is measured by Lobatto's six-point rule, whole and as two halves, and the
//! difference is its error. The pieces with the largest errors are halved until the sum is small. Unlike
//! Gauss's rule, Lobatto's looks at the ends of a piece, and so cannot overlook a step near one.
//!
//! Needs: `float_order`.

use super::float_order::{float_of_rank, float_rank};

/// The range starts as so many equal pieces, so that a narrow peak is seen.
const FIRST_PIECES: u32 = 128;
const MOST_PIECES: usize = 1 << 19;
/// These two are shares of the integral of |f|.
const WANTED_ERROR: f64 = 1e-11;
const WORST_ERROR: f64 = 1e-6;
/// A piece with fewer `f64`s in it is not halved.
const FEWEST_FLOATS: u64 = 16;

/// The integral of `f` from `low` to `high`. Time: 2,300 calls for a smooth f, and at most 13 million.
///
/// The error is about 10^-10 of the integral of |f|. f may have corners and steps, and may be infinite or
/// NaN at 0 and at the ends. A pole at an end that is not 0, or noise in f, may leave only 6 digits. A peak
/// narrower than 1/5000 of the range can go unseen unless it is near 0: integrate up to it and from it.
///
/// # Panics
/// If an end, or a value of f between them, is NaN or infinite, or if not even 6 digits can be had.
///
/// # Examples
/// ```
/// let bell = ntlib::integrate(-1e9, 1e9, |x| (-x * x).exp());
/// assert!((bell * bell - std::f64::consts::PI).abs() < 1e-10);
/// ```
#[doc(alias(
    "simpson",
    "adaptive_simpson",
    "numerical_integration",
    "quadrature",
    "suuchi_sekibun"
))]
#[doc(alias = "xinpusen")]
#[doc(alias("area_under_curve", "definite_integral"))]
#[track_caller]
pub fn integrate(low: f64, high: f64, mut f: impl FnMut(f64) -> f64) -> f64 {
    assert!(
        low.is_finite() && high.is_finite(),
        "low = {:?} and high = {:?} must be finite",
        low,
        high
    );
    let mut pieces = Vec::new();
    for ends in first_cuts(low.min(high), low.max(high)).windows(2) {
        let whole = lobatto(ends[0], ends[1], &mut f);
        pieces.push(Piece::new(ends[0], ends[1], whole, &mut f));
    }
    loop {
        let size: f64 =
            pieces.iter().map(|piece| piece.halves[0].abs() + piece.halves[1].abs()).sum();
        let error: f64 = pieces.iter().map(|piece| piece.error).sum();
        let count = pieces.len();
        if error > WANTED_ERROR * size {
            halve_pieces(&mut pieces, WANTED_ERROR * size / count as f64, &mut f);
        }
        if pieces.len() == count {
            assert!(size.is_finite(), "the integral does not fit f64");
            assert!(error <= WORST_ERROR * size, "the integral does not converge to 6 digits");
            let sum = pieces.iter().fold(0.0, |sum, piece| sum + piece.halves[0] + piece.halves[1]);
            return if low <= high { sum } else { 0.0 - sum };
        }
    }
}

/// Even steps, and also 0 and the powers of two from 1 on, so that a huge range still sees small x.
fn first_cuts(low: f64, high: f64) -> Vec<f64> {
    let share = |i: u32| f64::from(i) / f64::from(FIRST_PIECES);
    let mut cuts: Vec<f64> =
        (1..FIRST_PIECES).map(|i| low * (1.0 - share(i)) + high * share(i)).collect();
    let powers = std::iter::successors(Some(1.0), |power| Some(2.0 * power));
    cuts.extend(
        powers.take_while(|&power| power < high.max(-low)).flat_map(|power| [power, -power]),
    );
    cuts.extend([low, 0.0, high]);
    cuts.retain(|cut| (low..=high).contains(cut));
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    cuts
}

#[derive(Clone, Copy)]
struct Piece {
    low: f64,
    high: f64,
    halves: [f64; 2],
    error: f64,
}

impl Piece {
    /// `whole` is the rule's value for it.
    #[track_caller]
    fn new(low: f64, high: f64, whole: f64, f: &mut impl FnMut(f64) -> f64) -> Self {
        let middle = low + (high - low) / 2.0;
        let halves = [lobatto(low, middle, f), lobatto(middle, high, f)];
        Self { low, high, halves, error: (halves[0] + halves[1] - whole).abs() }
    }
}

/// Halves each that has more than the `allowed` error, while there is room.
#[track_caller]
fn halve_pieces(pieces: &mut Vec<Piece>, allowed: f64, f: &mut impl FnMut(f64) -> f64) {
    for i in 0..pieces.len() {
        let Piece { low, high, halves, error } = pieces[i];
        let is_wide = float_rank(low).abs_diff(float_rank(high)) >= FEWEST_FLOATS;
        if error > allowed && is_wide && pieces.len() < MOST_PIECES {
            let middle = low + (high - low) / 2.0;
            pieces[i] = Piece::new(low, middle, halves[0], f);
            pieces.push(Piece::new(middle, high, halves[1], f));
        }
    }
}

/// It is exact for polynomials up to degree 9.
#[track_caller]
fn lobatto(low: f64, high: f64, f: &mut impl FnMut(f64) -> f64) -> f64 {
    let root = 7f64.sqrt();
    let [near, far] = [2.0, -2.0].map(|twice| 1.0 - ((7.0 + twice * root) / 21.0).sqrt());
    let weights = [1.0 / 15.0, (14.0 - root) / 30.0, (14.0 + root) / 30.0];
    let (first, last) = (float_of_rank(float_rank(low) + 1), float_of_rank(float_rank(high) - 1));
    let (radius, mut sum) = ((high - low) / 2.0, 0.0);
    for (end, inwards) in [(low, radius), (high, -radius)] {
        let points =
            [near, far].map(|share| (end + inwards * share).min(last).max(first).min(high));
        let values = [f(end), f(points[0]), f(points[1])];
        for (x, value) in points.iter().zip(&values[1..]) {
            assert!(value.is_finite(), "f({:?}) is {}", x, value);
        }
        // At a pole, or where f has only a limit, the nearest value stands in.
        let at_end = if values[0].is_finite() { values[0] } else { values[1] };
        sum += radius * weights[0] * at_end
            + radius * weights[1] * values[1]
            + radius * weights[2] * values[2];
    }
    sum
}
