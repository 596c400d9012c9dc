//! Programs that judge an output, and the conventions by which they are called.

use std::ffi::OsString;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use super::excerpt::tail;
use super::process::{self, Ending, Limits};
use super::program::Program;
use super::suites::{OwnChecker, Terms};
use super::verdict::{Finding, Verdict};
use crate::support::cleanup::Scratch;
use crate::support::error::{Error, Result};

const LIMITS: Limits = Limits { time: Duration::from_secs(20), output: 16 << 20, stack: None };

/// How a checker or an interactor tells its verdict.
#[derive(Clone, Copy, PartialEq)]
pub enum Convention {
    Testlib,
    Kattis,
    /// Of cargo-compete and CPH: anything but success rejects.
    Plain,
}

impl Convention {
    pub fn finding(self, role: &str, ending: &Ending) -> Finding {
        let rejected = |verdict, what| Finding::new(verdict, format!("{what}, says the {role}"));
        let failed = || Finding::new(Verdict::JudgeFailed, format!("the {role} failed ({ending})"));
        match (self, ending) {
            (Self::Testlib | Self::Plain, Ending::Code(0)) | (Self::Kattis, Ending::Code(42)) => {
                Finding::accepted()
            }
            (Self::Testlib, Ending::Code(1))
            | (Self::Kattis, Ending::Code(43))
            | (Self::Plain, Ending::Code(_)) => rejected(Verdict::WrongAnswer, "wrong answer"),
            (Self::Testlib, Ending::Code(2)) => rejected(Verdict::BadPresentation, "bad presentation"),
            (Self::Testlib, Ending::Code(42 | 43)) => failed().with_hint(Some(
                "that is a Kattis verdict; such a program needs a package that declares its validation",
            )),
            (Self::Kattis, Ending::Code(0 | 1)) => {
                failed().with_hint(Some("at Kattis, exit status 42 accepts and 43 rejects"))
            }
            _ => failed(),
        }
    }
}

/// The files of one case, in a folder of their own.
pub struct Papers {
    pub scratch: Scratch,
    pub input: PathBuf,
    /// Empty if the case has none.
    pub expected: PathBuf,
    pub has_expected: bool,
}

impl Papers {
    pub fn new(input: &[u8], expected: Option<&[u8]>) -> Result<Self> {
        let scratch = Scratch::new()?;
        let absolute = |path: PathBuf| std::path::absolute(&path).unwrap_or(path);
        let (input, has_expected) = (absolute(scratch.write("input", input)?), expected.is_some());
        let expected = absolute(scratch.write("expected", expected.unwrap_or_default())?);
        Ok(Self { scratch, input, expected, has_expected })
    }

    /// Where the solution's output goes, or what a testlib interactor makes of it.
    pub fn write_actual(&self, actual: &[u8]) -> Result<PathBuf> {
        self.scratch.write("actual", actual).map(|_| self.input.with_file_name("actual"))
    }

    /// `INPUT EXPECTED FEEDBACK_DIR/`, and the package's flags.
    pub fn kattis_arguments(&self, terms: &Terms) -> Result<Vec<OsString>> {
        let folder = self.input.with_file_name("feedback").join("");
        fs::create_dir_all(&folder).map_err(Error::io("create", &folder))?;
        let paths = [&self.input, &self.expected, &folder].map(OsString::from);
        let flags = terms.validator_flags.iter().flatten().map(OsString::from);
        Ok(paths.into_iter().chain(flags).collect())
    }

    /// What a Kattis validator left in its folder.
    pub fn feedback(&self) -> String {
        let folder = self.input.with_file_name("feedback");
        let files = ["judgemessage.txt", "teammessage.txt", "judgeerror.txt"];
        let messages = files.iter().flat_map(|name| fs::read(folder.join(name)));
        messages.map(|bytes| format!("\n{}", String::from_utf8_lossy(&bytes))).collect()
    }
}

/// Asks the program of `--checker`.
pub fn ask(checker: &Program, terms: &Terms, papers: &Papers, actual: &[u8]) -> Result<Finding> {
    let actual = papers.write_actual(actual)?;
    let (convention, command, stdin) = if terms.checker == Some(OwnChecker::Validator) {
        (Convention::Kattis, checker.command(papers.kattis_arguments(terms)?), &actual)
    } else {
        let arguments = [&papers.input, &actual, &papers.expected];
        (Convention::Testlib, checker.command(arguments), &papers.input)
    };
    let run = process::run(&command, stdin, LIMITS)?;
    let said = checker.readable(&[run.stdout, run.stderr].concat()) + &papers.feedback();
    Ok(convention
        .finding("checker", &run.report.ending)
        .with_evidence(tail("the checker wrote", &said)))
}

/// Runs a suite's own checker as its tool does, or returns `None` if that is beyond us.
pub fn ask_own(checker: &OwnChecker, papers: &Papers, actual: &[u8]) -> Result<Option<Finding>> {
    let actual = papers.write_actual(actual)?;
    let mut command;
    match checker {
        OwnChecker::Bash { script, folder } => {
            command = Command::new("bash");
            command.arg("-c").arg(script).current_dir(folder);
            command.env("INPUT", &papers.input).env("ACTUAL_OUTPUT", &actual);
            command.envs(papers.has_expected.then_some(("EXPECTED_OUTPUT", &papers.expected)));
        }
        OwnChecker::Python(script) => {
            script.metadata().map_err(Error::io("read the suite's checker", script))?;
            command = Command::new(if cfg!(windows) { "python" } else { "python3" });
            command.args([script, &papers.input, &actual]);
        }
        OwnChecker::Validator => return Ok(None),
    }
    let run = process::run(&command, &papers.scratch.write("nothing", b"")?, LIMITS)?;
    let said =
        tail("the checker wrote", &String::from_utf8_lossy(&[run.stdout, run.stderr].concat()));
    Ok(Some(Convention::Plain.finding("checker", &run.report.ending).with_evidence(said)))
}

/// Says that the checker is not run, and how to have it run.
pub fn not_run(checker: &OwnChecker) -> String {
    let how = "pass --suite-checker to run it, or --checker for another";
    let (what, how) = match checker {
        OwnChecker::Bash { script, .. } => (format!("checker, {:?},", script.trim()), how),
        OwnChecker::Python(script) => (format!("checker, {script:?},"), how),
        OwnChecker::Validator => ("validator".into(), "build it, and pass it as --checker"),
    };
    format!("the suite's own {what} is not run, so only the expected output can pass; {how}")
}
