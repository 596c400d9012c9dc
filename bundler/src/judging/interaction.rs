//! The verdict of an interactive case.

use std::fs;
use std::process::Command;

use super::checker::{self, Convention, Papers};
use super::excerpt::{tail, window, without_ending};
use super::process::dialogue::{self, Dialogue, Side, Transcript};
use super::process::{Ending, Limits, Report, Run};
use super::program::Program;
use super::referee::Referee;
use super::suites::Terms;
use super::verdict::{Finding, Verdict};
use crate::support::error::{Error, Result};

const FLUSH: &str =
    "both sides were waiting for each other; a `flush` after a query may be missing";

impl Referee {
    pub(super) fn interact(
        &self,
        interactor: &Program,
        solution: &Command,
        terms: &Terms,
        limits: Limits,
        papers: &Papers,
    ) -> Result<(Finding, Run)> {
        let is_kattis = terms.validator_flags.is_some() || self.bundle.judge.name == "kattis";
        let output = papers.write_actual(b"")?;
        let (convention, command) = if is_kattis {
            (Convention::Kattis, interactor.command(papers.kattis_arguments(terms)?))
        } else {
            let expected = papers.has_expected.then_some(&papers.expected);
            (
                Convention::Testlib,
                interactor.command([&papers.input, &output].into_iter().chain(expected)),
            )
        };
        let accepts = |end: &Ending| convention.finding("", end).verdict == Verdict::Accepted;
        let Dialogue { solution, interactor: other, first_to_end, transcript } =
            dialogue::run(solution, &command, limits, accepts)?;

        let opinion = convention.finding("interactor", &other.report.ending);
        let is_decided = first_to_end == Side::Interactor && opinion.verdict != Verdict::Accepted;
        let mut finding = match self.breach(&solution, terms).filter(|_| !is_decided) {
            Some(breach) => breach.with_hint(was_waiting(&solution.report).then_some(FLUSH)),
            None => opinion,
        };
        let checker = self.overrides.checker.as_ref();
        if let Some(checker) =
            checker.filter(|_| finding.verdict == Verdict::Accepted && !is_kattis)
        {
            let written = fs::read(&output).map_err(Error::io("read", &output))?;
            finding = checker::ask(checker, terms, papers, &written)?;
        }
        let said = interactor.readable(&other.stderr) + &papers.feedback();
        finding.evidence =
            shown(&transcript) + &finding.evidence + &tail("the interactor wrote", &said);
        Ok((finding, solution))
    }
}

/// Whether it ran out of time without working.
fn was_waiting(report: &Report) -> bool {
    report.ending == Ending::OutOfTime
        && report.usage.is_none_or(|usage| usage.processor_time < report.time / 4)
}

fn shown(transcript: &Transcript) -> String {
    let title = match (transcript.lines.len(), transcript.earlier_lines) {
        (0, _) => "dialogue: nothing\n".into(),
        (_, 0) => "dialogue:\n".into(),
        (_, earlier) => format!("dialogue, from line {}:\n", earlier + 1),
    };
    let lines = transcript.lines.iter().map(|(side, line)| {
        let speaker = if *side == Side::Solution { "you" } else { "judge" };
        format!(" {speaker:>5} | {}\n", window(without_ending(line), 0))
    });
    title + &lines.collect::<String>()
}
