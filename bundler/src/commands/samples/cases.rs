//! Sample cases, in the formats that judges and contest tools store them.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde_json::Value;
use yaml_rust2::{Yaml, YamlLoader};

use super::compare::Tolerance;
use crate::support::error::{Error, Result, warn};
use crate::support::source::{decode, folder_of, read_text, shown};

pub struct Case {
    pub name: String,
    pub input: Data,
    pub expected: Data,
    pub time_limit: Option<Duration>,
    pub tolerance: Option<Tolerance>,
}

pub enum Data {
    File(PathBuf),
    Text(String),
}

impl Data {
    /// As a judge would have it: no byte-order mark, UTF-16 or CRLF.
    pub fn bytes(&self) -> Result<Vec<u8>> {
        match self {
            Self::Text(text) => Ok(text.replace("\r\n", "\n").into()),
            Self::File(path) => {
                let bytes = fs::read(path).map_err(Error::io("read", path))?;
                Ok(decode(path, &bytes).map_or(bytes, String::into_bytes))
            }
        }
    }
}

/// The cases in one file; none if it is of another kind.
pub fn read(path: &Path) -> Result<Vec<Case>> {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("in") => Ok(pair(path).into_iter().collect()),
        Some("yml" | "yaml") => cargo_compete(path),
        Some("prob") => cph(path),
        _ => Ok(Vec::new()),
    }
}

/// `NAME.in` with `NAME.out`, `NAME.ans` or `../out/NAME.out`.
fn pair(input: &Path) -> Option<Case> {
    let beside = input.with_extension("out");
    let apart = folder_of(input).join("..").join("out").join(beside.file_name()?);
    let Some(expected) =
        [input.with_extension("ans"), beside, apart].into_iter().find(|path| path.is_file())
    else {
        warn(&format!("{} has no expected output, and is skipped", shown(input)));
        return None;
    };
    let name = shown(&input.with_extension(""));
    let (input, expected) = (Data::File(input.into()), Data::File(expected));
    Some(Case { name, input, expected, time_limit: None, tolerance: None })
}

fn malformed(path: &Path, cause: impl std::fmt::Display) -> Error {
    Error::Failed(format!("cannot read the cases in {}: {cause}", shown(path)))
}

fn cargo_compete(path: &Path) -> Result<Vec<Case>> {
    let documents =
        YamlLoader::load_from_str(&read_text(path)?).map_err(|error| malformed(path, error))?;
    let Some(suite) = documents.first() else { return Ok(Vec::new()) };
    let text = |value: &Yaml| match value {
        Yaml::String(text) | Yaml::Real(text) => Some(text.clone()),
        Yaml::Integer(number) => Some(number.to_string()),
        Yaml::Boolean(value) => Some(value.to_string()),
        _ => None,
    };
    let float = &suite["match"]["Float"];
    let error = |key: &str| text(&float[key]).and_then(|text| text.parse().ok()).unwrap_or(0.0);
    let tolerance = float.as_hash().map(|_| Tolerance {
        absolute: error("absolute_error"),
        relative: error("relative_error"),
    });
    let mut cases = Vec::new();
    for (i, case) in suite["cases"].as_vec().into_iter().flatten().enumerate() {
        let name = text(&case["name"]).unwrap_or_else(|| format!("case {}", i + 1));
        let input =
            text(&case["in"]).ok_or_else(|| malformed(path, format!("{name} has no `in`")))?;
        let Some(expected) = text(&case["out"]) else {
            warn(&format!("{name} in {} has no expected output, and is skipped", shown(path)));
            continue;
        };
        let limit = text(&case["timelimit"]).or(text(&suite["timelimit"]));
        let limit = limit.map(|limit| {
            humantime::parse_duration(&limit)
                .map_err(|error| malformed(path, format!("timelimit: {error}")))
        });
        let (input, expected) = (Data::Text(input), Data::Text(expected));
        cases.push(Case { name, input, expected, time_limit: limit.transpose()?, tolerance });
    }
    Ok(cases)
}

fn cph(path: &Path) -> Result<Vec<Case>> {
    let problem: Value =
        serde_json::from_str(&read_text(path)?).map_err(|error| malformed(path, error))?;
    let tests = problem["tests"].as_array().ok_or_else(|| malformed(path, "it has no `tests`"))?;
    let time_limit =
        problem["timeLimit"].as_u64().filter(|&limit| limit > 0).map(Duration::from_millis);
    let case = |(i, test): (usize, &Value)| {
        let name = format!("test {}", i + 1);
        let field = |key: &str| {
            let text =
                test[key].as_str().ok_or_else(|| malformed(path, format!("{name} has no `{key}`")));
            text.map(|text| Data::Text(text.into()))
        };
        Ok(Case {
            input: field("input")?,
            expected: field("output")?,
            name,
            time_limit,
            tolerance: None,
        })
    };
    tests.iter().enumerate().map(case).collect()
}
