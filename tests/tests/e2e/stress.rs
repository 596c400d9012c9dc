//! `stress`.

use ntlib_tests::*;

/// It counts the letters, but goes wrong as its input says.
const SOLUTION: &str = "fn main() {
    let word: String = ntlib::Scanner::stdin().read();
    assert!(word != \"crash\");
    while word == \"spin\" { std::thread::park() }
    println!(\"{}\", word.len().min(20));
}";

const BRUTE: &str = "fn main() {
    let word: String = ntlib::Scanner::stdin().read();
    assert!(word != \"hard\", \"too hard\");
    println!(\"{}\", word.len());
}";

/// The word after the seed, or else fewer and fewer letters from seed 3 on.
const GENERATOR: &str = "fn main() {
    let seed: usize = std::env::args().nth(1).unwrap().parse().unwrap();
    let word = \"x\".repeat(if seed < 3 { seed } else { 40 - seed.min(30) });
    assert!(std::env::args().len() < 4, \"too many\");
    println!(\"{}\", std::env::args().nth(2).unwrap_or(word));
}";

#[test]
#[ignore = "slow"]
fn it_saves_the_smallest_failure_and_blames_the_right_program() {
    let folder = Folder::new(&[
        ("a.rs", SOLUTION),
        ("brute.rs", BRUTE),
        ("gen.rs", GENERATOR),
        ("test/1.in", "x"),
        ("test/1.out", "1"),
        ("test/a/stress-19.out", "mine"),
    ]);
    let stress = |generator: &str, flags: &[&str]| {
        folder.bundler(
            &[&["stress", "a.rs", "--brute", "brute.rs", "--generator", generator], flags].concat(),
        )
    };
    stress("gen.rs", &["--runs", "2"]).ends(0, &["seed 1 of 2", "2 of 2 runs passed"]);
    stress("gen.rs", &["--runs", "5", "--tolerance", "0.5"]).ends(0, &["5 of 5"]);
    stress("gen.rs same", &["--runs", "3"]).ends(0, &["same input"]);
    stress("gen.rs hard", &[]).ends(1, &["brute force failed on seed 1", "| hard", "brute.rs:3:"]);
    stress("gen.rs too many", &[]).ends(1, &["generator failed on seed 1", "gen.rs:4:"]);
    stress("no-such-program", &[]).ends(1, &["generator does not start"]);
    stress("missing.rs", &[]).ends(1, &["missing.rs", "--generator"]);
    stress("gen.rs", &["--runs", "0"]).ends(2, &["--runs"]);
    folder.bundler(&["test", "a.rs"]).ends(0, &["1 of 1"]);

    stress("gen.rs", &[]).ends(1, &["seed 3 fails", "WA", "stress-19-2.in"]);
    let saved =
        ["19.out", "19-2.in", "19-2.out"].map(|end| folder.read(&format!("test/a/stress-{end}")));
    assert_eq!(saved, ["mine", &format!("{}\n", "x".repeat(21)), "21\n"]);
    stress("gen.rs crash", &[]).ends(1, &["RE", "stress-1.in"]);
    stress("gen.rs spin", &["--time-limit", "0.3"]).ends(1, &["TLE", "stress-1-2.in"]);
    folder.bundler(&["test", "a.rs", "--time-limit", "1"]).ends(1, &["1 of 4"]);
}
