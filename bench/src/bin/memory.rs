//! Time and peak memory of the library's largest jobs, each in a process of its own.

use std::hint::black_box;
use std::path::Path;
use std::process::Stdio;

use ntlib_bench::{duration, seconds_and_memory};

type Job = (&'static str, fn() -> u64);

const JOBS: [Job; 6] = [
    ("`primes_in` below 10^10", || ntlib::primes_in(..10u64.pow(10)).count() as u64),
    ("`primes_in`, 10^9 from 10^18", || {
        ntlib::primes_in(10u64.pow(18)..10u64.pow(18) + 10u64.pow(9)).count() as u64
    }),
    ("`LinearSieve` to 10^7", || ntlib::LinearSieve::new(10_000_000).primes().len() as u64),
    ("`prime_count`, 10^15", || ntlib::prime_count(10u64.pow(15))),
    ("`totient_sum`, 10^12", || ntlib::totient_sum(10u64.pow(12)) as u64),
    ("`discrete_log`, the largest 64-bit safe prime", || {
        let p =
            (0..u64::MAX).rev().find(|&p| ntlib::is_prime(p) && ntlib::is_prime(p / 2)).unwrap();
        ntlib::discrete_log(ntlib::primitive_root(p).unwrap(), p / 7, p).unwrap()
    }),
];

fn main() -> std::io::Result<()> {
    if let Some(name) = std::env::args().nth(1) {
        black_box(JOBS.iter().find(|job| job.0 == name).expect("a job's name").1());
        return Ok(());
    }
    println!("| Job | Time | Memory |\n|---|---|---|");
    for (name, _) in JOBS {
        let (time, memory) =
            seconds_and_memory(&[&std::env::current_exe()?, Path::new(name)], Stdio::null());
        println!("| {name} | {} | {memory:.0} MiB |", duration(time));
    }
    Ok(())
}
