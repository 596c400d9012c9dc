//! `new`.

use ntlib_tests::*;

#[test]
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
