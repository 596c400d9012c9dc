//! Buffered output with fast integer printing.
//!
//! Needs: no other module.

use std::fmt;
use std::io::{self, BufWriter, Write};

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
        for (i, value) in values.into_iter().enumerate() {
            self.print(if i > 0 { separator } else { "" });
            self.print(value);
        }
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

    /// For up to 64 bits. It writes four digits at a time, from the right.
    #[inline]
    fn integer(&mut self, value: i128) {
        let (mut text, mut at, mut rest) = ([0; 24], 20, value.unsigned_abs() as u64);
        loop {
            text[at..at + 4].copy_from_slice(&QUADS[(rest % 10_000) as usize].to_le_bytes());
            if rest < 10_000 {
                break;
            }
            (at, rest) = (at - 4, rest / 10_000);
        }
        at += [10, 100, 1000].iter().filter(|&&power| rest < power).count();
        text[at - 1] = b'-';
        self.raw(&text[at - usize::from(value < 0)..]);
    }
}

/// `BufWriter` would hide a failure here.
impl<W: Write> Drop for Printer<W> {
    fn drop(&mut self) {
        let outcome = self.0.flush();
        // A second panic would abort, and bury the first.
        if !std::thread::panicking() {
            outcome.expect("cannot write the output");
        }
    }
}

/// The text of 0000 to 9999. Each is that of its tenth, moved on by a digit.
static QUADS: [u32; 10_000] = {
    let (mut quads, mut i) = ([0x30303030; 10_000], 1);
    while i < 10_000 {
        quads[i] = quads[i / 10] >> 8 | (48 + i as u32 % 10) << 24;
        i += 1;
    }
    quads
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
printable!(char, f32, f64, u128, i128 => |self, out| out.print(self.to_string()));
printable!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize => |self, out| out.integer(*self as _));
printable!([T] [T: Printable], Vec<T> [T: Printable], [T; N] [T: Printable, const N: usize]
=> |self, out| for (i, value) in self.iter().enumerate() {
    out.print(if i > 0 { " " } else { "" });
    out.print(value);
});

macro_rules! printable_tuples { ($last:tt) => {}; ($first:tt $($rest:tt)+) => {
    printable!(($first, $($rest),+) [$first: Printable, $($rest: Printable),+] => |self, out| {
        #[allow(non_snake_case)]
        let ($first, $($rest),+) = self;
        out.print($first);
        $(out.raw(b" "); out.print($rest);)+
    });
    printable_tuples!($($rest)+);
}}

printable_tuples!(A B C D E F);
