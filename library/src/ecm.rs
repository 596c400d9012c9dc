//! Lenstra's elliptic curve method, sized for factors of up to 32 bits.
//!
//! Needs: `gcd`, `inverse`, `modular`, `redc`, `small_primes`.

use super::gcd::gcd;
use super::inverse::binary_inverse;
use super::redc::Redc64;
use super::small_primes::SMALL_PRIMES;

/// The x-coordinate of a point, as a fraction (x, z).
type Point = (u64, u64);

/// The Montgomery curve By² = x³ + Ax² + x, where `a24` is (A + 2) / 4.
struct Curve {
    ring: Redc64,
    a24: u64,
}

impl Curve {
    #[inline(always)]
    fn double(&self, (x, z): Point) -> Point {
        let ring = &self.ring;
        let (sum, difference) = (ring.add(x, z), ring.sub(x, z));
        let (high, low) = (ring.mul(sum, sum), ring.mul(difference, difference));
        let cross = ring.sub(high, low);
        let scaled = ring.add(low, ring.mul(self.a24, cross));
        (ring.mul(high, low), ring.mul(cross, scaled))
    }

    /// p + q, given `gap` = p − q.
    #[inline(always)]
    fn add(&self, p: Point, q: Point, gap: Point) -> Point {
        let ring = &self.ring;
        let u = ring.mul(ring.sub(p.0, p.1), ring.add(q.0, q.1));
        let v = ring.mul(ring.add(p.0, p.1), ring.sub(q.0, q.1));
        let (sum, difference) = (ring.add(u, v), ring.sub(u, v));
        let (x, z) = (ring.mul(sum, sum), ring.mul(difference, difference));
        (ring.mul(gap.1, x), ring.mul(gap.0, z))
    }

    fn multiply(&self, point: Point, scalar: u64) -> Point {
        let (mut low, mut high) = (point, self.double(point));
        for bit in (0..63 - scalar.leading_zeros()).rev() {
            let sum = self.add(low, high, point);
            (low, high) = match scalar >> bit & 1 {
                0 => (self.double(low), sum),
                _ => (sum, self.double(high)),
            };
        }
        low
    }

    /// Multiplies by every prime power up to `bound`, a word of them at a time.
    fn stage_one(&self, mut point: Point, bound: u64) -> Point {
        let mut scalar = 3 * bound.next_power_of_two();
        for small in SMALL_PRIMES.iter().take_while(|p| p.prime <= bound) {
            let mut power = small.prime;
            while power * small.prime <= bound {
                power *= small.prime;
            }
            if scalar.checked_mul(power).is_none() {
                point = self.multiply(point, scalar);
                scalar = 1;
            }
            scalar *= power;
        }
        self.multiply(point, scalar)
    }

    /// A product that vanishes modulo p if the point's order there is some 60i ± j ≤ `bound`.
    fn stage_two(&self, point: Point, bound: u64) -> u64 {
        let ring = &self.ring;
        let twice = self.double(point);
        let mut odd = [point; 15];
        for i in 1..15 {
            odd[i] = self.add(odd[i - 1], twice, odd[i.saturating_sub(2)]);
        }
        let babies = [1, 7, 11, 13, 17, 19, 23, 29].map(|j| odd[j / 2]);
        let babies = babies.map(|(x, z)| (x, z, ring.mul(x, z)));
        let stride = self.double(self.double(odd[7]));
        let (mut giant, mut next) = (stride, self.double(stride));
        let mut products = [point.1, 1];
        for _ in 0..bound / 60 {
            let giant_xz = ring.mul(giant.0, giant.1);
            for (i, &(x, z, xz)) in babies.iter().enumerate() {
                let (left, right) = (ring.sub(giant.0, x), ring.add(giant.1, z));
                let cross = ring.mul(left, right).abs_diff(ring.sub(giant_xz, xz));
                products[i % 2] = ring.mul(products[i % 2], cross);
            }
            (giant, next) = (next, self.add(next, stride, giant));
        }
        ring.mul(products[0], products[1])
    }
}

/// The gcd that Suyama's curve `sigma` finds; its order is a multiple of 12 modulo every prime.
fn try_curve(ring: Redc64, sigma: u64, bound: u64) -> u64 {
    let (u, v) = (sigma * sigma - 5, 4 * sigma);
    let numerator = ring.sub(0, ring.encode((u - v).pow(3) * (3 * u + v)));
    let a24 = match binary_inverse(16 * u.pow(3) * v % ring.modulus, &ring) {
        Ok(inverse) => ring.mul(numerator, ring.encode(inverse)),
        Err(factor) => return factor,
    };
    let curve = Curve { ring, a24 };
    let point = curve.stage_one((u.pow(3) % ring.modulus, v.pow(3)), bound);
    match gcd(curve.stage_two(point, 25 * bound), ring.modulus) {
        all if all == ring.modulus => gcd(point.1, all),
        factor => factor,
    }
}

/// A proper factor of a composite modulus above 2^32, or `None` if the curves run out.
///
/// The bound starts low, because most numbers have a factor far below their square root.
pub(super) fn ecm_factor(ring: Redc64) -> Option<u64> {
    let bits = u64::from(64 - ring.modulus.leading_zeros());
    let top_bound = bits.pow(4) / 90_000;
    (0..90)
        .map(|curve| try_curve(ring, 6 + curve, top_bound.min(30 + 30 * curve)))
        .find(|&factor| factor != 1 && factor != ring.modulus)
}
