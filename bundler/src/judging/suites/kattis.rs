//! Kattis problem packages: `problem.yaml`, and cases under `data/sample` and `data/secret`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::time::Duration;

use yaml_rust2::Yaml;

use super::yaml::{self, is_absent, words};
use super::{LONGEST_TIME, OwnChecker, Terms, malformed};
use crate::judging::compare::{Rule, Spacing};
use crate::judging::tolerance::Tolerance;
use crate::support::error::{Result, warn};
use crate::support::source::{canonical, folder_of, read_text, shown};

pub const GROUPS: [&str; 2] = ["data/sample", "data/secret"];

/// The package that a solution is in: at its top, or in `submissions/*/`, perhaps as a project.
pub fn package_of_solution(solution: &Path) -> Option<&Path> {
    let submissions = solution.ancestors().take(7).find(|folder| folder.ends_with("submissions"));
    let mut roots = [folder_of(solution)].into_iter().chain(submissions.map(folder_of));
    roots.find(|root| is_package(root))
}

/// The package that has `file` under `data`, and whether that is among its cases.
pub fn package_of_data(file: &Path) -> Option<(PathBuf, bool)> {
    // A case may be a link to a file elsewhere.
    let folder = canonical(folder_of(file));
    let mut roots = folder.ancestors().filter(|folder| folder.ends_with("data")).map(folder_of);
    let root = roots.find(|root| is_package(root))?;
    Some((root.into(), GROUPS.iter().any(|group| folder.starts_with(root.join(group)))))
}

fn is_package(root: &Path) -> bool {
    GROUPS.iter().any(|group| root.join(group).is_dir())
}

/// Reads each package's settings once, and gives each warning once.
pub struct Packages<'a> {
    defaults: &'a Terms,
    by_root: BTreeMap<PathBuf, Terms>,
    warnings: BTreeSet<String>,
}

impl<'a> Packages<'a> {
    pub fn new(defaults: &'a Terms) -> Self {
        Self { defaults, by_root: BTreeMap::new(), warnings: BTreeSet::new() }
    }

    /// `None` if the case is in no package.
    pub fn terms_of(&mut self, input: &Path) -> Result<Option<Terms>> {
        let Some((root, _)) = package_of_data(input) else { return Ok(None) };
        let mut terms = self.package(&root)?;
        if input.with_extension("files").is_dir() {
            self.warn(input, "the files that come with this case are not given to the solution");
        }
        let folder = canonical(folder_of(input));
        let groups = folder.ancestors().take_while(|folder| *folder != root);
        let of_groups =
            groups.flat_map(|group| ["testdata.yaml", "test_group.yaml"].map(|f| group.join(f)));
        for path in [input.with_extension("yaml")].into_iter().chain(of_groups) {
            let settings = settings_in(&path)?;
            if !is_absent(&settings["args"]) {
                self.warn(&path, "`args` are not given to the solution");
            }
            let keys = ["output_validator_flags", "output_validator_args"];
            if let Some(flags) = keys.iter().map(|&key| &settings[key]).find(|v| !is_absent(v)) {
                self.add_flags(&mut terms, words(flags), &path)?;
                break;
            }
        }
        Ok(Some(terms))
    }

    /// The terms of the package that the solution is in, or else of one that had cases.
    pub fn terms_around(&mut self, solution: &Path) -> Result<Option<Terms>> {
        match package_of_solution(solution) {
            Some(root) => self.package(root).map(Some),
            None => Ok(self.by_root.values().next().cloned()),
        }
    }

    fn warn(&mut self, path: &Path, message: &str) {
        if self.warnings.insert(message.into()) {
            warn(&format!("{}: {message}", shown(path)));
        }
    }

    fn package(&mut self, root: &Path) -> Result<Terms> {
        if let Some(terms) = self.by_root.get(root) {
            return Ok(terms.clone());
        }
        let path = root.join("problem.yaml");
        let problem = settings_in(&path)?;
        let mut terms = self.defaults.clone();
        terms.rule = Rule { ignore_case: true, ..Rule::default() };
        terms.validator_flags = Some(Vec::new());
        terms.checker = root.join("output_validator").exists().then_some(OwnChecker::Validator);
        for kind in [words(&problem["validation"]), words(&problem["type"])].concat() {
            match kind.as_str() {
                "default" | "pass-fail" => {}
                "custom" => terms.checker = Some(OwnChecker::Validator),
                "interactive" => terms.interactive = true,
                "score" | "scoring" => {
                    self.warn(&path, "cases pass or fail here, and get no score")
                }
                _ => return Err(malformed(&path, format!("a {kind:?} problem cannot be run"))),
            }
        }
        read_limits(&problem["limits"], &path, &mut terms)?;
        self.add_flags(&mut terms, words(&problem["validator_flags"]), &path)?;
        self.by_root.insert(root.into(), terms.clone());
        Ok(terms)
    }

    /// Those of the default validator set the rule. A package's own may take any.
    fn add_flags(&mut self, terms: &mut Terms, flags: Vec<String>, path: &Path) -> Result<()> {
        let (rule, mut rest) = (&mut terms.rule, flags.iter());
        while let Some(flag) = rest.next() {
            match flag.as_str() {
                "case_sensitive" => rule.ignore_case = false,
                "space_change_sensitive" => rule.spacing = Spacing::Exact,
                _ if terms.checker.is_some() || terms.interactive => {}
                "float_tolerance" | "float_absolute_tolerance" | "float_relative_tolerance" => {
                    let bound = rest.next().and_then(|bound| Tolerance::parse_bound(bound));
                    let bound =
                        bound.ok_or_else(|| malformed(path, format!("{flag} needs a number")))?;
                    let old = rule.tolerance.unwrap_or_default();
                    rule.tolerance = Some(Tolerance {
                        absolute: if flag.contains("relative") { old.absolute } else { bound },
                        relative: if flag.contains("absolute") { old.relative } else { bound },
                    });
                }
                _ => {
                    self.warn(path, &format!("the validator flag {flag:?} is unknown, and ignored"))
                }
            }
        }
        terms.validator_flags.get_or_insert_default().extend(flags);
        Ok(())
    }
}

fn settings_in(path: &Path) -> Result<Yaml> {
    if path.is_file() { yaml::read(path) } else { Ok(Yaml::Null) }
}

fn read_limits(limits: &Yaml, path: &Path, terms: &mut Terms) -> Result<()> {
    let number = |key: &str, text: Option<&str>| {
        let positive =
            |text: &str| Tolerance::parse_bound(text.trim()).filter(|&limit| limit > 0.0);
        let fault = || malformed(path, format!("the limit `{key}` is not a positive number"));
        text.map(|text| positive(text).ok_or_else(fault)).transpose()
    };
    let time_file = read_text(&path.with_file_name(".timelimit")).ok();
    let seconds = number("time_limit", limits["time_limit"].as_str().or(time_file.as_deref()))?;
    let time_limit = seconds.map(|s| Duration::from_secs_f64(s.min(LONGEST_TIME.as_secs_f64())));
    let mib = |key: &str| Ok(number(key, limits[key].as_str())?.map(|mib| mib.ceil() as u32));
    terms.time_limit = time_limit.or(terms.time_limit);
    terms.memory_mib = mib("memory")?.or(terms.memory_mib);
    terms.output_mib = mib("output")?;
    Ok(())
}
