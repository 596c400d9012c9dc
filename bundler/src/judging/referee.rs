//! Runs a solution on one case, and finds out what is wrong.

use std::process::Command;
use std::time::Duration;

use anstyle::AnsiColor;

use super::checker::{self, Papers};
use super::compare::{Rule, Spacing};
use super::convention::Convention;
use super::excerpt::{around, first_lines, head, tail};
use super::interaction::interact;
use super::named_files::NamedFiles;
use super::process::{Ending, Limits, Run, largest_stack};
use super::program::Program;
use super::suites::{Case, OwnChecker, Terms};
use super::tolerance::Tolerance;
use super::verdict::{Finding, Outcome, Verdict};
use crate::pipeline::{Bundle, Executable};
use crate::stages::check::Goal;
use crate::support::error::{Error, Result, warn};

const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(2);
const DEFAULT_OUTPUT_MIB: u32 = 64;

/// With nothing to compare it to, the output is what the user came to see.
const LINES_OF_A_PLAIN_RUN: usize = 30;

const FLUSH: &str =
    "both sides were waiting for each other; a `flush` after a query may be missing";
pub const USE_WITH_STACK: &str =
    "if the recursion does end, `with_stack(BYTES, || …)` from the prelude gives it more";

/// What the user asks for, in place of a suite's terms.
pub struct Overrides {
    pub time_limit: Option<Duration>,
    pub memory_mib: Option<u32>,
    pub output_mib: Option<u32>,
    pub tolerance: Option<f64>,
    pub ignore_case: bool,
    pub checker: Option<Program>,
    pub runs_suite_checker: bool,
    pub interactor: Option<Program>,
}

pub struct Referee {
    pub(super) bundle: Bundle,
    pub(super) executable: Executable,
    overrides: Overrides,
}

impl Referee {
    /// Compiles the solution.
    pub fn new(mut bundle: Bundle, overrides: Overrides) -> Result<Self> {
        let executable = bundle.executable(Goal::Optimised)?;
        bundle.confirm_size()?;
        let (wanted, largest) = (bundle.judge.stack_bytes(), largest_stack());
        if largest < wanted {
            let (wanted, largest) = (wanted >> 20, largest >> 20);
            warn(&format!(
                "the system's hard limit allows {largest} MiB of stack, not {wanted} MiB"
            ));
        }
        Ok(Self { bundle, overrides, executable })
    }

    /// Warns, once each, of terms that will not be met or that make no sense. It fails if the
    /// suite's judge would not take the bundle.
    pub fn review<'a>(&self, all_terms: impl IntoIterator<Item = &'a Terms>) -> Result<()> {
        let (mut given, size) = (Vec::new(), self.bundle.text.code.len());
        for terms in all_terms {
            if let Some(limit) = terms.code_bytes.filter(|&limit| size > limit) {
                let fault = format!("the bundle has {size} bytes, and the problem allows {limit}");
                return Err(Error::Failed(fault).with_help(format!("pass --size-limit {limit}")));
            }
            let tolerance = self.rule(terms).tolerance.unwrap_or_default();
            let loosest = tolerance.absolute.max(tolerance.relative);
            let too_loose = (loosest >= 1.0).then(|| {
                format!(
                    "a tolerance of {loosest} accepts almost any number; one in a million is 1e-6"
                )
            });
            let skipped = self.skipped_checker(terms).map(checker::not_run);
            let has_two_judges = self.overrides.checker.is_some()
                && self.interactor(terms).is_some_and(|(_, style)| style == Convention::Kattis);
            let unused = has_two_judges
                .then(|| "--checker is not run, as a Kattis interactor gives the verdict".into());
            let no_files = (terms.named_files.are_used() && self.interactor(terms).is_some())
                .then(|| "a dialogue uses the standard streams, not the problem's files".into());
            for warning in [too_loose, skipped, unused, no_files].into_iter().flatten() {
                if !given.contains(&warning) {
                    warn(&warning);
                    given.push(warning);
                }
            }
        }
        Ok(())
    }

    pub fn judge(&self, case: &Case) -> Result<Outcome> {
        let input = case.input.bytes()?;
        let expected = case.expected.as_ref().map(|expected| expected.bytes()).transpose()?;
        let papers = Papers::new(&input, expected.as_deref())?;
        let (command, terms) = (self.executable.command(), &case.terms);
        let (mut finding, run) = match self.interactor(terms) {
            Some(interactor) => {
                self.judge_dialogue(interactor, &command, terms, &papers, expected.as_deref())?
            }
            None => {
                let run = terms.named_files.run(command, &papers.input, self.limits(terms))?;
                let finding = match self.breach(&run, terms) {
                    Some(breach) => breach.with_evidence(head("output", &run.stdout)),
                    None => self.assess(terms, &papers, expected.as_deref(), &run.stdout)?,
                };
                (finding, run)
            }
        };
        finding.evidence = match finding.verdict {
            Verdict::Accepted => String::new(),
            _ => head("input", &input) + &finding.evidence + &tail("stderr", &self.messages(&run)),
        };
        Ok(Outcome { finding, report: run.report })
    }

    fn judge_dialogue(
        &self,
        interactor: (&Program, Convention),
        solution: &Command,
        terms: &Terms,
        papers: &Papers,
        expected: Option<&[u8]>,
    ) -> Result<(Finding, Run)> {
        let talk = interact(interactor, solution, terms, self.limits(terms), papers)?;
        let mut finding = match self.breach(&talk.solution, terms).filter(|_| !talk.is_decided) {
            Some(breach) => breach.with_hint(talk.was_deadlocked.then_some(FLUSH)),
            None => talk.opinion,
        };
        if finding.verdict == Verdict::Accepted && interactor.1 == Convention::Testlib {
            finding = match (&self.overrides.checker, talk.record) {
                (Some(checker), record) => {
                    checker::ask(checker, terms, papers, &record.unwrap_or_default())?
                }
                (None, Some(record)) => unchecked_record(self.rule(terms), expected, &record),
                (None, None) => finding,
            };
        }
        finding.evidence = talk.dialogue + &finding.evidence + &talk.last_words;
        Ok((finding, talk.solution))
    }

    fn interactor(&self, terms: &Terms) -> Option<(&Program, Convention)> {
        let is_kattis = terms.validator_flags.is_some() || self.bundle.judge.name == "kattis";
        let convention = if is_kattis { Convention::Kattis } else { Convention::Testlib };
        Some((self.overrides.interactor.as_ref()?, convention))
    }

    /// Runs another build of the solution, or under other limits, and does not judge it.
    pub(super) fn run_again(&self, command: Command, case: &Case, limits: Limits) -> Result<Run> {
        let expected = case.expected.as_ref().map(|expected| expected.bytes()).transpose()?;
        let papers = Papers::new(&case.input.bytes()?, expected.as_deref())?;
        match self.interactor(&case.terms) {
            Some(other) => Ok(interact(other, &command, &case.terms, limits, &papers)?.solution),
            None => case.terms.named_files.run(command, &papers.input, limits),
        }
    }

    /// Runs a generator or a brute force, which may take much longer than the solution.
    pub fn run_helper(
        &self,
        command: Command,
        input: &[u8],
        terms: &Terms,
        files: &NamedFiles,
    ) -> Result<Run> {
        let usual = self.limits(terms);
        let time = (usual.time * 5).max(Duration::from_secs(10));
        let limits = Limits { time, memory: None, ..usual };
        files.run(command, &Papers::new(input, None)?.input, limits)
    }

    pub(super) fn limits(&self, terms: &Terms) -> Limits {
        let output_mib =
            self.overrides.output_mib.or(terms.output_mib).unwrap_or(DEFAULT_OUTPUT_MIB);
        Limits {
            time: self.overrides.time_limit.or(terms.time_limit).unwrap_or(DEFAULT_TIME_LIMIT),
            output: u64::from(output_mib) << 20,
            stack: Some(self.bundle.judge.stack_bytes()),
            memory: self.overrides.memory_mib.or(terms.memory_mib).map(|mib| u64::from(mib) << 20),
        }
    }

    fn rule(&self, terms: &Terms) -> Rule {
        // A suite's own checker need not be as lenient as its tool's default.
        let ignore_case = terms.rule.ignore_case && terms.checker.is_none();
        let rule = Rule { ignore_case: ignore_case || self.overrides.ignore_case, ..terms.rule };
        match self.overrides.tolerance.map(Tolerance::both) {
            None => rule,
            tolerance => Rule { tolerance, spacing: Spacing::Free, ..rule },
        }
    }

    /// The suite's checker, if nothing that the user asked for runs it or stands in for it.
    fn skipped_checker<'a>(&self, terms: &'a Terms) -> Option<&'a OwnChecker> {
        let Overrides { checker, interactor, runs_suite_checker, .. } = &self.overrides;
        let is_run = |own: &OwnChecker| *runs_suite_checker && own.can_be_run();
        terms
            .checker
            .as_ref()
            .filter(|own| checker.is_none() && interactor.is_none() && !is_run(own))
    }

    fn messages(&self, run: &Run) -> String {
        // Only the end is shown, and a flood is slow to relocate.
        let end = &run.stderr[run.stderr.len().saturating_sub(1 << 14)..];
        self.bundle.relocate(&self.executable, &String::from_utf8_lossy(end))
    }

    /// What is wrong with the run, whatever it printed.
    fn breach(&self, run: &Run, terms: &Terms) -> Option<Finding> {
        let (limits, ending) = (self.limits(terms), &run.report.ending);
        let peak = run.report.usage.map_or(0, |usage| usage.peak_bytes);
        let exceeded =
            limits.memory.filter(|&bytes| *ending == Ending::OutOfMemory || peak > bytes);
        let exceeded_mib = exceeded.map(|bytes| bytes >> 20);
        let (verdict, headline) = match (ending, exceeded_mib) {
            _ if run.overflowed_its_stack() => {
                let mib = self.bundle.judge.stack_bytes().min(largest_stack()) >> 20;
                let hint = format!("the main thread has {mib} MiB of stack\n{USE_WITH_STACK}");
                let finding = Finding::new(Verdict::RuntimeError, "runtime error: stack overflow");
                return Some(finding.with_hint(Some(hint)));
            }
            (Ending::TooMuchOutput, _) => {
                let mib = limits.output >> 20;
                (Verdict::TooMuchOutput, format!("output limit exceeded: over {mib} MiB"))
            }
            (_, Some(mib)) => {
                (Verdict::OutOfMemory, format!("memory limit exceeded: over {mib} MiB"))
            }
            (Ending::OutOfTime, _) => {
                (Verdict::OutOfTime, format!("time limit exceeded: killed after {:?}", limits.time))
            }
            (Ending::Code(0), _) => return None,
            _ => (Verdict::RuntimeError, format!("runtime error: {ending}")),
        };
        Some(Finding::new(verdict, headline))
    }

    /// The verdict on the output of a run that ended well.
    fn assess(
        &self,
        terms: &Terms,
        papers: &Papers,
        expected: Option<&[u8]>,
        actual: &[u8],
    ) -> Result<Finding> {
        let checked = match &self.overrides.checker {
            Some(checker) => Some(checker::ask(checker, terms, papers, actual)?),
            None if self.overrides.runs_suite_checker => checker::ask_own(terms, papers, actual)?,
            None => None,
        };
        if let Some(mut finding) = checked {
            let expected = expected.map(|expected| head("expected", expected)).unwrap_or_default();
            finding.evidence = expected + &head("output", actual) + &finding.evidence;
            return Ok(finding);
        }
        let mut finding = match expected {
            Some(expected) => compared(self.rule(terms), expected, actual),
            None => Finding::new(Verdict::Ran, "there is no expected output")
                .with_evidence(first_lines("output", actual, LINES_OF_A_PLAIN_RUN)),
        };
        if terms.checker.is_some() && finding.verdict != Verdict::Accepted {
            finding.verdict = Verdict::Unjudged;
            finding.headline = "only the suite's checker can tell if this output is right".into();
        }
        Ok(finding)
    }
}

/// An interactor that leaves a record may have judged nothing, so its content is no verdict yet.
fn unchecked_record(rule: Rule, expected: Option<&[u8]>, record: &[u8]) -> Finding {
    let (verdict, state) = match expected {
        Some(expected) if rule.difference(expected, record).is_none() => {
            return Finding::accepted();
        }
        Some(_) => (Verdict::Unjudged, "it differs from the expected output"),
        None => (Verdict::Ran, "there is no expected output"),
    };
    let expected = expected.map(|expected| head("expected", expected)).unwrap_or_default();
    Finding::new(verdict, format!("the interactor left a record for a checker, and {state}"))
        .with_evidence(expected + &head("record", record))
        .with_hint(Some("pass --checker to judge it; `--checker true` trusts the interactor"))
}

fn compared(rule: Rule, expected: &[u8], actual: &[u8]) -> Finding {
    let Some(difference) = rule.difference(expected, actual) else { return Finding::accepted() };
    let spaces = difference.in_spacing;
    Finding::new(Verdict::WrongAnswer, format!("wrong answer: {}", difference.headline))
        .with_evidence(around(
            "expected",
            expected,
            difference.expected_at,
            AnsiColor::Green,
            spaces,
        ))
        .with_evidence(around("output", actual, difference.actual_at, AnsiColor::Red, spaces))
        .with_hint(difference.odd_characters)
        .with_hint(rule.remedy(expected, actual))
}
