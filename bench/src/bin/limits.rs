//! Times each example, bundled, on input at its problem's limits. `JUDGE_RUSTC` picks the compiler.

use std::fs::{self, File};

use ntlib_bench::inputs::at_limits;
use ntlib_bench::*;

fn main() -> std::io::Result<()> {
    let (bundler, scratch) = (bundler(), tempfile::tempdir()?);
    let [program, plain, input] =
        ["program", "plain", "input"].map(|name| scratch.path().join(name));
    let examples =
        fs::read_dir(repository().join("library/examples"))?.map(|entry| Ok(entry?.path()));
    let mut examples = examples.collect::<std::io::Result<Vec<_>>>()?;
    examples.sort();
    println!(
        "| Problem | Bundle | Time | Memory | Plain: time | Memory |\n|---|---|---|---|---|---|"
    );
    for example in examples {
        let problem = example.file_stem().unwrap_or_default().to_string_lossy();
        if !is_selected(&problem) {
            continue;
        }
        let source = build_example(&bundler, &problem, &[], &program);
        build_example(&bundler, &problem, &["--plain"], &plain);
        let (mut plain_time, mut plain_memory) = (0f64, 0f64);
        let (mut time, mut memory) = (0f64, 0f64);
        for text in at_limits(&problem) {
            fs::write(&input, text)?;
            let runs =
                (0..3).map(|_| Ok(seconds_and_memory(&[&program], File::open(&input)?.into())));
            let (times, memories): (Vec<f64>, Vec<f64>) = runs.collect::<std::io::Result<_>>()?;
            (time, memory) = (time.max(median(times)), memory.max(median(memories)));
            let once = seconds_and_memory(&[&plain], File::open(&input)?.into());
            (plain_time, plain_memory) = (plain_time.max(once.0), plain_memory.max(once.1));
        }
        let size = source.metadata()?.len() as f64 / 1024.0;
        let [time, plain_time] = [time, plain_time].map(duration);
        println!(
            "| {problem} | {size:.1} KiB | {time} | {memory:.0} MiB | {plain_time} | {plain_memory:.0} MiB |"
        );
    }
    Ok(())
}
