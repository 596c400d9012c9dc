//! Editions, excluded crates and size limits.

use ntlib_tests::*;

use crate::projects::{package, project};

#[test]
fn a_bundle_loses_layout_step_by_step_until_it_fits() {
    let line = "    // a comment\n    n = n ^ 1;\n\n";
    let library = format!(
        "pub fn f(mut n: u8) -> u8 {{\n{}    assert!(n > 0, \"two\n  lines\");\n    n\n}}\n",
        line.repeat(3000)
    );
    let solution =
        "// mine\nfn main() {  print!(\"{}\", big::f(std::env::args().count() as u8 - 1)); }\n";
    let folder = Folder::new(&[("a.rs", solution), ("big.rs", &library), ("1.in", "")]);
    let call = |flags: &[&str]| folder.bundler(&[flags, &["a.rs", "--lib", "big=big.rs"]].concat());
    assert_eq!(call(&["--judge", "luogu"]).ends(0, &[]).err, "");
    for (flag, word, code) in [
        ("--judge=codeforces", "comments", "\nn = n ^ 1;\nn = n"),
        ("--judge=dmoj", "characters", "\"two\n  lines\""),
        ("--size-limit=30000", "minified", "n=n^1;n=n"),
    ] {
        let Outcome { out, err, .. } = call(&[flag]).ends(0, &[word]);
        assert!(
            out.starts_with(solution) && out.contains(code) && err.lines().count() == 1,
            "{err}"
        );
        call(&["test", flag]).ends(1, &[word, "RE", "big.rs:9002:5"]);
    }
    call(&["--size-limit", "100"]).ends(1, &["even minified", "100", "big.rs"]);
    let said = call(&["--size-limit", "50"]).ends(1, &["a.rs alone has"]).err;
    assert!(!said.contains("minified") && !said.contains("--exclude"), "{said}");
}

#[test]
fn a_size_is_counted_as_a_browser_sends_it() {
    let folder = Folder::new(&[]);
    // The crab has four bytes and two UTF-16 units, and each line break counts as two.
    let head = "fn main() {}\n//🦀\n//";
    for (judge, room) in [("codeforces", 65_535 - 24), ("dmoj", 65_536 - 22)] {
        for (extra, code) in [(0, 0), (1, 1)] {
            folder.write("a.rs", format!("{head}{}", "x".repeat(room + extra)));
            folder.bundler(&["a.rs", "--no-check", "--judge", judge]).ends(code, &[]);
        }
    }
}

const TOO_NEW: &str = "#![allow(clippy::all)]
use ntlib::prelude::*;
fn main() {
    let n = 9u64.gcd(0);
    print!(\"{} {} {}\", n.isqrt(), u64::isqrt(n), n.div_ceil(2));
    print!(\" {}\", n.is_multiple_of(3));
    print!(\" {}\", u128::from(n).isqrt());
}
";

#[test]
fn what_the_judges_rust_lacks_is_named_at_its_line() {
    let folder = Folder::new(&[("a.rs", TOO_NEW), ("1.in", ""), ("1.out", "3 3 5 true 3")]);
    if !folder.command("clippy-driver", &["-V"]).output().is_ok_and(|run| run.status.success()) {
        return skipped("the judges' Rust versions", "Clippy");
    }
    let wanted = ["a.rs:6:21: `is_multiple_of` needs Rust 1.87, and cses has 1.75", "a.rs:7:"];
    for command in ["bundle", "test"] {
        let said = folder.bundler(&[command, "a.rs", "--judge=cses"]).ends(0, &wanted).err;
        assert_eq!(said.matches("warning").count(), 2, "{said}");
    }
    assert_eq!(folder.bundler(&["a.rs", "--judge=codeforces"]).ends(0, &[]).err, "");
}

#[test]
fn an_old_judge_gets_an_edition_that_it_has() {
    let solution = "fn main() { let gen = 1; print!(\"{gen}\"); }";
    let folder = project(&[("Cargo.toml", &package("s", "2024", "")), ("src/main.rs", solution)]);
    folder.bundler(&["src/main.rs", "--judge=timus"]).ok();
    folder.write("src/main.rs", "fn main() {}");
    folder
        .bundler(&["src/main.rs", "--judge=timus", "--edition=2024"])
        .ends(0, &["needs Rust 1.85"]);
}

#[test]
fn a_macro_of_a_judges_crate_keeps_the_members_that_it_calls() {
    let folder = with_judges_crate("fn main() { print!(\"{}\", top::copy!(base::Own)); }", "");
    folder.write(
        "top/src/lib.rs",
        "#[macro_export] macro_rules! copy { ($x:expr) => { $x.clone() } }",
    );
    folder.write("top/Cargo.toml", package("top", "2021", ""));
    folder.write("base/src/lib.rs", "pub struct Own; impl Own { pub fn clone(&self) -> u8 { 1 } }");
    folder.bundler(&["test", "src/main.rs", "--exclude", "top"]).ends(0, &["1 of 1"]);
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

/// A project in which `top` stands for a judge's crate, and uses `base`.
fn with_judges_crate(solution: &str, more: &str) -> Folder {
    let dependencies = "[dependencies]\ntop = { path = \"top\" }\nbase = { path = \"base\" }\n";
    project(&[
        ("Cargo.toml", &package("solution", "2021", &format!("{dependencies}{more}"))),
        (
            "top/Cargo.toml",
            &package("top", "2021", "[dependencies]\nbase = { path = \"../base\" }"),
        ),
        (
            "top/src/lib.rs",
            "pub struct Big; impl base::Unit for Big {} pub fn f() -> u8 { base::one() }",
        ),
        ("base/Cargo.toml", &package("base", "2021", "")),
        ("base/src/lib.rs", "pub trait Unit { fn unit() -> u8 { 1 } } pub fn one() -> u8 { 1 }"),
        ("src/main.rs", solution),
        ("test/1.in", ""),
        ("test/1.out", "1"),
    ])
}

#[test]
fn a_judges_crates_build_under_any_profile_and_layout() {
    let profile = "[profile.release]\nlto = true\npanic = \"abort\"\n";
    let folder = with_judges_crate("fn main() { print!(\"{}\", top::f()); }", profile);
    folder.write(".cargo/config.toml", "[build]\nbuild-dir = \"elsewhere\"\n");
    folder.bundler(&["test", "src/main.rs", "--exclude", "top"]).ends(0, &["1 of 1"]);
}

#[cfg(unix)]
#[test]
fn rustc_runs_where_the_toolchain_is_pinned() {
    let folder = Folder::new(&[
        ("p/Cargo.toml", &package("p", "2021", "")),
        ("p/src/main.rs", "fn main() {}"),
        (
            "script",
            "#!/bin/sh\ncase \"$*\" in *bundle.rs*) touch ran-here;; esac\nexec rustc \"$@\"\n",
        ),
    ]);
    finish(&mut folder.command("install", &["script", "wrapper"]), "").ok();
    let mut command = folder.command(bundler(), &["p/src/main.rs", "--check"]);
    finish(command.env("RUSTC", folder.path("wrapper")), "").ok();
    assert!(folder.path("p/ran-here").exists());
}

#[test]
fn a_second_copy_of_a_crate_is_refused_only_if_it_clashes() {
    let clashing = "use base::Unit; fn main() { print!(\"{}\", top::Big::unit()); }";
    let folder = with_judges_crate(clashing, "");
    folder.bundler(&["src/main.rs", "--exclude=top"]).ends(1, &["own copy", "--exclude base"]);
    folder.bundler(&["src/main.rs", "--exclude=top", "--no-check"]).ends(0, &["own copy"]);
    folder
        .bundler(&["test", "src/main.rs", "--exclude=top", "--exclude=base"])
        .ends(0, &["1 of 1"]);
    folder.write("src/main.rs", "fn main() { print!(\"{}\", top::f() * base::one()); }");
    assert_eq!(folder.bundler(&["src/main.rs", "--exclude=top"]).ends(0, &[]).err, "");
}

#[test]
fn two_versions_of_an_excluded_crate_stay_two() {
    let user = |name: &str, path: &str| {
        package(name, "2021", &format!("[dependencies]\nk = {{ path = \"../{path}\" }}"))
    };
    let solution = |second: &str| {
        package(
            "solution",
            "2021",
            &format!("[dependencies]\nold = {{ path = \"old\" }}\n{second}"),
        )
    };
    let folder = project(&[
        ("k1/Cargo.toml", &package("k", "2021", "version = \"1.0.0\"")),
        ("k2/Cargo.toml", &package("k", "2021", "version = \"2.0.0\"")),
        ("k1/src/lib.rs", "pub const V: u8 = 1;"),
        ("k2/src/lib.rs", "pub const V: u8 = 2;"),
        ("old/Cargo.toml", &user("old", "k1")),
        ("new/Cargo.toml", &user("new", "k2")),
        ("old/src/lib.rs", "pub use k::V;"),
        ("new/src/lib.rs", "pub use k::V;"),
        ("Cargo.toml", &solution("k = { path = \"k2\" }")),
        ("src/main.rs", "fn main() { print!(\"{} {}\", old::V, k::V); }"),
        ("test/1.in", ""),
        ("test/1.out", "1 2"),
    ]);
    folder.bundler(&["test", "src/main.rs", "--exclude=k"]).ends(0, &["1 of 1"]);
    folder.write("Cargo.toml", solution("new = { path = \"new\" }"));
    folder.write("src/main.rs", "fn main() { print!(\"{} {}\", old::V, new::V); }");
    folder.bundler(&["src/main.rs", "--exclude=k"]).ends(1, &["two versions", "1.0.0", "2.0.0"]);
}

#[test]
fn presets_follow_the_manual() {
    let manual = std::fs::read_to_string(repository().join("docs/judges.md")).unwrap();
    let crates = manual.split_once("ac-library-rs, alga").unwrap().1.split_once('.').unwrap().0;
    let names: Vec<String> =
        crates.split(',').skip(1).map(|name| name.trim().replace('-', "_")).collect();
    assert_eq!(names.len() + 2, 68);
    let solution = format!("use {{{}}};\nfn main() {{}}\n", names.join(", "));
    let huge = format!("fn main() {{}} //{}", "x".repeat(512 << 10));
    let folder = Folder::new(&[
        ("a.rs", &solution),
        ("huge.rs", &huge),
        ("b.rs", "fn main() { counter::f() }"),
        ("c.rs", "pub fn f() {}"),
    ]);
    assert_eq!(folder.bundler(&["a.rs", "--judge", "atcoder"]).ok(), solution);
    assert!(
        folder.bundler(&["b.rs", "--judge=atcoder", "--lib=counter=c.rs"]).ok().contains("fn f")
    );
    for (judge, limit) in [("atcoder", "524288"), ("yukicoder", "131072"), ("codechef", "50000")] {
        folder.bundler(&["huge.rs", "--judge", judge]).ends(1, &[limit]);
    }
    for judge in ["qoj", "timus"] {
        folder.bundler(&["huge.rs", "--judge", judge]).ok();
    }
}

#[test]
fn minifying_drops_the_solutions_tests_and_keeps_its_lines() {
    let solution = "struct S; // mine\nimpl S {\n    #[cfg(test)]\n    fn gone() {}\n}\n#[cfg(all(test, unix))]\nmod gone {\n}\n\
        /// Docs.\n#[test]\nfn gone() {}\nfn main() { let _ = S; print!(\"{}\", line!()); }\n";
    let folder = Folder::new(&[("a.rs", solution)]);
    assert_eq!(folder.bundler(&["a.rs"]).ok(), solution);
    let minified = folder.bundler(&["a.rs", "--minify"]).ok();
    assert!(!minified.contains("gone") && minified.contains("// mine"), "{minified}");
    assert_eq!(run(&minified, "2021", ""), "12");
}

#[test]
fn a_bundle_beside_a_judges_crate_is_checked_and_migrated() {
    let solution = "macro_rules! kind { ($e:expr) => { 0 }; (_) => { 1 } }
        unsafe fn first(bytes: &[u8]) -> u8 { *bytes.get_unchecked(0) }
        fn main() {
            let on = [top::f()].iter().enumerate().filter(|(_, &x)| x > 0).count();
            print!(\"{}\", on as u8 * kind!(_) * unsafe { first(&[1]) });
        }";
    let folder = with_judges_crate(solution, "");
    let flags = ["src/main.rs", "--exclude=top", "--edition=2024"];
    folder.bundler(&flags).ends(0, &["building the judge's crates", "main.rs:4:"]);
    let said = folder.bundler(&[&["test"], &flags[..]].concat()).ends(0, &["1 of 1"]).err;
    assert!(!said.contains("building") && !said.contains("warning"), "{said}");

    folder.write("top/src/lib.rs", "pub fn gcd() {}");
    folder.write("src/main.rs", "use ntlib::*; use top::*; fn main() { gcd(); isqrt(1); }");
    folder.bundler(&["src/main.rs", "--exclude=top"]).ends(1, &["`gcd`", "by its name"]);
}

#[test]
fn a_judges_crate_has_the_features_of_cargo_run() {
    let manifest = "[features]\nbig = [\"kit/big\"]\n\
        [dependencies]\nkit = { path = \"kit\", default-features = false }\n\
        [[bin]]\nname = \"a\"\npath = \"a.rs\"\nrequired-features = [\"big\"]\n";
    let folder = project(&[
        ("Cargo.toml", &package("solution", "2021", &format!("{manifest}[workspace]"))),
        (
            "kit/Cargo.toml",
            &package("kit", "2021", "[features]\ndefault = [\"no\"]\nno = []\nbig = []"),
        ),
        (
            "kit/src/lib.rs",
            "pub const ON: [bool; 2] = [cfg!(feature = \"big\"), cfg!(feature = \"no\")];",
        ),
        ("a.rs", "fn main() { print!(\"{:?}\", kit::ON); }"),
        ("test/1.in", ""),
        ("test/1.out", "[true, false]"),
    ]);
    for flags in [&[][..], &["--exclude=kit"]] {
        folder.bundler(&[&["test", "a.rs"], flags].concat()).ends(0, &["1 of 1"]);
    }
}

#[test]
fn what_an_attributes_arguments_name_is_kept() {
    let library = "pub const LIMIT: u8 = 1; pub fn by_text() {} pub fn inline() {}";
    let solution =
        "use l::*;\n#[inline]\n#[guard::at_most(LIMIT, with = \"by_text\")]\nfn main() {}";
    let folder = Folder::new(&[("a.rs", solution), ("l.rs", library)]);
    let bundle = folder.bundler(&["a.rs", "--lib=l=l.rs", "--exclude=guard"]).ok();
    assert!(bundle.contains("const LIMIT") && bundle.contains("fn by_text"), "{bundle}");
    assert!(!bundle.contains("fn inline"), "{bundle}");
}

#[test]
#[ignore = "needs the registry"]
fn published_crates_are_built_once_for_all_contests() {
    let folder = Folder::new(&[]);
    let is_built = |contest: &str| {
        folder.bundler(&["new", contest, "--judge", "atcoder"]).ok();
        folder
            .cargo(&["add", "either@1", "--manifest-path", &format!("{contest}/Cargo.toml")], "")
            .ok();
        let file = format!("{contest}/src/bin/a.rs");
        folder.write(&file, "fn main() { either::Left::<u64, ()>(ntlib::gcd(4, 6)).left(); }");
        let said = folder.bundler(&[&file]).ends(0, &[]).err;
        assert!(!said.contains("warning"), "{said}");
        said.contains("building")
    };
    assert_eq!([is_built("first"), is_built("second")], [true, false]);
    for entry in walkdir::WalkDir::new(folder.path(".cache")).into_iter().map(Result::unwrap) {
        if entry.path().extension().is_some_and(|kind| kind == "rlib") {
            std::fs::write(entry.path(), "").unwrap();
        }
    }
    assert!(is_built("third"));
}
