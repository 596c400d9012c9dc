//! Where a first attempt does not compile, the error says what to write.

use ntlib_tests::*;

fn said_of(glob: &str, body: &str) -> String {
    let code = format!(
        "use ntlib::{glob}*;\ntype Mint = ModInt998244353;
        fn main() {{ let (n, v) = (4usize, vec![Mint::new(1)]); {body} }}\n"
    );
    Folder::new(&[("a.rs", &code)]).bundler(&["a.rs"]).ends(1, &[]).err
}

#[test]
fn an_alias_gives_the_name_and_no_guess_contradicts_it() {
    let said = said_of("prelude::", "convolution(&v, &v);");
    assert!(said.contains("`convolve`") && !said.contains("or_convolution"), "{said}");
    let said = said_of(
        "prelude::",
        "or_convolution(&v, &v); let f = convolution; n.modpow(2, 7); Mint::ncr(n, 2); v[0].inverse();",
    );
    for advice in ["`convolve`", "`.pow_mod()`", "`ModInt::choose`", "`ModInt::inv`"] {
        assert!(said.contains(advice) && !said.contains("similar"), "{said}");
    }
}

#[test]
fn near_misses_get_the_call_that_works() {
    let said = said_of(
        "",
        "v[0].pow(v.len()); gcd(n + 1, n); n.gcd(n); let w = vec![1i64]; convolve(&w, &w);",
    );
    for advice in
        ["write `powu`", "`(n + 1).gcd(n)`", "add `use ntlib::prelude::*;`", "`convolve_i64`"]
    {
        assert!(said.contains(advice), "{advice} is not in {said}");
    }
}

#[test]
fn any_library_with_aliases_gives_advice_in_a_test_too() {
    let library = "pub struct Sets; impl Sets { #[doc(alias = \"merge\")] pub fn unite(&self) {} }
        #[doc(alias = \"dijkstra\")] pub fn shortest_paths() {}";
    let folder = Folder::new(&[("mine.rs", library), ("test/1.in", ""), ("test/1.out", "")]);
    for (call, advice) in
        [("mine::dijkstra()", "mine has `shortest_paths`"), ("mine::Sets.merge()", "`Sets::unite`")]
    {
        folder.write("a.rs", format!("fn main() {{ {call}; }}"));
        folder.bundler(&["test", "a.rs", "--lib=mine=mine.rs"]).ends(1, &[advice]);
    }
}

#[test]
fn only_a_solution_that_prints_another_radix_carries_the_code_for_it() {
    let solution = |format: &str| {
        format!("fn main() {{ print!(\"{format}\", ntlib::BigInteger::new(254) + 1); }}")
    };
    assert!(!crate::library::bundle(&solution("{:>3}")).contains("radix"));
    assert_eq!(run(&crate::library::bundle(&solution("{:>3X}")), "2021", ""), " FF");
}
