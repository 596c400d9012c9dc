//! Buffered, typed input of whitespace-separated tokens.
//!
//! Needs: no other module.

use std::any::type_name;
use std::convert::{TryFrom, TryInto};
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
        Self { source, buffer: Vec::new(), start: 0 }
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
        self.take("bytes", |input, i| input.peek(i) <= Some(b' ')).to_vec()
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
        let line = self.take("a line", |input, i| matches!(input.peek(i), None | Some(b'\n')));
        parse_token(line.strip_suffix(b"\r").unwrap_or(line))
    }

    /// The next token, as any type that implements `FromStr`.
    #[track_caller]
    pub fn parse<T: FromStr>(&mut self) -> T {
        parse_token(self.take(type_name::<T>(), |input, i| input.peek(i) <= Some(b' ')))
    }

    /// Whether a token is left. It waits for one to begin.
    #[inline]
    pub fn has_next(&mut self) -> bool {
        loop {
            self.start += match self.peek(0) {
                Some(0..=b' ') => 1,
                Some(0xEF) if self.peek(1) == Some(0xBB) && self.peek(2) == Some(0xBF) => 3,
                byte => return byte.is_some(),
            };
        }
    }

    /// Reads eight digits at a time, if the token lies whole in the buffer. All else is for `parse`.
    #[inline(always)]
    #[track_caller]
    pub(super) fn integer<T: TryFrom<i128> + FromStr>(&mut self) -> T {
        self.has_next();
        if let Some((value, length)) = short_number(&self.buffer[self.start..]) {
            self.start += length;
            return value;
        }
        self.parse()
    }

    /// Skips spaces, and takes bytes up to the first length for which `ends` holds.
    #[track_caller]
    fn take(&mut self, wanted: &str, ends: impl Fn(&mut Self, usize) -> bool) -> &[u8] {
        assert!(self.has_next(), "expected {}, but the input ended", wanted);
        let mut length = 1;
        while !ends(self, length) {
            length += 1;
        }
        self.start += length;
        &self.buffer[self.start - length..self.start]
    }

    #[inline]
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        self.buffer.get(self.start + ahead).copied().or_else(|| self.refill(ahead))
    }

    #[cold]
    fn refill(&mut self, ahead: usize) -> Option<u8> {
        self.buffer.drain(..self.start);
        self.buffer.resize(ahead + (1 << 16), 0);
        let count = self.source.read(&mut self.buffer[ahead..]);
        self.buffer.truncate(ahead + count.as_ref().unwrap_or(&0));
        self.start = 0;
        match count {
            Ok(_) => self.buffer.get(ahead).copied(),
            Err(error) if error.kind() == ErrorKind::Interrupted => self.refill(ahead),
            Err(error) => panic!("cannot read the input: {}", error),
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

/// The value and length of an integer of up to 19 characters, with the space that must follow it.
///
/// Adding 118 to a byte sets its top bit unless it is a digit's value. Three products then join
/// the digits in twos, fours and eights.
#[inline]
fn short_number<T: TryFrom<i128>>(text: &[u8]) -> Option<(T, usize)> {
    let sign = usize::from(text.get(..20)?[0] == b'-');
    let (mut value, mut at) = (0, sign);
    for _ in 0..2 {
        let word = u64::from_le_bytes(text[at..at + 8].try_into().ok()?) ^ 0x3030303030303030;
        if (word.wrapping_add(0x7676767676767676) | word) & 0x8080808080808080 != 0 {
            break;
        }
        let twos = word.wrapping_mul(10 << 8 | 1) >> 8 & 0xFF00FF00FF00FF;
        let fours = twos.wrapping_mul(100 << 16 | 1) >> 16 & 0xFFFF0000FFFF;
        (value, at) = (value * 100_000_000 + (fours.wrapping_mul(10_000 << 32 | 1) >> 32), at + 8);
    }
    while at < 19 && text[at].is_ascii_digit() {
        (value, at) = (value * 10 + u64::from(text[at] - b'0'), at + 1);
    }
    let number = T::try_from(if sign == 1 { -i128::from(value) } else { value.into() }).ok()?;
    (text[at] <= b' ' && value >= sign as u64).then_some((number, at + 1))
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

/// Takes types, each with its generics in brackets if it has any, and how to read them.
macro_rules! readable { ($($kind:ty $([$($generic:tt)+])?),+ => |$input:tt| $body:expr) => {$(
    impl<$($($generic)+)?> Readable for $kind {
        #[inline]
        fn read_from<R: Read>($input: &mut Scanner<R>) -> Self {
            $body
        }
    }
)+}}

readable!(f32, f64, String => |input| input.parse());
readable!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => |input| input.integer());
readable!(char => |input| parse_token(input.take("char", |input, i| {
    i as u32 >= input.buffer[input.start].leading_ones() || input.peek(i).is_none()
})));
readable!([T; N] [T: Readable, const N: usize] => |input| {
    let mut values = [(); N].map(|_| None);
    for value in &mut values {
        *value = Some(input.read());
    }
    values.map(Option::unwrap)
});

macro_rules! readable_tuples { ($last:tt) => {}; ($first:tt $($rest:tt)+) => {
    readable!(($first, $($rest),+) [$first: Readable, $($rest: Readable),+]
        => |input| (input.read(), $(input.read::<$rest>()),+));
    readable_tuples!($($rest)+);
}}

readable_tuples!(A B C D E F);
