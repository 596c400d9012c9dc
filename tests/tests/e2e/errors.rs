//! Bad input gets a quick error that names the cause and the place.

use ntlib_tests::*;

use crate::projects::project;

fn refused(solution: &str, words: &[&str]) {
    Folder::new(&[("a.rs", solution)]).bundler(&["a.rs"]).ends(1, words);
}

#[test]
fn syntax_errors() {
    refused("fn main() {\n    let é = ;\n}\n", &["a.rs:2:13", "let é = ;", "syntax error"]);
    refused("fn main() {\n    (1;\n}\n", &["a.rs:3:1", "bracket"]);
    refused("fn main() {\n", &["a.rs:1:11", "never closed"]);
    refused("fn main() { \"open }\n", &["a.rs:1:13", "never closed"]);
    refused("fn main()\n", &["a.rs:1:10", "end of input"]);
    refused("fn main() {\u{A0}}\n", &["a.rs:1:12", "U+00A0"]);
}

#[test]
fn unknown_names() {
    refused(
        "use ntlib::{gcd, factorise};\nfn main() {}\n",
        &["a.rs:1:18", "use ntlib::{gcd, factorise};", "`factorize`"],
    );
    refused(
        "use ntlib::*;\nfn main() {\n    println!(\"{}\", is_prme(7));\n}\n",
        &["a.rs:3:20", "`is_prime`"],
    );
    refused("use ntlib::*;\nfn main() { Scaner::stdin(); }\n", &["a.rs:2:13", "`Scanner`"]);
    refused("fn main() { ntlib::gcd::gdc(1, 2); }\n", &["a.rs:1:25", "`gcd`"]);
    refused("use ntlib::redc::Redc;\nfn main() {}\n", &["a.rs:1:12", "redc"]);
    refused("use proconio::input;\nfn main() {}\n", &["a.rs:1:5", "--exclude proconio"]);
    refused("extern crate nowhere;\nfn main() {}\n", &["a.rs:1:1", "nowhere"]);
    refused("fn main() { let _ = rand::random::<u8>(); }\n", &["a.rs:1:21", "--lib rand=PATH"]);
}

#[test]
fn missing_files_and_cycles() {
    Folder::new(&[]).bundler(&["gone.rs"]).ends(1, &["gone.rs"]);
    Folder::new(&[]).bundler(&["."]).ends(1, &["not a regular file"]);
    refused("mod gone;\nfn main() {}\n", &["a.rs:1:5", "gone.rs", "mod.rs"]);
    refused("#[path = \"a.rs\"]\nmod again;\n", &["a.rs:2:5", "cycle"]);
    refused("include!(\"a.rs\");\n", &["a.rs:1:1", "cycle"]);
    refused("fn main() { include_str!(\"gone.txt\"); }\n", &["a.rs:1:13", "gone.txt"]);
    refused("fn main() { env!(\"HOME\"); }\n", &["a.rs:1:13", "HOME"]);
    project(&[("Cargo.toml", "[package"), ("a.rs", "")])
        .bundler(&["a.rs"])
        .ends(1, &["Cargo.toml"]);
}

#[test]
#[ignore = "slow"]
fn nesting_past_the_limits() {
    let deep = |open: &str, close: &str, n: usize| {
        format!("fn main() {{ let _ = {}1{}; }}", open.repeat(n), close.repeat(n))
    };
    let forms = [
        ("(", ")"),
        ("-", ""),
        ("1 + ", ""),
        ("|a, b| ", ""),
        ("", ".f()"),
        ("", " as u8"),
        ("return ", ""),
        ("if a {1} else ", ""),
        ("X::<A, ", ">"),
    ];
    for (open, close) in forms {
        refused(&deep(open, close, 50_000), &["a.rs:1:", "limit"]);
        for depth in [250, 2400, 3300, 4900, 9900] {
            let outcome = Folder::new(&[("a.rs", &deep(open, close, depth))]).bundler(&["a.rs"]);
            assert!(matches!(outcome.code, Some(0 | 1)), "{open}{close} {depth}: {}", outcome.err);
        }
    }
    refused(&" ".repeat(17 << 20), &["limit of 16 MiB"]);
}

#[test]
#[ignore = "slow"]
fn runaway_macros_are_kept_whole() {
    for rule in [
        "() => { m!(); m!(); }",
        "($($t:tt)*) => { m!($($t)* $($t)* x); }",
        "($($t:tt)*) => { crate::m!(($($t)*)); }",
    ] {
        let solution =
            format!("#[macro_export]\nmacro_rules! m {{ {rule} }}\nm!();\nfn main() {{}}\n");
        assert_eq!(
            Folder::new(&[("a.rs", &solution)]).bundler(&["a.rs", "--no-check"]).ok(),
            solution
        );
    }
}

#[test]
fn proc_macros_and_build_scripts() {
    let library = "pub use derive::Nothing;\n\
        pub mod made { include!(concat!(env!(\"OUT_DIR\"), \"/made.rs\")); }\n\
        pub fn probe() -> bool { cfg!(probed) }\n\
        #[derive::inert] pub fn marked() {}";
    let folder = project(&[
        (
            "mylib/Cargo.toml",
            "[package]\nname = \"mylib\"\nedition = \"2021\"\n[dependencies]\nderive = { path = \"../derive\" }",
        ),
        (
            "mylib/build.rs",
            "fn main() { println!(\"cargo:rustc-cfg=probed\"); std::fs::write(\"ran\", \"\").unwrap(); }",
        ),
        ("mylib/src/lib.rs", library),
        (
            "derive/Cargo.toml",
            "[package]\nname = \"derive\"\nedition = \"2021\"\n[lib]\nproc-macro = true",
        ),
        ("derive/src/lib.rs", ""),
    ]);
    for (solution, words) in [
        (
            "use mylib::*;\n#[derive(Nothing)] struct S;",
            ["procedural macro of `derive`", "--exclude"],
        ),
        ("use mylib::Nothing;", ["procedural macro of `derive`", "--exclude"]),
        ("fn main() { mylib::marked() }", ["procedural macro of `derive`", "lib.rs:4:3"]),
        ("fn main() { mylib::made::f() }", ["`mylib` needs OUT_DIR", "--exclude mylib"]),
        ("fn main() { mylib::probe(); }", ["build script of `mylib`", "probed"]),
    ] {
        folder.write("src/main.rs", solution);
        folder.bundler(&["src/main.rs"]).ends(1, &words);
    }
    assert!(!folder.path("mylib/ran").exists());
}

#[test]
fn a_tangle_of_conditional_imports_is_no_hang() {
    let imports: String =
        (0..40).map(|i| format!("#[cfg(c{i})] pub use crate::m{i}::f;\n")).collect();
    let modules: String = (0..40).map(|i| format!("pub mod m{i} {{ {imports} }}\n")).collect();
    let library =
        format!("{modules} #[cfg(c0)] pub use m0::f;\n#[cfg(not(c0))] pub fn f() -> u8 {{ 1 }}");
    let folder = Folder::new(&[
        ("a.rs", "fn main() { print!(\"{}\", tangle::f()); }"),
        ("tangle.rs", &library),
    ]);
    assert_eq!(run(&folder.bundler(&["a.rs", "--lib", "tangle=tangle.rs"]).ok(), "2021", ""), "1");
}
