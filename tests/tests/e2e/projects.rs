//! Cargo projects from `cases/`, whose bundles must print what `cargo run` prints.
//!
//! `=== NAME` starts a project and `--- PATH` a file; the file `input` is standard input. Missing
//! manifests default to a solution that depends on `mylib`. A pruned bundle must not hold `PRUNED`,
//! or a name that starts with `spare` in any case. `REPOSITORY` stands for this repository's path.

use ntlib_tests::*;

pub fn project(files: &[(&str, &str)]) -> Folder {
    let manifest = |name: &str| package(name, "2021", "");
    let folder = Folder::new(&[("Cargo.toml", &manifest("solution")), ("input", "")]);
    if files.iter().any(|file| file.0.starts_with("mylib/")) {
        folder.write(
            "Cargo.toml",
            manifest("solution") + "[dependencies]\nmylib = { path = \"mylib\" }\n",
        );
        folder.write("mylib/Cargo.toml", manifest("mylib"));
    }
    files.iter().for_each(|(name, text)| folder.write(name, text));
    folder
}

/// A manifest, with `rest` after the package's own keys.
pub fn package(name: &str, edition: &str, rest: &str) -> String {
    format!("[package]\nname = \"{name}\"\nedition = \"{edition}\"\n{rest}\n")
}

fn check(case: &str) {
    let case = case.replace("REPOSITORY", &repository().to_str().unwrap().replace('\\', "/"));
    let files: Vec<_> =
        case.split("\n--- ").skip(1).map(|file| file.split_once('\n').unwrap()).collect();
    let folder = project(&files);
    let (manifest, input) = (folder.read("Cargo.toml"), folder.read("input"));
    let edition = &manifest.split("edition = \"").nth(1).unwrap()[..4];
    let expected = folder.cargo(&["run", "--quiet"], &input).ok();
    assert!(!expected.is_empty());
    for flags in [&[][..], &["--minify"], &["--no-prune"]] {
        let bundle = folder.bundler(&[&["src/main.rs"], flags].concat()).ok();
        assert_eq!(run(&bundle, edition, &input), expected, "{flags:?}\n{bundle}");
        let has_spare = bundle.to_lowercase().replace("transparent", "").contains("spare")
            || bundle.contains("PRUNED");
        assert!(!has_spare || flags == ["--no-prune"], "{bundle}");
        assert!(!bundle.contains(folder.path("").to_str().unwrap()));
    }
}

fn check_all(cases: &str) {
    let cases: Vec<&str> = cases.split("\n=== ").skip(1).collect();
    let failed = cases.iter().filter(|case| std::panic::catch_unwind(|| check(case)).is_err());
    let failed: Vec<_> = failed.map(|case| case.lines().next()).collect();
    assert!(!cases.is_empty() && failed.is_empty(), "{failed:?}");
}

#[test]
#[ignore = "slow"]
fn names() {
    check_all(include_str!("../../cases/names.txt"));
}

#[test]
#[ignore = "slow"]
fn macros() {
    check_all(include_str!("../../cases/macros.txt"));
}

#[test]
#[ignore = "slow"]
fn pruning() {
    check_all(include_str!("../../cases/pruning.txt"));
}

#[test]
fn editions() {
    check_all(include_str!("../../cases/editions.txt"));
}

#[test]
#[ignore = "slow"]
fn layouts() {
    check_all(include_str!("../../cases/layouts.txt"));
}

#[test]
#[ignore = "downloads crates"]
fn published_crates() {
    check_all(include_str!("../../cases/registry.txt"));
}

#[test]
#[ignore = "downloads crates"]
fn a_refusal_deep_in_published_crates_names_the_imported_one() {
    let manifest = package("solution", "2021", "[dependencies]\nrand = \"0.8\"");
    let solution = "fn main() { rand::random::<u8>(); }";
    let folder = project(&[("Cargo.toml", &manifest), ("src/main.rs", solution)]);
    folder.bundler(&["src/main.rs"]).ends(1, &["--exclude rand ", "libc"]);
}

#[test]
#[ignore = "downloads crates"]
fn ac_library_bundles_are_small() {
    let manifest = "[package]\nname = \"solution\"\nedition = \"2021\"\n[dependencies]\nac-library-rs = \"=0.2.0\"\n";
    let convolution =
        "let a = [ModInt998244353::new(2); 2]; print!(\"{:?}\", convolution(&a, &a));";
    for (body, output, limit) in [
        ("print!(\"{:?}\", crt(&[2, 3], &[3, 5]));", "(8, 15)", 5 << 10),
        (convolution, "[4, 8, 4]", 30 << 10),
    ] {
        let solution = format!("use ac_library::*;\nfn main() {{ {body} }}\n");
        let unused = "Dsu, FenwickTree, LazySegtree, MfGraph, MinCostFlowGraph, SccGraph, Segtree, TwoSat, suffix_array";
        let solution =
            format!("#[allow(unused_imports)]\nuse ac_library::{{{unused}}};\n{solution}");
        let bundle = project(&[("Cargo.toml", manifest), ("src/main.rs", &solution)])
            .bundler(&["src/main.rs"])
            .ok();
        println!("{} bytes for {body}", bundle.len());
        assert!(bundle.len() <= limit);
        assert_eq!(run(&bundle, "2021", ""), output);
    }
}

#[test]
fn git_dependencies_keep_their_licence() {
    let manifest =
        "[package]\nname = \"far\"\nversion = \"1.2.3\"\nedition = \"2021\"\nlicense = \"MIT\"\n";
    let licence = "Copyright (c) The Far Project\r\n*/ \u{202E}fn main() {}\n";
    let remote = Folder::new(&[
        ("Cargo.toml", manifest),
        ("src/lib.rs", "pub const N: u8 = 4;"),
        ("LICENSE", licence),
    ]);
    let git = |arguments: &[&str]| finish(&mut remote.command("git", arguments), "").ok();
    // The README promises that the tests need only Rust.
    let source = if remote.command("git", &["init", "-q"]).status().is_ok() {
        git(&["add", "."]);
        git(&[
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@localhost",
            "-c",
            "commit.gpgsign=false",
            "commit",
            "-qm",
            "all",
        ]);
        format!("git = 'file://{}'", remote.path("").display())
    } else {
        skipped("a dependency from Git", "git");
        format!("path = '{}'", remote.path("").display())
    };
    let manifest = format!(
        "[package]\nname = \"solution\"\nedition = \"2021\"\n[dependencies]\nfar = {{ {source} }}\n"
    );
    let folder = project(&[
        ("Cargo.toml", &manifest),
        ("src/main.rs", "fn main() { print!(\"{}\", far::N); }"),
    ]);
    let mut command = folder.command(bundler(), &["src/main.rs", "--minify"]);
    let bundle = finish(command.env("CARGO_HOME", folder.path("home")), "").ok();
    assert!(
        bundle.contains("// far 1.2.3, licence: MIT\n// Copyright (c) The Far Project\n"),
        "{bundle}"
    );
    assert_eq!(run(&bundle, "2021", ""), "4");
}

#[test]
fn a_long_licence_is_cut_to_its_copyright_even_with_no_name() {
    let licence = format!("Copyright The Far Project\n{}", "A clause.\n".repeat(500));
    let folder = project(&[
        ("src/main.rs", "fn main() { mylib::f() }"),
        ("mylib/src/lib.rs", "pub fn f() {}"),
        ("mylib/LICENSE", &licence),
    ]);
    let bundle = folder.bundler(&["src/main.rs"]).ok();
    assert!(bundle.contains("// Copyright The Far") && !bundle.contains("clause"), "{bundle}");
}

#[test]
fn libraries_for_a_lone_file() {
    let folder = Folder::new(&[
        ("a.rs", "fn main() { print!(\"{} {} {}\", file::f(), folder::g(), package::h()); }"),
        ("libs/file.rs", "pub fn f() -> u64 { ntlib::gcd(4, folder::g()) }"),
        ("libs/folder/lib.rs", "pub fn g() -> u64 { 6 }"),
        (
            "libs/it's odd/Cargo.toml",
            "[package]\nname = \"other\"\nedition = \"2018\"\n[features]\ndefault = [\"x\"]\nx = []\n",
        ),
        ("libs/it's odd/src/lib.rs", "pub fn h() -> bool { cfg!(feature = \"x\") }"),
    ]);
    let flags = [
        "a.rs",
        "--lib",
        "file=libs/file.rs",
        "--lib",
        "folder=libs/folder",
        "--lib",
        "package=libs/it's odd",
    ];
    assert_eq!(run(&folder.bundler(&flags).ok(), "2021", ""), "2 6 true");
    assert!(!folder.path("libs/it's odd/Cargo.lock").exists());
    folder.bundler(&["a.rs", "--lib", "file=nowhere"]).ends(1, &["nowhere"]);
}

#[test]
fn cargos_ntlib_comes_before_the_embedded_one() {
    let manifest = "[package]\nname = \"solution\"\nedition = \"2021\"\n[dependencies]\nntlib = { package = \"mylib\", path = \"mylib\" }\n";
    let folder = project(&[
        ("Cargo.toml", manifest),
        ("mylib/src/lib.rs", "pub fn gcd(_: u64, _: u64) -> u64 { 99 }"),
        ("src/main.rs", "fn main() { print!(\"{}\", ntlib::gcd(4, 6)); }"),
    ]);
    assert_eq!(run(&folder.bundler(&["src/main.rs"]).ok(), "2021", ""), "99");
}
