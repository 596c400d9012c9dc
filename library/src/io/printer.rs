//! Buffered output with fast integer printing.
//!
//! Needs: no other module.

use std::fmt;
use std::io::{self, BufWriter, Write};

const BUFFER_BYTES: usize = 1 << 16;

/// Writes to standard output or any other sink, and flushes when dropped. Time: linear in the
/// bytes written.
///
/// `write!` and `writeln!` work on it with no import and no `unwrap`.
///
/// # Panics
/// If the sink fails, also when the printer is dropped.
///
/// # Examples
/// ```
/// let mut text = Vec::new();
/// let mut out = ntlib::Printer::new(&mut text);
/// out.print("Case: ");
/// out.line((1, -2, 'x'));
/// out.join([3, 4, 5], " ");
/// writeln!(out, "{:.2}", 0.5);
/// drop(out);
/// assert_eq!(text, b"Case: 1 -2 x\n3 4 5\n0.50\n");
/// ```
#[doc(alias("fastout", "fast_output", "cout", "writer", "shutsuryoku", "kuaixie"))]
pub struct Printer<W: Write = io::Stdout>(BufWriter<W>);

impl Printer {
    /// Writes to standard output.
    pub fn stdout() -> Self {
        Self::new(io::stdout())
    }
}

impl<W: Write> Printer<W> {
    /// Writes to `sink`, which needs no buffer of its own.
    pub fn new(sink: W) -> Self {
        Printer(BufWriter::with_capacity(BUFFER_BYTES, sink))
    }

    /// Writes a number, `char` or string, or a slice, array, `Vec` or tuple (of up to six) of them
    /// with spaces between.
    pub fn print(&mut self, value: impl Printable) {
        value.print_to(self);
    }

    /// Writes `value` and a newline.
    #[doc(alias = "println")]
    pub fn line(&mut self, value: impl Printable) {
        value.print_to(self);
        self.raw(b"\n");
    }

    /// Writes a line with the value, or with `otherwise` if there is none.
    #[doc(alias("or_minus_one", "print_option"))]
    pub fn line_or(&mut self, value: Option<impl Printable>, otherwise: impl Printable) {
        match value {
            Some(value) => self.line(value),
            None => self.line(otherwise),
        }
    }

    /// Writes `values` with `separator` between them, then a newline.
    pub fn join<T: Printable>(&mut self, values: impl IntoIterator<Item = T>, separator: &str) {
        self.separated(values, separator);
        self.raw(b"\n");
    }

    /// Writes a line with `Yes` or `No`.
    #[doc(alias("yesno", "yn"))]
    pub fn yes_no(&mut self, answer: bool) {
        self.line(if answer { "Yes" } else { "No" });
    }

    /// Writes each row of bytes as a line of text.
    pub fn grid(&mut self, rows: impl IntoIterator<Item = impl AsRef<[u8]>>) {
        for row in rows {
            self.raw(row.as_ref());
            self.raw(b"\n");
        }
    }

    /// Writes `bytes` as they are.
    #[inline]
    pub fn raw(&mut self, bytes: &[u8]) {
        self.0.write_all(bytes).expect("cannot write the output");
    }

    /// Writes formatted text; `write!` calls this.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) {
        self.0.write_fmt(text).expect("cannot write the output");
    }

    /// Sends what was written. Call it after each query of an interactive problem.
    pub fn flush(&mut self) {
        self.0.flush().expect("cannot write the output");
    }

    pub(super) fn separated<T: Printable>(
        &mut self,
        values: impl IntoIterator<Item = T>,
        separator: &str,
    ) {
        for (i, value) in values.into_iter().enumerate() {
            if i > 0 {
                self.print(separator);
            }
            self.print(value);
        }
    }

    /// For up to 64 bits and a sign. It fills in four digits at a time, from the right.
    #[inline]
    fn integer(&mut self, value: i128) {
        let mut text = [0; 24];
        let mut start = text.len();
        let mut rest = value.unsigned_abs() as u64;
        loop {
            start -= 4;
            text[start..start + 4].copy_from_slice(&FOUR_DIGITS[(rest % 10_000) as usize]);
            if rest < 10_000 {
                break;
            }
            rest /= 10_000;
        }
        let leading_zeros = [10, 100, 1000].iter().filter(|&&power| rest < power).count();
        start += leading_zeros;
        // Writing the sign either way avoids a branch that mixed input would mispredict.
        text[start - 1] = b'-';
        self.raw(&text[start - usize::from(value < 0)..]);
    }
}

/// `BufWriter` would hide a failure here.
impl<W: Write> Drop for Printer<W> {
    fn drop(&mut self) {
        let outcome = Write::flush(&mut self.0);
        // A second panic would abort, and bury the first.
        if !std::thread::panicking() {
            outcome.expect("cannot write the output");
        }
    }
}

/// The text of 0000 to 9999.
static FOUR_DIGITS: [[u8; 4]; 10_000] = {
    let mut table = [*b"0000"; 10_000];
    let mut n = 1;
    while n < table.len() {
        let [_, first, second, third] = table[n / 10];
        table[n] = [first, second, third, b'0' + (n % 10) as u8];
        n += 1;
    }
    table
};

/// A type that [`Printer`] can write.
///
/// # Examples
/// ```
/// use ntlib::{Printable, Printer};
/// struct Winner(bool);
/// impl Printable for Winner {
///     fn print_to<W: std::io::Write>(&self, out: &mut Printer<W>) {
///         out.print(if self.0 { "First" } else { "Second" });
///     }
/// }
/// let mut text = Vec::new();
/// Printer::new(&mut text).line(Winner(true));
/// assert_eq!(text, b"First\n");
/// ```
#[doc(alias = "output_trait")]
pub trait Printable {
    /// Writes the value, with nothing after it.
    fn print_to<W: Write>(&self, out: &mut Printer<W>);
}

impl<T: Printable + ?Sized> Printable for &T {
    fn print_to<W: Write>(&self, out: &mut Printer<W>) {
        T::print_to(self, out);
    }
}

impl Printable for str {
    fn print_to<W: Write>(&self, out: &mut Printer<W>) {
        out.raw(self.as_bytes());
    }
}

impl Printable for String {
    fn print_to<W: Write>(&self, out: &mut Printer<W>) {
        out.raw(self.as_bytes());
    }
}

impl<T: Printable> Printable for [T] {
    fn print_to<W: Write>(&self, out: &mut Printer<W>) {
        out.separated(self, " ");
    }
}

impl<T: Printable> Printable for Vec<T> {
    fn print_to<W: Write>(&self, out: &mut Printer<W>) {
        out.separated(self, " ");
    }
}

impl<T: Printable, const N: usize> Printable for [T; N] {
    fn print_to<W: Write>(&self, out: &mut Printer<W>) {
        out.separated(self, " ");
    }
}

macro_rules! printable_integers {
    ($($integer:ty),+) => {$(
        impl Printable for $integer {
            fn print_to<W: Write>(&self, out: &mut Printer<W>) {
                out.integer(*self as i128);
            }
        }
    )+};
}

printable_integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

macro_rules! printable_as_displayed {
    ($($kind:ty),+) => {$(
        impl Printable for $kind {
            fn print_to<W: Write>(&self, out: &mut Printer<W>) {
                out.print(self.to_string());
            }
        }
    )+};
}

printable_as_displayed!(char, f32, f64, u128, i128);

/// Takes the type and the index of each field after the first.
macro_rules! printable_tuple {
    ($($field:ident $index:tt),+) => {
        impl<A: Printable, $($field: Printable),+> Printable for (A, $($field),+) {
            fn print_to<W: Write>(&self, out: &mut Printer<W>) {
                out.print(&self.0);
                $(
                    out.raw(b" ");
                    out.print(&self.$index);
                )+
            }
        }
    };
}

printable_tuple!(B 1);
printable_tuple!(B 1, C 2);
printable_tuple!(B 1, C 2, D 3);
printable_tuple!(B 1, C 2, D 3, E 4);
printable_tuple!(B 1, C 2, D 3, E 4, F 5);
