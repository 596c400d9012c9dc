//! The bundler's time against rustc's, and how it grows with a library's size.

use std::fs;
use std::io::Result;
use std::path::Path;
use std::process::{Command, Stdio};

use ntlib_bench::*;

const RUNS: usize = 9;

fn against_rustc(bundler: &Path, scratch: &Path) -> Result<()> {
    println!(
        "| Lone file | `--no-check` | Checked | For CSES | Cached | `rustc -O` |\n|---|---|---|---|---|---|"
    );
    let (solution, bundle) = (scratch.join("solution.rs"), scratch.join("bundle.rs"));
    for name in ["many_aplusb", "primality_test", "factorize", "exp_of_formal_power_series"] {
        fs::copy(repository().join(format!("library/examples/{name}.rs")), &solution)?;
        let mut times: [Vec<f64>; 5] = Default::default();
        for _ in 0..RUNS {
            let caches = tempfile::tempdir()?;
            let bundling = |cache: &str, flags: &[&str]| {
                let mut command = Command::new(bundler);
                command.env("XDG_CACHE_HOME", caches.path().join(cache));
                seconds(command.arg(&solution).args(flags).arg("-o").arg(&bundle))
            };
            times[0].push(bundling("first", &["--no-check"]));
            times[1].push(bundling("first", &[]));
            times[2].push(bundling("second", &["--judge=cses"]));
            times[3].push(bundling("second", &["--judge=cses"]));
            let mut rustc = Command::new("rustc");
            rustc.args(["-O", "--edition=2021", "--out-dir"]).arg(scratch).arg(&bundle);
            times[4].push(seconds(&mut rustc));
        }
        println!("| {name} | {} |", times.map(|runs| duration(median(runs))).join(" | "));
    }
    Ok(())
}

/// Every module globs the root, which globs every module, and the solution reaches them all.
fn write_library(folder: &Path, modules: usize) -> Result<()> {
    let mut root = String::from("pub trait Weigh { fn weigh(&self) -> u64; }\n");
    for i in 0..modules {
        root += &format!("pub mod m{i};\npub use m{i}::*;\n");
        let next = if i + 1 < modules { format!("entry{}(x)", i + 1) } else { "x".into() };
        let unused: String = (0..10)
            .map(|k| format!("pub fn unused{i}_{k}(x: u64) -> u64 {{ entry{i}(x) + {k} }}\n"))
            .collect();
        let module = format!(
            "use crate::*;\npub struct Item{i}(u64);\n\
             impl Item{i} {{ pub fn new(x: u64) -> Self {{ Self(x) }} pub fn idle(&self) {{}} }}\n\
             macro_rules! weigh {{ ($t:ty) => {{ impl Weigh for $t {{ fn weigh(&self) -> u64 {{ self.0 }} }} }}; }}\n\
             weigh!(Item{i});\n\
             pub fn entry{i}(x: u64) -> u64 {{ Item{i}::new({next}).weigh() }}\n{unused}"
        );
        fs::write(folder.join(format!("m{i}.rs")), module)?;
    }
    fs::write(folder.join("lib.rs"), root)
}

/// The same files serve as a library, or as the solution's own modules.
fn scaling(bundler: &Path, scratch: &Path, are_own: bool) -> Result<()> {
    let title = if are_own { "The solution's modules" } else { "Library" };
    println!("\n| {title} | Time | Memory |\n|---|---|---|");
    let solution = scratch.join("solution.rs");
    let mut results = Vec::new();
    for modules in [200, 2000] {
        write_library(scratch, modules)?;
        let head = if are_own {
            fs::read_to_string(scratch.join("lib.rs"))?
        } else {
            "use big::*;\n".into()
        };
        fs::write(&solution, head + "fn main() { println!(\"{}\", entry0(1)); }\n")?;
        let flag = format!("--lib=big={}", scratch.display());
        let words = [bundler, &solution, Path::new(&flag), Path::new("--no-check")];
        let run = |_| seconds_and_memory(&words, Stdio::null());
        let (times, memories): (Vec<f64>, Vec<f64>) = (0..RUNS).map(run).unzip();
        let (time, memory) = (median(times), median(memories));
        println!("| {modules} files | {} | {memory:.0} MiB |", duration(time));
        results.push((time, memory));
    }
    println!("| Ratio | {:.1} | {:.1} |", results[1].0 / results[0].0, results[1].1 / results[0].1);
    Ok(())
}

fn main() -> Result<()> {
    let (bundler, scratch) = (bundler(), tempfile::tempdir()?);
    against_rustc(&bundler, scratch.path())?;
    scaling(&bundler, scratch.path(), false)?;
    scaling(&bundler, scratch.path(), true)
}
