//! The library's chapters and the bundler's folders form towers, with no circle among their files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use ntlib_tests::repository;

use crate::library::needs;

const LOWEST_FIRST: [&str; 17] = [
    "support",
    "syntax",
    "model",
    "macros",
    "editions",
    "locate",
    "load",
    "resolve",
    "reach",
    "emit",
    "check",
    "catalogue",
    "pipeline",
    "contest",
    "judging",
    "snippets",
    "commands",
];

#[test]
fn no_layer_names_one_above_it() {
    let rank = |name: &str| LOWEST_FIRST.iter().position(|layer| *layer == name);
    let (root, mut edges) = (repository().join("bundler/src"), 0);
    for entry in walkdir::WalkDir::new(&root).into_iter().map(Result::unwrap) {
        let mut folders = entry.path().strip_prefix(&root).unwrap().iter();
        let own = folders.find_map(|folder| rank(folder.to_str()?));
        let (Some(own), Ok(text)) = (own, std::fs::read_to_string(entry.path())) else { continue };
        assert!(own == LOWEST_FIRST.len() - 1 || !text.contains("clap"), "{entry:?}");
        for import in text.lines().filter_map(|line| line.strip_prefix("use crate::")) {
            let import = import.strip_prefix("stages::").unwrap_or(import);
            let layers = import.split("::").next().unwrap().split(|c: char| !c.is_alphabetic());
            for other in layers.filter_map(rank) {
                assert!(other <= own, "{entry:?} uses {import}");
                edges += 1;
            }
        }
    }
    assert!(edges > 50);
}

const CHAPTERS: &str = "basics io modular euclid primes factoring logs roots wide sums convolution \
    polynomials combinatorics fractions big matrices reals prelude bridges released";

/// The paths and texts of the Rust files below a folder, but for `lib.rs` and `mod.rs`.
fn files_below(folder: &str) -> BTreeMap<String, String> {
    let root = repository().join(folder);
    let paths = walkdir::WalkDir::new(&root).into_iter().map(|entry| entry.unwrap().into_path());
    let files = paths.filter(|path| path.extension().is_some_and(|it| it == "rs"));
    let files = files.filter(|path| !path.ends_with("lib.rs") && !path.ends_with("mod.rs"));
    let name = |path: &Path| path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
    files.map(|path| (name(&path), std::fs::read_to_string(&path).unwrap())).collect()
}

fn stem(path: &str) -> &str {
    path.rsplit('/').next().unwrap().trim_end_matches(".rs")
}

/// The words that follow `super::` in a file's code, short of its tests.
fn siblings(text: &str) -> BTreeSet<&str> {
    let code = text.split("#[cfg(test)]").next().unwrap().lines();
    let code = code.filter(|line| !line.trim_start().starts_with("//"));
    let rests = code.flat_map(|line| line.split("super::").skip(1));
    rests.flat_map(|rest| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next()).collect()
}

/// Takes away the files that use none of the rest, until only circles and their users are left.
fn in_circles(mut uses: BTreeMap<&str, Vec<&str>>) -> Vec<String> {
    assert!(uses.values().flatten().count() > 50);
    while let Some((&free, _)) =
        uses.iter().find(|(_, used)| used.iter().all(|it| !uses.contains_key(it)))
    {
        uses.remove(free);
    }
    uses.iter().map(|(file, used)| format!("{file} uses {used:?}")).collect()
}

#[test]
fn a_chapter_uses_only_those_below_it_and_no_files_form_a_circle() {
    let files = files_below("library/src");
    let path_of = |name: &str| files.keys().find(|path| stem(path) == name).map(String::as_str);
    let rank = |path: &str| {
        CHAPTERS.split(' ').position(|it| path.starts_with(&format!("{it}/"))).expect(path)
    };
    let mut uses = BTreeMap::new();
    for (path, text) in &files {
        let used: Vec<&str> = siblings(text).into_iter().filter_map(path_of).collect();
        assert!(used.iter().all(|other| rank(other) <= rank(path)), "{path} uses {used:?}");
        let is_needed = |other: &&str| path.contains("/fast/") || !other.contains("/fast/");
        let needed = BTreeSet::from_iter(used.iter().copied().filter(is_needed).map(stem));
        // A file of impls is needed without being named.
        let only_impls = |name: &&str| !files[path_of(name).unwrap()].contains("\npub");
        let named =
            needs(text).into_iter().filter(|name| needed.contains(name) || !only_impls(name));
        assert_eq!(BTreeSet::from_iter(named), needed, "the header of {path}");
        uses.insert(path.as_str(), used);
    }
    assert_eq!(in_circles(uses), [""; 0]);
}

#[test]
fn no_files_of_the_bundler_form_a_circle() {
    let files = files_below("bundler/src");
    let uses = files.iter().map(|(path, text)| {
        let folder = path.rsplit_once('/').map_or("", |(folder, _)| folder);
        let beside = |name: &str| files.get_key_value(&format!("{folder}/{name}.rs"));
        let used = siblings(text).into_iter().filter_map(beside).map(|(other, _)| other.as_str());
        (path.as_str(), used.collect())
    });
    assert_eq!(in_circles(uses.collect()), [""; 0]);
}
