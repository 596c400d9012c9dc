//! The check that every bundle gets, and what it says.

use ntlib_tests::*;

use crate::projects::{package, project};

const MAIN: &str = "src/main.rs";
const CALLS_F: (&str, &str) = (MAIN, "fn main() { print!(\"{}\", mylib::f()); }");
const LOUD: &str =
    "struct Loud(u8);\nimpl Drop for Loud { fn drop(&mut self) { print!(\"{}\", self.0) } }\n";

fn without_rustc(folder: &Folder, arguments: &[&str]) -> Outcome {
    finish(folder.command(bundler(), arguments).env("RUSTC", "no-such-rustc"), "")
}

#[test]
fn the_users_error_is_theirs_and_at_their_line() {
    for (solution, library, place) in [
        ("fn main() {\n    let _: u8 = mylib::f();\n}", "pub fn f() {}", "src/main.rs:2:17"),
        ("fn main() {\n    mylib::f().nothing();\n}", "pub fn f() {}", "src/main.rs:2:16"),
        (CALLS_F.1, "/// Docs.\npub fn f() -> u8 { 1.5 }", "lib.rs:2:20"),
    ] {
        let folder = project(&[(MAIN, solution), ("mylib/src/lib.rs", library), ("out.rs", "old")]);
        for flags in [&[][..], &["--minify"], &["--check"], &["--judge", "luogu"]] {
            let outcome = folder.bundler(&[&[MAIN, "-o", "out.rs"], flags].concat());
            let said = outcome.ends(1, &["your code does not compile", place]).err;
            assert!(!said.contains("--no-prune") && folder.read("out.rs") == "old", "{said}");
        }
        folder.bundler(&[MAIN, "--no-check"]).ok();
    }
    Folder::new(&[]).bundler(&["a.rs", "--check", "--no-check"]).ends(2, &["--no-check"]);
}

#[test]
fn our_error_comes_with_a_way_out_that_works() {
    // Pruning takes it that `std` has other shifts of each number, but a float has none.
    let inferred = "#[derive(Default)] pub struct Only;\n\
        impl std::ops::Shl<Only> for f64 { type Output = u8; fn shl(self, _: Only) -> u8 { 0 } }\n\
        pub fn f() -> u8 { 1f64 << Default::default() }";
    let folder = project(&[CALLS_F, ("mylib/src/lib.rs", inferred)]);
    folder.bundler(&[MAIN]).ends(1, &["the fault is the bundler's", "--no-prune"]);
    assert_eq!(run(&folder.bundler(&[MAIN, "--no-prune"]).ok(), "2021", ""), "0");

    let newer = package("mylib", "2024", "");
    let chain = "pub fn f() -> u8 { if let Some(x) = Some(1) && x > 0 { x } else { 0 } }";
    let folder = project(&[CALLS_F, ("mylib/Cargo.toml", &newer), ("mylib/src/lib.rs", chain)]);
    folder.bundler(&[MAIN]).ends(1, &["the fault is the bundler's", "lib.rs:1:", "--edition 2024"]);
    assert_eq!(run(&folder.bundler(&[MAIN, "--edition", "2024"]).ok(), "2024", ""), "1");
    let said = folder.bundler(&[MAIN, "--judge", "kattis"]).ends(1, &["for edition 2021"]).err;
    assert!(!said.contains("pass --edition"), "{said}");
}

#[test]
fn a_bundle_that_cannot_be_checked_says_so() {
    let folder = Folder::new(&[
        ("plain.rs", "fn main() { ntlib::gcd(1, 2); }"),
        ("other.rs", "fn main() { mine::f() }"),
        ("judge.rs", "fn main() { mine::f(); proconio::f() }"),
        ("mine.rs", "pub fn f() {}"),
    ]);
    without_rustc(&folder, &["plain.rs", "--judge", "atcoder"]).ends(0, &["not checked", "rustc"]);
    assert_eq!(without_rustc(&folder, &["plain.rs", "--no-check"]).ends(0, &[]).err, "");
    let no_rustc = without_rustc(&folder, &["other.rs", "--lib=mine=mine.rs"]);
    let no_crate = folder.bundler(&["judge.rs", "--lib=mine=mine.rs", "--judge=atcoder"]);
    for (outcome, cause) in [(no_rustc, "rustc"), (no_crate, "proconio")] {
        let outcome = outcome.ends(0, &["not checked", cause]);
        assert!(outcome.err.lines().count() == 1 && outcome.out.contains("mod mine"));
    }
}

#[test]
fn a_solution_that_changes_edition_is_rewritten_within_its_lines() {
    let solution = format!(
        "{LOUD}static mut SEEN: Vec<u8> = Vec::new();\nfn main() {{\n\
         let gen = [4, 0].iter().enumerate().filter(|(_, &x)| x > 0).count();\n\
         if let 0 = Loud(1).0 {{\n}} else {{\nprint!(\"else\");\n}}\n\
         unsafe {{ SEEN.push(1) }};\nprint!(\" {{}} {{}}\", gen, line!());\n}}\n"
    );
    let folder = project(&[(MAIN, &solution)]);
    let expected = folder.cargo(&["run", "-q"], "").ok();
    let outcome =
        folder.bundler(&[MAIN, "--judge", "atcoder"]).ends(0, &["edition 2024", "main.rs:5:"]);
    assert_eq!(run(&outcome.out, "2024", ""), expected);
    folder
        .bundler(&[MAIN, "--judge", "atcoder", "--no-check"])
        .ends(0, &["edition 2024", "the solution"]);
}

#[test]
fn what_cannot_be_rewritten_is_named() {
    let tail = format!("{LOUD}pub fn f() -> u8 {{\n    let _local = Loud(1);\n    Loud(2).0\n}}\n");
    let folder = project(&[CALLS_F, ("mylib/src/lib.rs", &tail)]);
    assert_eq!(folder.bundler(&[MAIN]).ends(0, &[]).err, "");
    folder.bundler(&[MAIN, "--edition", "2024"]).ends(0, &["lib.rs:5:5", "drop order"]);

    let by_value = "fn main() {\n    print!(\"{:?}\", [1u8].into_iter().next());\n}";
    project(&[(MAIN, by_value)])
        .bundler(&[MAIN, "--judge", "aoj"])
        .ends(0, &["main.rs:2:", "into_iter"]);

    let rules = "#[macro_export]\nmacro_rules! first { ($a:expr) => { $a.into_iter().next() } }";
    for more in ["", "let _: Vec<u8> = [1].into_iter().collect();"] {
        let solution = format!("fn main() {{ {more} print!(\"{{:?}}\", mylib::first!([1])); }}");
        let older = package("mylib", "2018", "");
        project(&[(MAIN, &solution), ("mylib/Cargo.toml", &older), ("mylib/src/lib.rs", rules)])
            .bundler(&[MAIN])
            .ends(0, &["lib.rs:2:", "into_iter"]);
    }
}

#[test]
fn a_lint_that_is_an_error_in_a_library_is_allowed() {
    let folder = Folder::new(&[("a.rs", CALLS_F.1), ("lib.rs", "pub fn f() -> u8 { 257 }")]);
    assert_eq!(run(&folder.bundler(&["a.rs", "--lib=mylib=lib.rs"]).ok(), "2021", ""), "1");
}

#[test]
fn a_crate_that_only_dead_code_names_is_not_read() {
    let library =
        "pub fn f() -> u8 { 1 }\npub fn g() { huge::g() }\npub mod dice { use huge::Roll; }";
    let folder =
        Folder::new(&[("a.rs", CALLS_F.1), ("lib.rs", library), ("huge.rs", "not Rust (")]);
    folder.bundler(&["a.rs", "--lib=mylib=lib.rs", "--lib=huge=huge.rs"]).ok();
}

#[cfg(unix)]
#[test]
fn a_typo_compiles_nothing_that_is_not_reached() {
    let spy = "#!/bin/sh\ngrep -qs -- unreached \"$1\" && touch \"$0.saw\"\nexec rustc \"$@\"\n";
    let library = "pub fn f() -> u8 { 1 } pub mod far { pub fn unreached() {} pub fn two() {} }\n\
        pub struct List; impl List { pub fn len(&self) {} }";
    let folder = Folder::new(&[("script", spy), ("l.rs", library)]);
    finish(&mut folder.command("install", &["script", "spy"]), "").ok();
    for typo in ["let _: u8 = \"text\";", "l::f().len();", "two();", "l::f() + 1.5;"] {
        folder.write("a.rs", format!("fn main() {{ l::f(); {typo} }}"));
        let mut command = folder.command(bundler(), &["a.rs", "--lib=l=l.rs"]);
        finish(command.env("RUSTC", folder.path("spy")), "").ends(1, &["a.rs:1:"]);
        assert!(!folder.path("spy.saw").exists(), "{typo}");
    }
}

#[test]
fn a_quoted_line_has_its_number_in_its_own_file() {
    let library = format!("{}pub fn f<T: Copy>(_: T) {{}}", "/// Docs.\n".repeat(120));
    let solution = "fn main() {\n    mylib::f(String::new());\n}";
    let folder = project(&[(MAIN, solution), ("mylib/src/lib.rs", &library)]);
    folder.bundler(&[MAIN]).ends(1, &["\n  2 |     mylib::f(", "lib.rs:121:", "\n121 | pub fn f<"]);
}

#[test]
fn a_librarys_nightly_feature_is_dropped_or_named() {
    let folder = Folder::new(&[("a.rs", CALLS_F.1)]);
    let bundle = |library: &str, flags: &[&str]| {
        folder
            .write("l.rs", format!("#![feature(never_type)]\npub fn f() -> u8 {{ {library} 1 }}"));
        let mut command =
            folder.command(bundler(), &[&["a.rs", "--lib=mylib=l.rs"], flags].concat());
        finish(command.env("RUSTC_BOOTSTRAP", "1"), "")
    };
    assert_eq!(run(&bundle("", &[]).ok(), "2021", ""), "1");
    bundle("", &["--no-check"]).ends(0, &["nightly"]);
    bundle("let _: Option<!> = None;", &[]).ends(0, &["nightly", "never_type"]);
}

#[test]
fn every_bundle_is_checked_as_far_as_errors_go() {
    let folder = Folder::new(&[]);
    for body in [
        "ntlib::totient(12i64);",
        "let _: u8 = 1.5;",
        "print!(\"{}\", ntlib::gcd(1, 2) as i32 + (1 << 40));",
    ] {
        folder.write("a.rs", format!("fn main() {{\n{body}\n}}"));
        folder.bundler(&["a.rs"]).ends(1, &["your code does not compile at a.rs:2:"]);
        folder.bundler(&["a.rs", "--no-check"]).ok();
    }
    folder.write("a.rs", "fn main() { ntlib::ModInt::<0>::new(1); }");
    folder.bundler(&["a.rs"]).ends(1, &["your code does not compile"]);
    folder.write("a.rs", "pub fn solve() -> u64 { ntlib::gcd(1, 2) }");
    folder.bundler(&["a.rs"]).ends(0, &["no `main`"]);
    folder.write("a.rs", "pub fn solve() -> u8 { ntlib::gcd(1, 2) }");
    folder.bundler(&["a.rs"]).ends(1, &["a.rs:1:"]);
}

#[cfg(unix)]
#[test]
fn a_tested_bundle_is_not_compiled_again_and_stays_private() {
    use std::os::unix::fs::PermissionsExt;
    let spy = "#!/bin/sh\ncase \"$*\" in *bundle.rs*) touch \"$0.ran\";; esac\nexec rustc \"$@\"\n";
    let solution = "fn main() { print!(\"{}\", ntlib::gcd(4, 6)); }";
    let folder = Folder::new(&[("script", spy), ("a.rs", solution), ("1.in", ""), ("1.out", "2")]);
    finish(&mut folder.command("install", &["script", "spy"]), "").ok();
    let call =
        |words| finish(folder.command(bundler(), words).env("RUSTC", folder.path("spy")), "");
    call(&["test", "a.rs"]).ok();
    std::fs::remove_file(folder.path("spy.ran")).unwrap();
    call(&["a.rs"]).ok();
    assert!(!folder.path("spy.ran").exists());
    assert_eq!(folder.path(".cache/ntlib").metadata().unwrap().permissions().mode() & 0o777, 0o700);
}

#[test]
fn a_needless_feature_hides_no_error() {
    let folder = Folder::new(&[
        ("a.rs", "use l::one;\nfn main() {\n    one(5);\n}"),
        ("l.rs", "#![feature(test)]\npub fn one() {}"),
    ]);
    let said = folder.bundler(&["a.rs", "--lib=l=l.rs"]).ends(1, &["compile at a.rs:3"]).err;
    assert!(!said.contains("E0554"), "{said}");
}

#[test]
fn a_macro_that_is_filled_in_does_not_pass_under_another_name() {
    let folder =
        Folder::new(&[("a.rs", "use std::cfg as on;\nfn main() { on!(feature = \"x\"); }")]);
    folder.bundler(&["a.rs"]).ends(1, &["a.rs:2:", "`cfg!`", "another name"]);
    let passed =
        "macro_rules! call { ($m:ident) => { $m!(\"X\") } }\nfn main() { call!(option_env); }";
    folder.write("a.rs", passed);
    folder.bundler(&["a.rs"]).ends(0, &["a.rs:2:", "`option_env!`"]);
}

#[test]
#[ignore = "downloads crates"]
fn a_published_crates_drop_order_is_named_only_beside_a_destructor() {
    let dependencies = "[dependencies]\nitertools = \"0.13\"\nmaplit = \"1\"";
    let folder = project(&[("Cargo.toml", &package("s", "2024", dependencies))]);
    let plain = "for _ in itertools::iproduct!(0..2, 0..2, maplit::hashset! { 1 }.iter()) {}";
    let only_in_2024 = format!("{plain} if let Some(x) = Some(1) && x > 0 {{}}");
    for body in [plain, &only_in_2024] {
        folder.write(MAIN, format!("fn main() {{ {body} }}"));
        assert_eq!(folder.bundler(&[MAIN]).ends(0, &[]).err, "");
    }
    folder.write(MAIN, format!("{LOUD}fn main() {{ Loud(1); {plain} }}"));
    folder.bundler(&[MAIN]).ends(0, &["itertools", "drop order"]);
}

#[test]
fn a_standard_name_is_known_when_it_is_renamed_or_passed_on() {
    let solution = "use std::{ops::Mul as Times, writeln as say};
        macro_rules! emit { ($how:ident, $($rest:tt)*) => { $how!($($rest)*) }; }
        fn can_multiply<T: Times>(x: T) -> T { x }
        fn main() { let mut out = ntlib::Printer::stdout(); CALL }";
    let big = "say!(out, \"{}\", can_multiply(ntlib::BigInteger::new(7)));";
    for call in [big, "emit!(writeln, out, \"7\");"] {
        let solution = format!("#![allow(unused)] {}", solution.replace("CALL", call));
        assert_eq!(run(&crate::library::bundle(&solution), "2021", ""), "7\n");
    }
}
