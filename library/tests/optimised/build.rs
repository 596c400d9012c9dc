//! Turns on every feature that the library's manifest declares.

fn main() {
    println!("cargo:rerun-if-changed=../../Cargo.toml");
    let manifest = include_str!("../../Cargo.toml");
    let table = manifest.lines().skip_while(|&line| line != "[features]").skip(1);
    let lines = table.take_while(|line| !line.starts_with('['));
    for (feature, _) in lines.filter_map(|line| line.split_once(" = ")) {
        println!("cargo:rustc-check-cfg=cfg(feature, values({feature:?}))");
        println!("cargo:rustc-cfg=feature={feature:?}");
    }
}
