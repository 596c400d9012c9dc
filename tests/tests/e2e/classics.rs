//! The nine files that are written to be read and pasted.

use ntlib_tests::*;

use crate::library::{bundle, sources};

/// The file, its first item, the most code in that item's snippet, and what must hold of the file
/// on the numbers `a`, `b`, `m` and the prime `p`, against the tuned functions.
const CLASSICS: [(&str, &str, usize, &str); 9] = [
    (
        "linear_sieve",
        "LinearSieve",
        4608,
        "LinearSieve::new(300).divisors(1 + a as usize % 300) == ntlib::divisors(1 + a % 300)",
    ),
    (
        "exgcd",
        "exgcd",
        1024,
        "exgcd((a / 2) as i64, (b / 2) as i64).0 as u64 == ntlib::gcd(a / 2, b / 2)",
    ),
    (
        "crt",
        "crt",
        2560,
        "crt_mod(&[(0, p), (b, m)], p).is_some() == ntlib::solve_congruence(p, b, m).is_some() \
         && crt_mod(&[(0, p), (b, m)], m).iter().all(|&x| x == b % m)",
    ),
    (
        "miller_rabin",
        "is_prime_by_miller_rabin",
        2048,
        "is_prime_by_miller_rabin(a) == ntlib::is_prime(a) && is_prime_by_miller_rabin(p)",
    ),
    ("pollard_rho", "factorize_by_rho", 4096, "factorize_by_rho(m) == ntlib::factorize(m)"),
    (
        "bsgs",
        "bsgs",
        3072,
        "bsgs(a, b, 1 + m % 999_999) == ntlib::discrete_log(a, b, 1 + m % 999_999)",
    ),
    (
        "tonelli_shanks",
        "tonelli_shanks",
        2560,
        "tonelli_shanks(a, p) == ntlib::sqrt_mod_prime(a, p)",
    ),
    ("cipolla", "cipolla", 2560, "cipolla(a, p) == ntlib::sqrt_mod_prime(a, p)"),
    (
        "number_theoretic_transform",
        "convolve_by_ntt",
        2560,
        "convolve_by_ntt(&[a, b, m], &[p, a]) == ntlib::convolve_mod(&[a, b, m], &[p, a], 998244353)",
    ),
];

#[test]
#[ignore = "slow"]
fn each_compiles_alone_and_agrees_with_the_tuned_function() {
    let files = sources("library/src");
    in_parallel(&CLASSICS, |(file, _, _, claim)| {
        let main = format!(
            "fn main() {{
                let mut state = 1u64;
                let mut next = || {{
                    state = state.wrapping_mul(6364136223846793005).wrapping_add(1);
                    let shift = [0, 0, 1, 31, 32, 56, 60, 62][(state >> 20) as usize % 8];
                    (state ^ state >> 32) >> shift
                }};
                let agreed = (0..2000).filter(|_| {{
                    let (a, b, m) = (next(), next(), next().max(1));
                    let p = ntlib::prev_prime(m.max(3)).unwrap();
                    {claim}
                }});
                print!(\"{{}}\", agreed.count());
            }}"
        );
        // The file stands at the root, where it has no sibling to reach.
        let solution = format!("#![allow(dead_code, unused_variables)]\n{}{main}", files[*file]);
        assert_eq!(run(&bundle(&solution), "2021", ""), "2000", "{file}");
    });
}

#[test]
#[ignore = "slow"]
fn snippets_are_short_and_open_with_the_item_and_its_docs() {
    for (_, item, limit, _) in CLASSICS {
        let snippet = Folder::new(&[]).bundler(&["snippet", item]).ok();
        let code = snippet.lines().filter(|line| !line.trim().starts_with("//"));
        assert!(code.map(|line| line.len() + 1).sum::<usize>() <= limit, "{snippet}");
        let (docs, first) = snippet.split_once("pub ").unwrap();
        assert!(first.split([' ', '(']).nth(1) == Some(item) && !docs.contains("fn "), "{snippet}");
        assert!(docs.contains("O(") && !snippet.contains("```"), "{snippet}");
    }
}

#[test]
fn the_readme_links_to_each() {
    let readme = std::fs::read_to_string(repository().join("README.md")).unwrap();
    for (file, ..) in CLASSICS {
        let link = readme.split(['(', ')']).find(|part| part.ends_with(&format!("/{file}.rs")));
        assert!(repository().join(link.expect(file)).is_file());
    }
}
