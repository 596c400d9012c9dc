//! When two numbers count as equal.

use bigdecimal::BigDecimal;

/// Longer numbers, and larger exponents, are left to floating point.
const MOST_DIGITS: usize = 2000;

/// Either bound suffices. The relative one is a share of the expected number.
#[derive(Clone, Copy, Default)]
pub struct Tolerance {
    pub absolute: f64,
    pub relative: f64,
}

impl Tolerance {
    pub fn both(error: f64) -> Self {
        Self { absolute: error, relative: error }
    }

    /// An error's size, as a suite or a flag gives it.
    pub fn parse_bound(text: &str) -> Option<f64> {
        finite(text).filter(|&bound| bound >= 0.0)
    }

    pub fn accepts(self, expected: &[u8], actual: &[u8]) -> bool {
        let texts = str::from_utf8(expected).ok().zip(str::from_utf8(actual).ok());
        texts.and_then(|(expected, actual)| self.within(expected, actual)).unwrap_or(false)
    }

    /// `None` unless both are finite numbers.
    fn within(self, expected: &str, actual: &str) -> Option<bool> {
        let (wanted, got) = (finite(expected)?, finite(actual)?);
        let allowed = self.absolute.max(self.relative * wanted.abs());
        let margin = allowed - (wanted - got).abs();
        let rounding = 8.0 * f64::EPSILON * wanted.abs().max(got.abs()).max(allowed);
        let exactly = || self.within_exactly(expected, actual);
        Some((margin.abs() <= rounding).then(exactly).flatten().unwrap_or(margin >= 0.0))
    }

    /// In binary, 0.100001 is further than 1e-6 from 0.1.
    fn within_exactly(self, expected: &str, actual: &str) -> Option<bool> {
        let wanted = decimal(expected)?;
        let error = (&wanted - decimal(actual)?).abs();
        let bound = |bound: f64| decimal(&format!("{bound:e}"));
        Some(error <= bound(self.absolute)? || error <= bound(self.relative)? * wanted.abs())
    }
}

pub fn finite(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

fn decimal(text: &str) -> Option<BigDecimal> {
    let number: BigDecimal = Some(text).filter(|text| text.len() <= MOST_DIGITS)?.parse().ok()?;
    (number.fractional_digit_count().unsigned_abs() <= MOST_DIGITS as u64).then_some(number)
}

#[cfg(test)]
mod tests {
    use super::Tolerance;

    fn passes(error: f64, expected: &str, actual: &str) -> bool {
        Tolerance::both(error).accepts(expected.as_bytes(), actual.as_bytes())
    }

    #[test]
    fn it_is_absolute_or_relative_and_for_finite_numbers() {
        assert!(passes(1e-3, "0", "0.0009") && passes(1e-3, "1000", "1000.9"));
        for (expected, actual) in [("0", "0.0011"), ("1", "NaN"), ("inf", "1e999"), ("1", "1x")] {
            assert!(!passes(1e-3, expected, actual), "{actual}");
        }
    }

    #[test]
    fn the_edge_is_exact() {
        for millionths in (0..999_990).step_by(997) {
            let (expected, next) =
                (format!("0.{millionths:06}"), format!("0.{:06}", millionths + 1));
            assert!(passes(1e-6, &expected, &next) && passes(1e-6, &next, &expected), "{next}");
            assert!(!passes(1e-6, &expected, &format!("{next}00000000000000001")), "{next}");
        }
        assert!(passes(1e-6, "-3e5", "-300000.3") && !passes(1e-6, "3e5", "300000.30000000000001"));
        assert!(!passes(0.0, "9007199254740992", "9007199254740993") && passes(0.0, ".5", "+0.50"));
        assert!(passes(0.0, "0", "1e-99999999999"));
    }
}
