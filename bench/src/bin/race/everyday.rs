//! The rows of the race for what every solution does: input, output and `ModInt`.

use std::cell::RefCell;
use std::convert::identity;
use std::io::{BufWriter, Write};
use std::ops::{Add, Mul};

use fastrand::Rng;
use ntlib::{Printer, Scanner};

use crate::track::Race;

const NUMBERS: usize = 500_000;
const LENGTH: usize = 4096;

/// Counts what it gets, so that only the formatting is timed.
pub struct Tally(pub u64);

impl Write for Tally {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0 += std::hint::black_box(bytes).len() as u64;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// `$draw` gives numbers that the peers take as `$plain`, and `$value` is the way back from `$kind`.
macro_rules! race_numbers {
    ($name:expr, $kind:ty, $plain:ty, $draw:expr, $parse:expr, $value:expr) => {{
        let mut rng = Rng::with_seed(3);
        let plain: Vec<$plain> = (0..NUMBERS).map(|_| $draw(&mut rng)).collect();
        let numbers: Vec<$kind> = plain.iter().map(|&n| n.into()).collect();
        let text: String = plain.iter().map(|n| format!("{n}\n")).collect();
        let add = |sum: u64, n: $kind| sum.wrapping_add($value(n) as u64);
        let mut race = Race::new(format!("`Scanner`, {}", $name))
            .enter("ntlib", move |text: &[u8]| {
                let mut input = Scanner::new(text);
                (0..NUMBERS).fold(0, |sum, _| add(sum, input.read()))
            })
            .enter("atoi_simd", move |mut text: &[u8]| {
                (0..NUMBERS).fold(0, |sum, _| {
                    let (number, length): ($plain, usize) = $parse(text).expect("a number");
                    text = &text[length + 1..];
                    add(sum, number.into())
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
                    out.write_all(digits.format($value(n)).as_bytes()).expect("a tally takes all");
                    out.write_all(b"\n").expect("a tally takes all");
                }
                drop(out);
                tally.0
            });
        race.operations = NUMBERS;
        race.run(1, |_| &numbers[..]);
    }};
}

pub fn input_and_output() {
    type Mint = ntlib::ModInt998244353;
    let unsigned = atoi_simd::parse_prefix_pos::<u64, false>;
    let signed = atoi_simd::parse_prefix::<i64, false, false>;
    for digits in 1..=20 {
        let most = 10u64.checked_pow(digits).map_or(u64::MAX, |power| power - 1);
        let draw = |rng: &mut Rng| rng.u64(..=most);
        race_numbers!(format!("`u64` of {digits} digits"), u64, u64, draw, unsigned, identity);
        race_numbers!(
            format!("`ModInt` of {digits} digits"),
            Mint,
            u64,
            draw,
            unsigned,
            Mint::value
        );
        if digits < 20 {
            let most = i64::try_from(most).unwrap_or(i64::MAX);
            let draw = |rng: &mut Rng| rng.i64(-most..=most);
            race_numbers!(format!("`i64` of {digits} digits"), i64, i64, draw, signed, identity);
        }
    }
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
