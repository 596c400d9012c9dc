//! Reading, lexing and parsing one file.

use std::path::Path;
use std::rc::Rc;

use syn::parse::{Parse, Parser};

use super::Loader;
use super::context::Context;
use crate::editions;
use crate::model::{CrateId, File, FileId, Form, SOLUTION, Site};
use crate::support::error::{Error, Result};
use crate::support::source::{canonical, read_text, shown};
use crate::support::{consulted, embedded};
use crate::syntax::lex::{lex, shebang_length};

const MAX_FILE_DEPTH: usize = 128;
const MAX_FILES: usize = 20_000;
const MAX_TOTAL_BYTES: usize = 64 << 20;

impl Loader {
    pub(super) fn exists(&self, krate: CrateId, path: &Path) -> bool {
        match self.program.crates[krate].form {
            Form::Embedded => embedded_file(path).is_some(),
            _ => consulted::is_file(path) || path.exists(),
        }
    }

    pub(super) fn read(&self, krate: CrateId, path: &Path) -> Result<String> {
        match embedded_file(path).filter(|_| self.program.crates[krate].form == Form::Embedded) {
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
        } else if self.program.files.len() >= MAX_FILES || self.loaded_bytes > MAX_TOTAL_BYTES {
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
        Err(self.program.error(site, problem))
    }

    fn identity(&self, krate: CrateId, path: &Path) -> std::path::PathBuf {
        if self.program.crates[krate].form == Form::Embedded {
            path.into()
        } else {
            canonical(path)
        }
    }

    pub(super) fn enter_file(
        &mut self,
        at: &Context,
        path: &Path,
        text: String,
    ) -> Result<Context> {
        let shebang = shebang_length(&text);
        let mut text: Rc<str> =
            if self.program.files.is_empty() { text.into() } else { text[shebang..].into() };
        let mut tokens = lex(path, &text)?;
        if at.krate != SOLUTION
            && let Some(upgraded) = editions::text::upgraded(
                &text,
                &tokens,
                self.program.crates[at.krate].edition,
                self.program.edition,
            )
        {
            text = upgraded.into();
            tokens = lex(path, &text)?;
        }
        self.loaded_bytes += text.len();
        self.program.files.push(File {
            path: path.into(),
            text,
            tokens,
            krate: at.krate,
            edits: Vec::new(),
        });
        let mut open_files = at.open_files.to_vec();
        open_files.push(self.identity(at.krate, path));
        let file = self.program.files.last_idx();
        Ok(Context { file, open_files: open_files.into(), expansion: None, ..at.clone() })
    }

    pub(super) fn parse_file(&self, file: FileId) -> Result<syn::File> {
        self.parse_with(file, syn::File::parse)
    }

    pub(super) fn parse_with<P: Parser>(&self, file: FileId, parser: P) -> Result<P::Output> {
        parser.parse2(self.program.files[file].tokens.clone()).map_err(|error| {
            let mut site = Site::new(file, error.span());
            if site.end == 0 {
                site.end = self.program.files[file].text.trim_end().len();
                site.start = site.end;
            }
            self.program.error(site, format!("syntax error: {error}"))
        })
    }
}

fn embedded_file(path: &Path) -> Option<&'static str> {
    embedded::find(embedded::LIBRARY, path.strip_prefix("ntlib/src").ok()?)
}
