//! Real solutions fit real judges, and pay only for what they call.

use ntlib_tests::*;

use crate::library::{bundle, type_checks};

const OWN_CODE: usize = 8 << 10;
const CODEFORCES: (&str, usize) = ("codeforces", 65_535);
const CODECHEF: (&str, usize) = ("codechef", 50_000);

/// A name, a use of it, and what that prints when `n` is 10 and `x` is 2.
const CALLS: [(&str, &str, &str); 8] = [
    ("primes_up_to", "primes_up_to(n as _).len()", "4"),
    ("factorize", "factorize(n as u64).len()", "2"),
    ("choose", "Mint::choose(n, 3)", "120"),
    ("convolve", "convolve(&[x, x], &[x, x])", "4 8 4"),
    ("prime_count", "prime_count(n as u64)", "4"),
    ("series_pow", "series_pow(&[x, x], 2, 3)", "4 8 4"),
    ("discrete_log", "discrete_log(2, n as u64, 11).unwrap()", "5"),
    ("matrix_det", "matrix_det(&[[x, x], [x, -x]]) + n", "2"),
];

/// Input, output, `ModInt` arithmetic and the calls, in a file of `OWN_CODE` bytes.
fn solution(calls: &[usize]) -> String {
    let lines: String = calls.iter().map(|&i| format!("    out.line({});\n", CALLS[i].1)).collect();
    let mut text = format!(
        "use ntlib::prelude::*;\n\ntype Mint = ModInt998244353;\n\nfn main() {{
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (n, x): (usize, Mint) = input.read();
    out.line((x.pow(3) + x) * x / x + n);\n{lines}}}\n"
    );
    while text.len() < OWN_CODE {
        text +=
            "// The rest of the solution, which keeps its text however the library is laid out.\n";
    }
    text
}

/// The size with which a browser sends it.
fn sent(bundle: &str) -> usize {
    bundle.replace('\n', "\r\n").len()
}

fn fitted(solution: &str, (judge, limit): (&str, usize)) -> String {
    let bundle = Folder::new(&[("a.rs", solution)]).bundler(&["a.rs", "--judge", judge]).ok();
    assert!(bundle.starts_with(solution) && sent(&bundle) <= limit, "{}", sent(&bundle));
    bundle
}

fn runs(bundle: &str, calls: &[usize]) {
    let expected: String = calls.iter().map(|&i| format!("{}\n", CALLS[i].2)).collect();
    assert_eq!(run(bundle, "2021", "10 2"), format!("20\n{expected}"));
}

#[test]
fn codeforces_takes_the_four_everyday_calls_together() {
    let calls = [0, 1, 2, 3];
    runs(&fitted(&solution(&calls), CODEFORCES), &calls);
}

#[test]
#[ignore = "slow"]
fn modules_and_speed_go_only_if_nothing_else_fits() {
    let paths =
        "#[allow(unused_imports)] use ntlib::{modint::*, primality::miller_rabin, Matrix};\n";
    let folder = Folder::new(&[("a.rs", &(solution(&[]) + paths))]);
    let shorter = |than: &str, note: &str| {
        let limit = format!("--size-limit={}", sent(than) - 1);
        let bundle = folder.bundler(&["a.rs", &limit]).ends(0, &[note]).out;
        assert_eq!(run(&bundle, "2015", &format!("{:20}10 2{:99}", "", "")), "20\n");
        bundle
    };
    let minified = folder.bundler(&["a.rs", "--minify"]).ok();
    let bare = shorter(&minified, "panics name its own lines");
    for gone in ["#[track_caller]", "mod redc"] {
        assert!(minified.contains(gone) && !bare.contains(gone), "{gone}");
    }
    let slow = shorter(&bare, "more slowly");
    for gone in ["space_bits", "THREE_DIGITS"] {
        assert!(bare.contains(gone) && !slow.contains(gone), "{gone}");
    }
}

#[test]
#[ignore = "slow"]
fn modules_whose_names_clash_stay_apart() {
    let solution = "fn main() { print!(\"{:?}\", (ntlib::cipolla(4, 7).is_some(), ntlib::pow_mod(2, 3, 7))); }";
    let folder = Folder::new(&[("a.rs", solution)]);
    let limit = format!("--size-limit={}", sent(&folder.bundler(&["a.rs", "--minify"]).ok()) - 1);
    let bare = folder.bundler(&["a.rs", &limit]).ends(0, &["its own lines"]).out;
    assert_eq!(run(&bare, "2021", ""), "(true, 1)");
}

#[test]
#[ignore = "slow"]
fn codeforces_takes_any_two_calls() {
    let pairs: Vec<_> = (0..CALLS.len()).flat_map(|j| (0..j).map(move |i| [i, j])).collect();
    in_parallel(&pairs, |pair| runs(&fitted(&solution(pair), CODEFORCES), pair));
}

#[test]
fn codechef_takes_any_one_call() {
    let calls: Vec<usize> = (0..CALLS.len()).collect();
    in_parallel(&calls, |&i| drop(fitted(&solution(&[i]), CODECHEF)));
}

#[test]
fn a_call_brings_no_machinery_that_it_cannot_use() {
    let strangers: [(&str, &[&str]); 6] = [
        ("primes_up_to", &["BlockReader", "Redc", "SparseCrossing"]),
        ("prime_count", &["is_rough_prime", "Redc", "SparseCrossing"]),
        ("factorize", &["wide", "SieveInterval"]),
        ("choose", &["DynModInt", "is_rough_prime", "catalan"]),
        ("convolve", &["DynModInt", "factorial", "is_prime"]),
        ("matrix_det", &["DynModInt", "convolve", "matrix_solve"]),
    ];
    in_parallel(&strangers, |(name, words)| {
        let call = CALLS.iter().position(|call| call.0 == *name).unwrap();
        let bundle = bundle(&solution(&[call]));
        let found: Vec<_> = words.iter().filter(|&&word| bundle.contains(word)).collect();
        assert!(found.is_empty(), "{name} brings {found:?}");
    });
}

#[test]
fn a_method_stays_if_its_impl_comes_from_a_call_that_cannot_be_followed() {
    let library = "#[macro_export(local_inner_macros)]
        macro_rules! outer { ($name:ident) => { inner!($name); } }
        #[macro_export]
        macro_rules! inner { ($name:ident) => {
            struct $name;
            impl std::ops::Deref for $name { type Target = u8; fn deref(&self) -> &u8 { &7 } }
        } }";
    let solution = "l::outer!(Seven); fn main() { print!(\"{}\", *Seven); }";
    let folder = Folder::new(&[("a.rs", solution), ("l.rs", library)]);
    assert_eq!(run(&folder.bundler(&["a.rs", "--lib=l=l.rs"]).ok(), "2021", ""), "7");
}

fn with_big_integers(code: &str) -> String {
    bundle(&format!(
        "use ntlib::prelude::*;
        fn main() {{
            let (a, b): (BigInteger, BigInteger) = Scanner::stdin().read();
            Printer::stdout().line({{ {code} }});
        }}\n"
    ))
}

#[test]
fn big_integers_that_only_add_bring_no_transform() {
    let sum = with_big_integers("let mut c = [1 - &a]; for x in &mut c { *x += &b; } c");
    assert!(!sum.contains("Ntt") && !sum.contains("long_division"));
    assert_eq!(run(&sum, "2021", &format!("1 {}", "7".repeat(50))), "7".repeat(50) + "\n");
    assert!(!with_big_integers("a * b").contains("long_division"));
}

#[test]
#[ignore = "slow"]
fn big_operators_stay_however_they_are_called() {
    let ways = [
        "Some(a).map(|x| x * b).unwrap()",
        "(|| Some(Some(a)? % b))().unwrap()",
        "let mut x = a; x /= b; x",
        "[a, b].iter().product::<BigInteger>()",
        "use std::ops::*; a.rem(b)",
        "fn f<T: std::ops::Div>(g: fn(T, T) -> T::Output) {} f::<BigInteger>(|_, y| y); (a, b)",
        "macro_rules! m { ($op:tt $x:ident $y:ident) => { $x $op $y } } m!(* a b)",
        "Matrix::from([[a, b]]).pow(2)",
        "(a.pow(2), a.gcd(&b), b.isqrt(), a.pow_mod(2, &b), a.digits_in(2))",
        "(a, b, big_factorial(3), big_binomial(3, 2), big_pell(2).unwrap(), big_crt(&[]).unwrap())",
    ];
    in_parallel(&ways, |way| {
        type_checks(&format!("#![allow(unused)]\n{}", with_big_integers(way)));
    });
}
