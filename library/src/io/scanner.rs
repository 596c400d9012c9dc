//! Buffered, typed input of whitespace-separated tokens.
//!
//! Needs: no other module.

use std::any::type_name;
use std::convert::TryFrom;
use std::io::{self, ErrorKind, Read};
use std::str::{self, FromStr};

const READ_BYTES: usize = 1 << 16;
const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";
/// A count comes from the input, and may be wrong.
const MOST_RESERVED: usize = 1 << 20;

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
#[doc(alias("fastin", "fast_input", "fastio", "cin", "reader", "nyuuryoku", "kuaidu"))]
#[doc(alias("read_input", "stdin", "scanf", "read_integers"))]
#[derive(Debug)]
pub struct Scanner<R = io::Stdin> {
    source: R,
    buffer: Vec<u8>,
    /// Of the bytes in the buffer that are not taken yet.
    start: usize,
    /// Where the spaces end that `has_next` last looked past, or 0.
    spaces_end: usize,
    /// For integers. All else that moves `start` must reset it.
    #[cfg(feature = "fast-io")]
    lookahead: super::lookahead::Lookahead,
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
        Self {
            source,
            buffer: Vec::new(),
            start: 0,
            spaces_end: 0,
            #[cfg(feature = "fast-io")]
            lookahead: Default::default(),
        }
    }

    /// The next value: a number, `char`, `String`, or an array or tuple (of up to six) of them.
    #[inline(always)]
    #[track_caller]
    pub fn read<T: Readable>(&mut self) -> T {
        T::read_from(self)
    }

    /// The next `count` values.
    #[track_caller]
    pub fn vec<T: Readable>(&mut self, count: usize) -> Vec<T> {
        let mut values = Vec::with_capacity(count.min(MOST_RESERVED));
        for _ in 0..count {
            values.push(T::read_from(self));
        }
        values
    }

    /// The next token, as bytes.
    #[track_caller]
    pub fn bytes(&mut self) -> Vec<u8> {
        self.token("bytes").to_vec()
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
    #[doc(alias = "read_board")]
    #[track_caller]
    pub fn grid(&mut self, rows: usize) -> Vec<Vec<u8>> {
        let mut grid = Vec::new();
        for _ in 0..rows {
            grid.push(self.bytes());
        }
        grid
    }

    /// An index that the input counts from 1, counted from 0. It panics on a 0.
    #[doc(alias("usize1", "zero_based"))]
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
    #[doc(alias("gets", "getline"))]
    #[track_caller]
    pub fn read_line(&mut self) -> String {
        assert!(self.skip_spaces(), "expected a line, but the input ended");
        self.rest_of_line()
    }

    /// The rest of this line as it is, without its line break; `None` at the end of the input.
    /// After a line's last token, that is empty.
    #[doc(alias("getline", "whole_line", "blank_line"))]
    #[track_caller]
    pub fn raw_line(&mut self) -> Option<String> {
        if (0..3).all(|i| self.peek(i) == Some(BYTE_ORDER_MARK[i])) {
            self.start += 3;
        }
        #[cfg(feature = "fast-io")]
        self.lookahead.forget();
        self.peek(0)?;
        Some(self.rest_of_line())
    }

    #[track_caller]
    fn rest_of_line(&mut self) -> String {
        let length = self.length_before(|byte| byte == b'\n');
        let start = self.start;
        self.start = self.buffer.len().min(start + length + 1);
        let line = &self.buffer[start..start + length];
        parse_token(line.strip_suffix(b"\r").unwrap_or(line))
    }

    /// The next token, as any type that implements `FromStr`.
    #[track_caller]
    pub fn parse<T: FromStr>(&mut self) -> T {
        parse_token(self.token(type_name::<T>()))
    }

    /// Whether a token is left. It waits for one to begin.
    #[doc(alias("eof", "is_eof", "end_of_input", "until_eof"))]
    pub fn has_next(&mut self) -> bool {
        // It takes nothing, as `raw_line` may come next.
        if self.start >= self.spaces_end {
            let ahead = self.spaces_ahead();
            self.spaces_end = self.start + ahead;
        }
        self.spaces_end < self.buffer.len()
    }

    /// Says whether a token follows them.
    #[inline]
    fn skip_spaces(&mut self) -> bool {
        let spaces = self.spaces_ahead();
        self.start += spaces;
        #[cfg(feature = "fast-io")]
        self.lookahead.forget();
        self.start < self.buffer.len()
    }

    /// How many bytes come before the next token. A byte-order mark counts as a space.
    #[inline]
    fn spaces_ahead(&mut self) -> usize {
        let mut ahead = 0;
        loop {
            match self.peek(ahead) {
                Some(0..=b' ') => ahead += 1,
                Some(0xEF)
                    if self.peek(ahead + 1) == Some(0xBB) && self.peek(ahead + 2) == Some(0xBF) =>
                {
                    ahead += 3
                }
                _ => return ahead,
            }
        }
    }

    /// The next `length` bytes after any spaces, if a token ends with them.
    #[inline]
    pub(super) fn token_of_length(&mut self, length: usize) -> Option<&[u8]> {
        self.skip_spaces();
        while self.buffer.len() - self.start < length {
            self.refill(self.buffer.len() - self.start)?;
        }
        let is_whole = matches!(self.peek(length), None | Some(0..=b' '));
        self.start += length;
        is_whole.then_some(&self.buffer[self.start - length..self.start])
    }

    /// The fast path is quickest for a token that reads as `Usual`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(super) fn integer<Usual, T>(&mut self) -> T
    where
        Usual: TryFrom<i128>,
        T: From<Usual> + TryFrom<i128> + FromStr,
    {
        #[cfg(feature = "fast-io")]
        if let Some(value) = self.lookahead.integer::<Usual>(&self.buffer, &mut self.start) {
            return value.into();
        }
        self.unusual_integer()
    }

    #[cold]
    #[inline(never)]
    #[track_caller]
    fn unusual_integer<T: TryFrom<i128> + FromStr>(&mut self) -> T {
        #[cfg(feature = "fast-io")]
        if let Some(value) = self.lookahead.integer(&self.buffer, &mut self.start) {
            return value;
        }
        self.parse()
    }

    #[track_caller]
    pub(super) fn token(&mut self, wanted: &str) -> &[u8] {
        assert!(self.skip_spaces(), "expected {}, but the input ended", wanted);
        let length = self.length_before(|byte| byte <= b' ');
        self.take(length)
    }

    /// How many bytes come before the first that `ends` them, or before the end of the input.
    fn length_before(&mut self, ends: impl Fn(u8) -> bool) -> usize {
        let mut length = 0;
        while self.peek(length).is_some() {
            let unread = &self.buffer[self.start + length..];
            match unread.iter().position(|&byte| ends(byte)) {
                Some(more) => return length + more,
                None => length += unread.len(),
            }
        }
        length
    }

    fn take(&mut self, length: usize) -> &[u8] {
        self.start += length;
        &self.buffer[self.start - length..self.start]
    }

    /// The byte that is `ahead` of the next one, or `None` past the end of the input.
    #[inline]
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        match self.buffer.get(self.start + ahead) {
            Some(&byte) => Some(byte),
            None => self.refill(ahead),
        }
    }

    /// Moves the `kept` bytes that are not taken to the front, and reads more. Returns the first
    /// new byte.
    #[cold]
    fn refill(&mut self, kept: usize) -> Option<u8> {
        self.buffer.drain(..self.start);
        (self.start, self.spaces_end) = (0, 0);
        #[cfg(feature = "fast-io")]
        self.lookahead.forget();
        self.buffer.resize(kept + READ_BYTES, 0);
        let count = loop {
            match self.source.read(&mut self.buffer[kept..]) {
                Ok(count) => break count,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => {
                    self.buffer.truncate(kept);
                    panic!("cannot read the input: {}", error)
                }
            }
        };
        self.buffer.truncate(kept + count);
        self.buffer.get(kept).copied()
    }
}

#[track_caller]
fn parse_token<T: FromStr>(token: &[u8]) -> T {
    match str::from_utf8(token).map(str::parse) {
        Ok(Ok(value)) => value,
        _ => panic!("cannot read {:?} as {}", String::from_utf8_lossy(token), type_name::<T>()),
    }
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
#[doc(alias = "input_trait")]
pub trait Readable: Sized {
    /// Reads one value.
    #[track_caller]
    fn read_from<R: Read>(input: &mut Scanner<R>) -> Self;
}

impl Readable for char {
    #[inline]
    fn read_from<R: Read>(input: &mut Scanner<R>) -> Self {
        assert!(input.skip_spaces(), "expected char, but the input ended");
        let first = input.buffer[input.start];
        if first.is_ascii() {
            return input.take(1)[0].into();
        }
        // In UTF-8, the leading ones of the first byte count the bytes of the character.
        let places = 0..first.leading_ones() as usize;
        let length = places.take_while(|&ahead| input.peek(ahead).is_some()).count();
        parse_token(input.take(length))
    }
}

impl<T: Readable, const N: usize> Readable for [T; N] {
    #[inline]
    fn read_from<R: Read>(input: &mut Scanner<R>) -> Self {
        // A closure that read would hide the caller's line from a panic.
        let mut values = [(); N].map(|_| None);
        for value in &mut values {
            *value = Some(input.read());
        }
        values.map(Option::unwrap)
    }
}

macro_rules! readable_integers {
    ($($integer:ty),+) => {$(
        impl Readable for $integer {
            #[inline(always)]
            fn read_from<R: Read>(input: &mut Scanner<R>) -> Self {
                input.integer::<Self, Self>()
            }
        }
    )+};
}

readable_integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

macro_rules! readable_as_parsed {
    ($($kind:ty),+) => {$(
        impl Readable for $kind {
            fn read_from<R: Read>(input: &mut Scanner<R>) -> Self {
                input.parse()
            }
        }
    )+};
}

readable_as_parsed!(f32, f64, String);

macro_rules! readable_tuple {
    ($($field:ident),+) => {
        impl<$($field: Readable),+> Readable for ($($field),+) {
            #[inline]
            fn read_from<R: Read>(input: &mut Scanner<R>) -> Self {
                ($(input.read::<$field>()),+)
            }
        }
    };
}

readable_tuple!(A, B);
readable_tuple!(A, B, C);
readable_tuple!(A, B, C, D);
readable_tuple!(A, B, C, D, E);
readable_tuple!(A, B, C, D, E, F);
