//! `test`: its verdicts, and what it says of a failure.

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
#[ignore = "slow"]
fn the_five_layouts() {
    let suite = "type: Batch\ntimelimit: 2s 500ms\nmatch:\n  Float:\n    absolute_error: 0.1\ncases:\n  - name: one\n    in: |\n      1.05\n    out: |\n      said\n      1\n";
    let problem = r#"{"tests": [{"input": "1\r\n", "output": "said\n1"}]}"#;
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
    let files = [("1.in", "1000.0004"), ("1.out", "said 1000.0")];
    test(&files, &[]).ends(1, &["WA", "--tolerance 1e-6"]);
    test(&files, &["--tolerance", "1e-6"]).ends(0, &["AC"]);
    test(&[("1.in", "NaN"), files[1]], &["--tolerance", "1"]).ends(1, &["WA", "a tolerance of 1"]);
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
    test(&[], &["--cases", "nowhere"]).ends(1, &["nowhere"]);
    test(&[("testcases/a.yml", "cases: [")], &[]).ends(1, &["a.yml"]);
}

#[test]
fn a_failure_shows_the_input_and_both_streams_within_a_screen() {
    let noisy = "fn main() { for i in 0..5000 { println!(\"out{i} {:300}x\", \"\"); dbg!(i); }\n\
        eprintln!(\"\\x1b[2J\"); }";
    let folder =
        Folder::new(&[("a.rs", noisy), ("1.in", &"in\n".repeat(999)), ("1.out", "out0 x no")]);
    let said = folder
        .bundler(&["test", "a.rs"])
        .ends(1, &["| in", "993 more", "| out1", "[a.rs:1:", "i = 4999"])
        .err;
    assert!(said.lines().count() < 40 && said.len() < 3000 && !said.contains('\x1b'), "{said}");
}

#[test]
fn an_input_alone_is_run_and_shown() {
    test(&[("1.in", "hello")], &[]).ends(0, &["RAN", "| hello", "nothing was judged"]);
    test(&[("1.in", "crash")], &[]).ends(1, &["RE"]);
}

#[test]
fn letter_case() {
    let folder = Folder::new(&[("a.rs", SOLUTION), ("1.in", "YES"), ("1.out", "said Yes")]);
    folder.bundler(&["test", "a.rs"]).ends(1, &["WA", "pass --ignore-case"]);
    folder.bundler(&["test", "a.rs", "--ignore-case"]).ends(0, &["AC"]);
    folder.bundler(&["test", "a.rs", "--judge", "kattis"]).ends(0, &["AC"]);
    folder.write("1.out", "said No");
    assert!(!folder.bundler(&["test", "a.rs"]).ends(1, &["WA"]).err.contains("--ignore-case"));
}

#[test]
fn an_overflow_is_shown_at_its_line_even_from_inside_std() {
    let solution = "fn main() {
        let (kind, n): (u8, u32) = ntlib::Scanner::stdin().read();
        let square = if kind == 0 { n * n } else { 0 };
        let total: u32 = vec![n; usize::from(kind)].iter().sum();
        println!(\"{}\", square + total);
    }";
    let folder = Folder::new(&[("a.rs", solution), ("1.out", "1")]);
    for (input, words) in [
        ("0 65536", ["multiply with overflow", "a.rs:3:"]),
        ("2 4000000000", ["add with overflow", "a.rs:4:"]),
    ] {
        folder.write("1.in", input);
        folder.bundler(&["test", "a.rs"]).ends(1, &words);
    }
    folder.write("1.in", "0 2");
    assert!(!folder.bundler(&["test", "a.rs"]).ends(1, &["WA"]).err.contains("overflow"));
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow"]
fn stack_and_memory() {
    let solution = "use std::hint::black_box;
    fn dive(kib: u32) -> u8 { let frame = black_box([1u8; 1024]); if kib == 0 { 0 } else { dive(kib - 1) & black_box(&frame)[0] } }
    fn main() { println!(\"{}\", dive(ntlib::Scanner::stdin().read())); }";
    let folder = Folder::new(&[
        ("test/a/1.in", "40000"),
        ("test/a/1.out", "0"),
        ("test/a/2.in", "0"),
        ("test/a/2.out", "0"),
    ]);
    folder.bundler(&["new", "."]).ok();
    folder.write("src/bin/a.rs", solution);
    let test = |limits: &str| {
        let script = format!("{limits}; exec \"$0\" test a --time-limit 60");
        finish(folder.command("sh", &["-c", &script]).arg(bundler()), "")
    };
    let said = test("ulimit -S -s 8192").ends(0, &["2 of 2"]).err;
    let peaks = said.lines().filter(|line| line.starts_with("AC"));
    let peaks: Vec<u32> =
        peaks.map(|line| line.split_whitespace().nth(3).unwrap().parse().unwrap()).collect();
    assert!((39..100).contains(&peaks[0]) && peaks[1] < 20, "{said}");
    test("ulimit -s 16384").ends(1, &["hard limit allows 16 MiB", "stack overflow", "with_stack"]);
    folder.write("test/a/problem.toml", "memory-limit-mib = 30");
    test("true").ends(1, &["MLE", "deep or endless", "1 of 2"]);
}

#[cfg(unix)]
#[test]
fn only_a_change_is_compiled() {
    use std::os::unix::fs::PermissionsExt;
    let logger =
        "#!/bin/sh\ncase \"$*\" in *bundle.rs*) printf x >>\"$0.log\";; esac\nexec rustc \"$@\"\n";
    let solution = "mod part; fn main() { print!(\"{}\", part::N + u8::from(cfg!(ONLINE_JUDGE))) }";
    let folder = Folder::new(&[
        ("a.rs", solution),
        ("part.rs", "pub const N: u8 = 1;"),
        ("1.in", ""),
        ("rustc", logger),
    ]);
    std::fs::set_permissions(folder.path("rustc"), PermissionsExt::from_mode(0o755)).unwrap();
    let test = |flags: &[&str], cache: &str, output: &str| {
        let mut command = folder.command(bundler(), &[&["test", "a.rs"], flags].concat());
        command.env("RUSTC", "./rustc").env("XDG_CACHE_HOME", folder.path(cache));
        finish(&mut command, "").ends(0, &[&format!("1 | {output}\n")]);
        folder.read("rustc.log").len()
    };
    assert_eq!([test(&[], "cache", "1"), test(&[], "cache", "1")], [1, 1]);
    folder.write("part.rs", "pub const N: u8 = 5;");
    assert_eq!([test(&[], "cache", "5"), test(&["--judge", "codeforces"], "cache", "6")], [2, 3]);
    assert_eq!(test(&[], "a.rs/not a folder", "5"), 4);
}

#[test]
fn watching_follows_saves_faults_and_new_cases() {
    let folder = Folder::new(&[
        ("a.rs", "mod part; fn main() { part::go() }"),
        ("part.rs", "pub fn go( {"),
        ("1.in", ""),
        ("1.out", "1"),
    ]);
    let mut watch = Background::start(folder.command(bundler(), &["test", "a.rs", "--watch"]));
    watch.until_it_says("part.rs:1");
    watch.until_it_says("waiting");
    folder.write("part.rs", "pub fn go() { print!(\"1\") }");
    watch.until_it_says("1 of 1");
    folder.write("2.out", "1");
    folder.write("2.in", "");
    watch.until_it_says("2 of 2");
    folder.write("a.rs", "fn main() {}");
    watch.until_it_says("0 of 2");
    folder.bundler(&["test", "b.rs", "--watch"]).ends(1, &["b.rs"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_signal_leaves_no_process_and_no_scratch_folder() {
    let sleeper = "sleep 200 & echo $! >pid.new; mv pid.new pid; wait";
    let solution = format!(
        "fn main() {{ std::process::Command::new(\"sh\").args([\"-c\", {sleeper:?}]).status().unwrap(); }}"
    );
    let folder = Folder::new(&[("a.rs", &solution), ("1.in", ""), ("tmp/.keep", "")]);
    for signal in ["-INT", "-TERM", "-HUP"] {
        // The tests themselves may run under `nohup`.
        let mut command = folder.command("env", &["--default-signal=HUP"]);
        command.arg(bundler()).args(["test", "a.rs", "--time-limit", "200"]);
        command.env("TMPDIR", folder.path("tmp"));
        let test = Background::start(command);
        wait_until("the solution starts", || folder.path("pid").exists());
        assert_eq!(test.signal(signal), Some(130));
        let status = format!("/proc/{}/status", folder.read("pid").trim());
        let is_gone =
            || std::fs::read_to_string(&status).map_or(true, |text| text.contains("zombie"));
        wait_until("its child ends", is_gone);
        assert_eq!(folder.path("tmp").read_dir().unwrap().count(), 1);
        std::fs::remove_file(folder.path("pid")).unwrap();
    }
}
