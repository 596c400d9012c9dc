//! Solutions pay only for what they call, and lose layout only when they must.

use ntlib_tests::*;

use crate::fitting::{CALLS, sent, solution};
use crate::library::{bundle, type_checks};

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
    let slow = shorter(&bare, "slower without fast-modular");
    assert!(bare.contains("StoredForm") && !slow.contains("StoredForm"));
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
fn a_call_brings_no_machinery_that_it_cannot_use() {
    let strangers: [(&str, &[&str]); 6] = [
        ("primes_up_to", &["BlockReader", "Redc", "SparseCrossing"]),
        ("prime_count", &["is_rough_prime", "Redc", "SparseCrossing"]),
        ("factorize", &["wide", "SieveInterval"]),
        ("choose", &["DynModInt", "is_rough_prime", "catalan"]),
        ("convolve", &["DynModInt", "factorial", "is_prime"]),
        ("det", &["DynModInt", "convolve", "solutions_of"]),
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
