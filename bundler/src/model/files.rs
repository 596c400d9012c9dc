//! Loaded files, places within them, and edits at those places.

use std::path::PathBuf;
use std::rc::Rc;

use proc_macro2::TokenStream;

use super::CrateId;

index_vec::define_index_type! {
    pub struct FileId = u32;
    DEFAULT = SOLUTION_FILE;
}

/// The file that keeps its text and line numbers.
pub const SOLUTION_FILE: FileId = FileId::from_raw_unchecked(0);

/// A range of bytes in a loaded file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Site {
    pub file: FileId,
    pub start: usize,
    pub end: usize,
}

impl Site {
    pub fn new(file: FileId, span: proc_macro2::Span) -> Self {
        let range = span.byte_range();
        Self { file, start: range.start, end: range.end }
    }

    pub fn to(self, last: Self) -> Self {
        Self { end: last.end, ..self }
    }

    pub fn contains(self, other: Self) -> bool {
        self.file == other.file && self.start <= other.start && other.end <= self.end
    }

    pub fn before(self) -> Self {
        Self { end: self.start, ..self }
    }

    pub fn after(self) -> Self {
        Self { start: self.end, ..self }
    }
}

pub struct File {
    pub path: PathBuf,
    pub text: Rc<str>,
    pub tokens: TokenStream,
    pub krate: CrateId,
    /// Changes that hold whatever is reached.
    pub edits: Vec<Edit>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edit {
    pub site: Site,
    pub text: String,
    /// A file to write after `text`, and the text after that.
    pub splice: Option<(FileId, &'static str)>,
}

impl Edit {
    pub fn new(site: Site, text: impl Into<String>) -> Self {
        Self { site, text: text.into(), splice: None }
    }
}
