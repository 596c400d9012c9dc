//! Races examples against whole programs in C, with their input and output, which must agree.

use std::fs::{self, File};
use std::process::Command;
use std::time::Instant;

use ntlib_bench::inputs::at_limits;
use ntlib_bench::*;

const ROUNDS: usize = 7;

const PROBLEMS: [(&str, &str); 11] = [
    ("matrix_product_mod_2", "M4RI"),
    ("matrix_det_mod_2", "M4RI"),
    ("matrix_rank_mod_2", "M4RI"),
    ("inverse_matrix_mod_2", "M4RI"),
    ("characteristic_polynomial", "FLINT"),
    ("matrix_rank", "FLINT"),
    ("matrix_det_arbitrary_mod", "FLINT"),
    ("pow_of_matrix", "FLINT"),
    ("addition_of_big_integers", "GMP"),
    ("multiplication_of_big_integers", "GMP"),
    ("division_of_big_integers", "GMP"),
];

fn main() -> std::io::Result<()> {
    let (bundler, scratch) = (bundler(), tempfile::tempdir()?);
    let [ours, input, output] = ["ours", "input", "output"].map(|name| scratch.path().join(name));
    let [of_matrices, of_integers] = ["linear_algebra", "big_integers"].map(|name| {
        let (mut cc, peer) = (Command::new("cc"), scratch.path().join(name));
        cc.arg(repository().join(format!("bench/peers/{name}.c"))).args(["-O3", "-o"]).arg(&peer);
        seconds(cc.args(["-lm4ri", "-lflint", "-lgmp"]));
        peer
    });
    // Where only the answers matter, one round will do.
    let rounds = if std::env::var_os("NTLIB_THOROUGH").is_some() { 1 } else { ROUNDS };
    println!("| Problem | ntlib | Peer | Ratio |\n|---|---|---|---|");
    for (problem, peer_name) in PROBLEMS.into_iter().filter(|row| is_selected(row.0)) {
        build_example(&bundler, problem, &[], &ours);
        fs::write(&input, &at_limits(problem)[0])?;
        let peer = if peer_name == "GMP" { &of_integers } else { &of_matrices };
        let (mut times, mut agreed) = ([Vec::new(), Vec::new()], None);
        for turn in 0..2 * rounds {
            let mut program = Command::new([&ours, peer][turn % 2]);
            program.arg(problem).stdin(File::open(&input)?).stdout(File::create(&output)?);
            let start = Instant::now();
            assert!(program.status()?.success(), "{program:?}");
            times[turn % 2].push(start.elapsed().as_secs_f64());
            let answer = fs::read(&output)?;
            assert!(*agreed.get_or_insert(answer.clone()) == answer, "they disagree on {problem}");
        }
        let [ours, theirs] = times.map(median);
        let ratio = ours / theirs;
        println!(
            "| {problem} | {} | {peer_name} {} | {ratio:.2} |",
            duration(ours),
            duration(theirs)
        );
    }
    Ok(())
}
