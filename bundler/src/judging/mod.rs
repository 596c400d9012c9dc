//! Runs a compiled solution on cases, and gives the verdicts.

mod checker;
mod compare;
mod convention;
mod diagnosis;
mod excerpt;
mod interaction;
mod named_files;
mod process;
mod program;
mod referee;
mod suites;
mod tolerance;
mod verdict;

pub use self::diagnosis::Diagnosis;
pub use self::excerpt::{head, tail};
pub use self::named_files::NamedFiles;
pub use self::process::warden::serve_if_asked;
pub use self::program::Program;
pub use self::referee::{Overrides, Referee};
pub use self::suites::{Case, Data, Files, LONGEST_TIME, STRESS_PREFIX, Suite, Terms};
pub use self::tolerance::Tolerance;
pub use self::verdict::{Outcome, Verdict};
