//! Each fast path against its plain form: the same answers, and the same panics.

use crate::support::*;
use ntlib_plain::prelude::Random;
use proptest::prelude::*;
use std::fmt::Debug;
use std::panic::{catch_unwind, AssertUnwindSafe};

/// What the call gives, or what its panic says.
fn outcome<T: Debug>(call: impl FnOnce() -> T) -> Result<String, String> {
    catch_unwind(AssertUnwindSafe(call)).map(|answer| format!("{answer:?}")).map_err(|cause| {
        let literal = cause.downcast_ref::<&str>().map(|text| text.to_string());
        literal
            .or_else(|| cause.downcast_ref::<String>().cloned())
            .unwrap()
            .replace("ntlib_optimised", "ntlib_plain")
    })
}

/// Evaluates the expression in both forms. It must not panic, unless `or_panic` allows that.
macro_rules! same {
    (or_panic $call:expr) => {{
        let fast = outcome(|| {
            use ntlib_optimised::*;
            $call
        });
        let plain = outcome(|| {
            use ntlib_plain::*;
            $call
        });
        assert!(fast == plain, "{}: {:.300} but {:.300}", stringify!($call), format!("{fast:?}"), format!("{plain:?}"));
        fast
    }};
    ($call:expr) => {
        same!(or_panic $call).unwrap()
    };
}

fn words(count: usize, seed: u64) -> Vec<u64> {
    let mut random = Random::new(seed);
    (0..count).map(|_| random.next_u64()).collect()
}

fn converted<T: From<u64>>(values: &[u64]) -> Vec<T> {
    values.iter().map(|&value| value.into()).collect()
}

/// Both sides of each power of 2, where transforms and blocks change their length.
fn lengths(most_bits: u32) -> impl Iterator<Item = usize> {
    (0..=most_bits).flat_map(|bits| [(1 << bits) - 1, 1 << bits, (1 << bits) + 1])
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn modular_arithmetic(a in edge(), b in edge(), m in modulus()) {
        same!((pow_mod(a, b, m), inv_mod(a, m)));
        same!({
            DynModInt::set_modulus(m);
            let (x, y) = (DynModInt::new(a), DynModInt::new(b));
            (x * y, x - y, x.pow(b), x.checked_inv())
        });
        let _ = same!(or_panic {
            let (x, y) = (ModInt::<4_294_967_295>::new(a), ModInt::<4_294_967_295>::new(b));
            (x * y, x + y, x.pow(b), x / y)
        });
    }

    #[test]
    fn primality_and_factors(n in edge(), p in prime(), q in prime()) {
        let semiprime = (p >> 32 | 1) * (q >> 32 | 1);
        same!((is_prime(n), is_prime(p), next_prime(n)));
        let _ = same!(or_panic (factorize(n), factorize(semiprime)));
    }

    #[test]
    fn square_roots(a in edge(), p in prime(), any in prop_oneof![edge(), 0..200u64]) {
        same!((sqrt_mod_prime(a, p), sqrt_mod_prime(mul_mod(a, a, p), p)));
        let _ = same!(or_panic sqrt_mod_prime((a % 16).pow(2), any));
    }

    #[test]
    fn big_integers(a in "-?[0-9]{1,45}", b in "-?[0-9]{1,22}", e in 0..150u32) {
        let _ = same!(or_panic {
            let [a, b]: [BigInteger; 2] = [&a, &b].map(|text| text.parse().unwrap());
            let (power, mut text) = (a.pow(e), Vec::new());
            Printer::new(&mut text).line((&a + &b, &a - &b, &power * &power));
            (text, a.cmp(&b), i128::try_from(&a), a.gcd(&b), power.div_rem(b.pow(e)), a.div_rem(&b))
        });
    }

    #[test]
    fn logarithms(a in edge(), b in edge(), m in 1..1u64 << 38) {
        same!((discrete_log(a, b, m), discrete_log(a, pow_mod(a, b, m), m)));
    }

    #[test]
    fn windows_of_primes(low in edge(), width in 0..3000u64) {
        same!(Vec::from_iter(primes_in(low..=low.saturating_add(width))));
    }

    #[test]
    fn reading_and_printing(text in "( |\n|\r\n|-|\\+|0|[0-9]{1,20} |x){0,12}") {
        let _ = same!(or_panic {
            let (mut input, mut printed) = (Scanner::new(text.as_bytes()), Vec::new());
            let mut out = Printer::new(&mut printed);
            while input.has_next() {
                out.line((input.read::<i64>(), input.read::<u128>(), input.read::<ModInt998244353>()));
            }
            drop(out);
            printed
        });
    }

    #[test]
    fn binomials(n in 0..200_000usize, k in 0..200_000usize, m in prop_oneof![Just(1_000_003), Just(10_007 * 10_009), 1..500u64]) {
        same!((ModInt998244353::choose(n, k), ModInt::<101>::choose(n, k), ModInt998244353::factorial(n)));
        let _ = same!(or_panic {
            DynModInt::set_modulus(m);
            (DynModInt::permutations(n, k % 100), DynModInt::binomial(n, k % 12_000))
        });
    }
}

#[test]
fn sieves_and_sums() {
    for n in lengths(extent(24, 32)).map(|n| n as u64) {
        same!((totient_sum(n), mobius_sum(n), squarefree_count(n)));
        same!((prime_count(n), primes_up_to(n.min(1 << 22))));
        same!({
            let counts = PrimeSums::new(n, ModInt998244353::new);
            (counts.up_to(n), counts.up_to(n / 7), counts.multiplicative_sum(|_, _| 1.into()))
        });
    }
}

#[test]
fn wide_factors() {
    for pair in words(extent(8, 80), 1).chunks(2) {
        same!(factorize_u128(u128::from(next_prime(pair[0] >> 28).unwrap()) * u128::from(pair[1])));
    }
}

#[test]
fn convolutions() {
    for (n, m) in lengths(extent(11, 16)).flat_map(|n| [(n, n), (n, 70), (3, n)]) {
        let (a, b) = (words(n, 1), words(m, 2));
        same!(convolve::<998_244_353>(&converted(&a), &converted(&b)));
        same!(convolve::<1_000_000_007>(&converted(&a), &converted(&b)));
        same!((convolve_mod(&a, &b, u64::MAX), convolve_wrapping(&a, &b)));
    }
    for bits in 0..=extent(11, 16) {
        let (a, b) = (words(1 << bits, 1), words(1 << bits, 2));
        same!({
            let (a, b): (Vec<ModInt998244353>, _) = (converted(&a), converted(&b));
            (xor_convolution(&a, &b), and_convolution(&a, &b), subset_convolution(&a, &b))
        });
    }
}

#[test]
fn series() {
    for (n, given) in lengths(extent(9, 13)).flat_map(|n| [(n, n), (n, 3), (n, 70)]) {
        let tail = words(given, 3);
        let (from_zero, from_one) = ([&[0], &tail[..]].concat(), [&[1], &tail[..]].concat());
        same!({
            let (f, g): (Vec<ModInt998244353>, Vec<ModInt998244353>) =
                (converted(&from_zero), converted(&from_one));
            (
                series_exp(&f, n),
                series_log(&g, n),
                series_inv(&g, n),
                series_pow(&f, 3, n),
                series_sqrt(&g, n),
            )
        });
        same!(series_exp::<1_000_000_007>(&converted(&from_zero), n));
    }
}

#[test]
fn matrices() {
    for n in (0..6).chain([31, 32, 33, 70]) {
        let entries = words(n * n, 4);
        same!({
            let a = Matrix::from_fn(n, n, |i, j| ModInt998244353::new(entries[i * n + j]));
            (a.pow(5), a.det(), a.inverse())
        });
        same!(matrix_pow_mod(&Vec::from_iter(entries.chunks(n.max(1))), 5, u64::MAX - 58));
    }
    for n in lengths(8) {
        let entries = words(n * n, 5);
        same!({
            let a = BitMatrix::from_fn(n, n, |i, j| entries[i * n + j] % 2 == 1);
            let mut text = Vec::new();
            Printer::new(&mut text).line(&a);
            let again = BitMatrix::read(&mut Scanner::new(&text[..]), n, n);
            (&a * &a, a.rank(), a.inverse(), a.solve(&vec![true; n]), again, text)
        });
    }
}

/// Low ranks, repeated blocks and small primes give a Frobenius form many blocks, and bad luck.
#[test]
fn powers_of_structured_matrices() {
    for (n, kind) in [7, 8, 9, 11, 24].into_iter().flat_map(|n| (0..7).map(move |kind| (n, kind))) {
        let values = words(n * n, 6);
        let entry = |i: usize, j: usize| match kind {
            0 => values[i * n + j],
            1 => (values[i] >> 32) * (values[n + j] >> 32),
            2 => u64::from(j == values[i] as usize % n),
            3 => u64::from(j == i + 1),
            4 => u64::from(i == j) * (i as u64 % 3),
            5 => u64::from(i / 3 == j / 3) * values[i % 3 * 3 + j % 3],
            _ => 0,
        };
        for e in [1 << 17, 1 << 18, 1023, 1 << 63, u64::MAX] {
            same!(Matrix::from_fn(n, n, entry).map(ModInt998244353::new).pow(e));
            same!(Matrix::from_fn(n, n, entry).map(ModInt::<11>::new).pow(e));
            same!(Matrix::from_fn(n, n, entry).map(ModInt::<4_294_967_291>::new).pow(e));
        }
        same!({
            let a = Matrix::from_fn(n, n, entry).map(ModInt::<11>::new);
            let wide = Matrix::from_fn(3, n, |i, j| a[i][j]);
            (a.det(), a.rank(), wide.rank(), wide.transpose().rank())
        });
    }
}

#[test]
fn products_by_rows_up_to_overflow() {
    let shapes = [(4, 5, 6), (5, 5, 5), (1, 130, 1), (9, 17, 33)];
    for ((height, inner, width), bits) in
        shapes.into_iter().flat_map(|s| (1..64).map(move |b| (s, b)))
    {
        let values = words(2000, bits);
        let a = |i: usize, j: usize| values[i * inner + j] as i64 >> (63 - bits);
        let b = |i: usize, j: usize| values[1000 + i * width + j] as i64 >> (63 - bits);
        macro_rules! product_of {
            ($entry:expr) => {
                let _ = same!(or_panic {
                    Matrix::from_fn(height, inner, a).map($entry) * Matrix::from_fn(inner, width, b).map($entry)
                });
            };
        }
        product_of!(|x| x);
        product_of!(|x| x as i32);
        product_of!(|x: i64| x.unsigned_abs() as u16);
        product_of!(|x| x as f64 / 3.0);
        product_of!(|x| if x % 3 == 0 { MinPlus::empty_sum() } else { MinPlus(x) });
        product_of!(|x| if x % 3 == 0 { MaxPlus::empty_sum() } else { MaxPlus(x) });
        let _ = same!(or_panic {
            let square = FixedMatrix::<_, 3>::from_fn(|i, j| MaxPlus(values[3 * i + j] as i64 >> (63 - bits)));
            square * square
        });
    }
}

#[test]
fn lanes_at_the_ends_of_their_moduli() {
    let numbers =
        Vec::from_iter(words(300, 7).iter().map(|&n| (n >> 32 >> (n % 24)) as usize % 3_000_000));
    macro_rules! modulo {
        ($($m:literal),+) => {$(
            for bits in 0..=extent(9, 13) {
                let (a, top) = (words(1 << bits, 1), vec![$m - 1; 1 << bits]);
                same!(subset_convolution::<$m>(&converted(&a), &converted(&top)));
                same!(subset_convolution::<$m>(&converted(&top), &converted(&top)));
            }
            let _ = same!(or_panic factorials_of::<$m>(&numbers));
        )+};
    }
    modulo!(1, 2, 101, 1_073_741_789, 1_073_741_824, 1_073_741_827, 2_147_483_647, 4_294_967_291);
}

#[test]
fn short_polynomials() {
    for (n, m) in (0..extent(20, 100))
        .chain([47, 48, 49, 88, 89])
        .flat_map(|n| [1, 2, 3, 13, 33, 50].map(|m| (n, m)))
    {
        let (a, b) = (words(n, 8), words(m, 9));
        same!([998_244_353, 7_340_033, 1_000_000_007].map(|p| convolve_mod(&a, &b, p)));
        same!({
            let (f, g): (Vec<ModInt998244353>, Vec<ModInt998244353>) =
                (converted(&a), converted(&b));
            let products = (poly_div_rem(&f, &g), taylor_shift(&f, g[0]), series_inv(&g, n));
            (
                products,
                series_pow(&g, n as u64, 300),
                recurrence_term(&g, &g, a.len() as u64 * 1001),
            )
        });
    }
}

#[test]
fn big_modular_powers() {
    let ends = (1..=4).flat_map(|words| [-1, 0, 1].map(|step| (2, 64 * words, step)));
    let limits = [(10, 0, 0), (10, 1, 0), (10, 3600, -1), (10, 3600, 0), (7, 100, 1)];
    for (radix, length, step) in ends.chain(limits) {
        for e in [0u128, 9, 10, 1_234_567_890, if length > 1000 { 11 } else { u128::MAX }] {
            same!({
                let m = BigInteger::new(radix).pow(length) + step;
                [BigInteger::new(-1), BigInteger::new(3).pow(500), &m / 2]
                    .map(|base| base.pow_mod(e, &m))
            });
        }
    }
}
