//! Seeded property tests: random libraries behave the same bundled, and damaged solutions never
//! cause a panic. `PROPTEST_CASES` runs more of them.

use std::collections::HashMap;

use ntlib_tests::*;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

const NAMES: [&str; 4] = ["alpha", "beta", "gamma", "delta"];

fn seeded(cases: u32) -> Config {
    let is_thorough = std::env::var_os("NTLIB_THOROUGH").is_some();
    let cases = if is_thorough { cases } else { cases / 10 };
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |more| more.parse().unwrap());
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    }
}

/// Builds a library from a stream of choices. Every module uses the same few names, so they shadow
/// each other, and every function's value depends on which definitions it reaches.
struct Generator {
    choices: std::vec::IntoIter<u32>,
    /// The path of each finished module. All four names are public in each.
    modules: Vec<String>,
    /// The method of the trait `Mix` that each module exports.
    methods: HashMap<String, String>,
}

impl Generator {
    fn pick(&mut self, count: usize) -> usize {
        self.choices.next().unwrap() as usize % count
    }

    fn earlier(&mut self) -> String {
        let index = self.pick(self.modules.len());
        self.modules[index].clone()
    }

    fn expression(&mut self, root: &str) -> String {
        let number = self.pick(1000);
        if self.modules.is_empty() {
            return number.to_string();
        }
        let (module, name) = (self.earlier(), NAMES[self.pick(4)]);
        let (path, exported) = (format!("{root}::{module}"), module.replace("::", "_"));
        let mix = self.methods[&module].clone();
        let value = match self.pick(10) {
            0 => format!("{path}::{name}()"),
            1 => format!("{{ use {path}::*; {name}() }}"),
            2 => {
                format!("{{ use {path}::{{self as there}}; let {name} = there::{name}(); {name} }}")
            }
            3 => format!("{{ use {path}::Mix as _; 5u64.{mix}() }}"),
            4 => format!("{{ use {path}::*; Item::new().{mix}() }}"),
            5 => format!("{root}::{exported}!({name})"),
            6 => format!("{{ use {path}::*; match 1 {{ ONE_OR_TWO => 3, _ => 4 }} }}"),
            7 => format!("{{ use {path}::ONE_OR_TWO as N; format!(\"{{N:N$}}\").len() as u64 }}"),
            8 => format!("u64::from({path}::Item::new())"),
            _ => format!("{{ let {name} = || 1; {name}() + {{ use {path}::*; {name}() }} }}"),
        };
        format!("(({value}) * 31 + {number}) % 1_000_003")
    }

    fn module(&mut self, parent: &str, depth: usize) -> String {
        let name = format!("m{}", self.choices.len());
        let path = format!("{parent}{name}");
        let mut body = String::new();
        if depth < 2 && self.pick(3) == 0 {
            body += &self.module(&format!("{path}::"), depth + 1);
        }
        let globbed = !self.modules.is_empty() && self.pick(2) == 0;
        let mut mix = String::new();
        if globbed {
            let source = self.earlier();
            body += &format!("pub use crate::{source}::*;\n");
            mix = self.methods[&source].clone();
        }
        for name in NAMES {
            let value = self.expression("crate");
            body += &match self.pick(5) {
                0 if globbed => String::new(),
                1 if !self.modules.is_empty() => format!(
                    "pub use crate::{}::{} as {name};\n",
                    self.earlier(),
                    NAMES[self.pick(4)]
                ),
                2 => format!("define!({name} = {value});\n"),
                3 => format!(
                    "mod {name} {{ pub fn {name}() -> u64 {{ {value} }} }}\npub use self::{name}::{name};\n"
                ),
                _ => format!("pub fn {name}() -> u64 {{ {value} }}\n"),
            };
        }
        if !globbed || self.pick(2) == 0 {
            mix = format!("mix_{name}");
            let [default, inherent, converted] = [(); 3].map(|()| self.expression("crate"));
            let inherent = if self.pick(2) == 0 {
                format!("pub fn {mix}(&self) -> u64 {{ {inherent} }}")
            } else {
                String::new()
            };
            body += &format!(
                "pub const ONE_OR_TWO: usize = {};\n\
                 pub trait Mix {{ fn {mix}(&self) -> u64 {{ {default} }} }}\nimpl<T> Mix for T {{}}\n\
                 pub struct Item;\nimpl Item {{ pub fn new() -> Self {{ Item }} {inherent} }}\n\
                 impl From<Item> for u64 {{ fn from(_: Item) -> u64 {{ {converted} }} }}\n",
                1 + self.pick(2)
            );
        }
        body += &format!(
            "#[macro_export] macro_rules! {} {{ ($f:ident) => {{ $crate::{path}::$f() }}; }}\n",
            path.replace("::", "_")
        );
        self.methods.insert(path.clone(), mix);
        self.modules.push(path);
        format!("pub mod {name} {{\n{body}}}\n")
    }

    fn program(choices: Vec<u32>) -> (String, String) {
        let mut generator =
            Self { choices: choices.into_iter(), modules: Vec::new(), methods: HashMap::new() };
        let mut library = String::from(
            "macro_rules! define { ($name:ident = $value:expr) => { pub fn $name() -> u64 { $value } }; }\n",
        );
        library.extend((0..6).map(|_| generator.module("", 0)));
        let lines: String = (0..4)
            .map(|_| format!("println!(\"{{}}\", {});\n", generator.expression("mylib")))
            .collect();
        (
            library,
            format!(
                "#![allow(warnings)]\nmod inner {{ pub fn go() {{\n{lines}}} }}\nfn main() {{ inner::go() }}\n"
            ),
        )
    }
}

const PIECES: [&str; 24] = [
    "",
    "::",
    "*",
    "{",
    "}",
    "(",
    ";",
    ",",
    "self",
    "super",
    "crate",
    "$",
    "#[cfg()]",
    "#[path = 1]",
    "!",
    "mod x;",
    "use ",
    " as _",
    "'",
    "\"",
    "é",
    "<",
    "macro_rules! m { ($($a:tt)*) => { $($b)* } } m!();",
    "include!();",
];

fn originals() -> Vec<String> {
    let cases =
        concat!(include_str!("../../cases/names.txt"), include_str!("../../cases/macros.txt"));
    let libraries = cases
        .split("--- mylib/src/lib.rs\n")
        .skip(1)
        .map(|rest| rest.split("\n--- ").next().unwrap());
    let examples = [
        include_str!("../../../library/examples/stern_brocot_tree.rs"),
        include_str!("../../../templates/multi.rs"),
    ];
    libraries.chain(examples).map(String::from).collect()
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn bundles_behave_as_the_original(choices in prop::collection::vec(any::<u32>(), 2000)) {
        let (library, solution) = Generator::program(choices);
        let folder = Folder::new(&[("mylib.rs", &library), ("a.rs", &solution)]);
        let rustc = |flags: &[&str]| finish(&mut folder.command("rustc", &[&["--edition=2021", "-Awarnings"], flags].concat()), "").ok();
        rustc(&["--crate-type=lib", "mylib.rs"]);
        rustc(&["--extern=mylib=libmylib.rlib", "a.rs"]);
        let expected = finish(&mut folder.command(folder.path("a"), &[]), "").ok();
        let bundle = folder.bundler(&["a.rs", "--lib", "mylib=mylib.rs"]).ok();
        prop_assert!(bundle.len() < library.len() + solution.len());
        prop_assert_eq!(run(&bundle, "2021", ""), expected, "{}", library);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn damaged_code_causes_no_panic(original in prop::sample::select(originals()), edits in prop::collection::vec((any::<Index>(), 0..3usize, prop::sample::select(&PIECES[..])), 1..3)) {
        let mut words: Vec<&str> = original.split_inclusive([' ', ':', '(', ';', '\n']).collect();
        for (at, removed, piece) in edits {
            let at = at.index(words.len());
            words.splice(at..words.len().min(at + removed), [piece]);
        }
        let folder = Folder::new(&[("a.rs", &words.concat()), ("user.rs", "use damaged::*;\nfn main() {}")]);
        for call in [&["a.rs"][..], &["user.rs", "--lib=damaged=a.rs", "--no-prune", "--minify"]] {
            let outcome = folder.bundler(call);
            prop_assert!(outcome.code == Some(0) || (outcome.code == Some(1) && outcome.err.contains("a.rs")), "{}\n{}", outcome.err, words.concat());
        }
    }
}
