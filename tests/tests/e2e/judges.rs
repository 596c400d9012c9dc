//! Editions, excluded crates and size limits.

use ntlib_tests::*;

use crate::projects::project;

#[test]
fn size_limits_show_the_largest_modules() {
    let padding = "    // a long comment that takes up room\n".repeat(2000);
    let library = format!("pub fn f() -> u8 {{\n{padding}    1\n}}\n");
    let solution = "// mine\nfn main() {  print!(\"{}\", big::f()); }\n";
    let folder = Folder::new(&[("a.rs", solution), ("big.rs", &library)]);
    let call = |flags: &[&str]| folder.bundler(&[&["a.rs", "--lib", "big=big.rs"], flags].concat());
    call(&["--judge", "codeforces"]).ends(1, &["65536", "big.rs", "--minify"]);
    call(&["--judge", "dmoj"]).ends(1, &["characters"]);
    call(&["--judge", "luogu", "--size-limit", "100"]).ends(1, &["100"]);
    call(&["--judge", "luogu"]).ok();
    let minified = call(&["--judge", "codeforces", "--minify"]).ok();
    assert!(minified.starts_with(solution));
    assert_eq!(run(&minified, "2021", ""), "1");
}

#[test]
fn check_uses_the_judges_edition_and_cfg() {
    let folder = Folder::new(&[
        ("gen.rs", "fn main() { let gen = 1; print!(\"{gen}\"); }"),
        ("cfg.rs", "#[cfg(ONLINE_JUDGE)]\nfn main() {}"),
    ]);
    folder.bundler(&["gen.rs", "--check", "--judge", "kattis"]).ok();
    folder.bundler(&["gen.rs", "--check", "--judge", "atcoder"]).ends(1, &["gen.rs:1:17"]);
    folder
        .bundler(&["gen.rs", "--check", "--judge", "codeforces", "--edition", "2024"])
        .ends(1, &["gen.rs:1:17"]);
    folder.bundler(&["cfg.rs", "--check", "--judge", "codeforces"]).ok();
    folder.bundler(&["cfg.rs", "--check"]).ends(1, &["main"]);
}

#[test]
fn the_judges_crates_stay_as_uses() {
    let solution = "use proconio::input;\nuse ac_library::Dsu;\nfn main() { input! { n: usize } Dsu::new(n); }\n";
    let folder = Folder::new(&[("a.rs", solution)]);
    assert_eq!(folder.bundler(&["a.rs", "--judge", "atcoder"]).ok(), solution);
    assert_eq!(
        folder.bundler(&["a.rs", "--exclude", "proconio", "--exclude", "ac-library-rs"]).ok(),
        solution
    );
    folder
        .bundler(&["a.rs", "--judge", "atcoder", "--check"])
        .ends(1, &["left to the judge", "Cargo.toml"]);
}

#[test]
fn excluded_crates_of_a_project_can_be_checked() {
    let solution = "fn main() { print!(\"{}\", mylib::f() + ntlib::gcd(4, 6)); }\n";
    let folder = project(&[
        ("src/main.rs", solution),
        ("mylib/src/lib.rs", "pub fn f() -> u64 { 1 }"),
        ("test/1.in", ""),
        ("test/1.out", "3"),
    ]);
    let bundle = folder.bundler(&["src/main.rs", "--exclude", "mylib", "--check"]).ok();
    assert!(bundle.starts_with(solution) && !bundle.contains("mod mylib"));
    folder.bundler(&["test", "src/main.rs", "--exclude", "mylib"]).ends(0, &["1 of 1"]);
}
