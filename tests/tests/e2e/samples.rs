//! `test`.

use ntlib_tests::*;

const SOLUTION: &str = "fn main() {
    match ntlib::Scanner::stdin().read::<String>().as_str() {
        \"spin\" => loop { std::thread::park() },
        \"flood\" => loop { println!(\"{:9999}\", 1) },
        \"crash\" => panic!(\"boom\"),
        word => println!(\"said\\n{word}\"),
    }
}";

fn test(files: &[(&str, &str)], flags: &[&str]) -> Outcome {
    Folder::new(&[&[("a.rs", SOLUTION)], files].concat())
        .bundler(&[&["test", "a.rs"], flags].concat())
}

#[test]
fn the_five_layouts() {
    let suite = "type: Batch\ntimelimit: 2s 500ms\nmatch:\n  Float:\n    absolute_error: 0.1\ncases:\n  - name: one\n    in: |\n      1.05\n    out: |\n      said 1\n";
    let problem = r#"{"tests": [{"input": "1\r\n", "output": "said 1"}]}"#;
    let layouts: [&[(&str, &str)]; 6] = [
        &[("test/sample-1.in", "1"), ("test/sample-1.out", "\u{FEFF}said\r\n1\r\n")],
        &[("data/secret/group/1.in", "1"), ("data/secret/group/1.ans", "said 1")],
        &[("in/x.in", "1"), ("out/x.out", "said 1")],
        &[("testcases/a.yml", suite), ("testcases/b.yml", "cases: [{in: x, out: y}]")],
        &[(".cph/.a.rs_0f3a.prob", problem), (".cph/.ab.rs_0f3a.prob", "{")],
        &[("a1.in", "1"), ("a1.out", "said 1"), ("b.rs", ""), ("b1.in", "1"), ("b1.out", "no")],
    ];
    for files in layouts {
        test(files, &[]).ends(0, &["AC", " ms", "1 of 1"]);
        let names: Vec<String> = files
            .iter()
            .map(|file| if file.0 == "b.rs" { file.0.into() } else { format!("far/{}", file.0) })
            .collect();
        let moved: Vec<_> =
            names.iter().zip(files).map(|(name, file)| (name.as_str(), file.1)).collect();
        test(&moved, &["--cases", "far"]).ends(0, &["1 of 1"]);
    }
}

#[test]
fn verdicts() {
    let files = [
        ("1.in", "good"),
        ("1.out", "said good"),
        ("2.in", "bad"),
        ("2.out", "said\ngood\n"),
        ("3.in", "crash"),
        ("3.out", ""),
        ("4.in", "spin"),
        ("4.out", ""),
        ("5.in", "flood"),
        ("5.out", ""),
    ];
    let words = [
        "AC",
        "WA",
        "token 2 should be `good`, but is `bad`",
        ">    2 | bad",
        "RE",
        "TLE",
        "OLE",
        "1 of 5",
    ];
    test(&files, &["--output-limit", "1"]).ends(1, &words);
    test(&files[4..6], &[]).ends(1, &["a.rs:5:", "boom"]);
}

#[test]
fn tolerance() {
    let files = [("1.in", "1000.0004"), ("1.out", "said 1000")];
    test(&files, &[]).ends(1, &["WA"]);
    test(&files, &["--tolerance", "1e-6"]).ends(0, &["AC"]);
    test(&[("1.in", "NaN"), files[1]], &["--tolerance", "1"]).ends(1, &["WA"]);
}

#[cfg(unix)]
#[test]
fn checkers() {
    let checker = "[ \"$(cat \"$1\")\" = x ] && grep -q said \"$2\" || exit 3\necho 'not quite'; exit $(cat \"$3\")";
    let run = |code: &str| {
        test(
            &[("my check.sh", checker), ("$(x).in", "x"), ("$(x).out", code)],
            &["--checker", "sh 'my check.sh'"],
        )
    };
    run("0").ends(0, &["AC"]);
    run("1").ends(1, &["WA", "not quite"]);
    run("2").ends(1, &["PE"]);
    run("3").ends(1, &["checker failed"]);
}

#[test]
fn no_cases_is_a_failure() {
    test(&[], &[]).ends(1, &["no cases", "--cases"]);
    test(&[("1.in", "")], &[]).ends(1, &["no expected output", "no cases"]);
    test(&[], &["--cases", "nowhere"]).ends(1, &["nowhere"]);
    test(&[("testcases/a.yml", "cases: [")], &[]).ends(1, &["a.yml"]);
}
