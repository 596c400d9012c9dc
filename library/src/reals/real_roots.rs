//! The real roots of a polynomial.
//!
//! Between two neighbouring roots of its derivative, a polynomial only rises or only falls, so a binary
//! search finds its root there. A root of the derivative at which the polynomial is 0 is a multiple root.
//!
//! Needs: `bisect`, `float_order`.

use super::bisect::bisect;
use super::float_order::check_finite;

/// The distinct real roots of the polynomial with these coefficients, the lowest first; ascending.
/// Time: O(64·n³) at worst.
///
/// Each is a root of a polynomial whose coefficients differ from f's by at most n·10^-15 of their size. So
/// roots that lie well apart have about 15 digits, multiple ones too. Where f comes closer to 0 than that
/// rounding can tell, there is one root: two that agree to 7 digits may be given as one.
///
/// # Panics
/// If f is 0, or a coefficient is NaN or infinite.
///
/// # Examples
/// ```
/// // (x - 1)^2 (x + 2)
/// let roots = ntlib::real_roots(&[2.0, -3.0, 0.0, 1.0]);
/// assert!(roots.len() == 2 && (roots[0] + 2.0).abs() + (roots[1] - 1.0).abs() < 1e-14);
/// ```
#[doc(alias("polynomial_roots", "solve_cubic", "solve_quadratic", "polyroots", "gaoci_fangcheng"))]
#[track_caller]
pub fn real_roots(f: &[f64]) -> Vec<f64> {
    check_finite(f, "f");
    let last =
        f.iter().rposition(|&c| c != 0.0).expect("f must not be 0, of which everything is a root");
    // The sum of the coefficients must fit.
    let is_huge = f.iter().any(|c| c.abs() > f64::MAX / f.len() as f64);
    let divisor = if is_huge { f.len().next_power_of_two() as f64 } else { 1.0 };
    roots_by_derivative(&f[..=last].iter().map(|c| c / divisor).collect::<Vec<_>>())
}

/// The last coefficient is not 0.
fn roots_by_derivative(f: &[f64]) -> Vec<f64> {
    // Powers of x would underflow near 0, so they are taken out.
    let zeros = f.iter().take_while(|&&c| c == 0.0).count();
    let (f, mut roots) = (&f[zeros..], if zeros > 0 { vec![0.0] } else { Vec::new() });
    if f.len() > 1 {
        let shrink = (f.len() - 1).next_power_of_two() as f64;
        let derivative: Vec<f64> = (1..f.len()).map(|i| f[i] * (i as f64 / shrink)).collect();
        let turns = [vec![f64::MIN], roots_by_derivative(&derivative), vec![f64::MAX]].concat();
        let noise = f.len() as f64 * f64::EPSILON;
        let sign_at =
            |x: f64| Some(relative_value(f, x)).filter(|y| y.abs() > noise).map(f64::signum);
        for ends in turns.windows(2) {
            match (sign_at(ends[0]), sign_at(ends[1])) {
                (None, _) => roots.push(ends[0]),
                (Some(first), Some(last)) if first != last => {
                    roots.push(bisect(ends[0], ends[1], |x| relative_value(f, x) * last >= 0.0));
                }
                _ => {}
            }
        }
    }
    roots.sort_by(f64::total_cmp);
    roots.dedup();
    roots
}

/// f(x) over the sum of its terms' sizes. For a large x, both are first divided by its highest power.
fn relative_value(f: &[f64], x: f64) -> f64 {
    let (value, size) = if x.abs() <= 1.0 {
        f.iter().rfold((0.0, 0.0), |(value, size), c| (value * x + c, size * x.abs() + c.abs()))
    } else {
        f.iter().fold((0.0, 0.0), |(value, size), c| (value / x + c, size / x.abs() + c.abs()))
    };
    let is_turned = x < -1.0 && f.len() % 2 == 0;
    if is_turned {
        -value / size
    } else {
        value / size
    }
}
