//! Buffered, typed input of whitespace-separated tokens.
//!
//! Needs: no other module.

use std::any::type_name;
use std::convert::TryFrom;
use std::io::{self, ErrorKind, Read};
use std::str::{self, FromStr};

/// Reads tokens from standard input or any other source. Time: linear in the bytes read.
///
/// It accepts CRLF, a byte-order mark and a missing last newline. It never waits for more than
/// the token asked for, so it suits interactive problems.
///
/// # Panics
/// Every read panics, showing the token, on input that is malformed, out of range or missing.
///
/// # Examples
/// ```
/// let mut input = ntlib::Scanner::new("2 -1.5\n7 8\nab#\nthe rest\n".as_bytes());
/// let (n, x): (usize, f64) = input.read();
/// assert_eq!((n, x), (2, -1.5));
/// assert_eq!(input.vec::<u64>(n), [7, 8]);
/// assert_eq!(input.bytes(), b"ab#");
/// assert_eq!(input.read_line(), "the rest");
/// assert!(!input.has_next());
/// ```
pub struct Scanner<R = io::Stdin> {
    source: R,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    started: bool,
}

impl Scanner {
    /// Reads standard input. Make only one: it reads ahead.
    pub fn stdin() -> Self {
        Self::new(io::stdin())
    }
}

impl<R: Read> Scanner<R> {
    /// Reads `source`, which needs no buffer of its own.
    pub fn new(source: R) -> Self {
        Self { source, buffer: vec![0; 1 << 16], start: 0, end: 0, started: false }
    }

    /// The next value: a number, `char`, `String`, or an array or tuple (of up to six) of them.
    #[track_caller]
    pub fn read<T: Readable>(&mut self) -> T {
        T::read_from(self)
    }

    /// The next `count` values.
    #[track_caller]
    pub fn vec<T: Readable>(&mut self, count: usize) -> Vec<T> {
        let mut values = Vec::with_capacity(count.min(1 << 20));
        for _ in 0..count {
            values.push(T::read_from(self));
        }
        values
    }

    /// The next token, as bytes.
    #[track_caller]
    pub fn bytes(&mut self) -> Vec<u8> {
        self.take_until("bytes", |byte| byte <= b' ').to_vec()
    }

    /// The next token, as characters.
    #[track_caller]
    pub fn chars(&mut self) -> Vec<char> {
        self.parse::<String>().chars().collect()
    }

    /// The next `rows` rows of `columns` values each.
    #[track_caller]
    pub fn matrix<T: Readable>(&mut self, rows: usize, columns: usize) -> Vec<Vec<T>> {
        let mut matrix = Vec::new();
        for _ in 0..rows {
            matrix.push(self.vec(columns));
        }
        matrix
    }

    /// The next `rows` tokens, as bytes.
    #[track_caller]
    pub fn grid(&mut self, rows: usize) -> Vec<Vec<u8>> {
        let mut grid = Vec::new();
        for _ in 0..rows {
            grid.push(self.bytes());
        }
        grid
    }

    /// An index that the input counts from 1, counted from 0. It panics on a 0.
    #[track_caller]
    pub fn index(&mut self) -> usize {
        self.read::<usize>().checked_sub(1).expect("expected an index from 1, but read 0")
    }

    /// The next `count` indices, as `index` reads them.
    #[track_caller]
    pub fn indices(&mut self, count: usize) -> Vec<usize> {
        let mut indices = Vec::new();
        for _ in 0..count {
            indices.push(self.index());
        }
        indices
    }

    /// The text from the next token to the end of its line.
    #[track_caller]
    pub fn read_line(&mut self) -> String {
        let line = self.take_until("a line", |byte| byte == b'\n');
        parse_token(line.strip_suffix(b"\r").unwrap_or(line))
    }

    /// The next token, as any type that implements `FromStr`.
    #[track_caller]
    pub fn parse<T: FromStr>(&mut self) -> T {
        parse_token(self.take_until(type_name::<T>(), |byte| byte <= b' '))
    }

    /// Whether a token is left. It waits for one to begin.
    #[inline]
    pub fn has_next(&mut self) -> bool {
        if !self.started && (0..3).all(|i| self.peek(i) == Some("\u{FEFF}".as_bytes()[i])) {
            self.start += 3;
        }
        self.started = true;
        while self.peek(0).map_or(false, |byte| byte <= b' ') {
            self.start += 1;
        }
        self.start < self.end
    }

    #[inline]
    #[track_caller]
    fn take_until(&mut self, wanted: &str, ends: impl Fn(u8) -> bool) -> &[u8] {
        assert!(self.has_next(), "expected {}, but the input ended", wanted);
        let mut length = 0;
        while self.peek(length).map_or(false, |byte| !ends(byte)) {
            length += 1;
        }
        self.start += length;
        &self.buffer[self.start - length..self.start]
    }

    #[inline]
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        (self.start + ahead < self.end || self.refill()).then(|| self.buffer[self.start + ahead])
    }

    #[cold]
    fn refill(&mut self) -> bool {
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        self.buffer.resize(self.buffer.len().max(2 * self.end), 0);
        loop {
            match self.source.read(&mut self.buffer[self.end..]) {
                Ok(count) => {
                    self.end += count;
                    return count > 0;
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => panic!("cannot read the input: {}", error),
            }
        }
    }
}

#[track_caller]
fn parse_token<T: FromStr>(token: &[u8]) -> T {
    match str::from_utf8(token).map(str::parse) {
        Ok(Ok(value)) => value,
        _ => panic!("cannot read {:?} as {}", String::from_utf8_lossy(token), type_name::<T>()),
    }
}

/// The value of up to 19 plain digits, which cannot overflow.
#[inline]
fn short_number(token: &[u8]) -> Option<u64> {
    token.iter().try_fold(0, |value, byte| {
        (token.len() < 20 && byte.is_ascii_digit()).then(|| value * 10 + u64::from(byte - b'0'))
    })
}

/// A type that [`Scanner::read`] can produce.
///
/// # Examples
/// ```
/// use ntlib::{Readable, Scanner};
/// struct Vertex(usize);
/// impl Readable for Vertex {
///     fn read_from<R: std::io::Read>(input: &mut Scanner<R>) -> Self {
///         Vertex(input.read::<usize>() - 1)
///     }
/// }
/// assert_eq!(Scanner::new("5".as_bytes()).read::<Vertex>().0, 4);
/// ```
pub trait Readable: Sized {
    /// Reads one value.
    #[track_caller]
    fn read_from<R: Read>(input: &mut Scanner<R>) -> Self;
}

macro_rules! readable { ($($kind:ty),+ => |$input:tt| $body:expr) => {$(
    impl Readable for $kind {
        fn read_from<R: Read>($input: &mut Scanner<R>) -> Self {
            $body
        }
    }
)+}}

readable!(f32, f64, String => |input| input.parse());
readable!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => |input| {
    let token = input.take_until(type_name::<Self>(), |byte| byte <= b' ');
    match short_number(token).map(Self::try_from) {
        Some(Ok(value)) => value,
        _ => parse_token(token),
    }
});
readable!(char => |input| {
    assert!(input.has_next(), "expected char, but the input ended");
    let width = input.buffer[input.start].leading_ones().max(1) as usize;
    let length = (0..width).take_while(|&i| input.peek(i).is_some()).count();
    input.start += length;
    parse_token(&input.buffer[input.start - length..input.start])
});

impl<T: Readable, const N: usize> Readable for [T; N] {
    fn read_from<R: Read>(input: &mut Scanner<R>) -> Self {
        let mut values = [(); N].map(|_| None);
        for value in &mut values {
            *value = Some(input.read());
        }
        values.map(Option::unwrap)
    }
}

macro_rules! readable_tuples { ($last:tt) => {}; ($first:tt $($rest:tt)+) => {
    impl<$first: Readable, $($rest: Readable),+> Readable for ($first, $($rest),+) {
        fn read_from<R: Read>(input: &mut Scanner<R>) -> Self {
            (input.read(), $(input.read::<$rest>()),+)
        }
    }
    readable_tuples!($($rest)+);
}}

readable_tuples!(A B C D E F);
