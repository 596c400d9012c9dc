//! Whose fault it is that a bundle does not compile. Each way out is tried before it is offered.

use super::complaints::show_with_advice;
use super::suspects::may_miss_pruned_code;
use super::{Bundle, Settings};
use crate::model::{CrateId, SOLUTION};
use crate::stages::check::{Compiler, Report, Separately};
use crate::stages::emit::Layout;
use crate::support::error::Error;

/// What rustc says where a trait of one copy of a crate meets a type of the other.
const MISMATCHES: [&str; 4] = ["E0271", "E0277", "E0308", "E0599"];
/// What it says of a name, method or impl that is not there.
const ABSENCES: [&str; 9] =
    ["", "E0046", "E0277", "E0405", "E0412", "E0425", "E0432", "E0433", "E0599"];

/// Across crates, some ambiguous names draw only a warning.
const AMBIGUOUS: &str = "E0659";

/// Often found only for one call's types, and so not when the crates are checked apart.
const FAILED_CONSTANT: &str = "E0080";

impl Bundle {
    /// Shows the errors, and returns the last word on them.
    pub(super) fn blame(&mut self, compiler: &Compiler, mut report: Report) -> Error {
        let was_asked = std::mem::take(&mut self.settings.minify);
        // From here on only readable text is of use.
        (self.judge.limit, self.settings.size_limit) = (None, Some(usize::MAX));
        if self.layout != Layout::Readable {
            self.emit_as(Layout::Readable);
            match self.compile(compiler, self.checking_goal()) {
                Ok(readable) if !readable.passed => report = readable,
                _ if was_asked => {
                    return ours("minifying breaks it").with_help("leave out --minify");
                }
                _ => return ours("making it fit breaks it").with_help("use less of the libraries"),
            }
        }
        show_with_advice(&report, &self.program, &self.text);
        let faults = report.faults(&self.text);
        let (code, place) = faults.first().copied().unwrap_or_default();
        let krate = place.map_or(SOLUTION, |site| self.program.files[site.file].krate);
        let at = place.map(|site| format!(" at {}", self.program.place(site))).unwrap_or_default();
        let users = || Error::Failed(format!("your code does not compile{at}"));
        if (self.settings.plain || !self.given_up.is_empty())
            && self.works(compiler, Settings { plain: false, ..self.settings.clone() })
        {
            let message = format!(
                "the bundle does not compile{at} without a feature that is listed as optional"
            );
            return Error::Failed(message).with_help(
                "protect that feature with --keep, or take it out of `optional-features`",
            );
        }
        if let Some(copy) = self.second_copy().filter(|_| MISMATCHES.contains(&code)) {
            return Error::Failed(format!(
                "the bundle does not compile{at}. If `cargo check` passes, this is why:\n{copy}"
            ));
        }
        if code == AMBIGUOUS && krate == SOLUTION {
            return Error::Failed(format!(
                "two globs bring the name{at}, which a bundle cannot allow"
            ))
            .with_help("import the one that you mean by its name");
        }
        if code == FAILED_CONSTANT
            || (self.is_plain() && krate == SOLUTION && !ABSENCES.contains(&code))
        {
            return users();
        }
        let apart = Separately::new(compiler, &self.program, &self.reach, &[])
            .verdict()
            .unwrap_or_default();
        let is_lint = code.starts_with(char::is_lowercase);
        if apart != Some(true)
            && !self.settings.no_prune
            && (krate != SOLUTION || may_miss_pruned_code(&report, &self.program, &self.reach))
            && self.works(compiler, Settings { no_prune: true, ..self.settings.clone() })
        {
            return ours("pruning drops something that it needs")
                .with_help("pass --no-prune, which gets past this");
        }
        match apart {
            Some(false) => users(),
            // Apart, lints are capped.
            Some(true)
                if is_lint
                    && krate == SOLUTION
                    && self.reach.moved_crates(&self.program).is_empty() =>
            {
                users()
            }
            Some(true) => self.joining_fault(compiler, krate, &at),
            None => Error::Failed(format!("the bundle does not compile{at}")).with_help(
                "if that line compiles unbundled, the fault is the bundler's: write it another way",
            ),
        }
    }

    /// Whether it is the solution's one file in its own edition, with `ntlib` or the judge's crates
    /// but not both, as names from the two can clash.
    fn is_plain(&self) -> bool {
        let program = &self.program;
        let own_files = program.files.iter().filter(|file| file.krate == SOLUTION).count();
        own_files == 1
            && program.crates[SOLUTION].edition == program.edition
            && self.reach.modules.keys().all(|&krate| program.crates[krate].is_ntlib())
            && (self.reach.modules.is_empty() || self.reach.left_out(program).is_empty())
    }

    /// The crates compile apart, so joining them is what breaks `krate`.
    fn joining_fault(&self, compiler: &Compiler, krate: CrateId, at: &str) -> Error {
        let (own, edition) = (self.program.crates[krate].edition, self.program.edition);
        let other = Settings { edition: Some(own), ..self.settings.clone() };
        let is_edition = own != edition && self.works(compiler, other);
        let (own_year, year) = (own.year(), edition.year());
        let fault = match (is_edition, krate) {
            (true, SOLUTION) => Error::Failed(format!(
                "your code{at} is valid in its edition {own_year}, but the bundle's is {year}"
            )),
            (true, _) => {
                ours(&format!("it cannot take the code{at} from edition {own_year} to {year}"))
            }
            (false, _) => ours(&format!(
                "the code{at} compiles in its own crate, but not once crates are joined"
            )),
        };
        let imported = self.program.imported_as(krate);
        fault.with_help(if is_edition && self.judge.takes(own) {
            format!(
                "pass --edition {own_year}, which gets past this, if the judge has that edition"
            )
        } else if self.program.crates[krate].from_registry {
            format!(
                "do without that item, or pass --exclude {} if the judge has that crate",
                imported.package
            )
        } else if is_edition {
            format!(
                "write that line for edition {year}; `cargo fix --edition` can upgrade a package"
            )
        } else {
            "write that line another way: a plain path from `crate::` or `$crate::` is the safest"
                .into()
        })
    }

    fn works(&self, compiler: &Compiler, settings: Settings) -> bool {
        Self::quietly(&self.file, &settings)
            .and_then(|mut other| {
                other.migrate(compiler).and_then(|_| other.compile(compiler, self.checking_goal()))
            })
            .is_ok_and(|report| report.passed)
    }

    pub(super) fn second_copy(&self) -> Option<Error> {
        let copies = self.reach.second_copies(&self.program);
        let name = |krate: CrateId| &self.program.crates[krate].package;
        let (&copy, &supplied) = copies.first_key_value()?;
        let imported = &self.program.imported_as(copy).package;
        let all: Vec<String> = copies.keys().map(|&copy| format!("`{}`", name(copy))).collect();
        let message = format!(
            "{} is bundled, but the judge's `{}` has its own copy, and the two copies' traits and types do not mix",
            all.join(", "),
            name(supplied)
        );
        Some(Error::Failed(message).with_help(format!(
            "use only what `{}` exports, or pass --exclude {imported} if the judge has that crate too",
            name(supplied)
        )))
    }
}

fn ours(cause: &str) -> Error {
    Error::Failed(format!("the bundle does not compile, and the fault is the bundler's: {cause}"))
}
