//! Sample cases, in the formats that judges and contest tools store them.

mod compete;
mod cph;
mod find;
mod kattis;
mod library_checker;
mod yaml;

use std::fmt::Display;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

pub use self::find::{Files, STRESS_PREFIX};
use super::compare::Rule;
use super::named_files::NamedFiles;
use crate::support::error::{Error, Result};
use crate::support::source::{canonical, decode, folder_of, has_extension, shown};

/// No limit is longer.
pub const LONGEST_TIME: Duration = Duration::from_secs(86_400);

#[derive(Default)]
pub struct Suite {
    pub cases: Vec<Case>,
    /// For a case that is new to the suite.
    pub terms: Terms,
}

pub struct Case {
    pub name: String,
    pub input: Data,
    pub expected: Option<Data>,
    pub terms: Terms,
}

/// How a suite wants a case judged.
#[derive(Clone, Default)]
pub struct Terms {
    pub time_limit: Option<Duration>,
    pub memory_mib: Option<u32>,
    pub output_mib: Option<u32>,
    pub code_bytes: Option<usize>,
    pub rule: Rule,
    pub checker: Option<OwnChecker>,
    pub checker_time_limit: Option<Duration>,
    pub checker_output_mib: Option<u32>,
    pub interactive: bool,
    pub named_files: NamedFiles,
    /// In a Kattis package, the arguments of its validator.
    pub validator_flags: Option<Vec<String>>,
}

/// A program that a suite names to judge its cases.
#[derive(Clone, PartialEq)]
pub enum OwnChecker {
    /// cargo-compete's.
    Bash { script: String, folder: PathBuf },
    /// CPH's.
    Python(PathBuf),
    /// A Kattis package's, which is source code in any language.
    Validator,
    /// Library Checker's, which is C++.
    Source(PathBuf),
}

impl OwnChecker {
    pub fn can_be_run(&self) -> bool {
        matches!(self, Self::Bash { .. } | Self::Python(_))
    }
}

pub enum Data {
    File(PathBuf),
    Bytes(Vec<u8>),
}

impl Data {
    fn text(text: &str) -> Self {
        Self::Bytes(text.replace("\r\n", "\n").into())
    }

    /// As a judge would have it: no byte-order mark, UTF-16 or CRLF.
    pub fn as_judged(bytes: Vec<u8>) -> Vec<u8> {
        decode(Path::new(""), &bytes).map_or(bytes, String::into_bytes)
    }

    pub fn bytes(&self) -> Result<Vec<u8>> {
        match self {
            Self::Bytes(bytes) => Ok(bytes.clone()),
            Self::File(path) => {
                fs::read(path).map(Self::as_judged).map_err(Error::io("read", path))
            }
        }
    }
}

impl Suite {
    /// Reads the cases in `files`. `defaults` hold where a file says nothing.
    pub fn read(files: &Files, defaults: &Terms) -> Result<Self> {
        let mut suites = Vec::new();
        for path in cph::without_strangers(&files.suites, &files.solution) {
            let read = if has_extension(path, "prob") { cph::read } else { compete::read };
            suites.extend(read(path, defaults)?);
        }
        let mut packages = kattis::Packages::new(defaults);
        let mut pairs = Vec::new();
        for input in &files.inputs {
            let in_package = packages.terms_of(input)?;
            pairs.push((input, in_package.or(library_checker::terms_of(input, defaults)?)));
        }
        let own_terms = suites.first().map(|suite| suite.terms.clone());
        let of_pairs = pairs.iter().find_map(|(_, terms)| terms.clone());
        let terms = own_terms.or(packages.terms_around(&files.solution)?).or(of_pairs);
        let terms = terms.unwrap_or(defaults.clone());
        let mut cases: Vec<Case> = suites.into_iter().flat_map(|suite| suite.cases).collect();
        let listed = cases.iter().filter_map(|case| match &case.input {
            Data::File(path) => Some(canonical(path)),
            Data::Bytes(_) => None,
        });
        let listed: Vec<PathBuf> = listed.collect();
        for (input, in_package) in pairs {
            if !listed.contains(&canonical(input)) {
                let usual = if find::is_from_stress(input) { &terms } else { defaults };
                cases.push(pair(input, in_package.unwrap_or_else(|| usual.clone())));
            }
        }
        Ok(Self { cases, terms })
    }
}

/// Where the expected output of `NAME.in` may be.
fn answer_paths(input: &Path) -> [PathBuf; 3] {
    let beside = input.with_extension("out");
    let apart =
        folder_of(input).join("..").join("out").join(beside.file_name().unwrap_or_default());
    [input.with_extension("ans"), beside, apart]
}

fn pair(input: &Path, terms: Terms) -> Case {
    let expected = answer_paths(input).into_iter().find(|path| path.is_file()).map(Data::File);
    Case {
        name: shown(&input.with_extension("")),
        input: Data::File(input.into()),
        expected,
        terms,
    }
}

/// A time limit as a suite gives it; `None` unless it is positive.
fn seconds(limit: f64) -> Option<Duration> {
    (limit > 0.0).then(|| Duration::from_secs_f64(limit.min(LONGEST_TIME.as_secs_f64())))
}

fn malformed(path: &Path, cause: impl Display) -> Error {
    Error::Failed(format!("cannot read the cases in {}: {cause}", shown(path)))
}
