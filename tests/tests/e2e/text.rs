//! Files as people save them.

use ntlib_tests::*;

const SOLUTION: &str =
    "use ntlib::*;\nfn main() {\n    print!(\"é七\n{} {}\", gcd(4, 6), line!());\n}\n";

#[test]
fn encodings_and_line_endings_give_one_bundle() {
    let folder = Folder::new(&[("a.rs", SOLUTION)]);
    let expected = folder.bundler(&["a.rs"]).ok();
    assert_eq!(run(&expected, "2021", ""), "é七\n2 4");
    let windows = format!("\u{FEFF}{}", SOLUTION.replace('\n', "\r\n"));
    let utf16 =
        |bytes: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for bytes in [
        windows.clone().into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        SOLUTION.trim_end().into(),
    ] {
        folder.write("задача 一/a b.rs", bytes);
        assert_eq!(folder.bundler(&["задача 一/a b.rs"]).ok(), expected);
    }
}

#[test]
fn shebangs() {
    let solution = format!("#!/usr/bin/env rust-script 'é\nmod other; {SOLUTION}");
    let bundle =
        Folder::new(&[("a.rs", &solution), ("other.rs", "#!/bin/false\n")]).bundler(&["a.rs"]).ok();
    assert_eq!(run(&bundle, "2021", ""), "é七\n2 5");
}

#[test]
fn other_encodings_are_named() {
    let folder = Folder::new(&[]);
    folder.write("a.rs", b"fn main() {}\n// caf\xE9\n");
    folder.bundler(&["a.rs"]).ends(1, &["a.rs:2:7", "encoding", "code page", "UTF-8"]);
    folder.write("a.rs", b"f\0n\0 \0");
    folder.bundler(&["a.rs"]).ends(1, &["UTF-16"]);
}

#[test]
#[ignore = "slow"]
fn a_megabyte_of_literals() {
    let table: String = (0..100_000).map(|i| format!("-{i} << 1, ")).collect();
    let solution = format!(
        "static T: [i32; 100000] = [{table}];\nfn main() {{ print!(\"{{}}\", ntlib::gcd(-T[9] as u64, 12)); }}\n"
    );
    let bundle = Folder::new(&[("a.rs", &solution)]).bundler(&["a.rs"]).ok();
    assert!(solution.len() > 1 << 20 && bundle.starts_with(&solution) && bundle.contains("fn gcd"));
}
