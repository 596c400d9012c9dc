//! Lenstra's elliptic curve method, sized for factors of up to 32 bits.
//!
//! Needs: `gcd`, `redc`, `small_primes`.

use super::gcd::gcd;
use super::redc::Redc64;
use super::small_primes::SMALL_PRIMES;

/// The x-coordinate of a point, as a fraction (x, z).
type Point = (u64, u64);

/// The Montgomery curve By² = x³ + Ax² + x, where (A + 2) / 4 is the fraction `a24`.
struct Curve {
    ring: Redc64,
    a24: (u64, u64),
}

impl Curve {
    /// 2p (2q with `double_q`) and p + q, given `gap` = p − q. The products come in three layers,
    /// each of which the processor overlaps.
    #[inline(always)]
    fn step(&self, p: Point, q: Point, gap: Point, double_q: bool) -> (Point, Point) {
        let ring = &self.ring;
        let p = (ring.add(p.0, p.1), ring.sub(p.0, p.1));
        let q = (ring.add(q.0, q.1), ring.sub(q.0, q.1));
        let half = if double_q { q } else { p };
        let (high, low) = (ring.mul(half.0, half.0), ring.mul(half.1, half.1));
        let (u, v) = (ring.mul(p.1, q.0), ring.mul(p.0, q.1));
        let (cross, plus, minus) = (ring.sub(low, high), ring.add(u, v), ring.sub(u, v));
        let low = ring.mul(self.a24.1, low);
        let scaled = ring.sub(ring.mul(self.a24.0, cross), low);
        let (x, z) = (ring.mul(plus, plus), ring.mul(minus, minus));
        ((ring.mul(high, low), ring.mul(cross, scaled)), (ring.mul(gap.1, x), ring.mul(gap.0, z)))
    }

    fn double(&self, p: Point) -> Point {
        self.step(p, p, p, false).0
    }

    #[inline(always)]
    fn add(&self, p: Point, q: Point, gap: Point) -> Point {
        self.step(p, q, gap, false).1
    }

    /// Montgomery's ladder. Only where the bit changes does the other point get doubled.
    fn multiply(&self, point: Point, scalar: u64) -> Point {
        let (mut pair, mut previous) = ((point, self.double(point)), false);
        for bit in (0..63 - scalar.leading_zeros()).rev() {
            let is_set = scalar >> bit & 1 == 1;
            (pair, previous) = (self.step(pair.0, pair.1, point, is_set != previous), is_set);
        }
        if previous {
            pair.1
        } else {
            pair.0
        }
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

    /// A product that vanishes modulo p if the point's order there is a prime up to `bound`: then
    /// some multiple of the stride has the x of some small multiple of the point.
    ///
    /// The small multiples 6i + 1 and 6i + 5 grow as two independent chains. All points are then
    /// put over one denominator, so that a comparison costs one product.
    fn stage_two(&self, point: Point, bound: usize) -> u64 {
        let ring = &self.ring;
        let twice = self.double(point);
        let thrice = self.add(twice, point, point);
        let (six, five) = (self.double(thrice), self.add(thrice, twice, point));
        let mut points = Vec::with_capacity(128);
        points.extend([five, point, point, five]);
        let half = 30 * (1 + bound / 2300);
        for i in 4..2 + half / 3 {
            points.push(self.add(points[i - 2], six, points[i - 4]));
        }
        points.drain(..2);
        let mut is_coprime_to_five = (0..).map(|i| i % 10 != 1 && i % 10 != 8);
        points.retain(|_| is_coprime_to_five.next() == Some(true));
        let babies = points.len();
        let stride = self.multiply(six, half as u64 / 3);
        points.extend([stride, self.double(stride)]);
        for i in babies + 2..babies + bound / half / 2 {
            points.push(self.add(points[i - 1], stride, points[i - 2]));
        }
        let (mut before, mut after, last) = (ring.one, ring.one, points.len() - 1);
        for i in 0..=last {
            points[i].0 = ring.mul(points[i].0, before);
            points[last - i].0 = ring.mul(points[last - i].0, after);
            (before, after) = (ring.mul(before, points[i].1), ring.mul(after, points[last - i].1));
        }
        let mut products = [before, 1, 1, 1];
        for group in points[..babies].chunks_exact(4) {
            for giant in &points[babies..] {
                for (product, baby) in products.iter_mut().zip(group) {
                    *product = ring.mul(*product, giant.0.abs_diff(baby.0));
                }
            }
        }
        products.iter().fold(1, |all, &product| ring.mul(all, product))
    }
}

/// The gcd that Suyama's curve `sigma` finds; its order is a multiple of 12 modulo every prime.
fn try_curve(ring: Redc64, sigma: u64, bound: u64) -> u64 {
    let (u, v) = (sigma * sigma - 5, 4 * sigma);
    let n = ring.modulus;
    let a24 = (ring.sub(0, (u - v).pow(3) * (3 * u + v) % n), 16 * u.pow(3) * v % n);
    let curve = Curve { ring, a24 };
    let point = curve.stage_one((u.pow(3) % n, v.pow(3)), bound);
    match gcd(curve.stage_two(point, 50 * bound as usize), n) {
        all if all == n => gcd(point.1, n),
        factor => factor,
    }
}

/// A proper factor of a composite modulus above 2^32, or `None` if the curves run out.
///
/// The bound starts low, because most numbers have a factor far below their square root.
pub(super) fn ecm_factor(ring: Redc64) -> Option<u64> {
    let bits = u64::from(64 - ring.modulus.leading_zeros());
    let top_bound = bits.pow(4) / 95_000;
    (0..90)
        .map(|curve| try_curve(ring, 6 + curve, top_bound.min(35 + 50 * curve)))
        .find(|&factor| factor != 1 && factor != ring.modulus)
}
