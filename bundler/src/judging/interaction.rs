//! Runs an interactive case, and reads the interactor's opinion of it.

use std::fs;
use std::process::Command;

use super::checker::Papers;
use super::convention::{Convention, cannot_start, looks_unstarted};
use super::excerpt::{tail, window, without_ending};
use super::process::dialogue::{self, Dialogue, Side, Transcript};
use super::process::{Ending, Limits, Run};
use super::program::Program;
use super::suites::Terms;
use super::verdict::{Finding, Verdict};
use crate::support::error::{Error, Result};

pub struct Interaction {
    pub solution: Run,
    pub opinion: Finding,
    /// The interactor rejected or failed first, so whatever became of the solution only followed.
    pub is_decided: bool,
    pub was_deadlocked: bool,
    /// What a testlib interactor left for a checker to judge.
    pub record: Option<Vec<u8>>,
    pub dialogue: String,
    pub last_words: String,
}

pub fn interact(
    (interactor, convention): (&Program, Convention),
    solution: &Command,
    terms: &Terms,
    limits: Limits,
    papers: &Papers,
) -> Result<Interaction> {
    let output = papers.write_actual(b"")?;
    let command = match convention {
        Convention::Kattis => interactor.command(papers.kattis_arguments(terms)?),
        _ => {
            let expected = papers.has_expected.then_some(&papers.expected);
            interactor.command([&papers.input, &output].into_iter().chain(expected))
        }
    };
    let accepts = |end: &Ending| !convention.finding("", end, "").verdict.is_failure();
    let Dialogue { solution, interactor: other, first_to_end, transcript, was_deadlocked } =
        dialogue::run(solution, &command, limits, accepts)?;

    let said = interactor.readable(&other.stderr) + &papers.feedback();
    let mut opinion = convention.finding("interactor", &other.report.ending, &said);
    let is_unstarted = opinion.verdict.is_failure()
        && transcript.is_silent(Side::Interactor)
        && looks_unstarted(&said);
    if is_unstarted {
        opinion = cannot_start("interactor", &other.report.ending);
    }
    let is_first = first_to_end == Side::Interactor;
    let written = fs::read(&output).map_err(Error::io("read", &output))?;
    // A record of a solution that said nothing is empty.
    let is_record = !written.is_empty() || transcript.is_silent(Side::Solution);
    Ok(Interaction {
        solution,
        is_decided: is_unstarted || (is_first && opinion.verdict != Verdict::Accepted),
        opinion,
        was_deadlocked,
        record: (is_record && convention == Convention::Testlib).then_some(written),
        dialogue: shown(&transcript),
        last_words: tail("the interactor wrote", &said),
    })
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
