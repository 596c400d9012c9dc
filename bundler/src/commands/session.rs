//! What `test` and `stress` share: a solution, its suite, and a referee under the same flags.

use std::path::PathBuf;
use std::time::Duration;

use super::opts::{Bundling, Judging};
use super::solution::Solution;
use crate::contest::Contest;
use crate::judging::{Files, LONGEST_TIME, Overrides, Program, Referee, Suite, Terms};
use crate::pipeline::{Bundle, Settings};
use crate::stages::check::Goal;
use crate::support::error::{Result, warn};

pub struct Session {
    pub solution: Solution,
    settings: Settings,
}

/// The Rust files among the programs that flags name.
pub fn sources_of<'a>(programs: impl IntoIterator<Item = &'a String>) -> Vec<PathBuf> {
    let contest = Contest::here().ok().flatten();
    programs.into_iter().filter_map(|text| Program::source(text, contest.as_ref())).collect()
}

impl Session {
    pub fn new(solution: Solution, bundling: &Bundling) -> Result<Self> {
        Ok(Self { settings: solution.settings(bundling.settings())?, solution })
    }

    pub fn bundle(&self) -> Result<Bundle> {
        let bundle = Bundle::new(&self.solution.file, &self.settings)?;
        bundle.check_size().map(|()| bundle)
    }

    /// The cases in `files`, under the limits that the contest folder stores.
    pub fn suite(&self, files: &Files) -> Result<Suite> {
        let stored = self.solution.contest.as_ref().map(|c| c.problem(&self.solution.name));
        let problem = stored.transpose()?.flatten().unwrap_or_default();
        problem.named_files().inspect(|files| warn(files));
        let time_limit = problem.time_limit_ms.map(|ms| Duration::from_millis(ms.into()));
        let mut defaults = Terms {
            time_limit: time_limit.map(|limit| limit.min(LONGEST_TIME)),
            memory_mib: problem.memory_limit_mib,
            interactive: problem.interactive,
            ..Terms::default()
        };
        defaults.rule.ignore_case = self.settings.judge.is_some_and(|judge| judge.name == "kattis");
        Suite::read(files, &defaults)
    }

    pub fn program(&self, flag: &str, text: &str, goal: Goal) -> Result<Program> {
        Program::new(flag, text, Contest::here().ok().flatten().as_ref(), &self.settings, goal)
    }

    /// Compiles the solution, and the checker and interactor if they are Rust.
    pub fn referee(
        &self,
        bundle: Bundle,
        flags: &Judging,
        interactor: Option<&str>,
    ) -> Result<Referee> {
        let program = |flag, text: Option<&str>| {
            text.map(|text| self.program(flag, text, Goal::Optimised)).transpose()
        };
        let overrides = Overrides {
            time_limit: flags.time_limit,
            output_mib: flags.output_limit,
            tolerance: flags.tolerance,
            ignore_case: flags.ignore_case,
            checker: program("checker", flags.checker.as_deref())?,
            runs_suite_checker: flags.suite_checker,
            interactor: program("interactor", interactor)?,
        };
        Referee::new(bundle, overrides)
    }
}
