//! Reading, lexing and parsing one file.

use std::path::Path;
use std::rc::Rc;

use proc_macro2::TokenStream;
use syn::parse::{Parse, Parser};

use super::context::Context;
use super::tree::{File, Program};
use super::{nesting, upgrade};
use crate::embedded;
use crate::error::{Error, Result};
use crate::locate::{CrateId, Form, SOLUTION};
use crate::source::{FileId, Site, canonical, error_in, read_text, shown};

const MAX_FILE_DEPTH: usize = 128;
const MAX_FILES: usize = 20_000;
const MAX_TOTAL_BYTES: usize = 64 << 20;

impl Program {
    pub(super) fn exists(&self, krate: CrateId, path: &Path) -> bool {
        match self.crates[krate].form {
            Form::Embedded => embedded_file(path).is_some(),
            _ => path.exists(),
        }
    }

    pub(super) fn read(&self, krate: CrateId, path: &Path) -> Result<String> {
        match embedded_file(path).filter(|_| self.crates[krate].form == Form::Embedded) {
            Some(text) => Ok(text.replace("\r\n", "\n")),
            None => read_text(path),
        }
    }

    /// Enters the file that the code at `site` asks for.
    pub(super) fn open_file(&mut self, at: &Context, path: &Path, site: Site) -> Result<Context> {
        let problem = if at.open_files.contains(&self.identity(at.krate, path)) {
            format!("{} includes itself: the files form a cycle", shown(path))
        } else if at.open_files.len() >= MAX_FILE_DEPTH {
            format!("files nest deeper than the limit of {MAX_FILE_DEPTH}")
        } else if self.files.len() >= MAX_FILES || self.loaded_bytes > MAX_TOTAL_BYTES {
            format!(
                "the program is past the limit of {MAX_FILES} files or {} MiB",
                MAX_TOTAL_BYTES >> 20
            )
        } else {
            match self.read(at.krate, path) {
                Ok(text) => return self.enter_file(at, path, text),
                Err(error @ Error::Located(_)) => return Err(error),
                Err(error) => error.to_string(),
            }
        };
        Err(self.error(site, problem))
    }

    fn identity(&self, krate: CrateId, path: &Path) -> std::path::PathBuf {
        if self.crates[krate].form == Form::Embedded { path.into() } else { canonical(path) }
    }

    pub(super) fn enter_file(
        &mut self,
        at: &Context,
        path: &Path,
        text: String,
    ) -> Result<Context> {
        let shebang = shebang_length(&text);
        let mut text: Rc<str> =
            if self.files.is_empty() { text.into() } else { text[shebang..].into() };
        let mut tokens = lex(path, &text)?;
        if at.krate != SOLUTION
            && let Some(upgraded) =
                upgrade::text(&text, &tokens, self.crates[at.krate].edition, self.edition)
        {
            text = upgraded.into();
            tokens = lex(path, &text)?;
        }
        self.loaded_bytes += text.len();
        self.files.push(File {
            path: path.into(),
            text,
            tokens,
            krate: at.krate,
            edits: Vec::new(),
        });
        let mut open_files = at.open_files.to_vec();
        open_files.push(self.identity(at.krate, path));
        let file = self.files.len() - 1;
        Ok(Context { file, open_files: open_files.into(), expansion: None, ..at.clone() })
    }

    pub(super) fn parse_file(&self, file: FileId) -> Result<syn::File> {
        self.parse_with(file, syn::File::parse)
    }

    pub(super) fn parse_with<P: Parser>(&self, file: FileId, parser: P) -> Result<P::Output> {
        parser.parse2(self.files[file].tokens.clone()).map_err(|error| {
            let mut site = Site::new(file, error.span());
            if site.end == 0 {
                site.end = self.files[file].text.trim_end().len();
                site.start = site.end;
            }
            self.error(site, format!("syntax error: {error}"))
        })
    }
}

fn embedded_file(path: &Path) -> Option<&'static str> {
    embedded::find(embedded::LIBRARY, path.strip_prefix("ntlib/src").ok()?.to_str()?)
}

fn shebang_length(text: &str) -> usize {
    match text.strip_prefix("#!") {
        Some(rest) if !rest.trim_start().starts_with('[') => text.find('\n').unwrap_or(text.len()),
        _ => 0,
    }
}

fn lex(path: &Path, text: &Rc<str>) -> Result<TokenStream> {
    let fault = |span: proc_macro2::Span, message: String| {
        let range = span.byte_range();
        error_in(path, text.clone(), range.start, range.end.max(range.start + 1), message)
    };
    let shebang = shebang_length(text);
    let tokens = tokens_of(&(" ".repeat(shebang) + &text[shebang..])).map_err(|error| {
        let rest = text.get(error.span().byte_range().start..).unwrap_or_default();
        let cause: String = match rest.chars().next() {
            Some('(' | '[' | '{') => "this bracket is never closed".into(),
            Some(')' | ']' | '}') => "this bracket does not match an opening one".into(),
            Some('/') => "this comment is never closed".into(),
            Some(other) if !other.is_ascii_graphic() => {
                format!("the character U+{:04X} is not allowed here", other as u32)
            }
            _ => "this literal or token is malformed or never closed".into(),
        };
        fault(error.span(), format!("syntax error: {cause}"))
    })?;
    nesting::check(tokens.clone()).map_err(|(span, message)| fault(span, message))?;
    Ok(tokens)
}

/// The lexer skips every kind of Unicode space, but rustc rejects those that web pages leave behind.
fn tokens_of(text: &str) -> std::result::Result<TokenStream, proc_macro2::LexError> {
    let is_odd_space =
        |c: char| c.is_whitespace() && !c.is_ascii() && !"\u{85}\u{2028}\u{2029}".contains(c);
    if text.contains(is_odd_space) {
        let as_invalid = |c: char| match c.len_utf8() {
            2 if is_odd_space(c) => '§',
            _ if is_odd_space(c) => '€',
            _ => c,
        };
        text.chars().map(as_invalid).collect::<String>().parse::<TokenStream>()?;
    }
    text.parse()
}
