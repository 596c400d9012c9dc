//! What a problem's `problem.toml` says of its judging.

use ntlib_tests::*;

const PROBLEM: &str = "c/test/a/problem.toml";

fn contest(solution: &str, problem: &str, expected: &str) -> Folder {
    let folder =
        Folder::new(&[(PROBLEM, problem), ("c/test/a/1.in", "7\n"), ("c/test/a/1.out", expected)]);
    folder.bundler(&["new", "c", "a"]).ok();
    folder.write("c/src/bin/a.rs", solution);
    folder
}

fn inside(folder: &Folder, arguments: &[&str]) -> Outcome {
    finish(folder.command(bundler(), arguments).current_dir(folder.path("c")), "")
}

#[test]
#[ignore = "slow"]
fn flags_are_remembered_on_request() {
    let folder = contest("fn main() { print!(\"YES 1.0004\") }", "# mine\n", "Yes 1");
    inside(&folder, &["test", "--tolerance=1e-3", "--ignore-case"]).ends(0, &["1 of 1"]);
    assert_eq!(folder.read(PROBLEM), "# mine\n");
    inside(&folder, &["test", "--tolerance=1e-3", "--ignore-case", "--remember"]).ends(0, &[]);
    inside(&folder, &["test"]).ends(0, &["1 of 1"]);
    inside(&folder, &["test", "--tolerance=1e-5"]).ends(1, &["WA"]);

    folder.write("c/src/bin/no.rs", "fn main() { eprint!(\"never\"); std::process::exit(1) }");
    inside(&folder, &["test", "--checker=no", "--remember"]).ends(1, &["never"]);
    assert_eq!(folder.read(PROBLEM).replace("# mine\n", ""), "checker = \"src/bin/no.rs\"\n");
    inside(&folder, &["test"]).ends(1, &["using src/bin/a.rs", "never"]);
    inside(&folder, &["test", "--tolerance=1", "--ignore-case"]).ends(0, &["is not run"]);
    inside(&folder, &["test", "--checker=true", "--remember"]).ends(1, &["stores a .rs file"]);
}

#[test]
#[ignore = "slow"]
fn a_stored_interactor_runs() {
    let folder = contest("fn main() { println!(\"hello\") }", "interactor = \"judge.rs\"", "");
    let judge = "fn main() { let mut line = String::new(); std::io::stdin().read_line(&mut line).unwrap(); std::process::exit((line != \"bye\\n\") as i32) }";
    folder.write("c/test/a/judge.rs", judge);
    inside(&folder, &["test", "a"]).ends(1, &["WA", "hello"]);
}

#[test]
fn a_folder_can_name_only_its_own_rust_files() {
    let folder = contest("fn main() {}", "", "");
    folder.write("outside.rs", "fn main() {}");
    for checker in ["touch made", "../outside.rs", "Cargo.toml"] {
        folder.write(PROBLEM, format!("\nchecker = {checker:?}"));
        inside(&folder, &["test", "a"]).ends(1, &["problem.toml:2:", "no .rs file"]);
    }
    folder.write(PROBLEM, "\ntolerance = -1");
    inside(&folder, &["test", "a"]).ends(1, &["line 2", "not negative"]);
    folder.write(PROBLEM, "output-file = \"../out\"");
    inside(&folder, &["test", "a"]).ends(1, &["not a file's name"]);
}

#[test]
#[ignore = "slow"]
fn named_files_take_the_streams_place() {
    let copies =
        "fn main() { std::fs::copy(\"a+b.in\", \"sort.out\").unwrap(); print!(\"noise\") }";
    let folder = contest(copies, "input-file = \"a+b.in\"\noutput-file = \"sort.out\"", "7");
    inside(&folder, &["test", "a"]).ends(0, &["1 of 1"]);
    assert!(!folder.path("c/sort.out").exists());
    let echoes =
        "fn main() { std::io::copy(&mut std::io::stdin(), &mut std::io::stdout()).unwrap(); }";
    folder.write("c/echo.rs", echoes);
    let stress = ["stress", "a", "--brute=echo.rs", "--generator=echo", "--runs=2"];
    inside(&folder, &stress).ends(0, &["2 of 2"]);
    folder.write("c/src/bin/a.rs", echoes);
    inside(&folder, &["test", "a"]).ends(1, &["WA", "reads \"a+b.in\" and writes \"sort.out\""]);
    folder.write(PROBLEM, "input-file = \"a.*[.]txt\"\noutput-file = \"a.txt\"");
    inside(&folder, &["test", "a"]).ends(0, &["is a pattern", "1 of 1"]);
    folder.write(
        "c/src/bin/a.rs",
        "fn main() { std::fs::write(\"a.txt\", vec![1; 3 << 20]).unwrap() }",
    );
    inside(&folder, &["test", "a", "--output-limit=1"]).ends(1, &["OLE"]);
}

#[test]
#[ignore = "slow"]
fn the_memory_limit_has_a_flag() {
    let hog = "fn main() { print!(\"{}\", std::hint::black_box(vec![7u8; 64 << 20])[9]) }";
    let folder = contest(hog, "memory-limit-mib = 32", "7");
    inside(&folder, &["test", "--memory-limit=100"]).ends(0, &["1 of 1"]);
    inside(&folder, &["test", "--memory-limit=48"]).ends(1, &["MLE", "over 48 MiB"]);
}
