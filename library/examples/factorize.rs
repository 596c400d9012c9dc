//! Library Checker: the prime factors of each number, with repeats.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let factors = factorize(input.read());
        out.print(factors.iter().map(|factor| factor.1).sum::<u32>());
        for (prime, exponent) in factors {
            for _ in 0..exponent {
                out.print(' ');
                out.print(prime);
            }
        }
        out.line("");
    }
}
