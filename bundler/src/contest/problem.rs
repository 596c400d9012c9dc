//! What is known of a problem besides its cases.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::{Contest, fault_in, read_toml};
use crate::support::error::Result;
use crate::support::output;

/// As stored in `test/NAME/problem.toml`.
#[derive(Default, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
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
}

impl Problem {
    /// Titles repeat across contests, and several problems can share a page.
    pub fn is_same_as(&self, other: &Self) -> bool {
        (&self.title, &self.group, &self.url) == (&other.title, &other.group, &other.url)
    }

    /// What to tell the user, if the judge does not use the standard streams.
    pub fn named_files(&self) -> Option<String> {
        let files = [("input in", &self.input_file), ("output in", &self.output_file)];
        let wanted =
            files.iter().flat_map(|(what, file)| Some(format!("{what} {:?}", file.as_ref()?)));
        let wanted = wanted.collect::<Vec<_>>().join(" and its ");
        (!wanted.is_empty()).then(|| {
            format!(
                "the judge has this problem's {wanted}; `test` uses the standard streams, not files"
            )
        })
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

    /// A stored problem stays as it is: the user may have changed a limit.
    pub fn add_problem(&self, name: &str, problem: &Problem) -> Result<()> {
        let path = self.problem_path(name);
        let text = toml::to_string(problem).map_err(|error| fault_in(&path, &error.to_string()))?;
        output::create(&path, text).map(drop)
    }
}
