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

fn with_proconio(version: &str, solution: &str) -> Folder {
    let dependencies = match version {
        "0.1" => "proconio = \"0.1\"\nproconio-derive = \"0.1\"".into(),
        "0.2" => "proconio = \"0.2\"".into(),
        _ => format!("proconio = {{ version = \"{version}\", features = [\"derive\"] }}"),
    };
    let manifest = package("s", "2021", &format!("[dependencies]\n{dependencies}"));
    project(&[("Cargo.toml", &manifest), ("src/main.rs", solution)])
}

#[test]
#[ignore = "needs crates.io"]
fn fastout_buffers_within_the_solutions_lines_in_every_version() {
    let versions = ["0.1", "0.2", "=0.3.6", "0.3", "=0.4.3", "0.4", "0.5", "0.6"];
    in_parallel(&versions, |&version| {
        // The older parser knows no inner attribute, and 0.1 does not export the macro.
        let mut solution = FAST.replace("#![allow(unused)] ", "");
        if version == "0.1" {
            solution = solution.replace("proconio::fastout", "proconio_derive::fastout");
            solution =
                solution.replace("{input, fastout as", "input; use proconio_derive::{fastout as");
        }
        let folder = with_proconio(version, if version == "0.5" { FAST } else { &solution });
        let expected = folder.cargo(&["run", "--quiet"], "3").ok();
        let is_old = ["0.1", "0.2", "=0.3.6", "0.3"].contains(&version);
        let head = if is_old { "3!\nearly unbuffered " } else { "unbuffered early 3!\n" };
        assert_eq!(expected, format!("{head}1 17\n\n"), "{version}");
        for (edition, flag) in [("2021", "--minify"), ("2024", "--no-prune")] {
            let bundle = folder.bundler(&["src/main.rs", "--edition", edition, flag]).ok();
            assert!(bundle.starts_with("// my header\n"));
            assert_eq!(run(&bundle, edition, "3"), expected, "{version}");
        }
    });
}

const GUARDED: &str = r#"
struct Timer(u32);
impl Drop for Timer { fn drop(&mut self) { println!("dropped {}", self.0); } }
#[cfg_attr(unix, proconio::fastout)]
fn on(_late: Timer) -> u32 { println!("on"); std::println!("first"); Timer(1).0 }
#[cfg_attr(not(unix), proconio::fastout)]
fn off(_late: Timer) -> u32 { println!("off"); std::println!("second"); Timer(2).0 }
#[proconio::fastout]
fn never() -> ! { loop {} }
fn main() { if on(Timer(3)) + off(Timer(4)) == 0 { never() } }
"#;

#[test]
#[ignore = "needs crates.io"]
fn fastout_flushes_when_the_real_one_does_and_obeys_its_cfg() {
    in_parallel(&["0.3", "0.5"], |version| {
        let folder = with_proconio(version, GUARDED);
        let expected = folder.cargo(&["run", "--quiet"], "").ok();
        assert_eq!(run(&folder.bundler(&["src/main.rs"]).ok(), "2021", ""), expected);
    });
}

#[test]
#[ignore = "needs crates.io"]
fn a_procedural_macro_is_refused_only_where_it_is_used() {
    let folder = with_proconio("0.4", FAST);
    assert_eq!(folder.bundler(&["src/main.rs", "--judge=atcoder", "--edition=2021"]).ok(), FAST);
    let import = "use proconio::{derive_readable, fastout};\n";
    folder.write("src/main.rs", format!("{import}fn main() {{ print!(\"1\") }}"));
    assert_eq!(run(&folder.bundler(&["src/main.rs"]).ok(), "2021", ""), "1");
    folder.write("src/main.rs", format!("{import}#[derive_readable] struct P(u8); fn main() {{}}"));
    folder.bundler(&["src/main.rs"]).ends(1, &["procedural macro", "main.rs:2:"]);
}

#[test]
fn an_unused_import_of_any_form_goes_but_one_that_hides_a_standard_macro_does_not() {
    let derive = "#[proc_macro_derive(Debug)] pub fn debug(_: proc_macro::TokenStream) -> proc_macro::TokenStream { Default::default() }";
    let folder = project(&[
        ("mylib/Cargo.toml", &package("mylib", "2021", "[lib]\nproc-macro = true")),
        ("mylib/src/lib.rs", derive),
    ]);
    for import in ["use mylib::Debug;", "use mylib::*;", "#[macro_use] extern crate mylib;"] {
        folder.write("src/main.rs", format!("{import} fn main() {{ print!(\"1\") }}"));
        assert_eq!(run(&folder.bundler(&["src/main.rs"]).ok(), "2021", ""), "1");
    }
    folder.write("src/main.rs", "use mylib::Debug;\n#[derive(Debug)] struct S; fn main() {}");
    folder.bundler(&["src/main.rs"]).ends(1, &["procedural macro", "main.rs:2:"]);
}

#[test]
#[ignore = "needs crates.io"]
fn marks_go_in_every_version() {
    let of_snippet = ["0.4", "0.5", "0.6"].map(|v| ("cargo-snippet", v, "cargo_snippet::snippet"));
    let of_codesnip = ["0.3", "0.4", "0.5", "0.6"].map(|v| ("codesnip", v, "codesnip::entry"));
    in_parallel(&[&of_snippet[..], &of_codesnip].concat(), |(name, version, path)| {
        let manifest = package("s", "2021", &format!("[dependencies]\n{name} = \"{version}\""));
        let solution = format!(
            "use {path} as mark;\n#[mark] fn one() -> u8 {{ 1 }}\n#[{path}] fn main() {{ print!(\"{{}}\", one()) }}"
        );
        let folder = project(&[("Cargo.toml", &manifest), ("src/main.rs", &solution)]);
        assert_eq!(
            run(&folder.bundler(&["src/main.rs"]).ok(), "2021", ""),
            "1",
            "{name} {version}"
        );
    });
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
#[snippet] extern crate core as inner;
extern "C" { #[snippet] fn abs(x: i32) -> i32; }
macro_rules! constant { ($(#[$mark:meta])* $name:ident) => { #[snippet] $(#[$mark])* const $name: i32 = -1; } }
constant!(#[cfg_attr(unix, entry)] MINUS);
thread_local!(#[snippet] static ONE: i32 = unsafe { abs(inner::cmp::min(MINUS, 0)) });
pub trait Unit { #[snippet] fn unit() -> u8 { #[snippet] fn one() -> i32 { ONE.with(|x| *x) } one() as u8 } }
impl Unit for Dsu {}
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
            "fn main() { print!(\"{}\", mylib::twice!(mylib::Dsu { entry: 3 }.get()) * <mylib::Dsu as mylib::Unit>::unit()) }",
        ),
    ]);
    let bundle = folder.bundler(&["src/main.rs"]).ok();
    assert!(!bundle.contains("snip") && !bundle.contains("spare"), "{bundle}");
    assert_eq!(run(&bundle, "2021", ""), "6");
    assert_eq!(run(&folder.bundler(&["src/main.rs", "--no-prune"]).ok(), "2021", ""), "6");
}
