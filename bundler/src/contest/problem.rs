//! What is known of a problem besides its cases.

use std::path::PathBuf;

use serde::Deserialize;

use super::Contest;
use super::address::Address;
use super::settings::{edit_toml, read_toml, set_value};
use crate::support::error::Result;

pub(super) const KEYS: [&str; 14] = [
    "title",
    "group",
    "url",
    "judge",
    "time-limit-ms",
    "memory-limit-mib",
    "interactive",
    "input-file",
    "output-file",
    "tolerance",
    "ignore-case",
    "checker",
    "interactor",
    "keep",
];

/// As stored in `test/NAME/problem.toml`.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub struct Problem {
    pub title: String,
    pub group: String,
    pub url: String,
    pub judge: Option<String>,
    pub time_limit_ms: Option<u32>,
    pub memory_limit_mib: Option<u32>,
    pub interactive: bool,
    /// A name or a pattern, in place of standard input.
    pub input_file: Option<String>,
    pub output_file: Option<String>,
    /// The optional features that its bundle does not give up.
    pub keep: Vec<String>,
}

impl Problem {
    /// Titles repeat across contests and change with the language; several problems can share a
    /// page, and one can have several. So samples decide where the addresses cannot.
    pub fn is_same_as(&self, other: &Self, has_same_samples: impl Fn() -> bool) -> bool {
        let (here, there) = (Address::new(&self.url), Address::new(&other.url));
        if here.site != there.site {
            return false;
        }
        if let Some(ids) = here.problem_id(&self.title).zip(there.problem_id(&other.title)) {
            return ids.0 == ids.1;
        }
        if self.title == other.title {
            return (here == there && self.group == other.group) || has_same_samples();
        }
        let is_other_view = here == there && self.url != other.url;
        is_other_view && self.label() == other.label() && has_same_samples()
    }

    /// What stands before the name in `A. Name` or `A - Name`.
    fn label(&self) -> Option<&str> {
        self.title.split_once(['.', '-', ':']).map(|(label, _)| label)
    }

    /// The user wrote it by hand, for its limits alone.
    pub fn is_anonymous(&self) -> bool {
        self.title.is_empty() && self.url.is_empty()
    }
}

impl Contest {
    pub(super) fn problem_path(&self, name: &str) -> PathBuf {
        self.cases_folder(name).join("problem.toml")
    }

    pub fn problem(&self, name: &str) -> Result<Option<Problem>> {
        read_toml(&self.problem_path(name))
    }

    /// Those that can be read, with their names.
    pub fn problems(&self) -> Vec<(String, Problem)> {
        let folders = self.root.join("test").read_dir().into_iter().flatten().flatten();
        let names = folders.flat_map(|folder| folder.file_name().into_string());
        names.filter_map(|name| self.problem(&name).ok()?.map(|problem| (name, problem))).collect()
    }

    /// The limits replace those that are stored. All else only fills gaps.
    pub fn store_problem(&self, name: &str, problem: &Problem) -> Result<()> {
        edit_toml(&self.problem_path(name), |file| {
            let texts = [
                ("title", Some(&problem.title)),
                ("group", Some(&problem.group)),
                ("url", Some(&problem.url)),
                ("judge", problem.judge.as_ref()),
                ("input-file", problem.input_file.as_ref()),
                ("output-file", problem.output_file.as_ref()),
            ];
            for (key, text) in texts.into_iter().filter_map(|(key, text)| Some((key, text?))) {
                file.entry(key).or_insert(text.into());
            }
            file.entry("interactive").or_insert(problem.interactive.into());
        })?;
        self.store_limits(name, problem.time_limit_ms, problem.memory_limit_mib)
    }

    pub fn store_kept_features(&self, name: &str, features: &[String]) -> Result<()> {
        let list = toml_edit::Array::from_iter(features);
        edit_toml(&self.problem_path(name), |file| set_value(&mut file["keep"], list))
    }

    pub fn store_limits(&self, name: &str, ms: Option<u32>, mib: Option<u32>) -> Result<()> {
        edit_toml(&self.problem_path(name), |file| {
            for (key, limit) in [("time-limit-ms", ms), ("memory-limit-mib", mib)] {
                limit.inspect(|&limit| set_value(&mut file[key], i64::from(limit)));
            }
        })
    }
}
