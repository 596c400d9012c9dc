//! Flags, exit codes and where output goes.

use std::process::Stdio;

use ntlib_tests::*;

const SOLUTION: &str = "use ntlib::*;\nfn main() {\n    print!(\"{}\", gcd(4, 6));\n}\n";

#[test]
fn wrong_calls_exit_2() {
    let calls: [&[&str]; 7] = [
        &[],
        &["--copy"],
        &["bundle"],
        &["a.rs", "--judge", "nowhere"],
        &["a.rs", "--lib", "x"],
        &["export", "word"],
        &["test", "a.rs", "--time-limit", "inf"],
    ];
    for call in calls {
        Folder::new(&[]).bundler(call).ends(2, &["help"]);
    }
}

#[test]
fn help_and_completions() {
    let folder = Folder::new(&[]);
    for command in ["bundle", "snippet", "list", "export", "new", "test", "--help"] {
        assert!(folder.bundler(&[command, "--help"]).ok().contains("Example"));
    }
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(folder.bundler(&["completions", shell]).ok().contains("minify"));
    }
}

#[test]
fn output_files() {
    let folder =
        Folder::new(&[("a.rs", SOLUTION), ("bad.rs", "fn"), ("m.rs", "mod a;"), ("out.rs", "old")]);
    folder.bundler(&["bad.rs", "-o", "out.rs"]).ends(1, &[]);
    assert_eq!(folder.read("out.rs"), "old");
    assert_eq!(folder.bundler(&["bundle", "a.rs", "-o", "out.rs"]).ok(), "");
    assert_eq!(folder.read("out.rs"), folder.bundler(&["a.rs"]).ok());
    folder.bundler(&["a.rs", "-o", "./a.rs"]).ends(1, &["refusing", "the solution"]);
    folder.bundler(&["m.rs", "-o", "a.rs"]).ends(1, &["refusing", "sources"]);
    folder.bundler(&["a.rs", "-o", "no/folder.rs"]).ends(1, &["no/folder.rs"]);
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("a.rs", folder.path("link.rs")).unwrap();
        folder.bundler(&["a.rs", "-o", "link.rs"]).ends(1, &["refusing"]);
    }
    assert_eq!(folder.read("a.rs"), SOLUTION);
}

#[test]
fn check_shows_errors_at_the_users_places() {
    let solution = "mod own;\nmod inner { pub fn f() { ntlib::gcd(1, 2); let _: u8 = \"\"; } }\nfn main() { own::g(); inner::f() }\n";
    let folder = Folder::new(&[
        ("a.rs", solution),
        ("own.rs", "/// Docs.\nfn dead() {}\npub fn g() -> u8 { 1.5 }\n"),
        ("good.rs", SOLUTION),
    ]);
    folder
        .bundler(&["a.rs", "--check"])
        .ends(1, &["--> a.rs:2:56", "own.rs:3:20", "mismatched types"]);
    assert_eq!(folder.bundler(&["good.rs", "--check"]).ok(), folder.bundler(&["good.rs"]).ok());
    finish(folder.command(bundler(), &["good.rs", "--check"]).env("RUSTC", "no-such-rustc"), "")
        .ends(1, &["cannot run rustc"]);
}

#[test]
#[ignore = "slow"]
fn a_closed_pipe_is_no_fault() {
    let folder = Folder::new(&[]);
    let mut child = folder
        .command(bundler(), &["export", "vscode"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn no_colour_in_a_file() {
    let outcome = Folder::new(&[("a.rs", "fn")]).bundler(&["a.rs"]).ends(1, &["error"]);
    assert!(!outcome.err.contains('\u{1B}'));
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow"]
fn clipboards() {
    use std::os::unix::fs::PermissionsExt;
    let folder = Folder::new(&[("a.rs", SOLUTION)]);
    let copy = |arguments: &[&str], variable: &str| {
        finish(
            folder
                .command(bundler(), arguments)
                .env_clear()
                .env("PATH", folder.path(variable))
                .env(variable, ":0"),
            "",
        )
    };
    copy(&["a.rs", "--copy"], "NOTHING").ends(1, &["no clipboard", "xclip"]);
    for (tool, variable) in [
        ("pbcopy", "MAC"),
        ("clip.exe", "WSL"),
        ("wl-copy", "WAYLAND_DISPLAY"),
        ("xclip", "DISPLAY"),
    ] {
        // Like the real ones, it leaves a process behind.
        folder.write("script", format!("#!/bin/sh\n/bin/cat > {tool}.txt\n/bin/sleep 1 &\n"));
        folder.write(&format!("{variable}/keep"), "");
        // A copy made by another process cannot still be open for writing in this one.
        let path = format!("{variable}/{tool}");
        finish(&mut folder.command("cp", &["script", &path]), "").ok();
        std::fs::set_permissions(folder.path(&path), PermissionsExt::from_mode(0o755)).unwrap();
        for arguments in [&["a.rs"][..], &["snippet", "gcd"]] {
            assert_eq!(
                copy(&[arguments, &["--copy"]].concat(), variable).ends(0, &["copied"]).out,
                ""
            );
            assert_eq!(folder.read(&format!("{tool}.txt")), folder.bundler(arguments).ok());
        }
    }
    folder.write("a.rs", "//é\nfn main() {}");
    copy(&["a.rs", "--copy"], "WSL").ok();
    let sent = std::fs::read(folder.path("clip.exe.txt")).unwrap();
    assert!(sent.starts_with(b"\xFF\xFE/\0/\0\xE9\0"), "{sent:?}");
}
