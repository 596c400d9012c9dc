mod modint;

use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

fn check_modular(a: u64, b: u64, m: u64) {
    let (wide_a, wide_b, wide_m) = (a as i128, b as i128, m as i128);
    assert_eq!(add_mod(a, b, m) as i128, (wide_a + wide_b) % wide_m);
    assert_eq!(sub_mod(a, b, m) as i128, (wide_a - wide_b).rem_euclid(wide_m));
    assert_eq!(reduce_mod(-wide_a, m), sub_mod(0, a, m));
    assert_eq!(mul_mod(a, b, m), slow_mul(a, b, m));
    assert_eq!(pow_mod(a, b, m), slow_pow(a, b, m));
    let inverse = inv_mod(a, m);
    assert_eq!(inverse.is_some(), slow_gcd(a, m) == 1);
    assert!(inverse.map_or(true, |x| x < m && slow_mul(a, x, m) == 1 % m));
    assert_eq!(inv_mod_euclid(a, m), inverse);
    let ring = Montgomery::new(m | 1);
    let (x, y) = (ring.encode(a), ring.encode(b));
    assert_eq!(ring.decode(ring.mul(x, y)), slow_mul(a, b, m | 1));
    assert_eq!(ring.decode(ring.pow(x, b)), slow_pow(a, b, m | 1));
    assert_eq!(ring.decode(ring.add(x, y)), add_mod(a, b, m | 1));
    assert_eq!(ring.decode(ring.sub(x, y)), sub_mod(a, b, m | 1));
}

#[test]
fn small_modular_arithmetic() {
    for m in 1..40 {
        (0..50).for_each(|a| (0..50).for_each(|b| check_modular(a, b, m)));
    }
}

/// The quick way ends where a shifted m, added, leaves the range of `u64`.
#[test]
fn signed_residues_where_the_quick_way_ends() {
    let near_powers = (0..=64).flat_map(|bits| (-1..=1).map(move |step| (1i128 << bits) + step));
    for m in near_powers.chain([998_244_353]).filter(|m| (1..1 << 64).contains(m)) {
        let ends = (0..64).flat_map(|shift| [-(m << shift), (1 << 64) - (m << shift)]);
        for end in ends.chain([0, i128::MIN + 2, i128::MAX - 2]) {
            for a in end - 2..=end + 2 {
                assert_eq!(reduce_mod(a, m as u64) as i128, a.rem_euclid(m), "{a} {m}");
            }
        }
    }
}

#[test]
fn small_towers() {
    let exact = |tower: &[u64]| {
        tower.iter().rev().try_fold(1u64, |e, &base| base.checked_pow(e.try_into().ok()?))
    };
    for code in 0..6u64.pow(4) {
        let tower = [code % 6, code / 6 % 6, code / 36 % 6, code / 216];
        for height in 1..=4 {
            let exponent = match exact(&tower[1..height]) {
                Some(exponent) => exponent,
                None => continue,
            };
            for m in (1..70).chain([1 << 63, u64::MAX, 3u64.pow(40)]) {
                assert_eq!(
                    power_tower(&tower[..height], m),
                    slow_pow(tower[0], exponent, m),
                    "{tower:?} {m}"
                );
            }
        }
    }
    assert_eq!(power_tower(&[], 5), 1);
    assert_eq!(power_tower(&[3; 1_000_000], 10_000_000_000), 2_464_195_387, "Graham's number");
}

#[test]
fn generic_and_float_powers() {
    assert_eq!(binary_power(2u64, 63, 1, |a, b| a * b), 1 << 63);
    for e in -30..30 {
        assert!((pow_float(-1.5, e) / (-1.5f64).powf(e.into()) - 1.0).abs() < 1e-14);
    }
    assert_eq!(pow_float(2.0, -1074), f64::from_bits(1));
    assert_eq!((pow_float(0.0, 0), pow_float(-1.0, i64::MIN)), (1.0, 1.0));
}

#[test]
fn broken_preconditions_panic_at_the_caller() {
    panics("m must not be 0", || add_mod(1, 2, 0));
    panics("m must not be 0", || pow_mod(1, 2, 0));
    panics("m must not be 0", || inv_mod(1, 0));
    panics("m must not be 0", || power_tower(&[1], 0));
    panics("m = 4", || Montgomery::new(4));
    panics("p = 15", || inv_mod_fermat(2, 15));
    panics("m = 9", || inverses_up_to(3, 9));
    panics("limit = 7", || Factorials::new(7, 7));
    panics("n = 4", || Factorials::new(3, 7).binomial(4, 1));
    panics("square", || matrix_pow_mod(&[[1, 2]], 1, 5));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn modular_arithmetic_at_the_edges(a in edge(), b in edge(), m in modulus()) {
        check_modular(a, b, m);
    }

    #[test]
    fn fermat_inverse(a in edge(), p in prime()) {
        assert_eq!(inv_mod_fermat(a, p), inv_mod_euclid(a, p));
    }

    #[test]
    fn tall_exponents(a in edge(), b in 0u64..70, c in 0u32..11, m in modulus()) {
        assert_eq!(power_tower(&[a, b, c.into()], m), slow_pow(a, b.pow(c), m));
    }

    #[test]
    fn matrix_powers(matrix in prop::array::uniform3(prop::array::uniform3(edge())), e in 0u64..9, m in modulus()) {
        let mut power: Vec<Vec<u64>> = (0..3).map(|i| (0..3).map(|j| u64::from(i == j) % m).collect()).collect();
        for _ in 0..e {
            let entry = |row: &[u64], j: usize| (0..3).fold(0, |sum, k| add_mod(sum, slow_mul(row[k], matrix[k][j], m), m));
            power = power.iter().map(|row| (0..3).map(|j| entry(row, j)).collect()).collect();
        }
        assert_eq!(matrix_pow_mod(&matrix, e, m), power);
    }
}
