//! Runs a failed case again under other conditions, to find the cause.

use std::process::Command;

use super::checker::Papers;
use super::process::{self, Limits, Run};
use super::referee::Referee;
use super::suites::Case;
use super::verdict::{Outcome, Verdict};
use crate::stages::check::Goal;
use crate::support::error::{Result, harmless};

/// How much longer a program with overflow checks may take.
const CHECKED_SLOWDOWN: u32 = 3;

/// Endless recursion fills this much long before the time is up, but perhaps not a judge's stack.
const SMALL_STACK: u64 = 16 << 20;

pub const USE_WITH_STACK: &str =
    "if the recursion does end, `with_stack(BYTES, || …)` from the prelude gives it more";

pub fn overflowed_its_stack(run: &Run) -> bool {
    let end = &run.stderr[run.stderr.len().saturating_sub(1000)..];
    !run.succeeded() && String::from_utf8_lossy(end).contains("has overflowed its stack")
}

impl Referee {
    /// Adds what it finds to the outcome's hints.
    pub fn diagnose(&mut self, case: &Case, outcome: &mut Outcome) -> Result<()> {
        let peak = outcome.report.usage.map_or(0, |usage| usage.peak_bytes);
        let hint = match outcome.verdict() {
            Verdict::RuntimeError if !outcome.finding.hints.is_empty() => None,
            Verdict::WrongAnswer
            | Verdict::BadPresentation
            | Verdict::RuntimeError
            | Verdict::Unjudged => self.arithmetic_overflow(case)?,
            Verdict::OutOfTime | Verdict::OutOfMemory if peak > SMALL_STACK => {
                self.deep_recursion(case)?
            }
            _ => None,
        };
        outcome.finding.hints.extend(hint);
        Ok(())
    }

    fn run_again(&self, command: &Command, case: &Case, limits: Limits) -> Result<Run> {
        let expected = case.expected.as_ref().map(|expected| expected.bytes()).transpose()?;
        let papers = Papers::new(&case.input.bytes()?, expected.as_deref())?;
        match &self.overrides.interactor {
            Some(interactor) => {
                Ok(self.interact(interactor, command, &case.terms, limits, &papers)?.1)
            }
            None => process::run(command, &papers.input, limits),
        }
    }

    fn deep_recursion(&self, case: &Case) -> Result<Option<String>> {
        let limits = Limits { stack: Some(SMALL_STACK), ..self.limits(&case.terms) };
        let run = self.run_again(&Command::new(&self.executable.path), case, limits)?;
        let mib = SMALL_STACK >> 20;
        Ok(overflowed_its_stack(&run).then(|| {
            format!("its recursion is deep or endless: in {mib} MiB, it ends in a stack overflow\n{USE_WITH_STACK}")
        }))
    }

    fn arithmetic_overflow(&mut self, case: &Case) -> Result<Option<String>> {
        let build = || self.bundle.executable(Goal::OverflowChecked).ok();
        let Some(checked) = self.with_overflow_checks.get_or_init(build) else { return Ok(None) };
        let mut command = Command::new(&checked.path);
        // An overflow inside `sum` or `pow` is at a line of `std`, and the caller's is further down.
        command.env("RUST_BACKTRACE", "1");
        let usual = self.limits(&case.terms);
        let run = self.run_again(
            &command,
            case,
            Limits { time: usual.time * CHECKED_SLOWDOWN, ..usual },
        )?;
        Ok(self.overflow_in(&String::from_utf8_lossy(&run.stderr)))
    }

    fn overflow_in(&self, said: &str) -> Option<String> {
        let panic = &said[said.find("panicked at")?..];
        let message = &panic[panic.find("attempt to ")?..];
        let message = &message[..message.lines().next()?.find(" with overflow")?];
        let overflow = format!("with overflow checks, it panics: {message} with overflow");
        Some(match self.bundle.blamed_line(panic) {
            Some((place, line)) => {
                let line = harmless(&line[..line.floor_char_boundary(200)]);
                format!("{overflow}\n   --> {place}\n       | {line}")
            }
            None => overflow,
        })
    }
}
