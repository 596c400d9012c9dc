//! One row of the race: the same seeded inputs for all, in interleaved rounds.

use std::hint::black_box;
use std::time::Instant;

use fastrand::Rng;
use ntlib_bench::{duration, is_selected, median};

const ROUNDS: usize = 7;

type Runner<T> = Box<dyn Fn(&[T]) -> u64>;

pub struct Race<T> {
    name: String,
    /// How many operations one input stands for.
    pub operations: usize,
    runners: Vec<(&'static str, Runner<T>)>,
}

impl<T: Copy> Race<T> {
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), operations: 1, runners: Vec::new() }
    }

    /// The first to enter is `ntlib`.
    pub fn enter(mut self, name: &'static str, solve: impl Fn(T) -> u64 + 'static) -> Self {
        let checksum = move |inputs: &[T]| {
            inputs
                .iter()
                .fold(0u64, |sum, &input| sum.rotate_left(1).wrapping_add(solve(black_box(input))))
        };
        self.runners.push((name, Box::new(checksum)));
        self
    }

    /// Each round has `count` new inputs, so that neither caches nor the branch predictor learn them.
    pub fn run(self, count: usize, make: impl Fn(&mut Rng) -> T) {
        let peers = self.runners[1..].iter().map(|runner| runner.0);
        if !peers.chain([self.name.as_str()]).any(is_selected) {
            return;
        }
        let mut rng = Rng::with_seed(1);
        let mut times = vec![Vec::new(); self.runners.len()];
        for round in 0..ROUNDS {
            let inputs: Vec<T> = (0..count).map(|_| make(&mut rng)).collect();
            let mut agreed = None;
            for turn in 0..self.runners.len() {
                let index = (round + turn) % self.runners.len();
                let (name, runner) = &self.runners[index];
                let start = Instant::now();
                let checksum = runner(&inputs);
                times[index].push(start.elapsed().as_secs_f64() / (count * self.operations) as f64);
                assert_eq!(
                    *agreed.get_or_insert(checksum),
                    checksum,
                    "{name} disagrees on {}",
                    self.name
                );
            }
        }
        let mut results: Vec<(f64, &str)> =
            times.into_iter().map(median).zip(self.runners.iter().map(|r| r.0)).collect();
        let ours = results.remove(0).0;
        results.sort_by(|a, b| a.0.total_cmp(&b.0));
        let peers: Vec<String> =
            results.iter().map(|(time, name)| format!("{name} {}", duration(*time))).collect();
        let ratio = ours / results[0].0;
        let (name, others) = (&self.name, peers[1..].join(", "));
        println!("| {name} | {} | {} | {ratio:.3} | {others} |", duration(ours), peers[0]);
    }
}
