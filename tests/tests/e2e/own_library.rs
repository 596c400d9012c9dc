//! Snippets of libraries other than ours.

use ntlib_tests::*;

use crate::library::type_checks;
use crate::projects::{package, project};

const MINE: &str = r#"
#[macro_use]
mod macros {
    /// Keeps the lesser.
    #[macro_export]
    macro_rules! chmin { ($a:expr, $b:expr) => { $a = $crate::lesser($a, $b) }; }
    macro_rules! marker { ($name:ident) => { pub struct $name; }; }
}
mod hidden { pub mod deep { pub fn far() -> u8 { crate::util::one() + super::super::util::one() } } }
mod util { pub(crate) fn one() -> u8 { 1 } pub fn spare() {} }
pub mod graph;
pub use hidden::deep::far as two;
marker!(Made);
pub fn lesser(a: u8, b: u8) -> u8 { a.min(b) }
pub fn gcd() -> &'static str { "mine
  too" }
pub fn lcm_of(a: u64) -> u64 { ntlib::lcm(a, 6) }
pub fn stamp() -> &'static str { env!("NOWHERE") }
pub fn broken() -> u8 { "no" }
"#;

const GRAPH: &str = "
pub trait Size { fn size(&self) -> usize; }
/// A disjoint set.
#[doc(alias = \"union_find\")]
pub struct Dsu(usize);
pub struct Part(usize);
impl Dsu { pub fn new(n: usize) -> Self { Dsu(n) } pub fn part(&self) -> Part { Part(self.0) } }
impl Part { pub fn get(&self) -> usize { self.0 } }
impl Size for Dsu { fn size(&self) -> usize { self.0 } }
pub fn spare_search() {}
";

fn mine() -> Folder {
    Folder::new(&[("mine/lib.rs", MINE), ("mine/graph.rs", GRAPH)])
}

#[test]
#[ignore = "slow"]
fn snippets_compile_where_they_are_pasted() {
    let folder = mine();
    let snippet = |item: &str| folder.bundler(&["snippet", item, "--lib=mine=mine"]).ok();
    let inner = ["Dsu", "two", "mine::gcd", "lcm_of", "Made"].map(snippet).concat();
    assert!(!inner.contains("spare") && !snippet("lesser").contains("mod "));
    let code = format!(
        "{}\nmod inner {{\n{inner}\npub fn show() {{ let (_, d) = (Made, Dsu::new(3));
            print!(\"{{}} {{}} {{}} {{}} {{}} \", d.size(), d.part().get(), two(), gcd(), lcm_of(4)) }} }}
        fn main() {{ let mut x = 9; chmin!(x, 5); inner::show(); print!(\"{{}}\", x) }}",
        snippet("chmin")
    );
    assert_eq!(run(&code, "2021", ""), "3 3 2 mine\n  too 12 5");
}

#[test]
#[ignore = "slow"]
fn what_cannot_be_a_snippet_is_named_and_stops_no_export() {
    let folder = mine();
    folder.bundler(&["snippet", "stamp", "--lib=mine=mine"]).ends(1, &["lib.rs:", "NOWHERE"]);
    folder.bundler(&["snippet", "broken", "--lib=mine=mine"]).ends(1, &["mismatched types"]);
    folder
        .bundler(&["snippet", "gcd", "--lib=mine=mine"])
        .ends(1, &["`ntlib::gcd` or `mine::gcd`"]);
    let export = folder.bundler(&["export", "vscode", "--lib=mine=mine"]);
    let export = export.ends(0, &["`mine::stamp` is skipped", "`mine::broken` is skipped"]).out;
    let export: serde_json::Value = serde_json::from_str(&export).unwrap();
    let has = ["gcd", "mine::gcd", "Dsu", "chmin", "stamp"].map(|name| export.get(name).is_some());
    assert_eq!(has, [true, true, true, true, false]);
}

#[test]
#[ignore = "slow"]
fn a_project_brings_its_libraries_and_takes_nothing_away() {
    let own = "pub fn own() -> i32 { *[5].into_iter().next().unwrap() }";
    let folder =
        project(&[("src/lib.rs", "pub fn gcd() {}"), ("mylib/src/lib.rs", &[GRAPH, own].concat())]);
    folder.write("mylib/Cargo.toml", package("mylib", "2018", ""));
    assert!(
        folder
            .bundler(&["list", "union", "find"])
            .ok()
            .starts_with("struct Dsu\n    A disjoint set. [mylib,")
    );
    assert!(folder.bundler(&["snippet", "gcd"]).ends(0, &["`solution::gcd`"]).out.contains("u64"));
    let older = folder.bundler(&["snippet", "own"]).ok();
    assert_eq!(run(&(older + "fn main() { print!(\"{}\", own()) }"), "2021", ""), "5");
    for broken in ["src/lib.rs", "Cargo.toml"] {
        folder.write(broken, "{");
        assert!(
            folder.bundler(&["snippet", "exgcd"]).ends(0, &["left out"]).out.contains("fn exgcd")
        );
    }
}

#[test]
#[ignore = "needs crates.io"]
fn every_item_of_ac_library_is_a_snippet() {
    let folder =
        Folder::new(&[(".config/ntlib/config.toml", "dependencies.ac-library-rs = \"=0.2.0\"")]);
    folder.bundler(&["new", "."]).ok();
    let export = folder.bundler(&["export", "vscode", "--lib=ac_library"]);
    assert_eq!(export.err, "");
    let export: serde_json::Map<_, _> = serde_json::from_str(&export.out).unwrap();
    let bodies = export.values().map(|snippet| snippet["body"].as_array().unwrap());
    let theirs = bodies.filter(|body| body[0].as_str().unwrap().contains("ac-library-rs"));
    let texts =
        theirs.map(|body| Vec::from_iter(body.iter().flat_map(|line| line.as_str())).join("\n"));
    let unescape =
        |text: String| text.replace("\\$", "$").replace("\\}", "}").replace("\\\\", "\\");
    let modules =
        texts.map(unescape).enumerate().map(|(i, text)| format!("mod m{i} {{\n{text}\n}}\n"));
    let modules: Vec<String> = modules.collect();
    assert_eq!(modules.len(), 47);
    type_checks(&(modules.concat() + "fn main() {}"));
    let main = "fn main() { print!(\"{}\", Segtree::<Max<i32>>::from(vec![1, 7, 2]).prod(..)) }";
    assert_eq!(run(&(folder.bundler(&["snippet", "Segtree", "Max"]).ok() + main), "2021", ""), "7");
}
