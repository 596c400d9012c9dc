//! What one run of `rustc` said, and where in the sources it meant.

use std::process::Output;

use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel, DiagnosticSpan};

use super::SOURCE_NAME;
use crate::model::{Program, Site};
use crate::stages::emit::Text;
use crate::support::error::{Error, Result, tell};

/// More would scroll the first error, which is the one to mend, off the screen.
const MOST_SHOWN: usize = 5;

pub struct Report {
    pub passed: bool,
    pub diagnostics: Vec<Diagnostic>,
    /// The path by which rustc knew the text.
    source: String,
}

/// A lint's name, even if it has a number too, or else a code such as `E0308`.
pub fn code_of(diagnostic: &Diagnostic) -> &str {
    let code = diagnostic.code.as_ref().map_or("", |code| &code.code);
    let mut notes = diagnostic.children.iter().map(|note| &note.message);
    let lint = notes.find_map(|note| note.strip_prefix("`#[deny(")?.split_once(')'));
    lint.filter(|_| code.starts_with('E')).map_or(code, |lint| lint.0)
}

impl Report {
    pub(super) fn read(output: &Output, source: String) -> Result<Self> {
        let said = String::from_utf8_lossy(&output.stderr);
        let diagnostics = said.lines().flat_map(serde_json::from_str).collect();
        let report = Self { passed: output.status.success(), diagnostics, source };
        if report.passed || report.errors().next().is_some() {
            return Ok(report);
        }
        // A toolchain that is missing or too old, or a linker, finds no fault in the code.
        let first = report.diagnostics.iter().find(|said| said.level == DiagnosticLevel::Error);
        let cause =
            first.map_or(&*said, |first| first.rendered.as_deref().unwrap_or(&first.message));
        Err(Error::Failed(format!("cannot run rustc ({}): {}", output.status, cause.trim())))
    }

    /// The errors about the code, without rustc's closing remarks.
    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|said| {
            said.level == DiagnosticLevel::Error && (said.code.is_some() || !said.spans.is_empty())
        })
    }

    /// Each error's code and place.
    pub fn faults(&self, text: &Text) -> Vec<(&str, Option<Site>)> {
        self.errors().map(|error| (code_of(error), self.place(error, text))).collect()
    }

    /// The span itself, or the call that led to it if it lies in a macro of `std`.
    pub(super) fn own_span<'a>(&self, span: &'a DiagnosticSpan) -> Option<&'a DiagnosticSpan> {
        let mut outwards =
            std::iter::successors(Some(span), |span| Some(&span.expansion.as_ref()?.span));
        outwards.find(|span| span.file_name == self.source)
    }

    pub(super) fn place(&self, diagnostic: &Diagnostic, text: &Text) -> Option<Site> {
        let span = self.own_span(diagnostic.spans.iter().find(|span| span.is_primary)?)?;
        text.origin(span.byte_start as usize)
    }

    /// Shows the errors, or the warnings if there are none.
    pub fn show(&self, program: &Program, text: &Text) {
        let warnings = self.diagnostics.iter().filter(|said| self.passed && !said.spans.is_empty());
        let all: Vec<&Diagnostic> = self.errors().chain(warnings).collect();
        for rendered in all.iter().take(MOST_SHOWN).flat_map(|said| &said.rendered) {
            for line in rendered.lines() {
                let relocated = self.relocate(program, text, line);
                tell(&relocated.unwrap_or_else(|| line.replace(&self.source, SOURCE_NAME)));
            }
        }
        if all.len() > MOST_SHOWN {
            tell(&format!("… and {} more", all.len() - MOST_SHOWN));
        }
    }

    /// Turns rustc's `--> BUNDLE:LINE:COLUMN` into the place that the code came from.
    fn relocate(&self, program: &Program, text: &Text, line: &str) -> Option<String> {
        let (arrow, place) = line.split_once(&self.source)?;
        let (row, column) = place.strip_prefix(':')?.split_once(':')?;
        let site = text.origin_of_place(row.parse().ok()?, column.parse().ok()?)?;
        Some(format!("{arrow}{}", program.place(site)))
    }
}
