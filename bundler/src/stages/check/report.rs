//! What one run of `rustc` said, and where in the sources it meant.

use std::process::ExitStatus;

use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel, DiagnosticSpan};

use super::cache::Said;
use super::rendering::relocated;
use crate::model::{Program, Site};
use crate::stages::emit::Text;
use crate::support::error::{Error, Result, harmless, tell};

/// More would scroll the first error, which is the one to mend, off the screen.
const MOST_SHOWN: usize = 5;

const GUESSES: [&str; 3] = ["similar name", "similarly named", "consider importing"];

pub struct Report {
    pub passed: bool,
    pub diagnostics: Vec<Diagnostic>,
    pub(super) said: Said,
}

/// A lint's name, even if it has a number too, or else a code such as `E0308`.
pub fn code_of(diagnostic: &Diagnostic) -> &str {
    let code = diagnostic.code.as_ref().map_or("", |code| &code.code);
    let mut notes = diagnostic.children.iter().map(|note| &note.message);
    let lint = notes.find_map(|note| note.strip_prefix("`#[deny(")?.split_once(')'));
    if diagnostic.level == DiagnosticLevel::Warning && code == "E0133" {
        return "unsafe_op_in_unsafe_fn";
    }
    lint.filter(|_| code.starts_with('E')).map_or(code, |lint| lint.0)
}

impl Report {
    pub(super) fn new(passed: bool, said: Said) -> Self {
        let diagnostics = said.stderr.lines().flat_map(serde_json::from_str).collect();
        Self { passed, diagnostics, said }
    }

    /// The path by which rustc knew the text, and by which the program's panics name it.
    pub fn source(&self) -> &str {
        &self.said.source
    }

    pub(super) fn read(status: ExitStatus, said: Said) -> Result<Self> {
        let report = Self::new(status.success(), said);
        if report.passed || report.errors().next().is_some() {
            return Ok(report);
        }
        // A toolchain that is missing or too old, or a linker, finds no fault in the code.
        let first = report.diagnostics.iter().find(|said| said.level == DiagnosticLevel::Error);
        let cause = first.map(|first| first.rendered.as_ref().unwrap_or(&first.message));
        let cause = cause.unwrap_or(&report.said.stderr).trim();
        Err(Error::Failed(format!("cannot run rustc ({status}): {cause}")))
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
        outwards.find(|span| span.file_name == self.source())
    }

    pub(super) fn place(&self, diagnostic: &Diagnostic, text: &Text) -> Option<Site> {
        let span = self.own_span(diagnostic.spans.iter().find(|span| span.is_primary)?)?;
        text.origin(span.byte_start as usize)
    }

    /// A span's place in the sources, if it has one.
    pub fn site_of(&self, span: &DiagnosticSpan, text: &Text) -> Option<Site> {
        let span = self.own_span(span)?;
        let site = text.origin(span.byte_start as usize)?;
        Some(Site { end: site.start + (span.byte_end - span.byte_start) as usize, ..site })
    }

    /// Shows the errors, each with its `advice`, or the warnings if there are none.
    pub fn show(
        &self,
        program: &Program,
        text: &Text,
        advice: impl Fn(&Diagnostic) -> Option<String>,
    ) {
        let warnings = self.diagnostics.iter().filter(|said| self.passed && !said.spans.is_empty());
        let all: Vec<&Diagnostic> = self.errors().chain(warnings).collect();
        for said in all.iter().take(MOST_SHOWN) {
            let Some(rendered) = &said.rendered else { continue };
            let rendered = relocated(rendered, self.source(), program, text);
            let site = said
                .spans
                .iter()
                .find(|span| span.is_primary)
                .and_then(|it| self.site_of(it, text));
            match advice(said).zip(site) {
                None => tell(&rendered),
                // Rustc's guess is woven into its text, and would contradict the advice.
                Some((advice, site)) if GUESSES.iter().any(|guess| rendered.contains(guess)) => {
                    program.error(site, &said.message).with_help(harmless(&advice)).report();
                    tell("");
                }
                Some((advice, _)) => {
                    tell(&format!("{}\nhelp: {}\n", rendered.trim_end(), harmless(&advice)))
                }
            }
        }
        if all.len() > MOST_SHOWN {
            tell(&format!("… and {} more", all.len() - MOST_SHOWN));
        }
    }
}
