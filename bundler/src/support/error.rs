//! Faults in the user's input, and how they are shown.

use std::io::{self, IsTerminal, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anstyle::AnsiColor;
use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::SimpleFile;
use codespan_reporting::term::{self, Chars, Config, termcolor::Ansi};

pub type Result<T> = std::result::Result<T, Error>;

/// Longer source lines are shown as an excerpt.
const WIDEST_LINE: usize = 240;

#[derive(Clone, Debug, thiserror::Error)]
pub enum Error {
    #[error("{}", .0.message)]
    Located(Box<Located>),
    #[error("cannot {action} {}: {cause}", path.display())]
    Io { action: &'static str, path: PathBuf, cause: String },
    #[error("{0}")]
    Failed(String),
}

#[derive(Clone, Debug)]
pub struct Located {
    pub message: String,
    pub file: String,
    pub text: Rc<str>,
    pub range: Range<usize>,
    pub notes: Vec<String>,
    pub help: Option<String>,
}

impl Error {
    /// For `map_err`.
    pub fn io(action: &'static str, path: &Path) -> impl FnOnce(io::Error) -> Self {
        let path = path.to_owned();
        move |cause| Self::Io { action, path, cause: cause.to_string() }
    }

    /// The same place, with other words.
    pub fn with_message(self, message: String) -> Self {
        match self {
            Self::Located(located) => Self::Located(Box::new(Located { message, ..*located })),
            _ => Self::Failed(message),
        }
    }

    pub fn with_help(self, help: impl Into<String>) -> Self {
        match self {
            Self::Located(located) => {
                Self::Located(Box::new(Located { help: Some(help.into()), ..*located }))
            }
            other => Self::Failed(format!("{other}\nhelp: {}", help.into())),
        }
    }

    /// Adds a line to the message.
    pub fn with_note(self, note: String) -> Self {
        match self {
            Self::Located(mut located) => {
                located.notes.push(note);
                Self::Located(located)
            }
            other => Self::Failed(format!("{other}\n{note}")),
        }
    }

    /// On one line, with its place.
    pub fn headline(&self) -> String {
        let message = self.to_string().lines().next().unwrap_or_default().to_owned();
        let Self::Located(located) = self else { return message };
        let (line, _) = line_and_column(&located.text, located.range.start);
        format!("{}:{line}: {message}", located.file)
    }

    pub fn report(&self) {
        let text = match self {
            Self::Located(located) => located.render(),
            other => {
                let red = AnsiColor::Red.on_default().bold();
                format!("{red}error{red:#}: {other}")
            }
        };
        tell(text.trim_end());
    }
}

impl Located {
    fn render(&self) -> String {
        let (line, column) = line_and_column(&self.text, self.range.start);
        let source_line = self.text.lines().nth(line - 1).unwrap_or_default();
        let mut notes = self.notes.clone();
        notes.extend(self.help.iter().map(|help| format!("help: {help}")));
        let mut diagnostic = Diagnostic::error().with_message(&self.message);
        if source_line.len() <= WIDEST_LINE {
            let line_end = self.text[self.range.start..].find('\n').map(|at| self.range.start + at);
            let end = self.range.end.min(line_end.unwrap_or(self.text.len()));
            diagnostic.labels.push(Label::primary((), self.range.start..end));
        } else {
            let excerpt: String = self.text[self.range.start..].chars().take(60).collect();
            notes.insert(0, format!("at {}:{line}:{column}: {excerpt}…", self.file));
        }
        let config = Config { chars: Chars::ascii(), ..Config::default() };
        let file = SimpleFile::new(&self.file, &*self.text);
        let mut styled = Ansi::new(Vec::new());
        match term::emit_to_write_style(&mut styled, &config, &file, &diagnostic.with_notes(notes))
        {
            Ok(()) => String::from_utf8_lossy(&styled.into_inner()).into_owned(),
            Err(_) => format!("error: {}:{line}:{column}: {}", self.file, self.message),
        }
    }
}

/// Both count from 1, and the column counts characters.
pub fn line_and_column(text: &str, offset: usize) -> (usize, usize) {
    let before = &text[..offset];
    let line_start = before.rfind('\n').map_or(0, |at| at + 1);
    (before.matches('\n').count() + 1, before[line_start..].chars().count() + 1)
}

/// Writes a line to standard error, in colour only on a terminal and without `NO_COLOR`.
pub fn tell(message: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(anstream::stderr(), "{message}");
}

pub fn warn(message: &str) {
    let yellow = AnsiColor::Yellow.on_default().bold();
    tell(&format!("{yellow}warning{yellow:#}: {message}"));
}

pub fn note(message: &str) {
    let bold = anstyle::Style::new().bold();
    tell(&format!("{bold}note{bold:#}: {message}"));
}

/// Someone else's text, made safe to show on a terminal.
pub fn harmless(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\t', "\u{FFFD}")
}

/// Shows `message` in place of the last such one, on a terminal only. An empty one erases it.
pub fn show_progress(message: &str) {
    if io::stderr().is_terminal() {
        let _ = write!(io::stderr(), "\r{message:<60}\r");
    }
}

/// The candidate that `name` is most likely a misspelling of.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lowered = name.to_lowercase();
    let distance = |other: &str| strsim::damerau_levenshtein(&lowered, &other.to_lowercase());
    let scored = candidates.into_iter().filter(|other| *other != name);
    let (distance, best) = scored.map(|other| (distance(other), other)).min()?;
    (distance <= name.len().max(best.len()).div_ceil(2)).then_some(best)
}
