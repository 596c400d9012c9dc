//! A package's limits, in `problem.yaml` or in the files that DOMjudge and older tools use.

use std::path::Path;

use yaml_rust2::Yaml;

use crate::judging::suites::yaml::is_absent;
use crate::judging::suites::{Terms, malformed, seconds};
use crate::judging::tolerance::Tolerance;
use crate::support::error::Result;
use crate::support::source::read_text;

/// Those that apply, then those that only the judge's own machine needs.
pub const KEYS: &str = "time_limit memory output code validation_time validation_output \
    time_multiplier time_multipliers time_safety_margin time_resolution compilation_time \
    compilation_memory validation_memory validation_passes";

/// `limits` is that key of the file at `path`.
pub fn read(limits: &Yaml, path: &Path, terms: &mut Terms) -> Result<()> {
    if !is_absent(limits) && !limits.is_hash() {
        return Err(malformed(path, "`limits` is not a map"));
    }
    let number = |key: &str| {
        let given = Some(&limits[key]).filter(|value| !is_absent(value));
        given.map(|value| positive(value.as_str().unwrap_or_default(), key, path)).transpose()
    };
    let whole = |key: &str| Ok(number(key)?.map(|amount| amount.ceil() as u32));
    let time_limit = match number("time_limit")? {
        None => time_limit_beside(path)?,
        given => given,
    };
    terms.time_limit = time_limit.and_then(seconds).or(terms.time_limit);
    terms.memory_mib = whole("memory")?.or(terms.memory_mib);
    terms.output_mib = whole("output")?;
    terms.code_bytes = number("code")?.map(|kib| (kib * 1024.0) as usize);
    terms.checker_time_limit = number("validation_time")?.and_then(seconds);
    terms.checker_output_mib = whole("validation_output")?;
    Ok(())
}

fn time_limit_beside(problem: &Path) -> Result<Option<f64>> {
    let [plain, ini] = [".timelimit", "domjudge-problem.ini"].map(|f| problem.with_file_name(f));
    if let Ok(text) = read_text(&plain) {
        return positive(&text, "time_limit", &plain).map(Some);
    }
    let text = read_text(&ini).unwrap_or_default();
    let mut entries = text.lines().filter_map(|line| line.split_once('='));
    let entry = entries.find(|(key, _)| key.trim() == "timelimit");
    entry
        .map(|(key, value)| positive(&value.replace(['"', '\''], ""), key.trim(), &ini))
        .transpose()
}

fn positive(text: &str, key: &str, path: &Path) -> Result<f64> {
    let number = Tolerance::parse_bound(text.trim()).filter(|&limit| limit > 0.0);
    number.ok_or_else(|| malformed(path, format!("the limit `{key}` is not a positive number")))
}
