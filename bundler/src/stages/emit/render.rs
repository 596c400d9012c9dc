//! Applies edits to source text, and remembers where each piece came from.

use std::cmp::Reverse;

use proc_macro2::TokenStream;

use super::Plan;
use super::indent::indented;
use super::marks::is_mark;
use super::minify::{Lines, Trust, minify};
use super::respaced::Respaced;
use crate::model::{Edit, FileId, SOLUTION_FILE, Site};

#[derive(Clone, Default)]
pub struct Text {
    pub code: String,
    /// The offsets in `code` of the pieces copied from sources, ascending.
    pub pieces: Vec<(usize, Site)>,
}

impl Text {
    /// The place in the sources that `offset` is at, or just after.
    pub fn origin(&self, offset: usize) -> Option<Site> {
        let (start, site) =
            self.pieces[..self.pieces.partition_point(|piece| piece.0 <= offset)].last()?;
        let at = site.end.min(site.start + offset - start);
        Some(Site { start: at, end: at, ..*site })
    }

    /// As `origin`, for the first token of a line that counts from 1.
    pub fn origin_of_line(&self, line: usize) -> Option<Site> {
        let text = self.code.lines().nth(line.checked_sub(1)?)?;
        self.origin_of_place(line, text.chars().take_while(|c| c.is_whitespace()).count() + 1)
    }

    /// As `origin`, for a line and a column that count from 1.
    pub fn origin_of_place(&self, line: usize, column: usize) -> Option<Site> {
        let lines = self.code.split_inclusive('\n');
        let start: usize = lines.take(line.checked_sub(1)?).map(str::len).sum();
        let within = self.code[start..].char_indices().nth(column.checked_sub(1)?);
        self.origin(start + within.map_or(0, |(offset, _)| offset))
    }
}

pub struct Renderer<'a> {
    plan: &'a Plan<'a>,
    text: Text,
}

impl<'a> Renderer<'a> {
    pub(super) fn new(plan: &'a Plan<'a>) -> Self {
        Self { plan, text: Text::default() }
    }

    pub fn finish(self) -> Text {
        self.text
    }

    pub fn write(&mut self, text: &str) {
        self.text.code += text;
    }

    pub fn end_line(&mut self) {
        if !self.text.code.is_empty() && !self.text.code.ends_with('\n') {
            self.write("\n");
        }
    }

    /// Writes what `write` does, after `respace` has laid out its text and tokens anew.
    pub fn respaced(
        &mut self,
        write: &dyn Fn(&mut Self),
        respace: impl Fn(&str, TokenStream) -> Respaced,
    ) {
        let mut inner = Self::new(self.plan);
        write(&mut inner);
        let old = inner.text;
        let Ok(tokens) = old.code.parse() else { return write(self) };
        let (new, start) = (respace(&old.code, tokens), self.text.code.len());
        let ends = new.moves.iter().skip(1).map(|next| next.0).chain([new.code.len()]);
        for (&(offset, old_offset), end) in new.moves.iter().zip(ends) {
            let site = old.origin(old_offset).map(|site| {
                let length = self.plan.program.files[site.file].text.len();
                Site { end: length.min(site.start + end - offset), ..site }
            });
            self.text.pieces.extend(site.map(|site| (start + offset, site)));
        }
        self.write(&new.code);
    }

    fn whole(&self, file: FileId) -> Site {
        Site { file, start: 0, end: self.plan.program.files[file].text.len() }
    }

    /// Writes the solution with every line where it was.
    pub fn solution(&mut self) {
        let moved = self.plan.program.notes.moved.iter();
        let notes = moved.map(|(_, site)| Edit::new(*site, "/* moved below */")).collect();
        self.apply(self.whole(SOLUTION_FILE), notes, true);
    }

    pub fn file(&mut self, file: FileId) {
        self.range(self.whole(file));
    }

    pub fn range(&mut self, site: Site) {
        self.apply(site, Vec::new(), false);
    }

    fn apply(&mut self, range: Site, mut edits: Vec<Edit>, keep_lines: bool) {
        edits.extend(
            self.plan.edits_in(range).into_iter().filter(|edit| edit.site.end <= range.end),
        );
        // At one place, insertions come first and then the widest edit, which swallows the rest.
        edits.sort_by_key(|Edit { site, .. }| {
            (site.start, site.start < site.end, Reverse(site.end))
        });
        let mut done = range.start;
        for edit in edits {
            if edit.site.start >= done {
                self.copy(Site { start: done, end: edit.site.start, ..range }, keep_lines);
                self.replace(&edit, keep_lines);
            } else if is_mark(&edit.text) {
                self.write(&edit.text);
            }
            done = done.max(edit.site.end);
        }
        self.copy(Site { start: done, ..range }, keep_lines);
    }

    fn copy(&mut self, mut site: Site, keep_lines: bool) {
        let source = self.plan.program.text(site);
        // A body whose first items are gone should not open with a blank line.
        let code = &self.text.code;
        if !keep_lines && (code.ends_with('{') || code.ends_with("{\n")) {
            let breaks = source.len() - source.trim_start_matches('\n').len();
            site.start += breaks.saturating_sub(usize::from(code.ends_with('{')));
        }
        self.text.pieces.push((code.len(), site));
        self.write(self.plan.program.text(site));
    }

    fn replace(&mut self, edit: &Edit, keep_lines: bool) {
        match edit.splice {
            Some((file, after)) if keep_lines => {
                self.write(&edit.text.replace('\n', " "));
                self.respaced(&|inner| inner.file(file), |_, tokens| {
                    minify(tokens, Lines::One, Trust::None)
                });
                self.write(after);
            }
            Some((file, after))
                if self.plan.style.as_ref().is_some_and(|style| !style.is_marked)
                    && edit.text.ends_with("{\n") =>
            {
                let mut inner = Self::new(self.plan);
                inner.file(file);
                let body = format!("{}\n", inner.text.code.trim_matches('\n'));
                self.write(&format!("{}{}{after}", edit.text, indented(&body)));
            }
            Some((file, after)) => {
                self.write(&edit.text);
                self.file(file);
                self.end_line();
                self.write(after);
            }
            None => self.write(&edit.text),
        }
        if keep_lines {
            self.write(&"\n".repeat(self.plan.program.text(edit.site).matches('\n').count()));
        }
    }
}
