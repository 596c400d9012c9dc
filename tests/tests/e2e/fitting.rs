//! The bundler trades speed for size, and so real solutions fit real judges.

use ntlib_tests::*;

use crate::library::{bundle, public_items, type_checks};

const OWN_CODE: usize = 8 << 10;
const CODEFORCES: (&str, usize) = ("codeforces", 65_535);
const CODECHEF: (&str, usize) = ("codechef", 50_000);

/// A name, a use of it, and what that prints when `n` is 10 and `x` is 2.
pub const CALLS: [(&str, &str, &str); 14] = [
    ("primes_up_to", "primes_up_to(n as _).len()", "4"),
    ("prime_count", "prime_count(n as u64)", "4"),
    ("factorize", "factorize(n as u64).len()", "2"),
    ("choose", "Mint::choose(n, 3)", "120"),
    ("convolve", "convolve(&[x, x], &[x, x])", "4 8 4"),
    ("series_exp", "series_exp(&[x - x, x], 3)", "1 2 2"),
    ("discrete_log", "discrete_log(2, n as u64, 11).unwrap()", "5"),
    ("det", "Matrix::from([[x, x], [x, -x]]).det() + n", "2"),
    ("pow", "Matrix::from([[x, x], [x, x]]).pow(3)[0][0]", "32"),
    ("recurrence", "recurrence_term(&[x, x], &berlekamp_massey(&[x, x, x * 2, x * 3]), 9)", "110"),
    ("big", "BigInteger::new(n).pow(50) / BigInteger::new(n).pow(48)", "100"),
    ("sqrt_mod_prime", "sqrt_mod_prime(n as u64, 13).unwrap()", "6"),
    ("poly_evaluate", "poly_evaluate(&[x, x], &[x])", "6"),
    ("totient_sum", "totient_sum(n as u64)", "32"),
];

fn calls_named(names: &str) -> Vec<usize> {
    names.split(' ').map(|name| CALLS.iter().position(|call| call.0 == name).unwrap()).collect()
}

/// Input, output, `ModInt` arithmetic and the calls, in a file of `OWN_CODE` bytes.
pub fn solution(calls: &[usize]) -> String {
    let lines: String = calls.iter().map(|&i| format!("    out.line({});\n", CALLS[i].1)).collect();
    let mut text = format!(
        "use ntlib::prelude::*;\n\ntype Mint = ModInt998244353;\n\nfn main() {{
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (n, x): (usize, Mint) = input.read();
    out.line((x.pow(3) + x) * x / x + n);\n{lines}}}\n"
    );
    while text.len() < OWN_CODE {
        text += "// The rest of the solution, which keeps its text.\n";
    }
    text
}

/// The size with which a browser sends it.
pub fn sent(bundle: &str) -> usize {
    bundle.replace('\n', "\r\n").len()
}

fn runs(bundle: &str, calls: &[usize]) {
    let expected: String = calls.iter().map(|&i| format!("{}\n", CALLS[i].2)).collect();
    assert_eq!(run(bundle, "2021", "10 2"), format!("20\n{expected}"));
}

fn fits_and_runs(calls: &[usize], (judge, limit): (&str, usize)) {
    let solution = solution(calls);
    let outcome = Folder::new(&[("a.rs", &solution)]).bundler(&["a.rs", "--judge", judge]);
    assert_eq!(outcome.code, Some(0), "{calls:?}: {}", outcome.err);
    assert!(outcome.out.starts_with(&solution) && sent(&outcome.out) <= limit);
    runs(&outcome.out, calls);
}

/// `count` seeded sets of `size` calls.
fn samples(count: usize, size: usize) -> Vec<Vec<usize>> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..count).map(|_| random.choose_multiple(0..CALLS.len(), size)).collect()
}

#[test]
#[ignore = "slow"]
fn codeforces_takes_the_four_everyday_calls_together() {
    fits_and_runs(&calls_named("primes_up_to factorize choose convolve"), CODEFORCES);
}

#[test]
#[ignore = "slow"]
fn codeforces_takes_any_six_calls() {
    let mut sets = samples(12, 6);
    sets.push(calls_named("big det discrete_log poly_evaluate choose totient_sum"));
    in_parallel(&sets, |calls| fits_and_runs(calls, CODEFORCES));
}

#[test]
#[ignore = "slow"]
fn codechef_takes_any_two_calls() {
    let mut sets = samples(12, 2);
    sets.push(calls_named("big det"));
    in_parallel(&sets, |calls| fits_and_runs(calls, CODECHEF));
}

#[test]
fn a_plain_bundle_is_safe_code_with_the_same_answers() {
    let all = Vec::from_iter(0..CALLS.len());
    let solution = format!("#![forbid(unsafe_code)]\n{}", solution(&all));
    let folder = Folder::new(&[("a.rs", &solution)]);
    runs(&folder.bundler(&["a.rs", "--plain", "--no-check"]).ok(), &all);
}

#[test]
#[ignore = "slow"]
fn every_plain_snippet_compiles_and_is_safe_code() {
    let text = Folder::new(&[]).bundler(&["export", "vscode", "--plain"]).ok();
    let snippets: serde_json::Map<_, _> = serde_json::from_str(&text).unwrap();
    assert!(snippets.len() >= public_items().len() && !text.contains("unsafe"));
    let names: Vec<&String> = snippets.keys().collect();
    in_parallel(&Vec::from_iter(names.chunks(20)), |names| {
        let snippet = |name: &&String| Folder::new(&[]).bundler(&["snippet", "--plain", name]).ok();
        type_checks(&(String::from_iter(names.iter().map(snippet)) + "fn main() {}\n"));
    });
}

#[test]
fn a_snippet_mentions_a_much_shorter_plain_form() {
    let folder = Folder::new(&[]);
    let fast = folder.bundler(&["snippet", "factorize"]).ends(0, &["--plain"]).out;
    let plain = folder.bundler(&["snippet", "factorize", "--plain"]);
    assert!(plain.err.is_empty() && 4 * plain.out.len() < fast.len(), "{}", plain.out);
    let main = "fn main() { print!(\"{:?}\", factorize(12)); }";
    assert_eq!(run(&(plain.out + main), "2015", ""), "[(2, 2), (3, 1)]");
    assert_eq!(folder.bundler(&["snippet", "crt"]).err, "");
}

/// A library whose features `small`, `large` and `last` weigh about 1,000, 4,000 and 2,000 bytes. Its
/// function says which are on, and nothing reaches the feature `unused`.
fn weighted_library(more_manifest: &str) -> Folder {
    let mut code = String::from("pub fn which() -> String {\n    let mut on = String::new();\n");
    for (name, weight) in [("small", 1000), ("large", 4000), ("last", 2000)] {
        let padded = format!("{name} {}", ".".repeat(weight));
        code += &format!(
            "    #[cfg(feature = {name:?})]\n    on.push_str({padded:?}.trim_end_matches('.'));\n"
        );
    }
    code += "    on.push('!');\n    on\n}\n#[cfg(feature = \"unused\")]\npub fn other() {}\n";
    let manifest = format!(
        "[package]\nname = \"mine\"\nedition = \"2021\"
        [package.metadata.bundler]\noptional-features = [\"unused\", \"small\", \"large\", \"last\"]
        [features]\ndefault = [\"unused\", \"small\", \"large\", \"last\"]
        unused = []\nsmall = []\nlarge = []\n{more_manifest}"
    );
    let solution = "fn main() { print!(\"{}\", mine::which()); }\n";
    Folder::new(&[("mine/Cargo.toml", &manifest), ("mine/src/lib.rs", &code), ("a.rs", solution)])
}

fn features_with(folder: &Folder, flags: &[&str], said: &[&str]) -> String {
    let outcome = folder.bundler(&[&["a.rs", "--lib=mine=mine", "--no-check"], flags].concat());
    assert!(!outcome.err.contains("unused"), "{}", outcome.err);
    run(&outcome.ends(0, said).out, "2021", "")
}

#[test]
fn any_library_gives_up_features_in_order_and_takes_back_what_fits() {
    let folder = weighted_library("last = []");
    let with = |flags: &[&str], said: &[&str]| features_with(&folder, flags, said);
    assert_eq!(with(&["--size-limit=7000"], &["without mine/small ("]), "large last !");
    assert_eq!(with(&["--size-limit=4000"], &["without mine/large ("]), "small last !");
    assert_eq!(with(&["--size-limit=3000"], &["mine/small, mine/large"]), "last !");
    assert_eq!(with(&["--size-limit=6000", "--keep=mine/large"], &["mine/last"]), "small large !");
    assert_eq!(with(&["--plain", "--keep=small"], &[]), "small !");
    let fails = |flag: &str, said: &[&str]| {
        folder.bundler(&["a.rs", "--lib=mine=mine", "--size-limit=3000", flag]).ends(1, said);
    };
    fails("--keep=large", &["do not keep large"]);
    fails("--keep=larg", &["did you mean `large`?"]);
    fails("--keep=ntlib/large", &["no library here has"]);
}

#[test]
fn a_feature_goes_with_what_it_needs_and_stays_with_what_needs_it() {
    let folder = weighted_library("last = [\"small\"]");
    assert_eq!(features_with(&folder, &["--size-limit=7000"], &["mine/small"]), "large !");
    assert_eq!(features_with(&folder, &["--plain", "--keep=last"], &[]), "small last !");
}

#[test]
#[ignore = "slow"]
fn hints_that_are_wrong_are_named() {
    let folder = weighted_library("last = []");
    let manifest = folder.read("mine/Cargo.toml");
    for (old, new, said) in [
        ("optional-features", "optional-feature", "did you mean `optional-features`?"),
        ("features = [\"unused\"", "features = [\"smal\"", "\"smal\" is no feature"),
        ("features = [\"unused\"", "features = [1", "is not a list of names"),
    ] {
        folder.write("mine/Cargo.toml", manifest.replace(old, new));
        folder.bundler(&["a.rs", "--lib=mine=mine"]).ends(0, &["mine/Cargo.toml", said]);
    }
    folder.write("mine/Cargo.toml", manifest);
    let needy = "#[cfg(feature = \"last\")] fn one() -> u8 { 1 }\npub fn which() -> u8 { one() }";
    folder.write("mine/src/lib.rs", needy);
    folder.bundler(&["a.rs", "--lib=mine=mine", "--plain"]).ends(1, &["without"]);
}

#[test]
#[ignore = "slow"]
fn a_problem_remembers_what_to_keep_and_is_tested_as_it_is_submitted() {
    let folder = Folder::new(&[]);
    folder.bundler(&["new", ".", "a", "--judge", "codechef"]).ok();
    folder.write("src/bin/a.rs", solution(&calls_named("prime_count factorize")));
    folder.write("test/a/1.in", "10 2");
    folder.write("test/a/1.out", "20 4 2");
    let lost = folder.bundler(&["test", "a"]).ends(0, &["slower without"]).err;
    let first = lost.split_once("slower without ").unwrap().1.split([',', ' ']).next().unwrap();
    folder.bundler(&["a", "--keep=fast-oi", "--remember"]).ends(1, &["`fast-io`"]);
    folder.bundler(&["test", "a", "--keep", first, "--remember"]).ends(0, &["remembers to keep"]);
    assert!(folder.read("test/a/problem.toml").contains(&format!("keep = [\"{first}\"]")));
    let said = folder.bundler(&["a"]).ends(0, &["slower without"]).err;
    assert!(!said.contains(first) && !said.contains("unknown"), "{said}");
    assert!(!folder.bundler(&["a", "--plain"]).ok().contains("unsafe"));
}

#[test]
#[ignore = "slow"]
fn a_users_addition_to_the_library_keeps_its_operators_and_paths() {
    let folder = Folder::new(&[]);
    folder.bundler(&["new", ".", "a"]).ok();
    let addition = "use super::big_answers::big_factorial as exact;
        fn five() -> crate::BigInteger { exact(5) }
        pub fn squared() -> String { (five() * five()).to_string() }";
    folder.write("ntlib/src/own.rs", addition);
    folder.write("ntlib/src/lib.rs", folder.read("ntlib/src/lib.rs") + "pub mod own;\n");
    folder.write("src/bin/a.rs", "fn main() { print!(\"{}\", ntlib::own::squared()); }");
    let minified = folder.bundler(&["a", "--minify", "--no-check"]).ok();
    let limit = format!("--size-limit={}", sent(&minified) - 1);
    assert_eq!(run(&folder.bundler(&["a", &limit, "--no-check"]).ok(), "2021", ""), "14400");
}

#[test]
#[ignore = "slow"]
fn impls_that_the_solution_uses_survive_the_last_resort() {
    let solution = "use ntlib::*;
        fn main() {
            let a = Matrix::from([[2.0, 1.0], [1.0, 3.0]]);
            let b = Matrix::from([[1, 1], [1, 0]]);
            let big: BigInteger = \"12\".parse().unwrap();
            let all = (a.det(), (&b * &b + &b)[0][0], u8::try_from(-(1 - &big)), ModInt::<7>::new(&big));
            print!(\"{all:?}\");
        }";
    let folder = Folder::new(&[("a.rs", solution)]);
    let refusal = folder.bundler(&["a.rs", "--size-limit=1000"]).ends(1, &["has "]).err;
    let least = refusal.split_once("has ").unwrap().1.split(' ').next().unwrap();
    let smallest = folder.bundler(&["a.rs", "--size-limit", least]).ok();
    assert!(!smallest.contains("Wrapping") && bundle(solution).contains("Wrapping"));
    assert_eq!(run(&smallest, "2021", ""), "(5.0, 3, Ok(11), 5)");
    folder.write("a.rs", solution.replace("a.det()", "a.dte()"));
    folder.bundler(&["a.rs", "--size-limit=1000"]).ends(1, &["it does not compile"]);
}
