use crate::ntlib::prelude::*;
use crate::support::*;
use proptest::prelude::*;
use std::io::{self, Read};

/// Gives a few bytes at a time, and fails where a real judge would leave the program waiting.
pub struct Trickle<'a>(pub &'a [u8], pub usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        assert!(!self.0.is_empty(), "waited for input that is not coming");
        let length = self.1.min(buffer.len());
        self.0.read(&mut buffer[..length])
    }
}

fn scanner(text: &str) -> Scanner<&[u8]> {
    Scanner::new(text.as_bytes())
}

#[test]
fn files_as_people_save_them() {
    for text in [
        "1 é#\nab c\n-2.5\n",
        "\u{FEFF}1 é#\r\nab c\r\n-2.5",
        "\u{FEFF}\n\t+1\té #\n\nab c\n-2.5\r\n\u{1A}",
    ] {
        let mut input = scanner(text);
        assert_eq!(input.read::<(u8, char, char)>(), (1, 'é', '#'));
        assert_eq!(
            (input.read_line(), input.read(), input.has_next()),
            ("ab c".into(), -2.5, false)
        );
    }
    let long = "x".repeat(300_000);
    assert_eq!(scanner(&long).bytes(), long.as_bytes());
}

#[test]
fn it_never_waits_past_the_token() {
    for step in 1..5 {
        assert_eq!(Scanner::new(Trickle(b"7\n", step)).read::<u64>(), 7);
        assert_eq!(
            Scanner::new(Trickle("\u{FEFF}12 七".as_bytes(), step)).read::<(u64, char)>(),
            (12, '七')
        );
    }
}

#[test]
fn bad_input_shows_its_token() {
    panics("\"256\" as u8", || scanner("256").read::<u8>());
    panics("\"-1\" as usize", || scanner("1 -1").vec::<usize>(2));
    panics("\"1x\" as i64", || scanner("1 1x").read::<(i64, i64)>());
    panics("\"18446744073709551616\"", || scanner("18446744073709551616").read::<u64>());
    panics("\"-\"", || scanner("-").read::<i32>());
    panics("\"a\"", || scanner("a").read::<ModInt<7>>());
    panics("input ended", || scanner(" \n").read::<f64>());
    panics("input ended", || scanner("").read::<char>());
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn numbers_round_trip(rows in prop::collection::vec((edge(), signed(), any::<i128>(), any::<u128>(), any::<i8>()), 0..extent(5, 50))) {
        let mut text = Vec::new();
        Printer::new(&mut text).join(&rows, "\n");
        let lines: Vec<String> = rows.iter().map(|(a, b, c, d, e)| format!("{a} {b} {c} {d} {e}")).collect();
        assert_eq!(String::from_utf8_lossy(&text), lines.join("\n") + "\n");
        assert_eq!(Scanner::new(&text[..]).vec::<(u64, i64, i128, u128, i8)>(rows.len()), rows);
        assert_eq!(Scanner::new(Trickle(&text, 7)).vec::<(u64, i64, i128, u128, i8)>(rows.len()), rows);
    }
}

#[test]
fn contest_shapes_are_read() {
    let mut input = scanner("1 2 3\r\n4 5\r\n6 7\r\n#.\r\n.#\r\nné\r\n1 3 2");
    assert_eq!(input.read::<([u8; 0], [i64; 3])>(), ([], [1, 2, 3]));
    assert_eq!(input.matrix::<usize>(2, 2), [[4, 5], [6, 7]]);
    assert_eq!(input.grid(2), [b"#.", b".#"]);
    assert_eq!((input.chars(), input.index(), input.indices(2)), (vec!['n', 'é'], 0, vec![2, 1]));
    panics("read 0", || scanner("1 0").indices(2));
    panics("\"x\"", || scanner("1 x").read::<[u8; 2]>());
    panics("ended", || scanner("1 2 3").matrix::<u8>(2, 2));
    panics("ended", || scanner("ab").grid(usize::MAX));
}

#[test]
fn contest_shapes_are_written() {
    let (mut text, rows) = (Vec::new(), vec![vec![1, 2], vec![], vec![-3]]);
    let mut out = Printer::new(&mut text);
    out.line(&rows[0]);
    out.line(('?', [4u8, 5], &rows[0][1..]));
    out.join(&rows, "\n");
    out.yes_no(true);
    out.yes_no(false);
    out.grid([b"#.", b".#"]);
    drop(out);
    assert_eq!(text, b"1 2\n? 4 5 2\n1 2\n\n-3\nYes\nNo\n#.\n.#\n");
}

/// With enough text around it, a token takes the quick path.
#[test]
fn every_token_reads_as_std_parses_it() {
    fn check<T: Readable + std::str::FromStr + PartialEq + std::fmt::Debug>(token: &str) {
        for space in [" ", "\r\n"] {
            let text = format!("{:48}5{space}{token}{space}7{:70}", "", "");
            match token.parse::<T>() {
                Ok(value) => assert_eq!(scanner(&text).read::<(u8, T, u8)>(), (5, value, 7)),
                Err(_) => panics("cannot read", || scanner(&text).read::<(u8, T)>()),
            }
        }
    }
    let mut tokens: Vec<String> =
        ["-", "-0", "+7", "--7", "x", "-x", "-9223372036854775808"].map(Into::into).into();
    for end in [u32::MAX.into(), u64::MAX.into(), i64::MAX.into(), i128::MAX - 1] {
        tokens.extend([end, end + 1, -end - 2].map(|n| n.to_string()));
    }
    for length in (1..42).filter(|n| extent(n % 16 < 3 || n % 19 < 2, true)) {
        for body in
            ["9".repeat(length), "0".repeat(length), "1234567890".repeat(5)[..length].into()]
        {
            tokens.extend(["/", ":", "é", "-1", ""].map(|end| format!("{body}{end}")));
            tokens.extend(["-", ":"].map(|start| format!("{start}{body}")));
        }
    }
    for token in &tokens {
        check::<u32>(token);
        check::<u64>(token);
        check::<i64>(token);
        check::<i128>(token);
    }
    let text = format!("{:20}1 -3 12345678901234567 {}7 5{:70}", "", "1".repeat(20), "");
    assert_eq!(
        scanner(&text).vec::<ModInt<13>>(5),
        [1, -3, 12345678901234567, 111111111111111111117i128, 5].map(ModInt::new)
    );
}

/// Integers are found ahead of their reading, so every other way to read must undo that.
#[test]
fn ways_of_reading_mix_at_any_place_in_the_buffer() {
    let mut random = Random::new(1);
    let values = random.vec(extent(5_000, 100_000), i64::MIN..i64::MAX);
    let values: Vec<i64> = values.into_iter().map(|x| x >> random.range(0..64)).collect();
    let lines = values.iter().map(|x| match x & 7 {
        0 => format!("{x} #{x}\r\n"),
        1 => format!("{x} 1 2\n\n"),
        2 => format!("{x} 1 2 \n"),
        3 => format!("{x} \u{FEFF}3{:70}", ""),
        _ => format!("{x} "),
    });
    let text: String = lines.collect();
    for step in [100, 1 << 16] {
        let mut input = Scanner::new(Trickle(text.as_bytes(), step));
        for &x in &values {
            assert_eq!(input.read::<i64>(), x);
            match x & 7 {
                0 => assert_eq!(input.read::<(char, i64)>(), ('#', x)),
                1 => assert_eq!(input.raw_line().unwrap(), " 1 2"),
                2 => assert_eq!(input.read_line(), "1 2 "),
                3 => assert!(input.has_next() && input.read::<u8>() == 3),
                _ => {}
            }
        }
    }
}

#[test]
fn numbers_and_long_texts_are_written_across_the_end_of_the_buffer() {
    for length in (65_510..65_540).chain([200_000]) {
        let (mut text, long) = (Vec::new(), "x".repeat(length));
        Printer::new(&mut text).join([(&long, i128::MIN), (&long, -1)], ", ");
        assert!(text == format!("{long} {}, {long} -1\n", i128::MIN).as_bytes());
    }
}

#[test]
fn every_length_of_number_is_written() {
    let powers = (0..20).map(|e| 10u64.pow(e));
    for n in (0..10_001).chain(powers.flat_map(|n| [n - 1, n, n + 1])).chain([1 << 63, u64::MAX]) {
        let (mut text, negated) = (Vec::new(), (n as i64).wrapping_neg());
        Printer::new(&mut text).print((n, negated));
        assert_eq!(String::from_utf8_lossy(&text), format!("{n} {negated}"));
    }
}

#[test]
fn a_failed_write_is_reported_on_drop() {
    let fails = |work: fn(&mut Printer<&mut [u8]>)| {
        let outcome = std::panic::catch_unwind(|| work(&mut Printer::new(&mut [0; 2][..])));
        outcome.err().map(|cause| cause.downcast_ref::<String>().cloned().unwrap_or_default())
    };
    assert_eq!(fails(|out| out.line(1)), None);
    assert!(fails(|out| out.line(100)).unwrap().contains("cannot write the output"));
    let first_panic = fails(|out| {
        out.line(100);
        panic!("{}", "the first".to_owned());
    });
    assert_eq!(first_panic.unwrap(), "the first");
}

#[test]
fn has_next_looks_past_blank_lines_once() {
    // A second look at each would take some 10^11 steps.
    let blanks = "\n".repeat(extent(300_000, 1_000_000));
    let text = format!("{blanks}x\n{blanks}");
    let (mut input, mut answers) = (Scanner::new(text.as_bytes()), [0, 0]);
    loop {
        let answer = input.has_next();
        if input.raw_line().is_none() {
            break;
        }
        answers[usize::from(answer)] += 1;
    }
    assert_eq!(answers, [blanks.len(), blanks.len() + 1]);
}
