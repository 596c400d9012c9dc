//! `test` judges a suite as its own tool does, and says what it leaves undone.

use std::fs;

use ntlib_tests::*;

const ECHO: &str =
    "fn main() { std::io::copy(&mut std::io::stdin(), &mut std::io::stdout()).unwrap(); }";

fn folder(files: &[(&str, &str)]) -> Folder {
    Folder::new(&[&[("a.rs", ECHO)], files].concat())
}

/// Each case's verdict and the last part of its name.
fn verdicts(outcome: &Outcome) -> String {
    let lines = outcome.err.lines().filter(|line| line.contains(" ms ") && !line.starts_with(' '));
    let brief = lines.map(|line| {
        format!("{} {}", line[..3].trim(), line.rsplit([' ', '/', '\\']).next().unwrap())
    });
    brief.collect::<Vec<_>>().join(", ")
}

fn test(folder: &Folder, flags: &[&str]) -> Outcome {
    folder.bundler(&[&["test", "a.rs"], flags].concat())
}

#[test]
fn cargo_compete_match_rules_and_more_cases() {
    let suite = r#"
type: Batch
match: Lines
colour: blue
cases:
  - { name: lines, in: "1 2", out: "1 2\n" }
  - { name: trailing, in: "1 2 \n", out: "1 2\n" }
  - { name: words, in: "1\n2", out: "1 2", match: SplitWhitespace }
  - { name: exact, in: "1", out: "1\n", match: Exact }
  - { name: zeros, in: 007, out: "007" }
  - { name: near, in: "101  2", out: "100 2", match: { Float: { relative_error: 0.01, absolute_error: ~ } } }
  - { name: far, in: "101", out: "100", match: { Float: { absolute_error: 0.01 } } }
  - { name: open, in: "1" }
extend:
  - { type: Text, path: ./a, in: /in/*.txt, out: /out/*.txt, match: SplitWhitespace }
  - { type: Text, path: ./a, in: "*.in", out: "*.out" }
  - { type: Text, path: ./missing, in: /in/*.txt, out: /out/*.txt }
  - { type: SystemTestCases }
"#;
    let folder = folder(&[
        ("testcases/a.yml", suite),
        ("testcases/a/in/mine.txt", " 1"),
        ("testcases/a/out/mine.txt", "1"),
        ("testcases/a/in/deeper/no.txt", ""),
        ("testcases/a/x/once.in", " 1"),
        ("testcases/a/x/once.out", "1"),
    ]);
    let outcome =
        test(&folder, &[]).ends(1, &["colour", "SystemTestCases", "white space", "1·2·\\n"]);
    assert_eq!(
        verdicts(&outcome),
        "AC lines, WA trailing, AC words, WA exact, AC zeros, AC near, WA far, RAN open, AC mine, WA once"
    );
    for (suite, word) in [
        ("type: Interactive", "interactive"),
        ("type: Unsubmittable", "Unsubmittable"),
        ("{type: Batch, match: Fuzzy}", "Fuzzy"),
        ("{type: Batch, match: {Float: {absolute_error: -1}}}", "absolute_error"),
        ("cases: 3", "not a list"),
        ("extend: [{type: Text, path: a, in: none, out: '*.out'}]", "once.out has no input"),
    ] {
        folder.write("testcases/a.yml", suite);
        test(&folder, &[]).ends(1, &[word]);
    }
}

#[cfg(unix)]
#[test]
fn a_stored_command_runs_only_when_asked() {
    let suite = r#"
match: { Checker: { cmd: 'touch ran; grep -qx "[23]" "$ACTUAL_OUTPUT"', shell: Bash } }
cases: [{ name: same, in: "2", out: "2" }, { name: other, in: "3", out: "2" }, { name: bad, in: "4" }]
"#;
    let folder = folder(&[("testcases/a.yml", suite)]);
    let outcome = test(&folder, &[]).ends(1, &["touch ran", "--suite-checker"]);
    assert_eq!(verdicts(&outcome), "AC same, ??? other, ??? bad");
    assert_eq!(verdicts(&test(&folder, &["--checker", "true"])), "AC same, AC other, AC bad");
    assert!(!folder.path("ran").exists());
    assert_eq!(verdicts(&test(&folder, &["--suite-checker"])), "AC same, AC other, WA bad");
    assert!(folder.path("ran").exists());
}

#[test]
fn cph_lines_strangers_and_checkers() {
    let folder = folder(&[]);
    let store = |hash: &str, mut problem: serde_json::Value| {
        let tests = [(" 1 2 \n\n", "1 2"), ("1\n2", "1 2")];
        problem["tests"] = tests.map(|(i, o)| serde_json::json!({"input": i, "output": o})).into();
        folder.write(&format!(".cph/.a.rs_{hash}.prob"), problem.to_string());
    };
    store("1", serde_json::json!({"srcPath": "/moved/from/a.rs"}));
    assert_eq!(verdicts(&test(&folder, &[]).ends(1, &["/moved/from"])), "AC 1, WA 2");
    store("2", serde_json::json!({"srcPath": "/old/a.rs"}));
    test(&folder, &[]).ends(1, &["not run", "no cases"]);
    store("3", serde_json::json!({"srcPath": folder.path("a.rs"), "customCheckerPath": "c.py"}));
    assert_eq!(verdicts(&test(&folder, &[]).ends(1, &["c.py"])), "AC 1, ??? 2");
    test(&folder, &["--suite-checker"]).ends(1, &["cannot read the suite's checker"]);
    store("3", serde_json::json!({"srcPath": folder.path("a.rs"), "interactive": true}));
    test(&folder, &[]).ends(1, &["interactive"]);
}

#[test]
fn kattis_flags_and_groups() {
    let folder = Folder::new(&[
        ("submissions/accepted/a.rs", ECHO),
        ("submissions/accepted/case.rs", ""),
        ("data/sample/case.in", "YES"),
        ("data/sample/case.ans", "yes"),
        ("data/secret/float.in", "100.5"),
        ("data/secret/float.ans", "100"),
        ("data/secret/g/space.in", "1  2"),
        ("data/secret/g/space.ans", "1 2"),
        ("data/invalid_input/no.in", "1"),
        ("data/no.in", "1"),
    ]);
    let test =
        |flags: &[&str]| folder.bundler(&[&["test", "submissions/accepted/a.rs"], flags].concat());
    for (settings, wanted) in [
        ("name: X", "AC case, WA float, AC space"),
        (
            "validator_flags: case_sensitive float_relative_tolerance 1e-2",
            "WA case, AC float, AC space",
        ),
        (
            "validator_flags: float_absolute_tolerance 1e-2 space_change_sensitive",
            "AC case, WA float, WA space",
        ),
        ("validation: custom", "??? case, ??? float, AC space"),
    ] {
        folder.write("problem.yaml", settings);
        assert_eq!(verdicts(&test(&[])), wanted, "{settings}");
    }
    folder.write("problem.yaml", "validator_flags: float_tolerance 0.5 odd");
    folder.write("data/secret/testdata.yaml", "output_validator_flags: space_change_sensitive");
    assert_eq!(verdicts(&test(&["--cases", "."]).ends(1, &["odd"])), "AC case, AC float, WA space");
    for (settings, word) in [
        ("validation: custom interactive", "--interactor"),
        ("type: [pass-fail, multi-pass]", "multi-pass"),
        ("validator_flags: float_tolerance", "needs a number"),
        ("limits: {time_limit: soon}", "time_limit"),
    ] {
        folder.write("problem.yaml", settings);
        test(&[]).ends(1, &[word]);
    }
}

#[cfg(unix)]
#[test]
fn only_a_package_with_its_own_validation_changes_the_checkers_call() {
    let validator = "[ \"$4\" = strict ] || exit 5\ncmp -s - \"$2\" && exit 42\necho unequal >\"$3\"judgemessage.txt; exit 43";
    let folder = folder(&[
        ("problem.yaml", "validation: custom\nvalidator_flags: strict"),
        ("v.sh", validator),
        ("data/sample/1.in", "1"),
        ("data/sample/1.ans", "1"),
        ("data/sample/2.in", "2"),
        ("data/sample/2.ans", "1"),
    ]);
    assert_eq!(
        verdicts(&test(&folder, &["--checker", "sh v.sh"]).ends(1, &["unequal"])),
        "AC 1, WA 2"
    );
    assert_eq!(verdicts(&test(&folder, &["--checker", "true"])), "ERR 1, ERR 2");
    folder.write("problem.yaml", "validation: default");
    folder.write("v.sh", "cmp \"$2\" \"$3\"");
    assert_eq!(verdicts(&test(&folder, &["--checker", "sh v.sh"])), "AC 1, WA 2");
}

#[test]
fn a_shared_folder_gives_each_solution_its_own_cases() {
    let folder = folder(&[]);
    for name in ["a1", "a_b", "two_sum", "max-gap", "B.Gate", "p7"] {
        folder.write(&format!("{name}.rs"), "");
    }
    let others = ["a1", "a1_2", "a_b-1", "two_sum1", "max-gap.2", "b.gate_1", "p71", "a1/3"];
    for name in others.iter().chain(&["a12", "A-1", "a_3", "anyone"]) {
        ["in", "out"].iter().for_each(|kind| folder.write(&format!("test/{name}.{kind}"), "1"));
    }
    for flags in [&[][..], &["--cases", "test"]] {
        assert_eq!(verdicts(&test(&folder, flags)), "AC A-1, AC a12, AC a_3, AC anyone");
    }
    folder.write("test/a/stress-1.in", "");
    assert_eq!(verdicts(&test(&folder, &[])), "AC A-1, AC a12, AC a_3, AC anyone, RAN stress-1");
    fs::rename(folder.path("test/a/stress-1.in"), folder.path("test/a/1.in")).unwrap();
    assert_eq!(verdicts(&test(&folder, &[])), "AC A-1, AC a12, AC a_3, RAN 1");
}
