//! Buffered, typed output.
//!
//! Needs: no other module.

use std::fmt;
use std::io::{self, Write};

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
#[doc(alias("print_output", "stdout", "printf", "buffered_output"))]
#[derive(Debug)]
pub struct Printer<W: Write = io::Stdout> {
    sink: W,
    buffer: Vec<u8>,
    /// How much of the buffer waits to be sent.
    length: usize,
}

impl Printer {
    /// Writes to standard output.
    pub fn stdout() -> Self {
        Self::new(io::stdout())
    }
}

impl<W: Write> Printer<W> {
    /// Writes to `sink`, which needs no buffer of its own.
    pub fn new(sink: W) -> Self {
        Self { sink, buffer: vec![0; BUFFER_BYTES], length: 0 }
    }

    /// Writes a number, `char` or string, or a slice, array, `Vec` or tuple (of up to six) of them
    /// with spaces between.
    #[inline(always)]
    pub fn print(&mut self, value: impl Printable) {
        value.print_to(self);
    }

    /// Writes `value` and a newline.
    #[doc(alias = "println")]
    #[inline]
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
        let end = self.length + bytes.len();
        self.length = match self.buffer.get_mut(self.length..end) {
            Some(room) => {
                room.copy_from_slice(bytes);
                end
            }
            None => self.raw_past_the_end(bytes),
        };
    }

    /// Writes formatted text; `write!` calls this.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) {
        fmt::write(&mut Formatted(self), text).expect("a value could not be formatted");
    }

    /// Sends what was written. Call it after each query of an interactive problem.
    pub fn flush(&mut self) {
        self.send_all().expect("cannot write the output");
    }

    pub(super) fn separated<T: Printable>(
        &mut self,
        values: impl IntoIterator<Item = T>,
        separator: &str,
    ) {
        for (i, value) in values.into_iter().enumerate() {
            match separator.as_bytes() {
                _ if i == 0 => {}
                [] => {}
                // A copy of fixed length is one store.
                &[byte] => self.raw(&[byte]),
                bytes => self.raw(bytes),
            }
            self.print(value);
        }
    }

    /// Returns the new length: as a value, a caller's loop can keep it in a register.
    #[cold]
    fn raw_past_the_end(&mut self, bytes: &[u8]) -> usize {
        self.send_buffer().expect("cannot write the output");
        let (front, rest) = bytes.split_at(bytes.len().saturating_sub(BUFFER_BYTES));
        self.sink.write_all(front).expect("cannot write the output");
        self.raw(rest);
        self.length
    }

    fn send_buffer(&mut self) -> io::Result<()> {
        self.sink.write_all(&self.buffer[..std::mem::take(&mut self.length)])
    }

    fn send_all(&mut self) -> io::Result<()> {
        self.send_buffer()?;
        self.sink.flush()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn integer(&mut self, is_negative: bool, size: u128) {
        #[cfg(feature = "fast-io")]
        if size >> 64 == 0 {
            let (start, room) = self.room_for_number();
            self.length = start + super::digit_text::write_signed(room, is_negative, size as u64);
            return;
        }
        write!(self, "{}{}", if is_negative { "-" } else { "" }, size);
    }

    /// Writes a value below 10^18 with its leading zeros.
    #[cfg(feature = "fast-io")]
    #[inline]
    pub(super) fn eighteen_digits(&mut self, value: u64) {
        let (start, room) = self.room_for_number();
        self.length = start + super::digit_text::write_eighteen(room, value);
    }

    /// The part of the buffer where the next number goes, after its place.
    #[cfg(feature = "fast-io")]
    #[inline(always)]
    fn room_for_number(&mut self) -> (usize, &mut [u8]) {
        let room = super::digit_text::NUMBER_ROOM;
        let is_full = self.length > BUFFER_BYTES - room;
        let start = if is_full { self.raw_past_the_end(b"") } else { self.length };
        (start, &mut self.buffer[start..][..room])
    }
}

impl<W: Write> Drop for Printer<W> {
    fn drop(&mut self) {
        let outcome = self.send_all();
        // A second panic would abort.
        if !std::thread::panicking() {
            outcome.expect("cannot write the output");
        }
    }
}

/// As an impl for `Printer` itself, this would be a promise to users.
struct Formatted<'a, W: Write>(&'a mut Printer<W>);

impl<W: Write> fmt::Write for Formatted<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.print(text);
        Ok(())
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
#[doc(alias = "output_trait")]
pub trait Printable {
    /// Writes the value, with nothing after it.
    fn print_to<W: Write>(&self, out: &mut Printer<W>);
}

impl<T: Printable + ?Sized> Printable for &T {
    #[inline(always)]
    fn print_to<W: Write>(&self, out: &mut Printer<W>) {
        T::print_to(self, out);
    }
}

impl Printable for char {
    #[inline]
    fn print_to<W: Write>(&self, out: &mut Printer<W>) {
        if self.is_ascii() {
            out.raw(&[*self as u8]);
        } else {
            out.raw(self.encode_utf8(&mut [0; 4]).as_bytes());
        }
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
            #[inline(always)]
            fn print_to<W: Write>(&self, out: &mut Printer<W>) {
                out.integer(self.cmp(&0).is_lt(), self.abs_diff(0) as u128);
            }
        }
    )+};
}

printable_integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

macro_rules! printable_as_displayed {
    ($($kind:ty),+) => {$(
        impl Printable for $kind {
            fn print_to<W: Write>(&self, out: &mut Printer<W>) {
                write!(out, "{}", self);
            }
        }
    )+};
}

printable_as_displayed!(f32, f64);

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
