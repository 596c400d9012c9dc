//! Convolutions over other operations than the sum of indices, against the double loop.

use crate::convolution::random_ints;
use crate::polynomials::for_moduli;
use crate::support::*;
use ntlib::prelude::*;

type Mint = ModInt998244353;

/// Every list of at most `longest` items below `limit`.
pub fn all_lists(longest: usize, limit: usize) -> Vec<Vec<usize>> {
    let of_length = |length: usize| {
        (0..limit.pow(length as u32)).map(move |code| digits(code, &vec![limit; length]))
    };
    (0..=longest).flat_map(of_length).collect()
}

fn digits(mut code: usize, lengths: &[usize]) -> Vec<usize> {
    let next = |length: &usize| {
        let digit = code % length;
        code /= length;
        digit
    };
    lengths.iter().map(next).collect()
}

fn by_double_loop<T: Modular>(
    a: &[T],
    b: &[T],
    place: impl Fn(usize, usize) -> Option<usize>,
) -> Vec<T> {
    let mut sums = vec![T::zero(); a.len()];
    for (i, &x) in a.iter().enumerate() {
        for (j, &y) in b.iter().enumerate() {
            place(i, j).into_iter().for_each(|k| sums[k] += x * y);
        }
    }
    sums
}

fn check_extremes(a: &[i64], b: &[i64]) {
    let length = if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 };
    let sums = |k: usize| (0..=k).filter_map(move |i| Some(a.get(i)? + b.get(k - i)?));
    let least = Vec::from_iter((0..length).flat_map(|k| sums(k).min()));
    let most = Vec::from_iter((0..length).flat_map(|k| sums(k).max()));
    assert_eq!(
        (min_plus_convolution(a, b), max_plus_convolution(a, b)),
        (least, most),
        "{a:?} {b:?}"
    );
}

#[test]
fn min_plus_of_all_small_sequences() {
    let lists = all_lists(extent(4, 5), 3);
    let lists = Vec::from_iter(lists.iter().map(|f| Vec::from_iter(f.iter().map(|&x| x as i64))));
    lists.iter().for_each(|a| lists.iter().for_each(|b| check_extremes(a, b)));
}

#[test]
fn min_plus_of_longer_convex_and_concave_sequences() {
    let mut random = Random::new(1);
    for round in 0..extent(400, 20_000) {
        let size = random.choose(&[2, 30, 1000, 1 << 55]);
        let [a, b] = [true, round % 4 == 0].map(|is_curved| {
            let (length, sign) = (random.range(1..60), random.choose(&[1, -1]));
            let mut values: Vec<i64> = random.vec(length, -size..size);
            if is_curved {
                values.sort();
                (1..length).for_each(|i| values[i] = values[i - 1] + sign * values[i]);
            }
            values
        });
        check_extremes(&a, &b);
        check_extremes(&b, &a);
    }
    let (low, high) = (i64::MIN, i64::MAX);
    assert_eq!(min_plus_convolution(&[0, high, 0], &[0, high, -1]), [0, high, -1, high - 1, -1]);
    assert_eq!(max_plus_convolution(&[low, high, low], &[0]), [low, high, low]);
    panics("entry 1", || min_plus_convolution(&[0, high], &[1]));
    panics("entry 0", || max_plus_convolution(&[low], &[-1]));
}

#[test]
fn products_of_indices() {
    fn check<const M: u32>(random: &mut Random) {
        for n in (0..extent(130, 1030)).filter(|&n| n < 2 || slow_factorize(n as u64).len() == 1) {
            let [a, b] = [n, n].map(|n| random_ints::<M>(random, n));
            assert_eq!(
                multiplicative_convolution(&a, &b),
                by_double_loop(&a, &b, |i, j| Some(i * j % n))
            );
        }
    }
    for_moduli!(check 1 1000 998244353);
    panics("length 6", || multiplicative_convolution(&[Mint::one(); 6], &[Mint::one(); 6]));
    panics("b has 3", || multiplicative_convolution(&[Mint::one(); 2], &[Mint::one(); 3]));
}

/// Where the product of two terms lands, if it does.
fn place_of_sum(lengths: &[usize], i: usize, j: usize, wraps: bool) -> Option<usize> {
    let (of_i, of_j) = (digits(i, lengths), digits(j, lengths));
    (0..lengths.len()).try_rfold(0, |place, t| {
        let sum = of_i[t] + of_j[t];
        (wraps || sum < lengths[t]).then_some(place * lengths[t] + sum % lengths[t])
    })
}

#[test]
fn several_variables() {
    fn check<const M: u32>(random: &mut Random) {
        for lengths in all_lists(extent(3, 4), 5).into_iter().chain([vec![2; 7], vec![3, 70]]) {
            let [f, g] = [(); 2].map(|_| random_ints::<M>(random, lengths.iter().product()));
            let expected = by_double_loop(&f, &g, |i, j| place_of_sum(&lengths, i, j, false));
            assert_eq!(multivariate_convolution(&lengths, &f, &g), expected, "{lengths:?}");
        }
    }
    for_moduli!(check 1 143 998244353);
    panics("prime factor", || {
        multivariate_convolution(&[2; 3], &[ModInt::<3>::one(); 8], &[1.into(); 8])
    });
    panics("4 terms", || multivariate_convolution(&[2, 2], &[Mint::one(); 4], &[]));
}

#[test]
fn several_variables_that_wrap_around() {
    let mut random = Random::new(1);
    let longer = [vec![32, 2], vec![3, 33], vec![2; 7]];
    for lengths in all_lists(extent(3, 4), 5).into_iter().chain(longer) {
        let order = lengths.iter().fold(1, |order, &length| lcm(order, length.max(1) as u64));
        let is_fit = |p: &u64| slow_is_prime(*p);
        let primes = || (1..u64::MAX / order).map(|k| k * order + 1);
        for p in [primes().find(is_fit).unwrap(), primes().rfind(is_fit).unwrap()] {
            DynModInt::set_modulus(p);
            let n = lengths.iter().product();
            let [f, g] =
                [n, n].map(|n| Vec::from_iter((0..n).map(|_| DynModInt::new(random.next_u64()))));
            let expected = by_double_loop(&f, &g, |i, j| place_of_sum(&lengths, i, j, true));
            assert_eq!(multivariate_cyclic_convolution(&lengths, &f, &g), expected, "{lengths:?}");
        }
    }
    panics("length 3", || {
        multivariate_cyclic_convolution(&[3], &[Mint::one(); 3], &[Mint::one(); 3])
    });
}

#[test]
fn polynomials_of_set_series() {
    fn check<const M: u32>(random: &mut Random) {
        for n in (0..extent(6, 9)).map(|bits| 1 << bits) {
            for constant in [0, 1, 7] {
                let [mut s, weights] = [n, n].map(|n| random_ints::<M>(random, n));
                s[0] = constant.into();
                let mut power = Vec::from_iter((0..n).map(|set| ModInt::new(set == 0)));
                let (mut f, mut value, mut sums) =
                    (Vec::new(), vec![ModInt::zero(); n], Vec::new());
                for terms in 0..12 {
                    assert_eq!(set_compose(&f, &s), value);
                    assert_eq!(set_power_projection(&s, &weights, terms), sums);
                    f.push(random.next_u64().into());
                    value.iter_mut().zip(&power).for_each(|(x, y)| *x += f[terms] * y);
                    sums.push(power.iter().zip(&weights).map(|(x, y)| x * y).sum());
                    power = by_double_loop(&power, &s, |i, j| (i & j == 0).then_some(i | j));
                }
            }
        }
    }
    for_moduli!(check 1 1000 998244353);
    panics("power of two", || set_compose::<7>(&[], &[]));
    panics("power of two", || set_power_projection::<7>(&[], &[], 1));
}
