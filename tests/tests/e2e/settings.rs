//! The user's `config.toml`.

use ntlib_tests::*;
use serde_json::json;

use crate::listening::{Listener, problem};
use crate::projects::package;

const CONFIG: &str = ".config/ntlib/config.toml";

/// A home with a library whose folder's name needs escaping, and templates that use it.
fn home(config: &str) -> Folder {
    Folder::new(&[
        (CONFIG, config),
        ("it's = [mine]/Cargo.toml", &package("my-graphs", "2021", "")),
        ("it's = [mine]/src/lib.rs", "pub fn answer() -> u8 { 42 }"),
        (
            "io/Cargo.toml",
            &package("proconio", "2021", "version = \"0.5.0\"\n[features]\nderive = []"),
        ),
        ("io/src/lib.rs", ""),
        ("cp/main.rs", "fn main() { print!(\"{}\", mine::answer()) }"),
        ("cp/multi.rs", "// many\n"),
        ("atcoder.rs", "// for atcoder\n"),
    ])
}

const FULL: &str = r#"
judge = "codeforces"
template = "../../cp"
[dependencies.mine]
path = "../../it's = [mine]" # a comment
[judges.atcoder]
template = "../../atcoder.rs"
dependencies.proconio = { path = "../../io", version = "0.5", features = ["derive"] }
"#;

#[test]
fn a_new_folder_needs_no_manual_step_and_stands_alone() {
    let folder = home(FULL);
    folder.bundler(&["new", "c"]).ends(0, &["judge is codeforces", "dependency mine"]);
    assert!(!folder.read("c/Cargo.toml").contains("proconio"));
    std::fs::remove_file(folder.path(CONFIG)).unwrap();
    assert_eq!(run(&folder.bundler(&["c/src/bin/a.rs"]).ok(), "2021", ""), "42");
}

#[test]
fn a_flag_wins_over_the_folder_and_the_folder_over_the_file() {
    let folder = home(FULL);
    folder.bundler(&["new", "c", "a", "--judge", "atcoder"]).ok();
    let manifest = folder.read("c/Cargo.toml").replace("\"0.5\"", "\"0\"") + "# my note\n";
    folder.write("c/Cargo.toml", &manifest);
    folder.bundler(&["new", "c", "b"]).ok();
    folder.bundler(&["new", "c", "c", "--template", "multi"]).ok();
    folder.bundler(&["new", "c", "d", "--template", "interactive"]).ok();
    let solutions = ["a", "b", "c", "d"].map(|name| folder.read(&format!("c/src/bin/{name}.rs")));
    assert_eq!(solutions[..3], ["// for atcoder\n", "// for atcoder\n", "// many\n"]);
    assert!(solutions[3].contains("flush"));
    assert!(manifest.contains("version = \"0\", features = [\"derive\"] }"));
    assert_eq!(folder.read("c/Cargo.toml"), manifest);
    assert!(folder.read("c/contest.toml").contains("atcoder"));
}

#[test]
fn the_listener_chooses_by_each_problems_judge() {
    let folder = home(FULL);
    let mut listener = Listener::start(&folder, &["c"]);
    let elsewhere = json!({"url": "https://example.com/1", "group": "", "testType": "multiNumber"});
    assert!(listener.click(&problem("A. One", elsewhere), "a.rs: ").contains("codeforces"));
    assert!(!folder.read("c/Cargo.toml").contains("proconio"));
    listener.click(&problem("B - Two", json!({"url": "https://atcoder.jp/tasks/b"})), "b.rs: ");
    assert!(folder.read("c/Cargo.toml").contains("proconio"));
    assert_eq!(
        folder.read("c/src/bin/a.rs") + &folder.read("c/src/bin/b.rs"),
        "// many\n// for atcoder\n"
    );
}

#[test]
fn a_library_that_reaches_ntlib_by_any_way_shares_it_with_the_folder() {
    let folder = home("");
    folder.bundler(&["new", "other"]).ok();
    std::fs::rename(folder.path("other/ntlib"), folder.path("copy")).unwrap();
    let workspace = "[workspace]\nmembers = [\"member\"]\ndependencies.ntlib.path = \"../copy\"";
    folder.write("space/Cargo.toml", workspace);
    for (library, dependency) in [
        ("direct", "ntlib.path = \"../copy\""),
        ("renamed", "nt = { package = \"ntlib\", path = \"../copy\" }"),
        ("above", "direct.path = \"../direct\""),
        ("space/member", "ntlib.workspace = true"),
    ] {
        let name = library.rsplit('/').next().unwrap();
        let manifest = package(name, "2021", &format!("[dependencies]\n{dependency}"));
        folder.write(&format!("{library}/Cargo.toml"), manifest);
        folder.write(&format!("{library}/src/lib.rs"), "");
        folder.write(CONFIG, format!("[dependencies]\nmine.path = \"../../{library}\""));
        let round = format!("round-{name}");
        folder.bundler(&["new", &round]).ends(0, &["dependency mine"]);
        loads(&folder, &round);
    }
}

fn loads(folder: &Folder, round: &str) {
    folder
        .cargo(&["metadata", "--offline", &format!("--manifest-path={round}/Cargo.toml")], "")
        .ok();
}

#[test]
fn a_folder_loads_in_any_edition_and_around_the_library() {
    let folder =
        home("[dependencies]\nmine = { path = \"../../c/mine\", default_features = false }");
    folder.write("c/mine/Cargo.toml", package("mine", "2021", "[workspace]"));
    folder.write("c/mine/src/lib.rs", "");
    folder.bundler(&["new", "c"]).ok();
    loads(&folder, "c");
    folder.bundler(&["new", "c", "--judge=atcoder"]).ok();
    assert!(folder.read("c/Cargo.toml").contains("2024"));
    loads(&folder, "c");
}

#[test]
fn a_published_crate_that_cannot_be_fetched_now_is_added_with_a_warning() {
    let folder = home("[dependencies]\nproconio = \"0.5\"");
    let mut command = folder.command(bundler(), &["new", "c"]);
    command.env("CARGO_HOME", folder.path("empty")).env("CARGO_NET_OFFLINE", "true");
    finish(&mut command, "").ends(0, &["added unchecked"]);
    assert!(folder.read("c/Cargo.toml").contains("proconio"));
}

#[test]
fn a_bad_file_is_an_error_at_its_line_and_nothing_is_made() {
    for (config, cause) in [
        ("\njudge = codeforces", "quoted"),
        ("\njudge = 7", "expected a string"),
        ("\njudge = \"codeforce\"", "did you mean `codeforces`?"),
        ("\n[judges.nowhere]", "no judge"),
        ("\ntemplate = \"~/no such file.rs\"", "no template"),
        ("\ntemplate = \".\"", "none of"),
        ("\ndependencies = 1", "expected a table"),
        ("[dependencies]\n\"a\\n[b]\" = \"1\"", "invalid character"),
        ("[dependencies]\nmine = \"~/cp/mine\"", "for a library of your own"),
        ("[dependencies]\nmine = { pth = \"x\" }", "did you mean `path`?"),
        ("[dependencies]\nmine = { features = [] }", "without providing"),
        ("[dependencies]\nm = { git = \"git@example.invalid:m.git\" }", "invalid url"),
        ("[dependencies]\nm = { git = \"file:///no\", branch = \"b\", tag = \"t\" }", "ambiguous"),
        ("[dependencies]\nm = { path = \"../../io\", branch = \"main\" }", "branch"),
        ("[dependencies]\nm = { path = \"../../io\", version = \"0.1\" }", "0.5.0"),
        ("[dependencies]\nm = { path = \"../../io\", package = \"typo\" }", "typo"),
        ("[dependencies.m]\nfeatures = [\"typo\"]\npath = \"../../io\"", "typo"),
        ("[dependencies]\nmine = { path = \"../../cp\" }", "no Cargo.toml"),
    ] {
        let folder = home(config);
        for command in ["new", "listen"] {
            folder.bundler(&[command, "c"]).ends(1, &["config.toml:2:", cause]);
        }
        assert!(!folder.path("c").exists());
    }
    home("\njuge = 1").bundler(&["new", "c"]).ends(0, &["config.toml:2:", "did you mean `judge`?"]);
}

#[test]
fn the_help_says_where_the_file_is() {
    let folder = Folder::new(&[]);
    let help = folder.bundler(&["new", "--help"]).ok();
    assert!(
        help.contains(folder.path(".config").to_str().unwrap()) && help.contains("config.toml")
    );
}
