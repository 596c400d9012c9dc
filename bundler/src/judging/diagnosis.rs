//! Runs a failed case again under other conditions, to find the cause.

use std::cell::OnceCell;

use super::process::Limits;
use super::referee::{Referee, USE_WITH_STACK};
use super::suites::Case;
use super::verdict::{Outcome, Verdict};
use crate::pipeline::{Bundle, Executable};
use crate::stages::check::Goal;
use crate::support::error::{Result, harmless};

/// How much longer a program with overflow checks may take.
const CHECKED_SLOWDOWN: u32 = 3;

const BACKTRACE_BYTES: u64 = 128 << 20;

/// Endless recursion fills this much long before the time is up, but perhaps not a judge's stack.
const SMALL_STACK: u64 = 16 << 20;

#[derive(Default)]
pub struct Diagnosis {
    /// Built at the first wrong answer; `None` if that failed.
    with_overflow_checks: OnceCell<Option<Executable>>,
}

impl Diagnosis {
    /// Adds what it finds to the outcome's hints.
    pub fn explain(&self, referee: &mut Referee, case: &Case, outcome: &mut Outcome) -> Result<()> {
        let peak = outcome.report.usage.map_or(0, |usage| usage.peak_bytes);
        let hint = match outcome.verdict() {
            Verdict::RuntimeError if !outcome.finding.hints.is_empty() => None,
            Verdict::WrongAnswer
            | Verdict::BadPresentation
            | Verdict::RuntimeError
            | Verdict::Unjudged => self.arithmetic_overflow(referee, case)?,
            Verdict::OutOfTime | Verdict::OutOfMemory if peak > SMALL_STACK => {
                deep_recursion(referee, case)?
            }
            _ => None,
        };
        outcome.finding.hints.extend(hint);
        if outcome.verdict().is_failure() {
            outcome.finding.hints.extend(case.terms.named_files.reminder());
        }
        Ok(())
    }

    fn arithmetic_overflow(&self, referee: &mut Referee, case: &Case) -> Result<Option<String>> {
        let build = || referee.bundle.executable(Goal::Traceable).ok();
        let Some(checked) = self.with_overflow_checks.get_or_init(build) else { return Ok(None) };
        let mut command = checked.command();
        // An overflow inside `sum` or `pow` is at a line of `std`, and the caller's is further down.
        command.env("RUST_BACKTRACE", "1");
        let usual = referee.limits(&case.terms);
        let memory = usual.memory.map(|bytes| bytes + BACKTRACE_BYTES);
        let limits = Limits { time: usual.time * CHECKED_SLOWDOWN, memory, ..usual };
        let run = referee.run_again(command, case, limits)?;
        Ok(overflow_in(&referee.bundle, &String::from_utf8_lossy(&run.stderr)))
    }
}

fn deep_recursion(referee: &Referee, case: &Case) -> Result<Option<String>> {
    let limits = Limits { stack: Some(SMALL_STACK), ..referee.limits(&case.terms) };
    let run = referee.run_again(referee.executable.command(), case, limits)?;
    let mib = SMALL_STACK >> 20;
    Ok(run.overflowed_its_stack().then(|| {
        format!("its recursion is deep or endless: in {mib} MiB, it ends in a stack overflow\n{USE_WITH_STACK}")
    }))
}

fn overflow_in(bundle: &Bundle, said: &str) -> Option<String> {
    let panic = &said[said.find("panicked at")?..];
    let message = &panic[panic.find("attempt to ")?..];
    let message = &message[..message.lines().next()?.find(" with overflow")?];
    let overflow = format!("with overflow checks, it panics: {message} with overflow");
    Some(match bundle.blamed_line(panic) {
        Some((place, line)) => {
            let line = harmless(&line[..line.floor_char_boundary(200)]);
            format!("{overflow}\n   --> {place}\n       | {line}")
        }
        None => overflow,
    })
}
