//! Library Checker: the sum up to n ≤ 10^13 of the multiplicative f with f(p^e) = ae + bp.

use ntlib::*;

type Mint = ModInt<469_762_049>;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let (n, a, b): (u64, Mint, Mint) = input.read();
        let counts = PrimeSums::new(n, Mint::new);
        let sums = PrimeSums::new(n, |v| Mint::new(v as u128 * (v as u128 + 1) / 2));
        let at_primes = counts.combine(&sums, |count, sum| a * count + b * sum);
        out.line(at_primes.multiplicative_sum(|p, e| a * e + b * p));
    }
}
