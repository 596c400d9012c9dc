//! CPH's `.cph/.FILE_HASH.prob`, where HASH is the MD5 of the solution's path.

use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::Deserialize;

use super::{Case, Data, LONGEST_TIME, OwnChecker, Suite, Terms, malformed};
use crate::judging::compare::{Rule, Spacing};
use crate::support::error::{Result, warn};
use crate::support::source::{canonical, folder_of, has_extension, read_text, shown, stem_of};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Stored {
    tests: Vec<Test>,
    time_limit: Option<f64>,
    memory_limit: Option<f64>,
    interactive: Option<bool>,
    custom_checker_path: Option<String>,
    src_path: Option<PathBuf>,
}

#[derive(Deserialize)]
struct Test {
    input: String,
    output: String,
}

fn stored(path: &Path) -> Result<Stored> {
    serde_json::from_str(&read_text(path)?).map_err(|error| malformed(path, error))
}

pub fn read(path: &Path, defaults: &Terms) -> Result<Option<Suite>> {
    let stored = stored(path)?;
    let script = stored.custom_checker_path.as_deref().map(str::trim).filter(|s| !s.is_empty());
    let positive = |limit: Option<f64>| limit.filter(|&limit| limit >= 1.0);
    let time_limit = positive(stored.time_limit).map(|ms| Duration::from_millis(ms as u64));
    let terms = Terms {
        time_limit: time_limit.map(|limit| limit.min(LONGEST_TIME)).or(defaults.time_limit),
        memory_mib: positive(stored.memory_limit).map(|mib| mib as u32).or(defaults.memory_mib),
        rule: Rule { spacing: Spacing::WithinLines, ..Rule::default() },
        checker: script.map(|script| OwnChecker::Python(folder_of(path).join("..").join(script))),
        interactive: defaults.interactive || stored.interactive == Some(true),
        ..defaults.clone()
    };
    let cases = stored.tests.iter().enumerate().map(|(i, test)| Case {
        name: format!("test {}", i + 1),
        input: Data::text(&test.input),
        // With a checker, CPH does not ask for an output.
        expected: (script.is_none() || !test.output.is_empty()).then(|| Data::text(&test.output)),
        terms: terms.clone(),
    });
    Ok(Some(Suite { cases: cases.collect(), terms }))
}

/// The solution's file name and the hash, which are in the name of a problem's file.
pub fn name_parts(path: &Path) -> Option<(String, String)> {
    let stem = stem_of(path);
    let (file, hash) = stem.strip_prefix('.')?.rsplit_once('_')?;
    Some((file.into(), hash.into()))
}

/// Leaves out the problems that CPH stored for a file of the same name in another place.
pub fn without_strangers<'a>(suites: &'a [PathBuf], solution: &Path) -> Vec<&'a PathBuf> {
    let (problems, mut kept): (Vec<_>, Vec<_>) =
        suites.iter().partition(|path| has_extension(path, "prob"));
    let source_of = |path: &Path| stored(path).ok()?.src_path;
    let hash = format!("{:x}", md5::compute(solution.to_string_lossy().as_bytes()));
    let by_hash = problems.iter().find(|path| name_parts(path).is_some_and(|(_, own)| own == hash));
    let by_source = || {
        problems.iter().find(|path| source_of(path).is_some_and(|own| canonical(&own) == solution))
    };
    if let Some(own) = by_hash.or_else(by_source) {
        kept.push(own);
        return kept;
    }
    for path in &problems {
        let Some(source) = source_of(path) else {
            kept.push(path);
            continue;
        };
        // That is what a folder looks like after it was moved.
        let is_only_choice = problems.len() == 1 && !source.exists();
        let fate = if is_only_choice { "run as this solution's" } else { "not run" };
        warn(&format!("{} has the cases of {source:?}, which are {fate}", shown(path)));
        kept.extend(is_only_choice.then_some(path));
    }
    kept
}
