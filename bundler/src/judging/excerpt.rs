//! Parts of a program's input and output, short and safe enough for a terminal.

use anstyle::AnsiColor;

use crate::support::error::harmless;

const MOST_LINES: usize = 6;
const CONTEXT_LINES: usize = 2;
const CONTEXT_BYTES: usize = 30;
const LINE_BYTES: usize = 100;

/// Hangul fillers and the empty Braille pattern, which count as printable.
const BLANK_LETTERS: [char; 5] = ['\u{115F}', '\u{1160}', '\u{2800}', '\u{3164}', '\u{FFA0}'];

/// The part of a line around the byte at `column`.
pub fn window(line: &[u8], column: usize) -> String {
    let boundary = |at: usize| {
        let continues = |at: &usize| line.get(*at).is_some_and(|byte| byte & 0xC0 == 0x80);
        (at..at + 4).find(|at| !continues(at)).unwrap_or(at).min(line.len())
    };
    let start = if column < LINE_BYTES { 0 } else { boundary(column - CONTEXT_BYTES) };
    let end = boundary(start + LINE_BYTES + if start == 0 { column.min(CONTEXT_BYTES) } else { 0 });
    let dots = |cut: bool| if cut { "…" } else { "" };
    format!("{}{}{}", dots(start > 0), visible(&line[start..end]), dots(end < line.len()))
}

/// With escapes for what a terminal would hide, obey or draw as a space.
fn visible(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match is_invisible(character) {
                true => text.extend(character.escape_unicode()),
                false => text.push(character),
            }
        }
        text += &chunk.invalid().escape_ascii().to_string();
    }
    text
}

pub fn is_invisible(character: char) -> bool {
    match character {
        ' '..='~' | '\t' => false,
        _ => character.escape_debug().len() > 1 || BLANK_LETTERS.contains(&character),
    }
}

/// Without their endings.
fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split_inclusive(|&byte| byte == b'\n').map(without_ending)
}

pub fn without_ending(line: &[u8]) -> &[u8] {
    line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(line)
}

fn numbered(index: usize, shown: &str) -> String {
    format!(" {:>5} | {shown}\n", index + 1)
}

fn left_out(count: usize) -> String {
    match count {
        0 => String::new(),
        1 => "       … 1 more line\n".into(),
        _ => format!("       … {count} more lines\n"),
    }
}

/// The first lines, under a title.
pub fn head(title: &str, text: &[u8]) -> String {
    first_lines(title, text, MOST_LINES)
}

pub fn first_lines(title: &str, text: &[u8], most: usize) -> String {
    if text.is_empty() {
        return format!("{title}: nothing\n");
    }
    let shown = lines(text).take(most).enumerate().map(|(i, line)| numbered(i, &window(line, 0)));
    format!("{title}:\n{}{}", shown.collect::<String>(), left_out(lines(text).skip(most).count()))
}

/// The last lines of a program's messages, under a title; nothing if there are none.
pub fn tail(title: &str, text: &str) -> String {
    let all =
        text.trim().lines().filter(|line| !line.is_empty() && !line.contains("RUST_BACKTRACE"));
    let earlier = all.clone().count().saturating_sub(MOST_LINES + 2);
    // A message is worth two rows.
    let shown = all.skip(earlier).map(|line| {
        let end = line.floor_char_boundary(2 * LINE_BYTES);
        format!("       | {}{}\n", harmless(&line[..end]), if end < line.len() { "…" } else { "" })
    });
    let shown: String = shown.collect();
    if shown.is_empty() { shown } else { format!("{title}:\n{}{shown}", left_out(earlier)) }
}

/// The lines around `offset`, with that one marked. `with_spaces` makes its white space visible.
pub fn around(
    title: &str,
    text: &[u8],
    offset: usize,
    colour: AnsiColor,
    with_spaces: bool,
) -> String {
    if text.is_empty() {
        return head(title, text);
    }
    let is_newline = |byte: &u8| *byte == b'\n';
    let marked = text[..offset].iter().filter(|byte| is_newline(byte)).count();
    let column = offset - text[..offset].iter().rposition(is_newline).map_or(0, |at| at + 1);
    let all = text.split_inclusive(is_newline).enumerate();
    let near = all.take(marked + CONTEXT_LINES + 1).skip(marked.saturating_sub(CONTEXT_LINES));
    let style = colour.on_default();
    let shown = near.map(|(i, line)| {
        let mut shown = window(without_ending(line), if i == marked { column } else { 0 });
        if with_spaces {
            let ending = &line[without_ending(line).len()..];
            shown = format!(
                "{}{}",
                shown.replace(' ', "·").replace('\t', "\\t"),
                ending.escape_ascii()
            );
        }
        match i == marked {
            true => format!("{style}>{:>5} | {shown}{style:#}\n", i + 1),
            false => numbered(i, &shown),
        }
    });
    format!("{title}:\n{}", shown.collect::<String>())
}
