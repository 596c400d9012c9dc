//! Library Checker: every a-th prime up to n, from index b.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    let (n, a, b): (u64, usize, usize) = input.read();
    let (mut count, mut chosen) = (0, Vec::new());
    for prime in primes_in(..=n) {
        if count == b + a * chosen.len() {
            chosen.push(prime);
        }
        count += 1;
    }
    out.line((count, chosen.len()));
    out.join(chosen, " ");
}
