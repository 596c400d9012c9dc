//! What each optional feature gains on one job, and what it weighs in that job's minified bundle.

use std::fs;
use std::process::Command;

use ntlib_bench::*;

const RUNS: usize = 3;

/// A feature, a job that it speeds up, and the job's code, whose value is printed.
const JOBS: [(&str, &str, &str); 14] = [
    (
        "fast-modular",
        "`pow_mod`, 300,000 times modulo 2^61 − 1",
        "(1..300_000).fold(0, |x, a| x ^ pow_mod(a, !a, black_box((1 << 61) - 1)))",
    ),
    (
        "fast-primality",
        "`is_prime` of 10^6 numbers from 10^18",
        "(0..1_000_000).filter(|i| is_prime(10u64.pow(18) + i)).count()",
    ),
    ("fast-factorials", "`choose(10^7, 1000)`, once", "Mint::choose(black_box(10_000_000), 1000)"),
    (
        "fast-big",
        "`BigInteger`, 10^6 steps on values that fit a word",
        "(0..1_000_000).fold(BigInteger::new(1), |x, i| (x * 31 + i) % 1_000_000_007)",
    ),
    (
        "fast-bits",
        "`BitMatrix` product, 4096 by 4096",
        "{ let a = BitMatrix::from_fn(4096, 4096, |_, _| random.next_u64() % 2 == 0); (&a * &a)[0][0] }",
    ),
    (
        "fast-series",
        "`series_exp`, 500,000 terms",
        "series_exp(&Vec::from_iter((0..500_000).map(Mint::new)), 500_000)[499_999]",
    ),
    (
        "fast-io",
        "printing and reading 5·10^6 numbers",
        "{ let mut text = Vec::new(); Printer::new(&mut text).line(random.vec(5_000_000, 0..1u32 << 30)); Scanner::new(&text[..]).vec::<u32>(5_000_000)[4_999_999] }",
    ),
    ("fast-sieve", "`primes_up_to(10^8)`", "primes_up_to(100_000_000).len()"),
    (
        "fast-factoring",
        "`factorize`, 1000 products of two 31-bit primes",
        "(0..1000).map(|_| factorize([0; 2].map(|_| next_prime(random.next_u64() >> 33).unwrap()).iter().product()).len()).sum::<usize>()",
    ),
    (
        "fast-matrices",
        "`Matrix` product, 512 by 512",
        "{ let a = Matrix::from_fn(512, 512, |_, _| Mint::new(random.next_u64())); (&a * &a)[0][0] }",
    ),
    (
        "fast-convolution",
        "`convolve`, 2^19 by 2^19",
        "{ let a = Vec::from_iter((0..1 << 19).map(Mint::new)); convolve(&a, &a)[1 << 19] }",
    ),
    ("fast-sums", "`prime_count(10^12)`", "prime_count(10u64.pow(12))"),
    (
        "fast-logs",
        "`discrete_log` modulo a 50-bit safe prime",
        "discrete_log(4, 9, (0..1 << 50).rev().find(|&p| is_prime(p) && is_prime(p / 2)).unwrap())",
    ),
    (
        "fast-wide-factoring",
        "`factorize_u128`, two 50-bit primes",
        "factorize_u128(((1 << 50) - 27) * ((1 << 50) - 35))",
    ),
];

/// It prints its own seconds, and then the job's value.
fn solution(job: &str) -> String {
    format!(
        "#![allow(unused)]\nuse ntlib::prelude::*;\nuse std::hint::black_box;\ntype Mint = ModInt998244353;
        fn main() {{
            let (mut random, start) = (Random::new(1), std::time::Instant::now());
            let value = black_box({job});
            println!(\"{{}} {{value:?}}\", start.elapsed().as_secs_f64());
        }}\n"
    )
}

fn main() -> std::io::Result<()> {
    let (bundler, scratch) = (bundler(), tempfile::tempdir()?);
    let [source, program] = ["solution.rs", "program"].map(|name| scratch.path().join(name));
    println!("| Feature | Job | With | Without | Gain | Bytes |\n|---|---|---|---|---|---|");
    for (feature, title, job) in JOBS.into_iter().filter(|job| is_selected(job.0)) {
        fs::write(&source, solution(job))?;
        let measure = |is_on: bool| -> std::io::Result<(f64, u64, String)> {
            let kept = JOBS.iter().map(|job| job.0).filter(|&other| is_on || other != feature);
            let keep = format!("--keep={}", Vec::from_iter(kept).join(","));
            let bundle = build(&bundler, &source, &["--minify", "--plain", &keep], &program);
            let (mut times, mut value) = (Vec::new(), String::new());
            for _ in 0..RUNS {
                let said =
                    String::from_utf8_lossy(&Command::new(&program).output()?.stdout).into_owned();
                let (time, answer) = said.split_once(' ').expect("the job ends");
                times.push(time.parse().expect("a number of seconds"));
                value = answer.into();
            }
            Ok((median(times), bundle.metadata()?.len(), value))
        };
        let (with, without) = (measure(true)?, measure(false)?);
        assert_eq!(with.2, without.2, "{feature} changes the answer");
        let (gain, bytes) = (without.0 / with.0, with.1 as i64 - without.1 as i64);
        let [with, without] = [with.0, without.0].map(duration);
        println!("| `{feature}` | {title} | {with} | {without} | {gain:.1} | {bytes} |");
    }
    Ok(())
}
