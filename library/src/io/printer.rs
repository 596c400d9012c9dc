//! Buffered output with fast integer printing.
//!
//! Needs: no other module.

use std::io::{self, BufWriter, Write};
use std::{convert::TryInto, fmt};

/// Writes to standard output or any other sink, and flushes when dropped. Time: linear in the
/// bytes written.
///
/// `write!` and `writeln!` work on it with no import and no `unwrap`.
///
/// # Panics
/// If the sink fails.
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
        Printer(BufWriter::with_capacity(1 << 16, sink))
    }

    /// Writes a number, `char` or string, or a slice, array, `Vec` or tuple (of up to six) of them
    /// with spaces between.
    pub fn print(&mut self, value: impl Printable) {
        value.print_to(self);
    }

    /// Writes `value` and a newline.
    pub fn line(&mut self, value: impl Printable) {
        value.print_to(self);
        self.raw(b"\n");
    }

    /// Writes `values` with `separator` between them, then a newline.
    pub fn join<T: Printable>(&mut self, values: impl IntoIterator<Item = T>, separator: &str) {
        self.separated(values, separator);
        self.raw(b"\n");
    }

    /// Writes a line with `Yes` or `No`.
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

    fn separated(&mut self, values: impl IntoIterator<Item = impl Printable>, separator: &str) {
        for (i, value) in values.into_iter().enumerate() {
            self.print(if i > 0 { separator } else { "" });
            self.print(value);
        }
    }

    fn integer(&mut self, number: impl Copy + TryInto<u64> + fmt::Display) {
        let mut value = match number.try_into() {
            Ok(value) => value,
            Err(_) => return write!(self, "{}", number),
        };
        let (mut text, mut start) = ([0; 20], 20);
        while start == 20 || value > 0 {
            let pair = (value % 100) as u8;
            start -= 2;
            text[start..start + 2].copy_from_slice(&[b'0' + pair / 10, b'0' + pair % 10]);
            value /= 100;
        }
        self.raw(&text[start + usize::from(text[start] == b'0')..]);
    }
}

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
pub trait Printable {
    /// Writes the value, with nothing after it.
    fn print_to<W: Write>(&self, out: &mut Printer<W>);
}

/// Takes types, each with its generics in brackets if it has any, and how to print them.
macro_rules! printable { ($($kind:ty $([$($generic:tt)+])?),+ => |$x:tt, $out:tt| $body:expr) => {$(
    impl<$($($generic)+)?> Printable for $kind {
        fn print_to<W: Write>(&$x, $out: &mut Printer<W>) {
            $body
        }
    }
)+}}

printable!(&T [T: Printable + ?Sized] => |self, out| T::print_to(self, out));
printable!(str, String => |self, out| out.raw(self.as_bytes()));
printable!(char, f32, f64 => |self, out| write!(out, "{}", self));
printable!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize
    => |self, out| out.integer(*self));
printable!([T] [T: Printable], Vec<T> [T: Printable], [T; N] [T: Printable, const N: usize]
    => |self, out| out.separated(self, " "));

macro_rules! printable_tuples { ($last:tt) => {}; ($first:tt $($rest:tt)+) => {
    #[allow(non_snake_case)]
    impl<$first: Printable, $($rest: Printable),+> Printable for ($first, $($rest),+) {
        fn print_to<W: Write>(&self, out: &mut Printer<W>) {
            let ($first, $($rest),+) = self;
            out.print($first);
            $(out.raw(b" "); out.print($rest);)+
        }
    }
    printable_tuples!($($rest)+);
}}

printable_tuples!(A B C D E F);
