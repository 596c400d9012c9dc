//! The edits of a file that are the same for every snippet. They are found once, so that a snippet
//! costs what it holds, and not what its files do.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::comments::{Detail, add_doc_edits};
use super::{Plan, tidy};
use crate::model::{Edit, FileId, Program, Site};
use crate::syntax::tokens::Tokens;

/// Stands for the path of the file's crate, which each snippet names anew.
const ROOT: &str = "$root";

/// For one program.
#[derive(Default)]
pub struct Standing(RefCell<BTreeMap<(FileId, Detail), Rc<FileEdits>>>);

pub(super) struct FileEdits {
    sorted: Vec<Edit>,
    /// Where the last copyright notice is, which must outlive the item that it stands above.
    pub last_notice: Option<usize>,
}

/// What only the plan of a snippet has.
pub(super) struct Style<'a> {
    pub standing: &'a Standing,
    /// The files that keep more of their docs than the summaries.
    pub asked_files: BTreeSet<FileId>,
    /// Its text is to be cut into pieces, and so is not indented.
    pub is_marked: bool,
}

impl Style<'_> {
    pub fn edits_of(&self, program: &Program, file: FileId) -> Rc<FileEdits> {
        let detail = if self.asked_files.contains(&file) { Detail::Whole } else { Detail::Summary };
        let find = || {
            let source = &program.files[file];
            let mut sorted = tidy::edits(program, file, ROOT, true);
            add_doc_edits(program, file, &Tokens::new(source.tokens.clone()), detail, &mut sorted);
            sorted.extend(source.edits.iter().cloned());
            sorted.sort();
            Rc::new(FileEdits {
                sorted,
                last_notice: source.text.rfind("Copyright").max(source.text.rfind("SPDX-")),
            })
        };
        self.standing.0.borrow_mut().entry((file, detail)).or_insert_with(find).clone()
    }
}

impl Plan<'_> {
    /// Those that start in `range`, but not inside one of the plan's `own`, which are sorted.
    pub(super) fn standing_edits(&self, style: &Style, range: Site, own: &[Edit]) -> Vec<Edit> {
        let all = &style.edits_of(self.program, range.file).sorted;
        let first_from = |at: usize| all.partition_point(|edit| edit.site.start < at);
        let (mut found, mut next) = (Vec::new(), first_from(range.start));
        let within = own.iter().map(|edit| edit.site).filter(|site| site.end <= range.end);
        for site in within.chain([range.after()]) {
            let end = first_from(site.start + 1).max(next);
            found.extend_from_slice(&all[next..end]);
            next = first_from(site.end).max(end);
        }
        for edit in found.iter_mut().filter(|edit| edit.text == ROOT) {
            edit.text = self.root_path(self.program.files[range.file].krate);
        }
        found
    }
}
