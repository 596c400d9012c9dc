//! `test --interactor`.

use ntlib_tests::*;

/// It does what the interactor's first word says.
const SOLUTION: &str = "fn main() {
    let (mut input, mut out) = (ntlib::Scanner::stdin(), ntlib::Printer::stdout());
    match input.read::<String>().as_str() {
        \"crash\" => panic!(\"boom\"),
        \"quit\" => return,
        \"flood\" => loop { out.line(\"? 1\") },
        \"unflushed\" => out.line(\"? 1\"),
        word => { out.line((\"?\", word)); out.flush() }
    }
    out.line((\"!\", input.read::<u8>()));
}";

const INTERACTOR: &str = "fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    println!(\"{}\", std::fs::read_to_string(&arguments[1]).unwrap());
    let mut lines = std::io::stdin().lines().map(Result::unwrap);
    let reject = |why: &str| { eprintln!(\"{why}\"); std::process::exit(1) };
    match lines.next().as_deref() {
        Some(\"? right\") => println!(\"7\"),
        Some(\"? broken\") => std::process::exit(3),
        Some(_) => { println!(\"-1\"); reject(\"bad query\") }
        None => reject(\"no query\"),
    }
    std::fs::write(&arguments[2], lines.next().unwrap()).unwrap();
}";

#[test]
#[ignore = "slow"]
fn who_ends_first_decides() {
    let folder = Folder::new(&[("a.rs", SOLUTION), ("judge.rs", INTERACTOR)]);
    let test = |input: &str, flags: &[&str]| {
        folder.write("1.in", input);
        folder.bundler(&[&["test", "a.rs", "--interactor", "judge.rs"], flags].concat())
    };
    test("right", &[]).ends(0, &["RAN", "| ! 7"]);
    test("wrong", &[])
        .ends(1, &["WA", "judge | wrong", "you | ? wrong", "judge | -1", "bad query"]);
    test("flood", &[]).ends(1, &["WA", "bad query"]);
    test("crash", &[]).ends(1, &["RE", "boom", "a.rs:4:"]);
    test("quit", &[]).ends(1, &["WA", "no query"]);
    test("broken", &[]).ends(1, &["ERR", "interactor failed"]);
    test("unflushed", &["--time-limit", "0.5"]).ends(1, &["TLE", "`flush`"]);
    if cfg!(unix) {
        folder.write("check.sh", "[ \"$(cat \"$2\")\" = \"$(cat \"$3\")\" ]");
        for (expected, code) in [("! 7", 0), ("! 8", 1)] {
            folder.write("1.out", expected);
            test("right", &["--checker", "sh check.sh"]).ends(code, &["of 1"]);
        }
    }
    folder
        .bundler(&["test", "a.rs", "--interactor", "no-such-program"])
        .ends(1, &["no-such-program"]);
}

#[cfg(unix)]
#[test]
fn a_kattis_package_calls_its_interactor_the_kattis_way() {
    let interactor = "cat \"$1\"; read query; echo 7; read answer\n\
        [ \"$answer\" = \"$(cat \"$2\")\" ] && exit 42\necho 'not so' >\"$3\"judgemessage.txt; exit 43";
    let folder = Folder::new(&[
        ("a.rs", SOLUTION),
        ("judge.sh", interactor),
        ("problem.yaml", "validation: custom interactive"),
        ("data/secret/1.in", "x\n"),
        ("data/secret/1.ans", "! 7"),
        ("data/secret/2.in", "x\n"),
        ("data/secret/2.ans", "! 8"),
    ]);
    folder
        .bundler(&["test", "a.rs", "--interactor", "sh judge.sh"])
        .ends(1, &["AC", "WA", "not so", "1 of 2"]);
}
