//! `Poly`, for each kind of modular integer, and the series that count things.

use crate::convolution::{random_ints, slow_product};
use crate::polynomials::for_moduli;
use crate::support::*;
use ntlib::prelude::*;

type Mint = ModInt998244353;

macro_rules! for_types {
    ($check:ident) => {{
        $check::<Mint>(&mut Random::new(1));
        $check::<ModInt64<{ u64::MAX - 58 }>>(&mut Random::new(2));
        for m in [998_244_353, 1_000_000_007, 4_294_967_291, (1 << 32) + 15, (1 << 61) - 1] {
            DynModInt::set_modulus(m);
            $check::<DynModInt>(&mut Random::new(m));
        }
    }};
}

fn random_poly<T: Modular>(random: &mut Random, terms: usize) -> Poly<T> {
    Poly::new(random.vec(terms, 0..=u64::MAX))
}

fn schoolbook<T: Modular>(f: &Poly<T>, g: &Poly<T>) -> Poly<T> {
    let term = |k: usize| (0..=k).map(|i| f.coefficient(i) * g.coefficient(k - i)).sum();
    (0..f.len() + g.len()).map(term).collect()
}

#[test]
fn arithmetic_follows_the_definitions() {
    fn check<T: Modular>(random: &mut Random) {
        for (n, m) in [(0, 0), (0, 3), (1, 1), (5, 2), (40, 70), (260, 130)] {
            let (f, g, x) = (random_poly::<T>(random, n), random_poly::<T>(random, m), T::from(-7));
            assert_eq!(&f * &g, schoolbook(&f, &g));
            assert_eq!((&f + &g).at(x), f.at(x) + g.at(x));
            assert_eq!((1 - &f * 3 - g.clone() * x).at(x), T::one() - f.at(x) * 3 - g.at(x) * x);
            assert_eq!(((-&f / 2) << 3).at(x), -f.at(x) * x.pow(3) / 2);
            assert_eq!(f.truncated(2) + (&f >> 2 << 2), f);
            assert_eq!(f.taylor_shift(5).at(x), f.at(x + 5));
            assert_eq!((&f * &g).derivative(), f.derivative() * &g + &f * g.derivative());
            assert_eq!((f.integral().derivative(), f.integral().len()), (f.clone(), n + 1));
            assert_eq!([&f, &g, &f].into_iter().product::<Poly<T>>(), &f * &g * &f);
            if m > 0 {
                assert_eq!(&f / &g * &g + &f % &g, f);
                assert!((&f % &g).degree() < g.degree());
            }
        }
        let largest = Poly::<T>::new([-1; 300]);
        assert_eq!(&largest * &largest, schoolbook(&largest, &largest));
    }
    for_types!(check);
}

#[test]
fn series_satisfy_their_equations() {
    fn check<T: Modular>(random: &mut Random) {
        for (length, n) in [(0, 1), (3, 9), (3, 100), (70, 65), (200, 200)] {
            let tail = random_poly::<T>(random, length) << 1;
            let (f, cut) = (&tail + 1, |f: Poly<T>| f.truncated(n));
            assert_eq!(cut(f.inv(n) * &f), Poly::new([1]));
            assert_eq!(
                tail.exp(n).derivative(),
                (tail.exp(n) * tail.derivative()).truncated(n - 1)
            );
            assert_eq!(f.log(n).exp(n), cut(f.clone()));
            assert_eq!(f.pow(3, n), cut(&f * &f * &f));
            assert_eq!(cut(f.pow(1 << 40, n) * &f), f.pow((1 << 40) + 1, n));
            assert_eq!((&f * &f).sqrt(n), Some(cut(f.clone())));
            assert_eq!(f.rational_term(&(&f * &f * 2), n as u64 - 1), f.inv(n)[n - 1] / 2);
            let horner = f.iter().rfold(Poly::default(), |sum, &c| cut(sum * &tail + c));
            assert_eq!(f.compose(&tail, n), horner);
            assert_eq!((f.clone() << 1).compose(&(f << 1).revert(n), n), cut(Poly::x()));
        }
    }
    for_types!(check);
}

#[test]
fn gcds_and_inverses() {
    fn check<T: Modular>(random: &mut Random) {
        let few = T::modulus() < 10;
        for n in [0, 1, 2, 5, 99, 102, 230]
            .into_iter()
            .chain(extent(None, Some(1200)))
            .chain((few && extent(false, true)).then_some(4500))
        {
            let [f, g, shared] =
                [n, n + random.range(0..3), n / 3].map(|n| random_poly::<T>(random, n));
            for (f, g) in [(&f * &shared, &g * &shared), (g, f)] {
                let (mut a, mut b) = (f.clone(), g.clone());
                while b.degree().is_some() {
                    (b, a) = (a % &b, b);
                }
                let expected = a.degree().map_or(a.clone(), |top| &a / a[top]);
                assert_eq!(f.gcd(&g), expected);
                if let Some(degree) = g.degree() {
                    let inverse = f.inv_mod(&g);
                    assert_eq!(inverse.is_some(), expected.degree() == Some(0));
                    assert!(inverse
                        .iter()
                        .all(|h| h.len() <= degree && h.last() != Some(&T::zero())));
                    assert!(inverse.iter().all(|h| ((h * &f - 1) % &g).is_empty()));
                }
            }
        }
    }
    for_types!(check);
    // Small moduli make the degrees fall by more than one.
    (0..extent(2, 12)).for_each(|seed| check::<ModInt<2>>(&mut Random::new(seed)));
    check::<ModInt<3>>(&mut Random::new(1));
}

#[test]
fn zeros_at_the_end_do_not_count_and_residues_stand_on_the_left() {
    let f = Poly::from(vec![Mint::new(1), Mint::new(2), Mint::zero()]);
    assert_eq!((f.len(), f.degree(), f.coefficient(9)), (3, Some(1), Mint::zero()));
    assert!(std::collections::HashSet::from([f.clone()]).contains(&Poly::new([1, 2])));
    assert_eq!((Mint::new(3) * &f + 1usize).to_string(), "4 6 0");
    assert_eq!(Poly::<ModInt<4>>::new([1, 0, 3]).integral(), Poly::new([0, 1, 0, 1]));
    let mut text = Vec::new();
    Printer::new(&mut text).line(Poly::<Mint>::read(&mut Scanner::new(&b"5 -1"[..]), 2));
    assert_eq!(text, b"5 998244352\n");
    panics("must not be 0", || &f % Poly::default());
    panics("no inverse", || &f / 0);
    panics("no inverse", || (&f << 1).inv(3));
    panics("no inverse", || Poly::<ModInt<2>>::new([1, 1]).integral());
    panics("must be prime", || Poly::<ModInt<4>>::x().gcd(&Poly::x()));
    panics("must not be 0", || f.inv_mod(&Poly::default()));
}

#[test]
fn far_terms_and_sums_of_powers() {
    fn check<const M: u32>(random: &mut Random) {
        for (n, terms) in [(0, 3), (1, 0), (4, 30), (64, 65), (65, 64), (65, 65), (450, 210)] {
            let values = random_ints::<M>(random, n);
            let sum = |k: usize| values.iter().map(|x| x.powu(k)).sum::<ModInt<M>>();
            assert_eq!(sums_of_powers(&values, terms), Vec::from_iter((0..terms).map(sum)));
            let q = [vec![ModInt::new(-7)], random_ints(random, terms % 40)].concat();
            let series = slow_product(&values, &series_inv(&q, 300));
            for k in [0, 1, 2, 7, 299] {
                assert_eq!(
                    rational_term(&values, &q, k as u64),
                    series.get(k).copied().unwrap_or_default()
                );
            }
        }
    }
    for_moduli!(check 1 1000 998244353);
    let [p, q] = [&[0, 1][..], &[1, -1, -1]].map(Poly::<Mint>::new);
    assert_eq!(rational_term(&p, &q, u64::MAX), fibonacci_mod(u64::MAX, 998_244_353).into());
    panics("no inverse", || rational_term(&q, &p, 3));
}

#[test]
fn multisets_and_online_exponentials() {
    let mut random = Random::new(1);
    for terms in [0, 1, 2, 40, 150] {
        let kinds = random.vec(terms * 2 / 3 + 1, 0..3usize);
        let mut counts: Vec<Mint> = (0..terms).map(|i| Mint::new(i == 0)).collect();
        for weight in (1..kinds.len()).flat_map(|weight| vec![weight; kinds[weight]]) {
            (weight..terms).for_each(|i| counts[i] = counts[i] + counts[i - weight]);
        }
        assert_eq!(euler_transform(&Poly::new(kinds), terms), counts);
        let (f, mut online) = (random_poly::<Mint>(&mut random, terms) << 1, OnlineExp::new());
        assert_eq!(Vec::from_iter(f.iter().map(|&x| online.push(x))), series_exp(&f, terms + 1));
    }
    panics("must be 0", || OnlineExp::new().push(Mint::one()));
    panics("must not exceed", || euler_transform::<5>(&[], 6));
}

#[test]
fn set_exponentials_count_partitions() {
    fn check<const M: u32>(random: &mut Random) {
        for bits in 0..9 {
            let s = [vec![ModInt::zero()], random_ints::<M>(random, (1 << bits) - 1)].concat();
            let mut exp = vec![ModInt::one()];
            for set in 1usize..1 << bits {
                let with_lowest = (1..=set)
                    .filter(|part| part & !set == 0 && part & set & set.wrapping_neg() != 0);
                exp.push(with_lowest.map(|part| s[part] * exp[set ^ part]).sum());
            }
            assert_eq!((set_exp(&s), set_log(&exp)), (exp, s));
        }
    }
    for_moduli!(check 1 1000 998244353);
    panics("s[0] must be 1", || set_log(&[Mint::zero()]));
    panics("power of two", || set_exp::<7>(&[]));
}
