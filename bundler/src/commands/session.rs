//! What `test` and `stress` share: a solution, its suite, and a referee under the same flags.

use std::path::PathBuf;
use std::time::Duration;

use super::opts::{Bundling, Judging};
use super::solution::Solution;
use crate::contest::{Contest, Problem, Rules};
use crate::judging::{Files, LONGEST_TIME, NamedFiles, Overrides, Program, Referee, Suite, Terms};
use crate::pipeline::{Bundle, Settings};
use crate::stages::check::Goal;
use crate::support::error::{Error, Result, note, warn};

pub struct Session {
    pub solution: Solution,
    settings: Settings,
    problem: Problem,
    rules: Rules,
}

/// The Rust files among the programs that flags name.
pub fn sources_of<'a>(programs: impl IntoIterator<Item = &'a String>) -> Vec<PathBuf> {
    let contest = Contest::here().ok().flatten();
    programs.into_iter().filter_map(|text| Program::source(text, contest.as_ref())).collect()
}

impl Session {
    pub fn new(solution: Solution, bundling: &Bundling) -> Result<Self> {
        let settings = solution.settings(bundling.settings())?;
        let (problem, rules) = match &solution.contest {
            Some(contest) => (contest.problem(&solution.name)?, contest.rules(&solution.name)?),
            None => Default::default(),
        };
        Ok(Self { settings, problem: problem.unwrap_or_default(), rules, solution })
    }

    pub fn bundle(&self) -> Result<Bundle> {
        let bundle = Bundle::new(&self.solution.file, &self.settings)?;
        bundle.check_size()?;
        bundle.tell_of_lost_features();
        Ok(bundle)
    }

    pub fn has_stored_interactor(&self) -> bool {
        self.rules.interactor.is_some()
    }

    /// The cases in `files`, under the terms that the contest folder stores.
    pub fn suite(&self, files: &Files) -> Result<Suite> {
        let Problem { time_limit_ms, input_file, output_file, .. } = &self.problem;
        let time_limit = time_limit_ms.map(|ms| Duration::from_millis(ms.into()));
        let named_files = NamedFiles::new(input_file.as_deref(), output_file.as_deref());
        let mut defaults = Terms {
            time_limit: time_limit.map(|limit| limit.min(LONGEST_TIME)),
            memory_mib: self.problem.memory_limit_mib,
            interactive: self.problem.interactive || self.has_stored_interactor(),
            named_files: named_files.map_err(|fault| {
                fault.with_help("mend `input-file` or `output-file` in the problem's problem.toml")
            })?,
            ..Terms::default()
        };
        let is_kattis = self.settings.judge.is_some_and(|judge| judge.name == "kattis");
        defaults.rule.ignore_case = self.rules.ignore_case.unwrap_or(is_kattis);
        Suite::read(files, &defaults)
    }

    pub fn program(&self, flag: &str, text: &str, goal: Goal) -> Result<Program> {
        Program::new(flag, text, Contest::here().ok().flatten().as_ref(), &self.settings, goal)
    }

    /// Compiles the solution, and the checker and interactor if they are Rust. A flag that says how
    /// to judge the output sets the stored checker aside.
    pub fn referee(
        &self,
        bundle: Bundle,
        flags: &Judging,
        interactor: Option<&str>,
    ) -> Result<Referee> {
        let rules = &self.rules;
        let has_other_way = flags.tolerance.is_some() || flags.ignore_case || flags.suite_checker;
        let stored_checker = rules.checker.as_ref().filter(|_| !has_other_way);
        if has_other_way && rules.checker.is_some() {
            note("the flags decide, so the problem's stored checker is not run");
        } else if stored_checker.is_some()
            && (rules.tolerance.is_some() || rules.ignore_case.is_some())
        {
            warn(
                "the problem's checker decides, so its `tolerance` and `ignore-case` are not used",
            );
        }
        let program = |role, flag: Option<&str>, stored: Option<&PathBuf>| match (flag, stored) {
            (Some(text), _) => self.program(role, text, Goal::Optimised).map(Some),
            (None, Some(file)) => Program::stored(role, file, &self.settings).map(Some),
            (None, None) => Ok(None),
        };
        let overrides = Overrides {
            time_limit: flags.time_limit,
            memory_mib: flags.memory_limit,
            output_mib: flags.output_limit,
            tolerance: flags.tolerance.or(rules.tolerance),
            ignore_case: flags.ignore_case || rules.ignore_case == Some(true),
            checker: program("checker", flags.checker.as_deref(), stored_checker)?,
            runs_suite_checker: flags.suite_checker,
            interactor: program("interactor", interactor, rules.interactor.as_ref())?,
        };
        Referee::new(bundle, overrides)
    }
}

/// Stores in the solution's problem what the flags say of its judging.
pub fn remember(solution: &Solution, flags: &Judging, interactor: Option<&str>) -> Result<()> {
    let contest = solution.contest_to_remember()?;
    let source = |text: &str| {
        Program::lone_source(text, contest).ok_or_else(|| {
            Error::Failed(format!("--remember stores a .rs file with no arguments, not {text:?}"))
        })
    };
    let rules = Rules {
        tolerance: flags.tolerance,
        ignore_case: flags.ignore_case.then_some(true),
        checker: flags.checker.as_deref().map(source).transpose()?,
        interactor: interactor.map(source).transpose()?,
    };
    contest.store_rules(&solution.name, &rules)?;
    let time_limit_ms = flags.time_limit.map(|time| time.as_micros().div_ceil(1000) as u32);
    contest.store_limits(&solution.name, time_limit_ms, flags.memory_limit)?;
    if flags.output_limit.is_some() || flags.suite_checker {
        warn("--output-limit and --suite-checker are not remembered");
    }
    note(&format!("problem {} remembers how it is judged", solution.name));
    Ok(())
}
