//! Programs that judge an output, and how they are called.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use super::convention::{Convention, cannot_start, looks_unstarted};
use super::excerpt::tail;
use super::process::{self, Ending, Limits};
use super::program::Program;
use super::suites::{OwnChecker, Terms};
use super::verdict::Finding;
use crate::pipeline::judge::LARGE_STACK;
use crate::support::cleanup::Scratch;
use crate::support::consulted;
use crate::support::error::{Error, Result};
use crate::support::source::shown;

const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(20);
const DEFAULT_OUTPUT_MIB: u32 = 16;

fn limits(terms: &Terms) -> Limits {
    Limits {
        time: terms.checker_time_limit.unwrap_or(DEFAULT_TIME_LIMIT),
        output: u64::from(terms.checker_output_mib.unwrap_or(DEFAULT_OUTPUT_MIB)) << 20,
        stack: Some(LARGE_STACK),
        memory: None,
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
    fn actual_path(&self) -> PathBuf {
        self.input.with_file_name("actual")
    }

    pub fn write_actual(&self, actual: &[u8]) -> Result<PathBuf> {
        self.scratch.write("actual", actual).map(|_| self.actual_path())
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
    let is_kattis = terms.checker == Some(OwnChecker::Validator);
    let convention = if is_kattis { Convention::Kattis } else { Convention::Testlib };
    opinion(convention, papers, actual, |actual| {
        let (command, stdin) = match is_kattis {
            true => (checker.command(papers.kattis_arguments(terms)?), actual),
            false => (checker.command([&papers.input, actual, &papers.expected]), &*papers.input),
        };
        let run = process::run(&command, stdin, limits(terms))?;
        let said = checker.readable(&[run.stdout, run.stderr].concat()) + &papers.feedback();
        Ok((run.report.ending, said))
    })
}

/// Runs a suite's own checker as its tool does, or returns `None` if that is beyond us.
pub fn ask_own(terms: &Terms, papers: &Papers, actual: &[u8]) -> Result<Option<Finding>> {
    let actual_path = papers.actual_path();
    let mut command;
    match &terms.checker {
        Some(OwnChecker::Bash { script, folder }) => {
            command = Command::new("bash");
            command.arg("-c").arg(script).current_dir(folder);
            command.env("INPUT", &papers.input).env("ACTUAL_OUTPUT", &actual_path);
            command.envs(papers.has_expected.then_some(("EXPECTED_OUTPUT", &papers.expected)));
        }
        Some(OwnChecker::Python(script)) => {
            consulted::note(script);
            script.metadata().map_err(Error::io("read the suite's checker", script))?;
            command = Command::new(if cfg!(windows) { "python" } else { "python3" });
            command.args([script, &papers.input, &actual_path]);
        }
        Some(OwnChecker::Validator | OwnChecker::Source(_)) | None => return Ok(None),
    }
    let nothing = papers.scratch.write("nothing", b"")?;
    let finding = opinion(Convention::Plain, papers, actual, |_| {
        let run = process::run(&command, &nothing, limits(terms))?;
        Ok((run.report.ending, String::from_utf8_lossy(&[run.stdout, run.stderr].concat()).into()))
    });
    finding.map(Some)
}

/// `run` runs the checker on the output at a path, and gives its ending and its words.
///
/// An interpreter that cannot start a script exits as a checker that rejects does. Its words tell
/// the two apart, if they stay the same for another output.
fn opinion(
    convention: Convention,
    papers: &Papers,
    actual: &[u8],
    run: impl Fn(&Path) -> Result<(Ending, String)>,
) -> Result<Finding> {
    let reply = run(&papers.write_actual(actual)?)?;
    let (ending, said) = &reply;
    let mut finding = convention.finding("checker", ending, said);
    if finding.verdict.is_failure() && looks_unstarted(said) {
        let expected = fs::read(&papers.expected).map_err(Error::io("read", &papers.expected))?;
        let other = if expected == actual { [actual, b"0\n"].concat() } else { expected };
        if run(&papers.write_actual(&other)?)? == reply {
            finding = cannot_start("checker", ending);
        }
    }
    Ok(finding.with_evidence(tail("the checker wrote", said)))
}

/// Says that the checker is not run, and how to have it run.
pub fn not_run(checker: &OwnChecker) -> String {
    let how = "pass --suite-checker to run it, or --checker for another";
    let build = "build it, and pass it as --checker";
    let (what, how) = match checker {
        OwnChecker::Bash { script, .. } => (format!("checker, {:?},", script.trim()), how),
        OwnChecker::Python(script) => (format!("checker, {script:?},"), how),
        OwnChecker::Source(file) => (format!("checker, {},", shown(file)), build),
        OwnChecker::Validator => ("validator".into(), build),
    };
    format!("the suite's own {what} is not run, so only the expected output can pass; {how}")
}
