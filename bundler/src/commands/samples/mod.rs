//! `bundler test`: runs the compiled bundle on sample cases.

mod cases;
mod compare;
mod find;
mod process;

use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anstyle::AnsiColor;

use self::cases::Case;
use self::compare::Tolerance;
use self::process::{Ending, Limits, Run};
use super::opts::TestOpts;
use crate::pipeline::Bundle;
use crate::stages::check;
use crate::support::error::{Error, Result, tell};
use crate::support::output;

const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(2);
const CHECKER_LIMITS: Limits = Limits { time: Duration::from_secs(20), output: 16 << 20 };

struct Verdict {
    name: &'static str,
    details: String,
}

struct Tester<'a> {
    options: &'a TestOpts,
    folder: &'a Path,
    program: PathBuf,
    stack_bytes: Option<u64>,
    checker: Option<Vec<String>>,
}

pub fn test(options: &TestOpts) -> Result<()> {
    let mut bundle = Bundle::new(&options.file, &options.bundling.settings())?;
    bundle.check_size()?;
    let cases = find::cases(&options.file, options.cases.as_deref())?;
    let checker = options.checker.as_deref().map(checker_words).transpose()?;
    let scratch = output::scratch_folder()?;
    bundle.build(scratch.path(), check::Goal::Optimised)?;
    let program = check::program_path(scratch.path());
    let stack_bytes = bundle.judge.stack;
    let tester = Tester { options, folder: scratch.path(), program, stack_bytes, checker };

    let mut failed = 0;
    for (i, case) in cases.iter().enumerate() {
        let (failure, time) =
            with_progress(&format!("running {} of {}", i + 1, cases.len()), || tester.judge(case))?;
        let (colour, name) =
            failure.as_ref().map_or((AnsiColor::Green, "AC"), |v| (AnsiColor::Red, v.name));
        let style = colour.on_default().bold();
        tell(&format!("{style}{name:<3}{style:#} {:>5} ms  {}", time.as_millis(), case.name));
        if let Some(verdict) = failure {
            // Later failures get their first line only, so that the first stays on the screen.
            let shown = if failed == 0 { usize::MAX } else { 1 };
            verdict.details.lines().take(shown).for_each(|line| tell(&format!("    {line}")));
            failed += 1;
        }
    }
    let summary = format!("{} of {} cases passed", cases.len() - failed, cases.len());
    if failed > 0 {
        return Err(Error::Failed(summary));
    }
    tell(&summary);
    Ok(())
}

fn with_progress<T>(message: &str, work: impl FnOnce() -> T) -> T {
    let show = |text: &str| {
        if io::stderr().is_terminal() {
            let _ = write!(io::stderr(), "{text}\r");
        }
    };
    show(message);
    let result = work();
    show(&" ".repeat(message.len()));
    result
}

/// No shell runs the command: it is split into words, and the file names are added as they are.
fn checker_words(command: &str) -> Result<Vec<String>> {
    let words = if Path::new(command).is_file() {
        Some(vec![Path::new(".").join(command).display().to_string()])
    } else {
        shlex::split(&if cfg!(windows) { command.replace('\\', "\\\\") } else { command.into() })
    };
    let words = words.filter(|words| !words.is_empty());
    words.ok_or_else(|| {
        Error::Failed(format!("--checker {command:?} is empty or has an unclosed quote"))
    })
}

impl Tester<'_> {
    fn write(&self, name: &str, bytes: &[u8]) -> Result<PathBuf> {
        let path = self.folder.join(name);
        fs::write(&path, bytes).map_err(Error::io("write", &path))?;
        Ok(path)
    }

    fn command(&self) -> Command {
        let Some(bytes) = self.stack_bytes.filter(|_| cfg!(unix)) else {
            return Command::new(&self.program);
        };
        let mut shell = Command::new("/bin/sh");
        let script = format!("ulimit -s {} 2>/dev/null; exec \"$0\"", bytes >> 10);
        shell.arg("-c").arg(script).arg(&self.program);
        shell
    }

    /// What is wrong, if anything, and the time taken.
    fn judge(&self, case: &Case) -> Result<(Option<Verdict>, Duration)> {
        let input = self.write("input", &case.input.bytes()?)?;
        let limits = Limits {
            time: self.options.time_limit.or(case.time_limit).unwrap_or(DEFAULT_TIME_LIMIT),
            output: u64::from(self.options.output_limit) << 20,
        };
        let mut command = self.command();
        command.env("RUST_BACKTRACE", "0");
        let Run { ending, time, stdout, stderr } = process::run(&mut command, &input, limits)?;
        let fail = |name, details| Some(Verdict { name, details });
        let verdict = match ending {
            Ending::OutOfTime => {
                fail("TLE", format!("time limit exceeded: killed after {:?}", limits.time))
            }
            Ending::TooMuchOutput => {
                fail("OLE", format!("output limit exceeded: over {} MiB", limits.output >> 20))
            }
            Ending::Exited(status) if !status.success() => {
                let place = self.options.file.display().to_string();
                let stderr = compare::tail(&stderr)
                    .replace(&*check::source_path(self.folder).to_string_lossy(), &place);
                fail("RE", format!("runtime error: {status}\n{stderr}"))
            }
            Ending::Exited(_) => match &self.checker {
                Some(words) => self.ask_checker(words, &input, &stdout, &case.expected.bytes()?)?,
                None => {
                    let tolerance = self.options.tolerance.map(Tolerance::both).or(case.tolerance);
                    compare::mismatch(&case.expected.bytes()?, &stdout, tolerance)
                        .and_then(|diff| fail("WA", diff))
                }
            },
        };
        Ok((verdict, time))
    }

    fn ask_checker(
        &self,
        words: &[String],
        input: &Path,
        actual: &[u8],
        expected: &[u8],
    ) -> Result<Option<Verdict>> {
        let mut command = Command::new(&words[0]);
        command
            .args(&words[1..])
            .arg(input)
            .arg(self.write("actual", actual)?)
            .arg(self.write("expected", expected)?);
        let run = process::run(&mut command, input, CHECKER_LIMITS)?;
        let (name, what) = match run.ending {
            Ending::Exited(status) => match status.code() {
                Some(0) => return Ok(None),
                Some(1) => ("WA", "wrong answer".into()),
                Some(2) => ("PE", "bad presentation".into()),
                _ => ("ERR", format!("the checker failed with {status}")),
            },
            _ => ("ERR", "the checker ran out of time or output".into()),
        };
        let said = compare::tail(&[run.stdout, run.stderr].concat());
        Ok(Some(Verdict { name, details: format!("{what}\n{said}") }))
    }
}
