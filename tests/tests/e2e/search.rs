//! `list` with words. `.ci/catalogue` holds the page to the same order.

use std::sync::Mutex;

use ntlib_tests::*;

/// The names of the results, the best first.
fn found(words: &str) -> Vec<String> {
    let listing = Folder::new(&[]).bundler(&["list", words]).out;
    let signatures = listing.lines().filter(|line| !line.starts_with(' '));
    let name = |signature: &str| {
        let after_keyword = signature.trim_start_matches("const ").split_once(' ').unwrap().1;
        after_keyword.split(['(', '<', ' ']).next().unwrap().trim_end_matches(':').to_owned()
    };
    signatures.map(name).collect()
}

#[test]
#[ignore = "slow"]
fn nine_in_ten_phrases_find_their_item_among_the_first_three() {
    for list in
        [include_str!("../../phrases/tuning.txt"), include_str!("../../phrases/held-back.txt")]
    {
        let phrases = Vec::from_iter(list.lines().filter(|line| !line.starts_with('#')));
        let missed = Mutex::new(Vec::new());
        in_parallel(&phrases, |line| {
            let (words, items) = line.rsplit_once(" = ").unwrap();
            if !found(words).iter().take(3).any(|name| items.split(' ').any(|item| item == name)) {
                missed.lock().unwrap().push(words.to_owned());
            }
        });
        let missed = missed.into_inner().unwrap();
        assert!(10 * missed.len() <= phrases.len(), "{missed:?}");
    }
}

#[test]
#[ignore = "slow"]
fn the_everyday_item_comes_first() {
    let cases = [
        ("ncr", "ModInt::choose"),
        ("phi", "totient"),
        ("mod pow", "pow_mod"),
        ("modinv", "inv_mod"),
        ("FFT", "convolve"),
        ("fps exp", "series_exp"),
        ("min_25", "PrimeSums"),
        ("exlucas", "Binomials"),
        ("spf", "LinearSieve"),
        ("eof", "Scanner::has_next"),
        ("yuangen", "primitive_root"),
        ("discrete logarithm", "discrete_log"),
        ("Matrix::det", "Matrix::det"),
        ("mobious", "mobius"),
    ];
    in_parallel(&cases, |(words, best)| assert_eq!(found(words)[0], *best, "{words}"));
}

#[test]
fn an_unknown_word_is_passed_over_and_a_type_shows_its_parts() {
    let library = "/// Disjoint sets.\npub struct Dsu { pub parents: Vec<(u8, u8)>, pub map: Two<u8, u8>, size: u8 }
        pub struct Two<A, B>(A, B);
        pub enum Zigzag { /** Up. */ Up(u8), #[doc(alias = \"x\")] Down { by: u8 } }";
    let folder = Folder::new(&[("mine.rs", library)]);
    let listing = |words| folder.bundler(&["list", words, "--lib=mine=mine.rs"]).ok();
    let first = listing("dsu disjiont qqqq");
    assert!(
        first.starts_with("struct Dsu { parents: Vec<(u8, u8)>, map: Two<u8, u8>, .. }\n"),
        "{first}"
    );
    assert!(listing("zigzags").starts_with("enum Zigzag { Up(u8), Down { by: u8 } }\n"));
}
