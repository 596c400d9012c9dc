//! What the benchmarks share.

#[cfg(test)]
mod against;
pub mod flint;
pub mod inputs;
pub mod peers;
mod structured_inputs;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use fastrand::Rng;

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Seconds, in the unit that suits them.
pub fn duration(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns")];
    let (scale, unit) = units.into_iter().find(|unit| seconds >= unit.0).unwrap_or(units[3]);
    let value = seconds / scale;
    format!("{value:.*} {unit}", usize::from(value < 100.0) + usize::from(value < 10.0))
}

/// Whether the command line names this row, or names none.
pub fn is_selected(name: &str) -> bool {
    std::env::args().len() == 1 || std::env::args().skip(1).any(|word| name.contains(&word))
}

pub fn random_bits(rng: &mut Rng, bits: u32) -> u64 {
    (rng.u64(..) | 1 << 63) >> (64 - bits)
}

pub fn random_prime(rng: &mut Rng, bits: u32) -> u64 {
    loop {
        let candidate = random_bits(rng, bits) | 1;
        if machine_prime::is_prime(candidate) {
            return candidate;
        }
    }
}

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// Bundles an example with the `flags`, and compiles it as `program`. Returns the bundle.
pub fn build_example(bundler: &Path, problem: &str, flags: &[&str], program: &Path) -> PathBuf {
    build(bundler, &repository().join(format!("library/examples/{problem}.rs")), flags, program)
}

/// The same for any solution. The compiler is `JUDGE_RUSTC` if that is set.
pub fn build(bundler: &Path, solution: &Path, flags: &[&str], program: &Path) -> PathBuf {
    let source = program.with_extension("rs");
    seconds(
        Command::new(bundler).arg(solution).args(flags).args(["--no-check", "-o"]).arg(&source),
    );
    let mut rustc = Command::new(std::env::var_os("JUDGE_RUSTC").unwrap_or("rustc".into()));
    seconds(rustc.args(["-O", "--edition=2021", "-o"]).arg(program).arg(&source));
    source
}

/// The binary that `BUNDLER` names, or else a fresh release build.
pub fn bundler() -> PathBuf {
    if let Some(path) = std::env::var_os("BUNDLER") {
        return path.into();
    }
    let target = repository().join("target");
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["build", "--quiet", "--release", "-p", "ntlib-bundler", "--target-dir"])
        .arg(&target);
    assert!(cargo.current_dir(repository()).status().expect("cargo runs").success());
    target.join("release/bundler")
}

/// The seconds that a command takes. It must succeed.
pub fn seconds(command: &mut Command) -> f64 {
    let start = Instant::now();
    assert!(command.stdout(Stdio::null()).status().expect("it starts").success(), "{command:?}");
    start.elapsed().as_secs_f64()
}

/// The seconds and peak MiB of a command, through GNU time.
pub fn seconds_and_memory(words: &[&Path], input: Stdio) -> (f64, f64) {
    let report = tempfile::NamedTempFile::new().expect("a temporary file");
    let mut time = Command::new("/usr/bin/time");
    let seconds =
        seconds(time.args(["-f", "%M", "-o"]).arg(report.path()).args(words).stdin(input));
    let kib = std::fs::read_to_string(report).expect("time wrote its report");
    (seconds, kib.trim().parse::<f64>().expect("a number of KiB") / 1024.0)
}
