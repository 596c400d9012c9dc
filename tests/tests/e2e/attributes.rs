//! The procedural attributes that a bundle does without.

use ntlib_tests::*;

use crate::projects::{package, project};

const FAST: &str = r#"// my header
use proconio::fastout;
use proconio::{input, fastout as fast};
macro_rules! shout { ($x:expr) => { println!("{}!", $x) }; }
struct Table;
impl Table {
    #[proconio::fastout]
    fn show(&self, n: u8) -> u8 { #![allow(unused)] if n > 1 { print!("early "); return 1; } 0 }
}
#[fast] fn quiet() {}
#[fastout]
fn main() {
    input! { n: u8 }
    shout!(n);
    std::print!("unbuffered ");
    quiet();
    println!("{} {}", Table.show(n), line!());
    println!()
}
"#;

#[test]
#[ignore = "needs crates.io"]
fn fastout_buffers_within_the_solutions_lines() {
    let dependency = "[dependencies]\nproconio = { version = \"0.5\", features = [\"derive\"] }";
    let folder =
        project(&[("Cargo.toml", &package("s", "2021", dependency)), ("src/main.rs", FAST)]);
    let expected = folder.cargo(&["run", "--quiet"], "3").ok();
    assert_eq!(expected, "unbuffered early 3!\n1 17\n\n");
    for flags in [["--judge=codeforces", "--minify"], ["--edition=2024", "--no-prune"]] {
        let bundle = folder.bundler(&[&["src/main.rs"], &flags[..]].concat()).ok();
        assert!(bundle.starts_with("// my header\n"));
        assert_eq!(
            run(&bundle, if flags[1] == "--minify" { "2021" } else { "2024" }, "3"),
            expected
        );
    }
    assert_eq!(folder.bundler(&["src/main.rs", "--judge=atcoder", "--edition=2021"]).ok(), FAST);
    folder.write("src/main.rs", "#[proconio::derive_readable] struct P(u8); fn main() {}");
    folder.bundler(&["src/main.rs"]).ends(1, &["procedural macro", "main.rs:1:"]);
}

const MARKED: &str = r#"
#[macro_use] extern crate cargo_snippet;
use codesnip::entry;
#[snippet(name = "m", include = "spare")] use std::cmp::max;
#[snippet] #[macro_export] macro_rules! twice { ($x:expr) => { 2 * $x }; }
#[cfg_attr(unix, codesnip::entry("d", include("spare")), derive(Debug))]
pub struct Dsu { #[allow(unused)] pub entry: u8 }
#[entry(inline)] impl Dsu { #[codesnip::skip] pub fn get(&self) -> u8 { let entry = 2; vec![max(entry, self.entry)][0] } }
#[snippet] pub fn spare() {}
"#;

#[test]
fn markers_are_dropped() {
    let attribute = |name: &str| {
        format!(
            "#[proc_macro_attribute] pub fn {name}(_: proc_macro::TokenStream, item: proc_macro::TokenStream) -> proc_macro::TokenStream {{ item }}\n"
        )
    };
    let dependencies = "[dependencies]\ncargo-snippet = { path = \"../a\" }\ncodesnip = { path = \"../b\", package = \"codesnip_attr\" }";
    let folder = project(&[
        ("a/Cargo.toml", &package("cargo-snippet", "2021", "[lib]\nproc-macro = true")),
        ("a/src/lib.rs", &attribute("snippet")),
        ("b/Cargo.toml", &package("codesnip_attr", "2021", "[lib]\nproc-macro = true")),
        ("b/src/lib.rs", &(attribute("entry") + &attribute("skip"))),
        ("mylib/Cargo.toml", &package("mylib", "2021", dependencies)),
        ("mylib/src/lib.rs", MARKED),
        (
            "src/main.rs",
            "fn main() { print!(\"{}\", mylib::twice!(mylib::Dsu { entry: 3 }.get())) }",
        ),
    ]);
    let bundle = folder.bundler(&["src/main.rs"]).ok();
    assert!(!bundle.contains("snip") && !bundle.contains("spare"), "{bundle}");
    assert_eq!(run(&bundle, "2021", ""), "6");
    assert_eq!(run(&folder.bundler(&["src/main.rs", "--no-prune"]).ok(), "2021", ""), "6");
}
