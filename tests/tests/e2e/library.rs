//! The library as users meet it: bundled, and pasted by hand.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use ntlib_tests::*;

/// The texts of the files below a folder, by stem.
pub fn sources(folder: &str) -> BTreeMap<String, String> {
    let entries = walkdir::WalkDir::new(repository().join(folder)).into_iter();
    let files = entries.map(|entry| entry.unwrap().into_path()).filter(|path| path.is_file());
    let read = |path: PathBuf| {
        (path.file_stem().unwrap().to_str().unwrap().into(), fs::read_to_string(&path).unwrap())
    };
    files.map(read).collect()
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
}

/// The public items, by the source's own word, each with its module.
pub fn public_items() -> Vec<(String, String)> {
    let mut items = Vec::new();
    for (module, text) in sources("library/src") {
        let text = text.replace("#[doc(hidden)]\npub ", "");
        for line in text.lines().filter_map(|line| line.strip_prefix("pub ")) {
            let words: Vec<&str> = words_of(line).collect();
            items.extend(
                (!["mod", "use"].contains(&words[0]))
                    .then(|| (module.clone(), words[1].to_owned())),
            );
        }
    }
    assert!(items.len() > 80);
    items
}

/// The siblings that a file's header names.
pub fn needs(text: &str) -> Vec<&str> {
    let list = text.split("\n\n").next().unwrap().split_once("Needs: ").unwrap().1;
    list.split('`').skip(1).step_by(2).collect()
}

fn is_prelude_only(module: &str) -> bool {
    repository().join(format!("library/src/prelude/{module}.rs")).exists()
}

pub fn bundle(solution: &str) -> String {
    // Its callers compile it themselves.
    Folder::new(&[("a.rs", solution)]).bundler(&["a.rs", "--no-check"]).ok()
}

pub fn type_checks(code: &str) {
    let folder = Folder::new(&[("a.rs", code)]);
    let flags = ["-Dwarnings", "--edition=2021", "--emit=metadata", "a.rs"];
    assert_eq!(
        finish(&mut folder.command("rustc", &flags), "").err,
        "",
        "{}",
        &code[..code.floor_char_boundary(6000)]
    );
}

#[test]
fn templates_run_and_are_small() {
    let templates = sources("templates");
    for (name, input, output) in
        [("main", "7", "7\n"), ("multi", "2 3 4", "3\n4\n"), ("interactive", "5 6", "? 5\n! 6\n")]
    {
        let bundle = bundle(&templates[name]);
        assert!(
            bundle.starts_with(&templates[name]) && bundle.len() <= 20 << 10,
            "{}",
            bundle.len()
        );
        assert_eq!(run(&bundle, "2015", input), output);
    }
}

#[test]
fn the_interactive_template_answers_before_its_input_ends() {
    use std::io::{BufRead, BufReader, Write};
    use std::process::Stdio;
    let folder = Folder::new(&[("main.rs", &bundle(&sources("templates")["interactive"]))]);
    finish(&mut folder.command("rustc", &["main.rs"]), "").ok();
    let mut child = folder
        .command(folder.path("main"), &[])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (sender, replies) = std::sync::mpsc::channel();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines();
    std::thread::spawn(move || lines.for_each(|line| sender.send(line.unwrap()).unwrap()));
    for (said, reply) in [("5", "? 5"), ("6", "! 6")] {
        writeln!(child.stdin.as_ref().unwrap(), "{said}").unwrap();
        assert_eq!(replies.recv_timeout(std::time::Duration::from_secs(60)).unwrap(), reply);
    }
    assert!(child.wait().unwrap().success());
}

fn is_plain_and_the_same_inside_and_outside_cargo(name: &str) {
    let path = repository().join(format!("library/examples/{name}.rs"));
    let example = fs::read_to_string(&path).unwrap();
    let alone = bundle(&example);
    let library = alone.strip_prefix(&example).unwrap();
    assert!(library.is_ascii() && !library.contains("///") && !alone.contains("#[test]"), "{name}");
    assert_eq!(Folder::new(&[]).bundler(&[path.to_str().unwrap()]).ok(), alone);
}

#[test]
fn only_doc_comments_go_beyond_ascii() {
    let is_doc = |line: &str| ["///", "//!"].iter().any(|mark| line.trim_start().starts_with(mark));
    for (module, text) in sources("library/src") {
        for line in text.lines().filter(|line| !is_doc(line)) {
            assert!(line.is_ascii(), "{module} would bring this line into bundles:\n{line}");
        }
    }
}

#[test]
#[ignore = "slow"]
fn every_example_bundles_the_same_anywhere() {
    let names: Vec<String> = sources("library/examples").into_keys().collect();
    in_parallel(&names, |name| is_plain_and_the_same_inside_and_outside_cargo(name));
}

#[test]
fn an_example_bundles_the_same_anywhere_and_runs() {
    is_plain_and_the_same_inside_and_outside_cargo("factorize");
    assert_eq!(
        run(&bundle(&sources("library/examples")["factorize"]), "2024", "1 1000000016000000063"),
        "2 1000000007 1000000009\n"
    );
}

#[test]
fn factoring_128_bits_bundles_and_runs() {
    let call = "line(factorize_u128(n as u128 * u64::MAX as u128).len())";
    let wide = bundle(&sources("templates")["main"].replace("line(n)", call));
    assert_eq!(run(&wide, "2021", "1000003"), "8\n");
}

#[test]
fn a_glob_costs_nothing_until_something_is_called() {
    let solution = "use ntlib::*;\nfn main() { let (factorize, divisors) = (1, 2); print!(\"{}\", factorize + divisors); }\n";
    assert!(bundle(solution).len() < solution.len() + 50);
}

#[test]
#[ignore = "slow"]
fn each_public_item_bundles_alone_by_every_path() {
    let files = sources("library/src");
    in_parallel(&public_items(), |(module, item)| {
        let (paths, names) = match is_prelude_only(module) {
            true => (format!("prelude::{item}"), item.clone()),
            false => (
                format!("{item}, {module}::{item} as again, prelude::{item} as third"),
                format!("{item} again third"),
            ),
        };
        // An import that nothing names would be left hollow.
        let bundle = bundle(&format!(
            "#[allow(unused_imports)]\nuse ntlib::{{{paths}}};
            macro_rules! name {{ ($($name:ident)*) => {{}} }}
            fn main() {{ name!({names}); }}\n"
        ));
        let first_line = files[module]
            .lines()
            .find(|line| line.starts_with("pub ") && words_of(line).nth(2) == Some(item))
            .unwrap()
            .to_owned();
        assert!(bundle.contains(&first_line), "no {first_line} in:\n{bundle}");
        type_checks(&bundle);
    });
}

#[test]
#[ignore = "slow"]
fn old_paths_bundle_and_paste() {
    for path in ["rho::pollard_rho", "primality::miller_rabin", "sqrt_prime::cipolla"] {
        type_checks(&bundle(&format!("fn main() {{ let _ = ntlib::{path}; }}")));
        let snippet = |request| Folder::new(&[]).bundler(&["snippet", request]).ok();
        assert_eq!(snippet(path), snippet(path.split_once("::").unwrap().1));
    }
    type_checks(&bundle("#[allow(unused)] use ntlib::rho::*; fn main() {}"));
}

#[test]
#[ignore = "slow"]
fn each_file_compiles_pasted_with_the_siblings_it_names() {
    let mut files = sources("library/src");
    files.remove("lib");
    // A fast path needs its feature, and a file pasted by hand sees none.
    let root = &sources("library/src")["lib"];
    files.retain(|name, _| !root.contains(&format!("/fast/{name}.rs")));
    let sets = BTreeSet::from_iter(files.keys().map(|name| {
        let (mut all, mut waiting) = (BTreeSet::new(), vec![name.as_str()]);
        while let Some(module) = waiting.pop() {
            if all.insert(module) {
                waiting.extend(needs(&files[module]));
            }
        }
        all
    }));
    in_parallel(&Vec::from_iter(sets), |modules| {
        let pasted: String = modules
            .iter()
            .map(|&module| format!("mod {module} {{\n{}}}\n", files[module]))
            .collect();
        type_checks(&format!("#![allow(dead_code, unused_imports)]\nfn main() {{}}\n{pasted}"));
    });
}

#[test]
fn no_name_clashes_with_globs_from_std() {
    let globs = "cmp::*, collections::*, convert::*, fmt::*, io::*, iter::*, mem::*, num::*, ops::*, str::*, *";
    let in_root = public_items().into_iter().filter(|(module, _)| !is_prelude_only(module));
    let names: Vec<String> = in_root.flat_map(|(module, item)| [module, item]).collect();
    let uses: String = names
        .iter()
        .enumerate()
        .map(|(i, name)| format!("use self::{name} as name{i};\n"))
        .collect();
    type_checks(&bundle(&format!(
        "#![allow(unused_imports)]\nuse ntlib::*;\nuse std::{{{globs}}};\n{uses}fn main() {{}}\n"
    )));
}

#[test]
fn the_manual_lists_every_public_item() {
    let manual = fs::read_to_string(repository().join("docs/library.md")).unwrap();
    let words: Vec<&str> = words_of(&manual).collect();
    let missing: Vec<_> =
        public_items().into_iter().filter(|(_, item)| !words.contains(&item.as_str())).collect();
    assert_eq!(missing, []);
}
