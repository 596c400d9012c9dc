//! Contest folders: `new`, problems by name, and the stored judge.

use ntlib_tests::*;

#[test]
#[ignore = "slow"]
fn from_an_empty_folder_to_a_tested_submission() {
    let folder = Folder::new(&[
        ("Cargo.toml", "[workspace]\n"),
        ("round 1/test/b/1.in", "1 9"),
        ("round 1/test/b/1.out", "9"),
    ]);
    folder.bundler(&["new", "round 1", "a"]).ends(0, &["a.rs"]);
    let overflow =
        "fn main() { let x: u8 = ntlib::Scanner::stdin().read(); print!(\"{}\", x + 200); }";
    folder.write("round 1/src/bin/a.rs", overflow);
    folder
        .bundler(&["new", "round 1", "a", "b", "--template", "multi"])
        .ends(0, &["a exists", "b.rs"]);
    assert_eq!(folder.read("round 1/src/bin/a.rs"), overflow);

    let cargo = |flags: &[&str], input| {
        folder.cargo(
            &[&["run", "-q", "--offline", "--manifest-path", "round 1/Cargo.toml"], flags].concat(),
            input,
        )
    };
    let outcome = cargo(&["--bin", "b"], "1 5");
    assert_eq!((outcome.out.as_str(), outcome.err.as_str()), ("5\n", ""));
    cargo(&["--bin", "a"], "100").ends(101, &["overflow"]);
    folder.bundler(&["test", "round 1/src/bin/b.rs"]).ends(0, &["1 of 1"]);
    folder.bundler(&["test", "round 1/src/bin/a.rs"]).ends(1, &["no cases"]);
}

#[test]
fn own_templates_stay_text() {
    let template = "// {name} $HOME `x`\nfn main() {}\n";
    let folder = Folder::new(&[("mine.rs", template)]);
    folder.bundler(&["new", "c", "1900A", "--template", "mine.rs"]).ok();
    assert_eq!(folder.read("c/src/bin/1900A.rs"), template);
}

#[test]
fn bad_requests_write_nothing() {
    let folder = Folder::new(&[
        ("other/Cargo.toml", "[package]\nname = \"x\"\n"),
        ("later/Cargo.toml", "package.metadata.ntlib.format = 2"),
    ]);
    for name in ["../x", "a\"b", "", "build"] {
        folder.bundler(&["new", "c", "a", name]).ends(1, &["problem's name"]);
    }
    folder.bundler(&["new", "c", "--template", "nothing"]).ends(1, &["interactive"]);
    folder.bundler(&["new", "other", "a"]).ends(1, &["not a contest folder"]);
    folder.bundler(&["new", "later", "a"]).ends(1, &["newer bundler"]);
    assert!(["c", "other/src", "later/src"].iter().all(|path| !folder.path(path).exists()));
}

#[test]
#[ignore = "slow"]
fn names_and_the_last_save_work_from_any_folder_below() {
    let folder = Folder::new(&[("test/b/1.in", "7"), ("test/b/1.out", "7")]);
    folder.bundler(&["--copy"]).ends(2, &["SOLUTION"]);
    folder.bundler(&["test"]).ends(2, &["SOLUTION"]);
    folder.bundler(&["new", ".", "a", "b", "c"]).ok();
    folder.write("src/bin/d/main.rs", "fn main() { /* nested */ }");
    folder.write("test/a", [0xFF, 0, 0xFF]);
    let later = std::time::SystemTime::now() + std::time::Duration::from_secs(60);
    let file = std::fs::File::options().write(true).open(folder.path("src/bin/b.rs")).unwrap();
    file.set_modified(later).unwrap();
    let below = |arguments| {
        finish(folder.command(bundler(), arguments).current_dir(folder.path("test")), "")
    };
    below(&["test"]).ends(0, &["b.rs, which was saved last", "1 of 1"]);
    assert_eq!(below(&[]).ends(0, &["b.rs"]).out, below(&["b"]).ok());
    assert_eq!(below(&["a"]).ok(), below(&["A.rs"]).ok());
    assert!(below(&["d"]).ok().contains("nested"));
    below(&["e"]).ends(1, &["`e`", "a, b, c, d"]);
}

#[test]
fn the_folder_stores_its_judge_and_a_flag_overrides_it() {
    let folder = Folder::new(&[]);
    folder.bundler(&["new", ".", "a", "--judge", "codechef"]).ok();
    folder.write("src/bin/a.rs", format!("fn main() {{}} // {}", "x".repeat(60_000)));
    folder.bundler(&["a"]).ends(1, &["limit is 50000"]);
    folder.bundler(&["a", "--judge", "codeforces"]).ok();
    folder.bundler(&["new", ".", "--judge", "kattis"]).ok();
    folder.bundler(&["src/bin/a.rs"]).ok();
    folder.write("contest.toml", "judge = \"nobody\"");
    folder.bundler(&["a"]).ends(1, &["contest.toml", "nobody"]);
}

#[test]
fn a_project_named_ntlib_is_not_taken_for_the_library() {
    let folder = Folder::new(&[("ntlib/Cargo.toml", "[workspace]\n")]);
    folder.bundler(&["new", "."]).ends(1, &["another project"]);
    assert!(!folder.path("ntlib/src").exists() && !folder.path("Cargo.toml").exists());
}

#[test]
fn a_folder_takes_its_judges_edition_until_a_solution_is_written() {
    let folder = Folder::new(&[]);
    for (judge, edition) in [("atcoder", "2024"), ("codeforces", "2024"), ("aoj", "2018")] {
        folder.bundler(&["new", ".", "--judge", judge]).ok();
        assert!(folder.read("Cargo.toml").contains(&format!("edition = \"{edition}\"")), "{judge}");
    }
    folder.write("src/bin/a.rs", "fn main() {}");
    folder.bundler(&["new", ".", "--judge", "atcoder"]).ends(0, &["keeps its own"]);
    assert!(folder.read("Cargo.toml").contains("edition = \"2018\""));
}

#[test]
fn an_unknown_key_gets_a_warning_in_every_settings_file() {
    let folder = Folder::new(&[
        ("contest.toml", "# mine\njugde = 'kattis'"),
        ("test/a/problem.toml", "time-limit = 5"),
    ]);
    folder.bundler(&["new", ".", "--judge", "cses"]).ends(0, &["jugde"]);
    assert!(folder.read("contest.toml").starts_with("# mine"));
    folder.write(
        "Cargo.toml",
        folder.read("Cargo.toml").replace("format = 1", "format = 1\nodd = 1"),
    );
    let words = ["contest.toml:2", "did you mean `judge`", "`time-limit-ms`", "\"odd\""];
    folder.bundler(&["a"]).ends(0, &words);
}

#[test]
fn new_finishes_a_library_that_was_cut_short() {
    let folder = Folder::new(&[]);
    folder.bundler(&["new", "."]).ok();
    let (crt, remove) = ("ntlib/src/euclid/crt.rs", |name| std::fs::remove_file(folder.path(name)));
    let whole = folder.read(crt);
    remove(crt).unwrap();
    assert!(folder.bundler(&["a"]).err.contains("`bundler new .` finishes it"));
    folder.bundler(&["new", "."]).ok();
    assert_eq!(folder.read(crt), whole);

    remove("ntlib/Cargo.toml").unwrap();
    folder.write(crt, "// another version");
    folder.bundler(&["new", "."]).ends(0, &["ntlib.old1"]);
    assert_eq!(folder.read("ntlib.old1/src/euclid/crt.rs"), "// another version");
    assert_eq!((folder.read(crt), folder.bundler(&["a"]).ends(0, &[]).err), (whole, "".into()));
}
