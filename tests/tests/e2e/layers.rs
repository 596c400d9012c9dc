//! The bundler's folders form a tower.

use ntlib_tests::repository;

const LOWEST_FIRST: [&str; 15] = [
    "support", "syntax", "model", "macros", "editions", "locate", "load", "resolve", "reach",
    "emit", "check", "pipeline", "contest", "judging", "commands",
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
