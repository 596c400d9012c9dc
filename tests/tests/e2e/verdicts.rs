//! No verdict of `test` is false, and no explanation of one. The helpers are shell scripts.

#![cfg(target_os = "linux")]

use ntlib_tests::*;

const ECHO: &str =
    "fn main() { std::io::copy(&mut std::io::stdin(), &mut std::io::stdout()).unwrap(); }";

/// It doubles each number that it is told, and says the result at once.
const DOUBLER: &str = "fn main() {
    for line in std::io::stdin().lines() {
        match line.unwrap().parse::<u32>() {
            Ok(n) => println!(\"{}\", 2 * n),
            Err(_) => std::thread::park(),
        }
    }
}";

fn test(folder: &Folder, flags: &[&str]) -> Outcome {
    folder.bundler(&[&["test", "a.rs"], flags].concat())
}

#[test]
fn an_interactors_record_is_no_verdict() {
    let relay = "cat \"$1\"; read reply; echo \"$reply\" > \"$2\"";
    let folder = Folder::new(&[("a.rs", DOUBLER), ("relay.sh", relay), ("1.in", "6\n")]);
    let run = |more: &[&str]| test(&folder, &[&["--interactor", "sh relay.sh"], more].concat());
    run(&[]).ends(0, &["RAN", "--checker", "nothing was judged"]);
    folder.write("1.out", "12");
    run(&[]).ends(0, &["AC"]);
    folder.write("1.out", "36");
    run(&[]).ends(1, &["???", "--checker", "| 12"]);
    run(&["--checker", "true"]).ends(0, &["AC"]);
}

#[test]
fn a_missing_flush_is_blamed_only_if_both_sides_wait() {
    let folder = Folder::new(&[("a.rs", DOUBLER), ("1.in", "")]);
    for (interactor, is_deadlock) in [
        ("head -n 1; exit 1", true),
        ("while echo 1; read reply; do sleep 0.01; done", false),
        ("sleep 0.7", false),
        ("echo sleep; read reply", false),
    ] {
        folder.write("judge.sh", interactor);
        let flags = ["--time-limit", "0.5", "--interactor", "sh judge.sh"];
        let said = test(&folder, &flags).ends(1, &["TLE"]).err;
        assert_eq!(said.contains("flush"), is_deadlock, "{interactor}\n{said}");
    }
}

#[test]
fn a_checkers_points_stack_and_failure_to_start() {
    let folder = Folder::new(&[("a.rs", ECHO), ("1.in", "1"), ("1.out", "2")]);
    for (checker, status, words) in [
        ("echo 'points 0.5' >&2; exit 7", 1, ["PTS", "0.5 points"]),
        ("echo 'points 0 none' >&2; exit 7", 1, ["WA", "0 points"]),
        ("echo 'partially correct (0)' >&2", 1, ["PTS", "0 of 1"]),
        ("echo 'wrong output format' >&2; exit 4", 1, ["PE", "presentation"]),
        ("if then", 1, ["ERR", "cannot start"]),
        ("no-such-command", 1, ["ERR", "cannot start"]),
        ("echo \"$(cat \"$2\") not found\"; exit 1", 1, ["WA", "1 not found"]),
        (
            "[ \"$(ulimit -s)\" = \"$(ulimit -H -s)\" ] || [ $(ulimit -s) -gt 65536 ]",
            0,
            ["AC", "1 of 1"],
        ),
    ] {
        folder.write("check.sh", checker);
        test(&folder, &["--checker", "sh check.sh"]).ends(status, &words);
    }
    for flag in ["--checker", "--interactor"] {
        test(&folder, &[flag, "sh missing.sh"]).ends(1, &["ERR", "cannot start", "missing.sh"]);
    }
}

#[test]
#[ignore = "slow"]
fn memory_is_the_runs_own_and_stops_it() {
    let solution = "fn main() {
        let mib: usize = ntlib::Scanner::stdin().read();
        let block = std::hint::black_box(vec![1u8; mib << 20]);
        while !block.is_empty() { std::thread::park() }
    }";
    let folder = Folder::new(&[("test/a/1.in", "0"), ("test/a/1.out", "")]);
    folder.bundler(&["new", "."]).ok();
    folder.write("src/bin/a.rs", solution);
    folder.write("test/a/problem.toml", "memory-limit-mib = 3\ntime-limit-ms = 1000000");
    folder.bundler(&["test", "a"]).ends(0, &["AC"]);
    folder.write("test/a/1.in", "8");
    folder.bundler(&["test", "a"]).ends(1, &["MLE"]);
}

#[test]
fn whatever_is_left_out_is_named() {
    let folder = Folder::new(&[("a.rs", ECHO), ("b.rs", ""), ("random.rs", "")]);
    for name in ["random-000", "b1", "._1", "__MACOSX/2"] {
        ["in", "out"].iter().for_each(|kind| folder.write(&format!("test/{name}.{kind}"), "1"));
    }
    folder.write("test/lone.out", "");
    folder.write("test/3.in.txt", "");
    std::os::unix::fs::symlink("nowhere", folder.path("test/broken.in")).unwrap();
    for flags in [&[][..], &["--cases", "test"]] {
        let words = ["1 of 1", "random-000", "b1.in", "lone.out", "3.in.txt", "broken.in"];
        let said = test(&folder, flags).ends(0, &words).err;
        assert!(!said.contains("._") && !said.contains("MACOSX"), "{said}");
    }
    folder.write("test/a/own.in", "");
    test(&folder, &[]).ends(0, &["cases of its own: test/random-000.in"]);
}

#[test]
fn a_difference_shows_what_the_eye_would_miss() {
    let folder = Folder::new(&[("a.rs", ECHO), ("1.in", "3 -4")]);
    for (expected, words) in [
        ("3\u{A0}-4", ["`3\\u{a0}-4`", "invisible character U+00A0"]),
        ("3 -4\u{200B}", ["-4\\u{200b}", "U+200B"]),
        ("3 \u{2212}4", ["\u{2212}4", "U+2212"]),
    ] {
        folder.write("1.out", expected);
        test(&folder, &[]).ends(1, &words);
    }
}

#[test]
fn a_brute_force_that_overflows_is_at_fault() {
    let brute = "fn main() { println!(\"{}\", ntlib::Scanner::stdin().read::<u8>() + 255); }";
    let folder = Folder::new(&[("a.rs", ECHO), ("slow.rs", brute)]);
    folder
        .bundler(&["stress", "a.rs", "--brute", "slow.rs", "--generator", "echo"])
        .ends(1, &["brute force failed", "overflow", "slow.rs:1:"]);
    assert!(!folder.path("test").exists());
}

#[test]
fn a_library_checker_problem_has_a_time_limit_and_a_checker() {
    let folder = Folder::new(&[
        ("a.rs", DOUBLER),
        ("in/example_00.in", "sleep"),
        ("out/example_00.out", "3"),
        ("info.toml", "title = 'Twice'\ntimelimit = 0.25"),
    ]);
    test(&folder, &[]).ends(1, &["TLE", "250ms"]);
    folder.write("info.toml", "timelimit = 10");
    folder.write("in/example_00.in", "1");
    folder.write("checker.cpp", "");
    test(&folder, &[]).ends(1, &["???", "checker.cpp"]);
    folder.write("info.toml", "timelimit = -1");
    test(&folder, &[]).ends(1, &["info.toml", "timelimit"]);
}

#[test]
fn kattis_settings_of_every_version() {
    let folder = Folder::new(&[
        ("a.rs", ECHO),
        ("data/secret/1.in", "1.0001"),
        ("data/secret/1.ans", "1.0"),
    ]);
    let near = "output_validator_args: [float_tolerance, '1e-3']";
    for (problem, group, status, word) in [
        ("", "output_validator_flags: {name: default, flags: float_tolerance 1e-3}", 0, "AC"),
        ("", "output_validator_flags: {flag: x}", 1, "\"flag\""),
        ("constants: {eps: 1e-3}", "output_validator_args: [float_tolerance, {{eps}}]", 0, "AC"),
        ("", "output_validator_arg: [float_tolerance, 1]", 1, "output_validator_arg"),
        ("limits: {memroy: 1}", near, 0, "memroy"),
        ("limits: {memory: [1]}", near, 1, "memory"),
        ("limits: {code: 0.01}", near, 1, "--size-limit 10"),
        ("languages: [cpp]", near, 0, "leave out Rust"),
        ("problem_format_version: 2099-01", near, 0, "2099-01"),
        ("validation: {interactive: true}", "", 1, "--interactor"),
    ] {
        folder.write("problem.yaml", problem);
        folder.write("data/secret/test_group.yaml", group);
        test(&folder, &[]).ends(status, &[word]);
    }
    folder.write("problem.yaml", "problem_format_version: 2023-07-draft");
    folder.write("output_validators/v/v.cpp", "");
    test(&folder, &[]).ends(1, &["???"]);
    folder.write("domjudge-problem.ini", "timelimit='soon'");
    test(&folder, &[]).ends(1, &["domjudge-problem.ini"]);
}

#[test]
fn a_cached_program_reports_as_a_fresh_one_and_damage_costs_only_time() {
    let solution = "fn main() {\n    let (gen, unused) = (1, 2);\n    assert!(gen == 0);\n}\n";
    let folder = crate::projects::project(&[("src/main.rs", solution), ("test/1.in", "")]);
    let report = || {
        let outcome = folder.bundler(&["test", "src/main.rs", "--judge", "atcoder"]);
        let said = outcome.ends(1, &["edition 2024", "unused variable", "main.rs:3:5"]).err;
        let steady = said.lines().filter(|line| !line.contains(" ms ") && !line.contains("thread"));
        steady.collect::<Vec<_>>().join("\n")
    };
    let fresh = report();
    assert_eq!(report(), fresh);
    for entry in folder.path(".cache/ntlib/programs").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let bytes = std::fs::read(&path).unwrap();
        std::fs::write(path, &bytes[..bytes.len() / 2]).unwrap();
    }
    assert_eq!(report(), fresh);

    let folder = Folder::new(&[("a.rs", ECHO), ("1.in", ""), ("2.in", "")]);
    test(&folder, &[]).ok();
    test(&folder, &["--checker", "sh -c 'rm -rf .cache'"]).ends(0, &["2 of 2"]);
}

#[test]
fn watching_follows_missing_files_and_checkers() {
    let solution = "mod part; fn main() { print!(\"{}\", part::N) }";
    let folder = Folder::new(&[("a.rs", solution), ("1.in", ""), ("check.sh", "exit 1")]);
    let arguments = ["test", "a.rs", "--watch", "--checker", "sh check.sh"];
    let mut watch = Background::start(folder.command(bundler(), &arguments));
    watch.until_it_says("no file for module");
    folder.write("part.rs", "pub const N: u8 = 1;");
    watch.until_it_says("0 of 1");
    folder.write("check.sh", "true");
    watch.until_it_says("1 of 1");
}

#[test]
fn nohup_outlasts_a_hang_up() {
    let checker = "kill -HUP \"$(cat pid)\"; sleep 0.2";
    let folder = Folder::new(&[("a.rs", ECHO), ("1.in", ""), ("check.sh", checker)]);
    let script = "trap '' HUP; echo $$ > pid; exec \"$0\" test a.rs --checker 'sh check.sh'";
    finish(folder.command("sh", &["-c", script]).arg(bundler()), "").ends(0, &["1 of 1"]);
}
