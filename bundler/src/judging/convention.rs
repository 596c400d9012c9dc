//! How a checker or an interactor tells its verdict.

use super::process::Ending;
use super::tolerance::finite;
use super::verdict::{Finding, Verdict};

/// What shells, Python, Node, Java, Perl, Ruby and the dynamic linker say when a program's own code
/// is missing or malformed, in lower case.
const START_FAILURES: [&str; 17] = [
    "can't open",
    "cannot open",
    "no such file",
    "not found",
    "permission denied",
    "is a directory",
    "syntax error",
    "syntaxerror",
    "indentationerror",
    "taberror",
    "importerror",
    "modulenotfounderror",
    "nameerror",
    "loaderror",
    "cannot find module",
    "could not find or load",
    "unable to access jarfile",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Convention {
    Testlib,
    Kattis,
    /// Of cargo-compete and CPH: anything but success rejects.
    Plain,
}

impl Convention {
    /// `said` is what the program wrote.
    pub fn finding(self, role: &str, ending: &Ending, said: &str) -> Finding {
        let says = |verdict, what: &str| Finding::new(verdict, format!("{what}, says the {role}"));
        let failed = || Finding::new(Verdict::JudgeFailed, format!("the {role} failed ({ending})"));
        let after = |words: &str| said.lines().find_map(|line| line.strip_prefix(words));
        let &Ending::Code(code) = ending else { return failed() };
        match (self, code) {
            // Its exit status is then the score, which may be 0.
            (Self::Testlib, _) if after("partially correct").is_some() => {
                says(Verdict::Points, "partially correct")
            }
            (Self::Testlib | Self::Plain, 0) | (Self::Kattis, 42) => Finding::accepted(),
            // A shell's word that it could not run a command.
            (_, 126 | 127) => cannot_start(role, ending),
            (Self::Testlib, 1) | (Self::Kattis, 43) | (Self::Plain, _) => {
                says(Verdict::WrongAnswer, "wrong answer")
            }
            (Self::Testlib, 2) => says(Verdict::BadPresentation, "bad presentation"),
            (Self::Testlib, 4 | 8) if after("wrong output").or(after("unexpected eof")).is_some() => {
                says(Verdict::BadPresentation, "bad presentation")
            }
            (Self::Testlib, 7) => {
                match after("points").and_then(|rest| finite(rest.split_whitespace().next()?)) {
                    Some(0.0) => says(Verdict::WrongAnswer, "0 points"),
                    Some(points) => says(Verdict::Points, &format!("{points} points")),
                    None => says(Verdict::Points, "some points"),
                }
            }
            (Self::Testlib, 42 | 43) => failed().with_hint(Some(
                "that is a Kattis verdict; such a program needs a package that declares its validation",
            )),
            (Self::Kattis, 0 | 1) => {
                failed().with_hint(Some("at Kattis, exit status 42 accepts and 43 rejects"))
            }
            _ => failed(),
        }
    }
}

/// Whether these could be the words of an interpreter that never got to run its script.
pub fn looks_unstarted(said: &str) -> bool {
    let said = said.to_lowercase();
    START_FAILURES.iter().any(|failure| said.contains(failure))
}

pub fn cannot_start(role: &str, ending: &Ending) -> Finding {
    Finding::new(Verdict::JudgeFailed, format!("the {role} failed: it cannot start ({ending})"))
}
