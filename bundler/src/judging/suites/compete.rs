//! cargo-compete's `testcases/NAME.yml`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use globset::GlobBuilder;
use walkdir::WalkDir;
use yaml_rust2::Yaml;

use super::find::is_litter;
use super::yaml::{self, is_absent};
use super::{Case, Data, LONGEST_TIME, OwnChecker, Suite, Terms, malformed};
use crate::judging::compare::{Rule, Spacing};
use crate::judging::tolerance::Tolerance;
use crate::support::error::{Result, warn};
use crate::support::source::{canonical, folder_of, shown, stem_of};

struct Reader<'a> {
    path: &'a Path,
}

/// `None` if the file is some other YAML.
pub fn read(path: &Path, defaults: &Terms) -> Result<Option<Suite>> {
    let (reader, suite) = (Reader { path }, yaml::read(path)?);
    if ["type", "cases", "extend"].iter().all(|&key| is_absent(&suite[key])) {
        return Ok(None);
    }
    let mut terms = reader.terms(&suite, &["type", "cases", "extend"], defaults)?;
    match suite["type"].as_str().unwrap_or("Batch") {
        "Batch" => {}
        "Interactive" => terms.interactive = true,
        other => return Err(malformed(path, format!("`type: {other}` cannot be run"))),
    }
    let mut cases = Vec::new();
    for (i, case) in reader.list(&suite, "cases")?.iter().enumerate() {
        let name = case["name"].as_str().map_or_else(|| format!("case {}", i + 1), String::from);
        let input = reader.text(case, "in", &name)?;
        let expected = (!is_absent(&case["out"])).then(|| reader.text(case, "out", &name));
        let (input, expected) = (Data::text(input), expected.transpose()?.map(Data::text));
        let terms = reader.terms(case, &["name", "in", "out"], &terms)?;
        cases.push(Case { name, input, expected, terms });
    }
    for more in reader.list(&suite, "extend")? {
        match reader.text(more, "type", "`extend`")? {
            "Text" => cases.extend(reader.extension(more, &terms)?),
            other => warn(&format!("{}: the cases of `type: {other}` are not run", shown(path))),
        }
    }
    Ok(Some(Suite { cases, terms }))
}

impl Reader<'_> {
    fn text<'y>(&self, table: &'y Yaml, key: &str, owner: &str) -> Result<&'y str> {
        table[key]
            .as_str()
            .ok_or_else(|| malformed(self.path, format!("{owner} has no text for `{key}`")))
    }

    fn list<'y>(&self, table: &'y Yaml, key: &str) -> Result<&'y [Yaml]> {
        match &table[key] {
            Yaml::Array(items) => Ok(items),
            value if is_absent(value) => Ok(&[]),
            _ => Err(malformed(self.path, format!("`{key}` is not a list"))),
        }
    }

    fn warn_of_keys(&self, table: &Yaml, known: &[&str]) {
        for (key, _) in yaml::entries(table).filter(|(key, _)| !known.contains(key)) {
            warn(&format!("{}: the key {key:?} is unknown, and ignored", shown(self.path)));
        }
    }

    /// The `outer` terms with the table's own `timelimit` and `match`.
    fn terms(&self, table: &Yaml, other_keys: &[&str], outer: &Terms) -> Result<Terms> {
        self.warn_of_keys(table, &[other_keys, &["timelimit", "match"]].concat());
        let mut terms = outer.clone();
        if !is_absent(&table["timelimit"]) {
            let limit = humantime::parse_duration(table["timelimit"].as_str().unwrap_or_default());
            let limit =
                limit.map_err(|error| malformed(self.path, format!("timelimit: {error}")))?;
            terms.time_limit = Some(limit.min(LONGEST_TIME));
        }
        if !is_absent(&table["match"]) {
            (terms.rule, terms.checker) = self.matching(&table["match"])?;
        }
        Ok(terms)
    }

    fn matching(&self, value: &Yaml) -> Result<(Rule, Option<OwnChecker>)> {
        let (kind, fields) =
            value.as_hash().and_then(|table| table.front()).unwrap_or((value, value));
        let spaced = |spacing| Rule { spacing, ..Rule::default() };
        Ok(match kind.as_str().unwrap_or_default() {
            "Exact" => (spaced(Spacing::Exact), None),
            "Lines" => (spaced(Spacing::Lines), None),
            "SplitWhitespace" => (spaced(Spacing::Free), None),
            "Float" => {
                self.warn_of_keys(fields, &["absolute_error", "relative_error"]);
                let tolerance = Some(Tolerance {
                    absolute: self.bound(fields, "absolute_error")?,
                    relative: self.bound(fields, "relative_error")?,
                });
                (Rule { tolerance, ..spaced(Spacing::LineBreaks) }, None)
            }
            "Checker" if fields["shell"].as_str().is_none_or(|shell| shell == "Bash") => {
                let script = self.text(fields, "cmd", "`Checker`")?.into();
                let folder = folder_of(folder_of(&canonical(self.path))).into();
                (Rule::default(), Some(OwnChecker::Bash { script, folder }))
            }
            other => {
                let known = "Exact, SplitWhitespace, Lines, Float, or a Checker for Bash";
                return Err(malformed(self.path, format!("`match` is {other:?}, and not {known}")));
            }
        })
    }

    fn bound(&self, fields: &Yaml, key: &str) -> Result<f64> {
        if is_absent(&fields[key]) {
            return Ok(0.0);
        }
        let bound = fields[key].as_str().and_then(Tolerance::parse_bound);
        bound.ok_or_else(|| malformed(self.path, format!("`{key}` is not a number from 0 up")))
    }

    /// Cases in files, which pair up by name.
    fn extension(&self, more: &Yaml, outer: &Terms) -> Result<Vec<Case>> {
        let terms = self.terms(more, &["type", "path", "in", "out"], outer)?;
        let base = canonical(&folder_of(self.path).join(self.text(more, "path", "`extend`")?));
        let inputs = self.matches(&base, self.text(more, "in", "`extend`")?)?;
        let mut outputs = self.matches(&base, self.text(more, "out", "`extend`")?)?;
        let cases = inputs.into_iter().map(|(name, input)| Case {
            name: shown(&input.with_extension("")),
            input: Data::File(input),
            expected: outputs.remove(&name).map(Data::File),
            terms: terms.clone(),
        });
        let cases = cases.collect();
        match outputs.values().next() {
            Some(lone) => Err(malformed(self.path, format!("{} has no input", shown(lone)))),
            None => Ok(cases),
        }
    }

    /// As in `.gitignore`, a pattern with a slash starts at `base`, and one without matches anywhere.
    fn matches(&self, base: &Path, pattern: &str) -> Result<BTreeMap<String, PathBuf>> {
        let anywhere = if pattern.contains('/') { "" } else { "**/" };
        let pattern = format!("{anywhere}{}", pattern.trim_start_matches('/'));
        let glob = GlobBuilder::new(&pattern).literal_separator(true).build();
        let glob = glob.map_err(|error| malformed(self.path, error))?.compile_matcher();
        let mut files = BTreeMap::new();
        let walk = WalkDir::new(base).into_iter().filter_entry(|entry| !is_litter(entry.path()));
        for path in walk.flatten().map(|entry| entry.into_path()) {
            if path.is_file()
                && path.strip_prefix(base).is_ok_and(|inner| glob.is_match(inner))
                && let Some(twin) = files.insert(stem_of(&path), path.clone())
            {
                let cause = format!("{} and {} have one name", shown(&twin), shown(&path));
                return Err(malformed(self.path, cause));
            }
        }
        Ok(files)
    }
}
