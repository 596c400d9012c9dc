//! The compiler as a safety net: it finds what editions change, and sees each bundle before the judge.

use std::path::Path;
use std::time::Duration;

use super::Bundle;
use crate::model::{CrateId, SOLUTION, SOLUTION_FILE};
use crate::stages::check::{self, Compiler, Goal, Migration, Report};
use crate::stages::emit::{self, Layout};
use crate::support::cleanup::Scratch;
use crate::support::error::{Error, Result, note, warn};

pub(super) const MOST_WARNINGS: usize = 10;

/// A check that nobody asked for must not hold up a submission. A huge table can take rustc minutes.
const LONGEST_QUICK_CHECK: Duration = Duration::from_secs(20);

impl Bundle {
    /// Builds the program, and the judge's crates before it.
    pub fn check(&mut self) -> Result<()> {
        let scratch = Scratch::new()?;
        self.build_with(&self.full_compiler(scratch.path())?, Goal::Unoptimised).map(drop)
    }

    /// A compiler that has the judge's crates.
    pub(super) fn full_compiler(&self, folder: &Path) -> Result<Compiler> {
        let mut compiler = self.compiler(folder);
        compiler.build_judge_crates(&self.program, &self.reach)?;
        Ok(compiler)
    }

    pub(super) fn build_with(&mut self, compiler: &Compiler, goal: Goal) -> Result<Report> {
        let advise =
            |error: Error| error.with_help("put a working rustc on PATH, or name it in RUSTC");
        let migration = self.migrate(compiler).map_err(advise)?;
        let report = self.compile_for_judge(compiler, goal).map_err(advise)?;
        if !report.passed {
            return Err(self.blame(compiler, report));
        }
        report.show(&self.program, &self.text, |_| None);
        self.tell_of(&migration);
        self.warn_of_moves(migration.unchecked);
        self.warn_of_features();
        Ok(report)
    }

    /// Compiles it as far as errors can be found. Where that cannot be done, it only says so.
    pub fn check_quickly(&mut self) -> Result<()> {
        let mut unchecked = self.reach.moved_crates(&self.program);
        match self.try_check(&mut unchecked) {
            Ok(None) => self.warn_of_moves(unchecked),
            Ok(Some(fault)) => return Err(fault),
            Err(obstacle) => {
                let cause = obstacle.to_string();
                let cause = cause.lines().next().unwrap_or_default();
                let moves =
                    self.moves(unchecked).map(|moves| format!("; {moves}")).unwrap_or_default();
                warn(&format!("the bundle is not checked: {cause}{moves}"));
                self.warn_of_second_copies();
            }
        }
        self.warn_of_features();
        Ok(())
    }

    /// Migrates it, and says what may still change its meaning.
    pub(super) fn migrate_or_warn(&mut self) {
        let migration = Scratch::new().and_then(|scratch| {
            let compiler = self.full_compiler(scratch.path())?;
            self.migrate(&compiler)
        });
        match migration {
            Ok(migration) => {
                self.tell_of(&migration);
                self.warn_of_moves(migration.unchecked);
            }
            Err(_) => self.warn_of_moves(self.reach.moved_crates(&self.program)),
        }
    }

    /// Names the risks that a check would have looked into.
    pub fn skip_check(&self) {
        self.warn_of_moves(self.reach.moved_crates(&self.program));
        self.warn_of_second_copies();
        self.warn_of_features();
    }

    /// The bundle's fault, if it has one; an error is an obstacle to telling.
    fn try_check(&mut self, unchecked: &mut Vec<CrateId>) -> Result<Option<Error>> {
        let scratch = Scratch::new()?;
        let mut compiler = self.compiler(scratch.path());
        // Without the judge's crates, those that do not use them can still be migrated.
        let built = compiler.build_judge_crates(&self.program, &self.reach);
        compiler.use_cache();
        compiler.patience = Some(LONGEST_QUICK_CHECK);
        let migration = self.migrate(&compiler)?;
        *unchecked = migration.unchecked.iter().copied().collect();
        built.inspect_err(|_| self.tell_of(&migration))?;
        let report = self.compile_for_judge(&compiler, self.checking_goal())?;
        if !report.passed {
            return Ok(Some(self.blame(&compiler, report)));
        }
        self.tell_of(&migration);
        Ok(None)
    }

    fn compiler(&self, folder: &Path) -> Compiler {
        Compiler::new(&self.program, folder, self.judge.cfg, self.judge.stack_bytes())
    }

    /// Rewrites what rustc knows how to keep the same in the bundle's edition.
    pub(super) fn migrate(&mut self, compiler: &Compiler) -> Result<Migration> {
        let features = self.drop_features();
        let mut migration = Migration::default();
        let Self { program, reach, .. } = self;
        if !reach.moved_crates(program).is_empty() {
            let readable = emit::bundle(program, reach, Layout::Readable);
            migration = check::migrate(compiler, program, reach, &readable)?;
            for edit in migration.fixes.values().flatten() {
                program.files[edit.site.file].edits.push(edit.clone());
            }
            self.emit();
        }
        self.restore_features_if_needed(compiler, features)?;
        Ok(migration)
    }

    /// Cargo caps the lints of other people's crates, so any that is an error in them is allowed.
    pub(super) fn compile(&mut self, compiler: &Compiler, goal: Goal) -> Result<Report> {
        loop {
            let report = compiler.compile(&self.text, self.program.edition, goal)?;
            let allowed = &mut self.program.notes.denied_lints;
            let known = allowed.len();
            for (code, place) in report.faults(&self.text) {
                let is_lint = code.starts_with(char::is_lowercase)
                    && !allowed.iter().any(|lint| lint == code);
                if is_lint
                    && place.is_some_and(|site| self.program.files[site.file].krate != SOLUTION)
                {
                    allowed.push(code.into());
                }
            }
            if allowed.len() == known {
                return Ok(report);
            }
            self.emit();
        }
    }

    fn tell_of(&self, migration: &Migration) {
        let (program, year) = (&self.program, self.program.edition.year());
        let own = migration.fixes.keys().filter(|site| site.file == SOLUTION_FILE);
        let places: Vec<String> = own.map(|&site| program.place(site)).collect();
        if !places.is_empty() {
            note(&format!("rewritten to mean the same in edition {year}: {}", places.join(", ")));
        }
        for &(site, change) in migration.changes.iter().take(MOST_WARNINGS) {
            let own = program.crates[program.files[site.file].krate].edition.year();
            warn(&format!(
                "{}: this goes from edition {own} to {year}, and {change}",
                program.place(site)
            ));
        }
        if let Some(more @ 1..) = migration.changes.len().checked_sub(MOST_WARNINGS) {
            warn(&format!("{more} more places may change their meaning in edition {year}"));
        }
    }

    fn moves(&self, unchecked: impl IntoIterator<Item = CrateId>) -> Option<String> {
        let describe = |id: CrateId| {
            let krate = &self.program.crates[id];
            let name =
                if id == SOLUTION { "the solution".into() } else { format!("`{}`", krate.package) };
            format!("{name} ({})", krate.edition.year())
        };
        let moved: Vec<String> = unchecked.into_iter().map(describe).collect();
        let year = self.program.edition.year();
        (!moved.is_empty())
            .then(|| format!("edition {year} may change the meaning of {}", moved.join(", ")))
    }

    fn warn_of_moves(&self, unchecked: impl IntoIterator<Item = CrateId>) {
        if let Some(moves) = self.moves(unchecked) {
            warn(&format!("{moves}, which is not checked"));
        }
    }

    fn warn_of_second_copies(&self) {
        if let Some(copy) = self.second_copy() {
            warn(&copy.to_string());
        }
    }
}
