//! Lenstra's elliptic curve method, sized for factors of up to 32 bits.
//!
//! A point of a curve modulo n is multiplied by many small primes. If its order modulo a prime p of n
//! is made of those, and of at most one larger prime, then p divides a coordinate, and a gcd shows it.
//! Each new curve has other orders, and so is a new chance.
//!
//! Needs: `gcd`, `redc`, `small_primes`.

use super::gcd::gcd;
use super::redc::Redc64;
use super::small_primes::SMALL_PRIMES;

/// Suyama's parameter for the first curve; smaller ones are degenerate.
const FIRST_SIGMA: u64 = 6;
const MOST_CURVES: u64 = 90;
/// The bound of stage one starts low, because most numbers have a factor far below their square root.
const FIRST_BOUND: u64 = 35;
const BOUND_STEP: u64 = 50;
/// It grows to bits^4 over this: 176 for a modulus of 64 bits.
const TOP_BOUND_DIVISOR: u64 = 95_000;
/// The bound of stage two is this many times that of stage one.
const STAGE_TWO_RATIO: usize = 50;
/// The stride of stage two is 60, and 60 more for each this much of its bound.
const BOUND_PER_STRIDE: usize = 2300;

/// A proper factor of a composite modulus above 2^32, or `None` if the curves run out.
pub(super) fn ecm_factor(ring: Redc64) -> Option<u64> {
    let bits = u64::from(64 - ring.modulus.leading_zeros());
    let top_bound = bits.pow(4) / TOP_BOUND_DIVISOR;
    let bound = |curve: u64| top_bound.min(FIRST_BOUND + BOUND_STEP * curve);
    (0..MOST_CURVES)
        .map(|curve| try_curve(ring, FIRST_SIGMA + curve, bound(curve)))
        .find(|&factor| factor != 1 && factor != ring.modulus)
}

/// The gcd that Suyama's curve `sigma` finds; its order is a multiple of 12 modulo every prime.
///
/// Only ratios matter, so no number need be put into Montgomery form.
fn try_curve(ring: Redc64, sigma: u64, bound: u64) -> u64 {
    let n = ring.modulus;
    let (u, v) = (sigma * sigma - 5, 4 * sigma);
    let a24_numerator = ring.sub(0, (u - v).pow(3) * (3 * u + v) % n);
    let curve = Curve { ring, a24_numerator, a24_denominator: 16 * u.pow(3) * v % n };
    let point = curve.stage_one(Point { x: u.pow(3) % n, z: v.pow(3) }, bound);
    match gcd(curve.stage_two(point, STAGE_TWO_RATIO * bound as usize), n) {
        all if all == n => gcd(point.z, n),
        factor => factor,
    }
}

/// The x-coordinate of a point, as the fraction x / z.
#[derive(Clone, Copy)]
struct Point {
    x: u64,
    z: u64,
}

/// The Montgomery curve By² = x³ + Ax² + x, given by the fraction (A + 2) / 4.
struct Curve {
    ring: Redc64,
    a24_numerator: u64,
    a24_denominator: u64,
}

impl Curve {
    /// 2p (2q with `double_q`) and p + q, given `gap` = p − q. The products come in three layers,
    /// each of which the processor overlaps.
    #[inline(always)]
    fn step(&self, p: Point, q: Point, gap: Point, double_q: bool) -> (Point, Point) {
        let ring = &self.ring;
        let (p_plus, p_minus) = (ring.add(p.x, p.z), ring.sub(p.x, p.z));
        let (q_plus, q_minus) = (ring.add(q.x, q.z), ring.sub(q.x, q.z));
        let (plus, minus) = if double_q { (q_plus, q_minus) } else { (p_plus, p_minus) };

        let (plus_squared, minus_squared) = (ring.mul(plus, plus), ring.mul(minus, minus));
        let (u, v) = (ring.mul(p_minus, q_plus), ring.mul(p_plus, q_minus));

        let minus_4xz = ring.sub(minus_squared, plus_squared);
        let (u_plus_v, u_minus_v) = (ring.add(u, v), ring.sub(u, v));
        let x_factor = ring.mul(self.a24_denominator, minus_squared);
        let z_factor = ring.sub(ring.mul(self.a24_numerator, minus_4xz), x_factor);
        let (sum_x, sum_z) = (ring.mul(u_plus_v, u_plus_v), ring.mul(u_minus_v, u_minus_v));

        let double =
            Point { x: ring.mul(plus_squared, x_factor), z: ring.mul(minus_4xz, z_factor) };
        let sum = Point { x: ring.mul(gap.z, sum_x), z: ring.mul(gap.x, sum_z) };
        (double, sum)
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
        let mut pair = (point, self.double(point));
        let mut was_set = false;
        for bit in (0..63 - scalar.leading_zeros()).rev() {
            let is_set = (scalar >> bit) & 1 == 1;
            pair = self.step(pair.0, pair.1, point, is_set != was_set);
            was_set = is_set;
        }
        if was_set {
            pair.1
        } else {
            pair.0
        }
    }

    /// Multiplies by every prime power up to `bound`, a word of them at a time.
    fn stage_one(&self, mut point: Point, bound: u64) -> Point {
        // The twos, and one more 3 for the 12 in the order.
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
    /// some multiple of the stride (a giant) has the x of some small multiple of the point (a baby).
    fn stage_two(&self, point: Point, bound: usize) -> u64 {
        let ring = &self.ring;
        let stride = 60 * (1 + bound / BOUND_PER_STRIDE);
        let (mut points, six) = self.babies(point, stride / 2);
        let baby_count = points.len();
        let giant = self.multiply(six, stride as u64 / 6);
        points.extend([giant, self.double(giant)]);
        for i in baby_count + 2..baby_count + bound / stride {
            points.push(self.add(points[i - 1], giant, points[i - 2]));
        }
        let denominator = self.put_over_one_denominator(&mut points);

        // Four products grow side by side, so that none waits for the last.
        let mut products = [denominator, 1, 1, 1];
        let (babies, giants) = points.split_at(baby_count);
        for group in babies.chunks_exact(products.len()) {
            for giant in giants {
                for (product, baby) in products.iter_mut().zip(group) {
                    *product = ring.mul(*product, giant.x.abs_diff(baby.x));
                }
            }
        }
        products.iter().fold(1, |all, &product| ring.mul(all, product))
    }

    /// The multiples of `point` by the numbers below `limit` that are coprime to 30, and that by 6.
    #[inline(always)]
    fn babies(&self, point: Point, limit: usize) -> (Vec<Point>, Point) {
        const ROOM_WITH_GIANTS: usize = 128;
        let twice = self.double(point);
        let thrice = self.add(twice, point, point);
        let (five, six) = (self.add(thrice, twice, point), self.double(thrice));
        // The multiples -5, -1, 1, 5, 7, 11 and so on: two independent chains in steps of 6.
        let mut points = Vec::with_capacity(ROOM_WITH_GIANTS);
        points.extend([five, point, point, five]);
        for i in 4..2 + limit / 3 {
            points.push(self.add(points[i - 2], six, points[i - 4]));
        }
        points.drain(..2);
        let mut multiples = (0..).map(|i| 3 * i + 1 + i % 2);
        points.retain(|_| multiples.next().expect("they never end") % 5 != 0);
        (points, six)
    }

    /// Multiplies each x by all the other z, so that a comparison needs no product. Gives the product
    /// of all z.
    #[inline(always)]
    fn put_over_one_denominator(&self, points: &mut [Point]) -> u64 {
        let ring = &self.ring;
        let (mut before, mut after) = (ring.one, ring.one);
        for (front, back) in (0..points.len()).zip((0..points.len()).rev()) {
            points[front].x = ring.mul(points[front].x, before);
            points[back].x = ring.mul(points[back].x, after);
            before = ring.mul(before, points[front].z);
            after = ring.mul(after, points[back].z);
        }
        before
    }
}
