//! A message as rustc renders it, with the bundle's places and line numbers turned into the sources'.

use super::SOURCE_NAME;
use crate::model::{FileId, Program};
use crate::stages::emit::Text;
use crate::support::error::line_and_column;

/// What may follow the margin: a quoted line or a mark under it, a suggested change, or a note.
const MARGIN_ENDS: [&str; 7] = ["--> ", "::: ", " |", " + ", " - ", " ~ ", " = "];

/// A line of the message. Those with a margin are lined up once all numbers are known.
enum Line {
    Plain(String),
    Margined { number: String, rest: String },
}

/// `source` is the path by which rustc knew the `text`.
pub fn relocated(rendered: &str, source: &str, program: &Program, text: &Text) -> String {
    let margin =
        rendered.lines().find_map(|line| line.find("--> ").filter(|&at| is_blank(line, at)));
    let mut lines = Vec::new();
    // The file that the last arrow named, if it is one of the bundle's.
    let (mut named, mut primary): (Option<FileId>, _) = (None, None);
    for line in rendered.lines() {
        let Some((number, rest)) = margin.and_then(|width| split_margin(line, width)) else {
            if !line.starts_with(['.', ' ']) {
                named = primary.flatten();
            }
            lines.push(Line::Plain(line.replace(source, SOURCE_NAME)));
            continue;
        };
        let (mut number, mut rest) = (number.to_owned(), rest.to_owned());
        if let Some((arrow, place)) = rest.split_at_checked(4).filter(|_| !rest.starts_with(' ')) {
            let site = place.strip_prefix(source).and_then(|place| {
                let (row, column) = place.strip_prefix(':')?.split_once(':')?;
                text.origin_of_place(row.parse().ok()?, column.parse().ok()?)
            });
            named = site.map(|site| site.file);
            primary.get_or_insert(named);
            rest = site.map_or(rest.clone(), |site| format!("{arrow}{}", program.place(site)));
        } else if let Some(site) = number.parse().ok().and_then(|row| text.origin_of_line(row))
            && named.is_some()
        {
            if named.replace(site.file) != Some(site.file) {
                let rest = format!("::: {}", program.place(site));
                lines.push(Line::Margined { number: String::new(), rest });
            }
            let file = &program.files[site.file].text;
            number = line_and_column(file, file.floor_char_boundary(site.start)).0.to_string();
        }
        lines.push(Line::Margined { number, rest: rest.replace(source, SOURCE_NAME) });
    }
    lined_up(lines)
}

fn is_blank(line: &str, end: usize) -> bool {
    line[..end].trim().is_empty()
}

/// The line's number, perhaps empty, and what follows it.
fn split_margin(line: &str, width: usize) -> Option<(&str, &str)> {
    let (number, rest) = line.split_at_checked(width)?;
    let is_margin = number.trim().chars().all(|c| c.is_ascii_digit())
        && MARGIN_ENDS.iter().any(|end| rest.starts_with(end) || rest == end.trim_end());
    is_margin.then(|| (number.trim(), rest))
}

fn lined_up(lines: Vec<Line>) -> String {
    let widths = lines.iter().map(|line| match line {
        Line::Margined { number, .. } => number.len(),
        Line::Plain(_) => 0,
    });
    let width = widths.fold(1, usize::max);
    let lines = lines.into_iter().map(|line| match line {
        Line::Margined { number, rest } => format!("{number:>width$}{rest}"),
        Line::Plain(line) => line,
    });
    lines.collect::<Vec<_>>().join("\n")
}
