//! How a case ended, and how that is shown.

use anstyle::AnsiColor;

use super::process::Report;
use crate::support::error::{harmless, tell};

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Accepted,
    /// It ended well, and there is no expected output.
    Ran,
    WrongAnswer,
    BadPresentation,
    /// The checker gave a score, and only the problem's statement tells if that is full.
    Points,
    RuntimeError,
    OutOfTime,
    OutOfMemory,
    TooMuchOutput,
    /// Only a checker that was not run could tell.
    Unjudged,
    /// The checker or the interactor failed.
    JudgeFailed,
}

impl Verdict {
    pub fn is_failure(self) -> bool {
        !matches!(self, Self::Accepted | Self::Ran)
    }

    fn label(self) -> (&'static str, AnsiColor) {
        match self {
            Self::Accepted => ("AC", AnsiColor::Green),
            Self::Ran => ("RAN", AnsiColor::Yellow),
            Self::WrongAnswer => ("WA", AnsiColor::Red),
            Self::BadPresentation => ("PE", AnsiColor::Red),
            Self::Points => ("PTS", AnsiColor::Yellow),
            Self::RuntimeError => ("RE", AnsiColor::Red),
            Self::OutOfTime => ("TLE", AnsiColor::Red),
            Self::OutOfMemory => ("MLE", AnsiColor::Red),
            Self::TooMuchOutput => ("OLE", AnsiColor::Red),
            Self::Unjudged => ("???", AnsiColor::Yellow),
            Self::JudgeFailed => ("ERR", AnsiColor::Red),
        }
    }
}

/// A verdict and its grounds.
pub struct Finding {
    pub verdict: Verdict,
    pub headline: String,
    /// Excerpts, which with the rest fill at most a screen.
    pub evidence: String,
    /// What may help.
    pub hints: Vec<String>,
}

impl Finding {
    pub fn new(verdict: Verdict, headline: impl Into<String>) -> Self {
        Self { verdict, headline: headline.into(), evidence: String::new(), hints: Vec::new() }
    }

    pub fn accepted() -> Self {
        Self::new(Verdict::Accepted, "")
    }

    pub fn with_evidence(self, more: String) -> Self {
        Self { evidence: self.evidence + &more, ..self }
    }

    pub fn with_hint(mut self, hint: Option<impl Into<String>>) -> Self {
        self.hints.extend(hint.map(Into::into));
        self
    }
}

pub struct Outcome {
    pub finding: Finding,
    pub report: Report,
}

impl Outcome {
    pub fn verdict(&self) -> Verdict {
        self.finding.verdict
    }

    pub fn show(&self, case: &str, with_evidence: bool) {
        let Finding { verdict, headline, evidence, hints } = &self.finding;
        let ((label, colour), time) = (verdict.label(), self.report.time.as_millis());
        let style = colour.on_default().bold();
        let peak = self.report.usage.map(|usage| usage.peak_bytes).filter(|&bytes| bytes > 0);
        let memory = peak.map(|bytes| format!("{} MiB", bytes.div_ceil(1 << 20)));
        let (memory, case) = (memory.unwrap_or_default(), harmless(case));
        tell(&format!("{style}{label:<3}{style:#} {time:>5} ms {memory:>8}  {case}"));
        let evidence = if with_evidence { evidence } else { "" };
        headline.lines().chain(evidence.lines()).for_each(|line| tell(&format!("    {line}")));
        let bold = anstyle::Style::new().bold();
        for hint in hints {
            tell(&format!("    {bold}note{bold:#}: {}", hint.replace('\n', "\n    ")));
        }
    }
}
