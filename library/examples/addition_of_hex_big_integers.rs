//! Library Checker: sums of hexadecimal integers of any size.

use ntlib::*;

fn main() {
    let mut input = Scanner::stdin();
    let mut out = Printer::stdout();
    for _ in 0..input.read::<usize>() {
        let [a, b] =
            input.read::<[String; 2]>().map(|x| BigInteger::from_str_radix(&x, 16).unwrap());
        writeln!(out, "{:X}", a + b);
    }
}
