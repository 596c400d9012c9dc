//! `bundler stress`: compares a solution with a brute force on generated inputs.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::opts::StressOpts;
use super::session::{Session, sources_of};
use super::solution::Solution;
use crate::judging::{
    Case, Data, Diagnosis, Files, NamedFiles, Outcome, Program, Referee, STRESS_PREFIX, Terms,
    Verdict, head, tail,
};
use crate::stages::check::Goal;
use crate::support::error::{Error, Result, show_progress, tell, warn};
use crate::support::output;
use crate::support::source::{read_bytes, shown};

/// The search for a smaller failing input ends at whichever comes first.
const FURTHER_SEEDS: usize = 200;
const FURTHER_TIME: Duration = Duration::from_secs(5);

/// Where there is no terminal to redraw, progress is a new line this often.
const PROGRESS_INTERVAL: Duration = Duration::from_secs(5);

struct Stress {
    referee: Referee,
    generator: Program,
    brute: Program,
    terms: Terms,
}

struct Failure {
    seed: u64,
    input: Vec<u8>,
    expected: Vec<u8>,
    outcome: Outcome,
}

pub fn stress(options: &StressOpts) -> Result<()> {
    let programs = [&options.brute, &options.generator].into_iter();
    let helpers = sources_of(programs.chain(&options.judging.checker));
    let session =
        Session::new(Solution::find(options.file.as_deref(), &helpers)?, &options.bundling)?;
    let bundle = session.bundle()?;
    let files = Files::find(&session.solution.file, None)?;
    let terms = session.suite(&files)?.terms;
    if terms.interactive {
        return Err(Error::Failed("this problem is interactive, which `stress` cannot run".into()));
    }
    let mut stress = Stress {
        referee: session.referee(bundle, &options.judging, None)?,
        generator: session.program("generator", &options.generator, Goal::Optimised)?,
        // An answer that overflowed must not be saved as the expected one.
        brute: session.program("brute", &options.brute, Goal::OverflowChecked)?,
        terms,
    };
    stress.referee.review([&stress.terms])?;
    let found =
        stress.first_failure(options.runs).map(|first| first.map(|first| stress.smallest(first)));
    show_progress("");
    let Some(mut failure) = found? else {
        tell(&format!("{0} of {0} runs passed", options.runs));
        return Ok(());
    };
    let saved = save(&failure, &files.own_folder());
    let case = stress.case(&failure.input, &failure.expected);
    Diagnosis::default().explain(&mut stress.referee, &case, &mut failure.outcome)?;
    failure.outcome.show(&format!("seed {}", failure.seed), true);
    let (seed, saved) = (failure.seed, shown(&saved?));
    Err(Error::Failed(format!("seed {seed} fails, and is saved as {saved} for `bundler test`")))
}

impl Stress {
    fn first_failure(&self, runs: u64) -> Result<Option<Failure>> {
        let (mut first_input, mut varies, mut progress) = (None, runs == 1, Progress::default());
        for seed in 1..=runs {
            progress.show(&format!("seed {seed} of {runs}"));
            let input = self.generate(seed)?;
            varies |= *first_input.get_or_insert_with(|| input.clone()) != input;
            if let Some(failure) = self.try_input(seed, input)? {
                return Ok(Some(failure));
            }
        }
        if !varies {
            show_progress("");
            warn("the generator gave the same input each time; its first argument is the seed");
        }
        Ok(None)
    }

    fn smallest(&self, first: Failure) -> Failure {
        show_progress("");
        tell(&format!("seed {} fails; looking for a smaller input", first.seed));
        let (start, mut smallest) = (Instant::now(), first);
        let seeds = (smallest.seed + 1..).take(FURTHER_SEEDS);
        for seed in seeds.take_while(|_| start.elapsed() < FURTHER_TIME) {
            show_progress(&format!("seed {seed}; the smallest has {} bytes", smallest.input.len()));
            let attempt = self.generate(seed).and_then(|input| {
                if input.len() < smallest.input.len() {
                    self.try_input(seed, input)
                } else {
                    Ok(None)
                }
            });
            match attempt {
                Ok(smaller) => smallest = smaller.unwrap_or(smallest),
                Err(fault) => {
                    show_progress("");
                    warn(fault.to_string().lines().next().unwrap_or_default());
                    break;
                }
            }
        }
        smallest
    }

    fn generate(&self, seed: u64) -> Result<Vec<u8>> {
        self.output_of("generator", &self.generator, seed, None)
    }

    fn try_input(&self, seed: u64, input: Vec<u8>) -> Result<Option<Failure>> {
        let expected = self.output_of("brute force", &self.brute, seed, Some(&input))?;
        let outcome = self.referee.judge(&self.case(&input, &expected))?;
        if outcome.verdict() == Verdict::JudgeFailed {
            let finding = &outcome.finding;
            return Err(Error::Failed(format!(
                "{} on seed {seed}\n{}",
                finding.headline, finding.evidence
            )));
        }
        Ok(outcome.verdict().is_failure().then_some(Failure { seed, input, expected, outcome }))
    }

    /// The generator gets the seed, and the brute force the `input`.
    fn output_of(
        &self,
        role: &str,
        program: &Program,
        seed: u64,
        input: Option<&[u8]>,
    ) -> Result<Vec<u8>> {
        let command = program.command(input.is_none().then(|| seed.to_string()));
        // A brute force may be a copy of the solution. A command's paths start where the user is.
        let files = match (program, input) {
            (Program::Rust { .. }, Some(_)) => self.terms.named_files.optional(),
            _ => NamedFiles::default(),
        };
        let run = self.referee.run_helper(command, input.unwrap_or_default(), &self.terms, &files);
        let run =
            run.map_err(|fault| Error::Failed(format!("the {role} does not start: {fault}")))?;
        if run.succeeded() {
            // A script on Windows ends its lines with CRLF, which a saved case loses too.
            return Ok(Data::as_judged(run.stdout));
        }
        let input = input.map(|input| head("input", input)).unwrap_or_default();
        let (ending, said) = (run.report.ending, tail("stderr", &program.readable(&run.stderr)));
        Err(Error::Failed(format!("the {role} failed on seed {seed} ({ending})\n{input}{said}")))
    }

    fn case(&self, input: &[u8], expected: &[u8]) -> Case {
        let (input, expected) = (Data::Bytes(input.into()), Some(Data::Bytes(expected.into())));
        Case { name: String::new(), input, expected, terms: self.terms.clone() }
    }
}

/// When the last line was written.
#[derive(Default)]
struct Progress(Option<Instant>);

impl Progress {
    fn show(&mut self, message: &str) {
        show_progress(message);
        if !io::stderr().is_terminal()
            && self.0.is_none_or(|last| last.elapsed() >= PROGRESS_INTERVAL)
        {
            tell(message);
            self.0 = Some(Instant::now());
        }
    }
}

/// Returns the input's path. Another case of the same name stays, and an equal one is not repeated.
fn save(failure: &Failure, folder: &Path) -> Result<PathBuf> {
    let mut name = format!("{STRESS_PREFIX}{}", failure.seed);
    for attempt in 2.. {
        let [input, output, answer] =
            ["in", "out", "ans"].map(|kind| folder.join(&name).with_extension(kind));
        let holds = |path: &Path, bytes: &[u8]| read_bytes(path).is_ok_and(|old| old == bytes);
        if [&input, &output, &answer].iter().all(|path| path.symlink_metadata().is_err()) {
            output::create(&output, &failure.expected)?;
            output::create(&input, &failure.input)?;
            break;
        } else if holds(&input, &failure.input) && holds(&output, &failure.expected) {
            break;
        }
        name = format!("{STRESS_PREFIX}{}-{attempt}", failure.seed);
    }
    Ok(folder.join(name).with_extension("in"))
}
