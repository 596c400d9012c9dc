//! What build scripts and procedural macros make is refused wherever kept code may depend on it.

use ntlib_tests::*;

use crate::projects::{package, project};

const INCLUDE: &str = "include!(concat!(env!(\"OUT_DIR\"), \"/made.rs\"));";

fn bundle(script: &str, library: &str, solution: &str) -> Outcome {
    let script = format!("fn main() {{ {script} }}");
    project(&[
        ("mylib/build.rs", &script),
        ("mylib/src/lib.rs", library),
        ("src/main.rs", solution),
    ])
    .bundler(&["src/main.rs"])
}

fn writes(code: &str) -> String {
    format!(
        "std::fs::write(std::env::var(\"OUT_DIR\").unwrap() + \"/made.rs\", {code:?}).unwrap();"
    )
}

#[test]
fn a_generated_item_may_hide_a_glob() {
    let library = format!(
        "mod fallback {{ pub const N: u8 = 0; }} pub use fallback::*; {INCLUDE} pub fn f() {{}}"
    );
    let script = writes("pub const N: u8 = 3;");
    for solution in
        ["use mylib::*; fn main() { print!(\"{N}\"); }", "fn main() { let _ = mylib::N; }"]
    {
        bundle(&script, &library, solution).ends(1, &["OUT_DIR", "`N`", "lib.rs:1:"]);
    }
    bundle(&script, &library, "use mylib::*; use ntlib::*; fn main() { f(); gcd(1, 2); }").ok();
    let beside_std = "use mylib::*; use std::cmp::*; fn main() { made(); }";
    bundle(&writes("pub fn made() {}"), &library, beside_std).ends(1, &["OUT_DIR"]);
}

#[test]
fn a_generated_impl_needs_no_name() {
    let library = format!("pub struct Guard; pub fn f() {{}} mod made {{ {INCLUDE} }}");
    let copies = "std::fs::copy(\"made.in\", \"made.rs\").unwrap();";
    for script in [&writes("\nimpl Drop for crate::Guard { fn drop(&mut self) {} }"), copies] {
        bundle(script, &library, "fn main() { mylib::Guard; }").ends(1, &["OUT_DIR", "`Guard`"]);
        bundle(script, &library, "fn main() { mylib::f() }").ok();
    }
}

#[test]
fn a_variable_that_the_script_may_set_is_not_none() {
    let call = |script: &str, variable: &str| {
        let library = format!("pub fn f() -> bool {{ option_env!({variable:?}).is_some() }}");
        bundle(script, &library, "fn main() { mylib::f(); }")
    };
    let sets = "println!(\"cargo:rustc-env=SIZE=3\");";
    call(sets, "SIZE").ends(1, &["SIZE", "build script"]);
    call("println!(\"cargo::rustc-env={}=3\", \"size\".to_uppercase());", "SIZE")
        .ends(1, &["SIZE"]);
    call("", "OUT_DIR").ends(1, &["OUT_DIR"]);
    assert!(call(sets, "ONLINE_JUDGE").ok().contains("option_env!(\"ONLINE_JUDGE\")"));
}

#[test]
fn a_procedural_macro_is_found_through_globs_and_the_hint_names_the_import() {
    let manifests = [
        package("mylib", "2021", "[dependencies]\nmiddle = { path = \"../middle\" }"),
        package("middle", "2021", "[dependencies]\nattrs = { path = \"../attrs\" }"),
        package("attrs", "2021", "[lib]\nproc-macro = true"),
    ];
    let folder = project(&[
        ("mylib/Cargo.toml", &manifests[0]),
        ("middle/Cargo.toml", &manifests[1]),
        ("attrs/Cargo.toml", &manifests[2]),
        ("mylib/src/lib.rs", "pub use middle::*;"),
        ("middle/src/lib.rs", "pub use attrs::*;"),
        (
            "attrs/src/lib.rs",
            "#[proc_macro_attribute] pub fn quick() {} #[proc_macro_derive(Fast)] pub fn f() {}",
        ),
    ]);
    let call = |code: &str| {
        folder.write(
            "src/main.rs",
            format!("use mylib::*;\nuse std::{{collections::*, ptr::*}};\n{code}"),
        );
        folder.bundler(&["src/main.rs"])
    };
    for code in ["#[quick] fn main() {}", "#[derive(Fast)] struct S;", "fn main() { quick!(); }"] {
        call(code).ends(1, &["procedural macro of `attrs`", "--exclude mylib"]);
    }
    call("#[derive(Debug)] struct S; fn main() { let s = S; addr_of!(s); }").ok();
}
