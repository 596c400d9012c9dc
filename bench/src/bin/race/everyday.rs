//! The rows of the race for what every solution does: input, output and `ModInt`.

use std::cell::RefCell;
use std::io::{BufWriter, Write};
use std::ops::{Add, Mul, Range};

use fastrand::Rng;
use ntlib::{Printer, Scanner};

use crate::track::Race;

const NUMBERS: usize = 2_000_000;
const LENGTH: usize = 4096;

/// Counts what it gets, so that only the formatting is timed.
struct Tally(u64);

impl Write for Tally {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0 += std::hint::black_box(bytes).len() as u64;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

macro_rules! race_numbers {
    ($name:expr, $kind:ty, $range:expr, $parse:expr) => {{
        let range: Range<i64> = $range;
        let mut rng = Rng::with_seed(3);
        let numbers = (0..NUMBERS).map(|_| rng.i64(range.clone()) as $kind);
        let numbers: &[$kind] = Vec::leak(numbers.collect());
        let text: &str = String::leak(numbers.iter().map(|n| format!("{n}\n")).collect());
        let mut race = Race::new(format!("`Scanner`, {}", $name))
            .enter("ntlib", |text: &[u8]| {
                let mut input = Scanner::new(text);
                (0..NUMBERS).fold(0, |sum: u64, _| sum.wrapping_add(input.read::<$kind>() as u64))
            })
            .enter("atoi_simd", move |mut text: &[u8]| {
                (0..NUMBERS).fold(0, |sum: u64, _| {
                    let (number, length): ($kind, usize) = $parse(text).expect("a number");
                    text = &text[length + 1..];
                    sum.wrapping_add(number as u64)
                })
            });
        race.operations = NUMBERS;
        race.run(1, |_| text.as_bytes());
        let mut race = Race::new(format!("`Printer`, {}", $name))
            .enter("ntlib", |numbers: &[$kind]| {
                let mut tally = Tally(0);
                let mut out = Printer::new(&mut tally);
                numbers.iter().for_each(|&n| out.line(n));
                drop(out);
                tally.0
            })
            .enter("itoa", |numbers| {
                let (mut tally, mut digits) = (Tally(0), itoa::Buffer::new());
                let mut out = BufWriter::with_capacity(1 << 16, &mut tally);
                for &n in numbers {
                    out.write_all(digits.format(n).as_bytes()).expect("a tally takes all");
                    out.write_all(b"\n").expect("a tally takes all");
                }
                drop(out);
                tally.0
            });
        race.operations = NUMBERS;
        race.run(1, |_| numbers);
    }};
}

pub fn input_and_output() {
    const E18: i64 = 10i64.pow(18);
    let unsigned = atoi_simd::parse_prefix_pos::<u64, false>;
    race_numbers!("numbers below 10^18", u64, 0..E18, unsigned);
    race_numbers!("numbers below 10^6", u64, 0..1_000_000, unsigned);
    let signed = atoi_simd::parse_prefix::<i64, false, false>;
    race_numbers!("numbers within ±10^9", i64, -1_000_000_000..1_000_000_000, signed);
}

fn residues<T>(convert: fn(u32) -> T) -> Vec<T> {
    let mut rng = Rng::with_seed(2);
    (0..LENGTH).map(|_| convert(rng.u32(1..998_244_353))).collect()
}

fn chain<T: Copy + Mul<Output = T>>(
    convert: fn(u32) -> T,
    value: fn(T) -> u64,
) -> impl Fn(u32) -> u64 {
    let factors = residues(convert);
    move |start| value(factors.iter().fold(convert(start), |x, &y| x * y))
}

fn multiply_add<T>(convert: fn(u32) -> T, value: fn(T) -> u64) -> impl Fn(u32) -> u64
where
    T: Copy + Mul<Output = T> + Add<Output = T>,
{
    fn update<T: Copy + Mul<Output = T> + Add<Output = T>>(a: &mut [T], b: &[T], x: T) {
        for i in 0..a.len() {
            a[i] = a[i] * x + b[i];
        }
    }
    let (a, b) = (RefCell::new(residues(convert)), residues(convert));
    move |factor| {
        let a = &mut a.borrow_mut()[..];
        update(a, &b, convert(factor));
        value(a[factor as usize % LENGTH])
    }
}

pub fn modular_integers() {
    type Ours = ntlib::ModInt998244353;
    type Theirs = ac_library::ModInt998244353;
    let run = |mut race: Race<u32>| {
        race.operations = LENGTH;
        race.run(2000, |rng| rng.u32(..));
    };
    run(Race::new("`ModInt998244353`, a chain of products")
        .enter("ntlib", chain(Ours::new, |x| x.value().into()))
        .enter("ac-library-rs", chain(Theirs::new, |x| x.val().into())));
    run(Race::new("`ModInt998244353`, `a[i] = a[i] * x + b[i]`")
        .enter("ntlib", multiply_add(Ours::new, |x| x.value().into()))
        .enter("ac-library-rs", multiply_add(Theirs::new, |x| x.val().into())));
    ntlib::DynModInt::set_modulus(1_000_000_007);
    ac_library::ModInt::set_modulus(1_000_000_007);
    run(Race::new("`DynModInt`, the same modulo 10^9 + 7")
        .enter("ntlib", multiply_add(ntlib::DynModInt::new, ntlib::DynModInt::value))
        .enter("ac-library-rs", multiply_add(ac_library::ModInt::new, |x| x.val().into())));
}
