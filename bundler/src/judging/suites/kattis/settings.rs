//! How a package wants its cases judged, in the formats `legacy`, `2023-07-draft` and `2025-09`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use yaml_rust2::Yaml;

use super::{limits, package_of_data, package_of_solution};
use crate::judging::compare::{Rule, Spacing};
use crate::judging::suites::yaml::{self, entries, is_absent, words};
use crate::judging::suites::{OwnChecker, Terms, malformed};
use crate::judging::tolerance::Tolerance;
use crate::support::consulted;
use crate::support::error::{Result, warn};
use crate::support::source::{canonical, folder_of, read_text, shown};
use crate::syntax::tokens::listed;

const LEGACY_VERSIONS: &str = "legacy legacy-icpc";
const LATER_VERSIONS: &str = "2023-07-draft 2023-07 2025-09-draft 2025-09 draft";

/// The keys of `problem.yaml` in any version: those that are read, then those that judge nothing.
const PROBLEM_KEYS: &str = "problem_format_version type validation validator_flags limits languages \
    constants name uuid version author credits source source_url license rights_owner embargo_until \
    keywords scoring grading allow_file_writing libraries";

/// The same, for the settings of a group or a case.
const GROUP_KEYS: &str = "output_validator_flags output_validator_args args on_reject grading \
    grader_flags accept_score reject_score range scoring max_score score_aggregation require_pass \
    static_validation static_validation_score static_validator_args input_validator_flags \
    input_validator_args input_visualizer_args output_visualizer_args full_feedback hint description";

/// Folders of a package that change what its judge does, and what to say of each.
const UNUSED_FOLDERS: [(&str, &str); 3] = [
    ("include/rust", "these files are not added to the solution"),
    ("include/default", "these files are not added to the solution"),
    ("static_validator", "the solution's source is not validated"),
];

#[derive(Clone)]
struct Package {
    terms: Terms,
    /// Names and values that a group's settings may use as `{{name}}`.
    constants: Vec<(String, String)>,
}

/// Reads each package's settings once, and gives each warning once.
pub struct Packages<'a> {
    defaults: &'a Terms,
    by_root: BTreeMap<PathBuf, Package>,
    warnings: BTreeSet<String>,
}

impl<'a> Packages<'a> {
    pub fn new(defaults: &'a Terms) -> Self {
        Self { defaults, by_root: BTreeMap::new(), warnings: BTreeSet::new() }
    }

    /// `None` if the case is in no package.
    pub fn terms_of(&mut self, input: &Path) -> Result<Option<Terms>> {
        let Some((root, _)) = package_of_data(input) else { return Ok(None) };
        let Package { mut terms, constants } = self.package(&root)?;
        if input.with_extension("files").is_dir() {
            self.warn(input, "the files that come with this case are not given to the solution");
        }
        let folder = canonical(folder_of(input));
        let groups = folder.ancestors().take_while(|folder| *folder != root);
        let of_groups =
            groups.flat_map(|group| ["testdata.yaml", "test_group.yaml"].map(|f| group.join(f)));
        // The innermost flags hold.
        let mut has_flags = false;
        for path in [input.with_extension("yaml")].into_iter().chain(of_groups) {
            let settings = settings_in(&path, &constants)?;
            self.warn_of_keys(&path, &settings, GROUP_KEYS);
            if !words(&settings["args"]).is_empty() {
                self.warn(&path, "`args` are not given to the solution");
            }
            let keys = ["output_validator_flags", "output_validator_args"];
            let flags = keys.iter().map(|&key| &settings[key]).find(|value| !is_absent(value));
            if let Some(flags) = flags.filter(|_| !has_flags) {
                self.add_flags(&mut terms, flags_in(flags, &path)?, &path)?;
                has_flags = true;
            }
        }
        Ok(Some(terms))
    }

    /// The terms of the package that the solution is in, or else of one that had cases.
    pub fn terms_around(&mut self, solution: &Path) -> Result<Option<Terms>> {
        match package_of_solution(solution) {
            Some(root) => Ok(Some(self.package(root)?.terms)),
            None => Ok(self.by_root.values().next().map(|package| package.terms.clone())),
        }
    }

    fn warn(&mut self, path: &Path, message: &str) {
        if self.warnings.insert(message.into()) {
            warn(&format!("{}: {message}", shown(path)));
        }
    }

    fn warn_of_keys(&mut self, path: &Path, map: &Yaml, known: &str) {
        for (key, _) in entries(map).filter(|(key, _)| !listed(known, key)) {
            self.warn(path, &format!("the key {key:?} is unknown, and ignored"));
        }
    }

    fn package(&mut self, root: &Path) -> Result<Package> {
        if let Some(package) = self.by_root.get(root) {
            return Ok(package.clone());
        }
        let path = root.join("problem.yaml");
        let problem = settings_in(&path, &[])?;
        self.warn_of_the_unused(&problem, &path);
        let mut terms = self.defaults.clone();
        terms.rule = Rule { ignore_case: true, ..Rule::default() };
        terms.validator_flags = Some(Vec::new());
        self.read_kinds(&problem, &path, &mut terms)?;
        limits::read(&problem["limits"], &path, &mut terms)?;
        self.add_flags(&mut terms, flags_in(&problem["validator_flags"], &path)?, &path)?;
        let constants = entries(&problem["constants"])
            .filter_map(|(name, value)| Some((name.into(), value.as_str()?.into())));
        let package = Package { terms, constants: constants.collect() };
        self.by_root.insert(root.into(), package.clone());
        Ok(package)
    }

    fn warn_of_the_unused(&mut self, problem: &Yaml, path: &Path) {
        self.warn_of_keys(path, problem, PROBLEM_KEYS);
        self.warn_of_keys(path, &problem["limits"], limits::KEYS);
        let version = version_of(problem);
        if !listed(LEGACY_VERSIONS, version) && !listed(LATER_VERSIONS, version) {
            self.warn(path, &format!("the format {version:?} is unknown, and read as 2025-09"));
        }
        let languages = words(&problem["languages"]);
        if !languages.is_empty() && !languages.iter().any(|name| name == "all" || name == "rust") {
            self.warn(path, "this problem's `languages` leave out Rust");
        }
        for (folder, message) in
            UNUSED_FOLDERS.map(|(name, what)| (folder_of(path).join(name), what))
        {
            if folder.is_dir() {
                self.warn(&folder, message);
            }
        }
    }

    fn read_kinds(&mut self, problem: &Yaml, path: &Path, terms: &mut Terms) -> Result<()> {
        // Since the legacy format, a validator counts by being there.
        let has = |name: &str| path.with_file_name(name).exists();
        let is_legacy = listed(LEGACY_VERSIONS, version_of(problem));
        let has_validator = has("output_validator") || (has("output_validators") && !is_legacy);
        terms.checker = has_validator.then_some(OwnChecker::Validator);
        // Early drafts wrote `validation: {interactive: true}`.
        let switches =
            entries(&problem["validation"]).filter(|(_, on)| on.as_str() != Some("false"));
        let switches = switches.flat_map(|(kind, _)| [kind.into(), "custom".into()]).collect();
        for kind in [words(&problem["validation"]), words(&problem["type"]), switches].concat() {
            match kind.as_str() {
                "default" | "pass-fail" => {}
                "custom" => terms.checker = Some(OwnChecker::Validator),
                "interactive" => terms.interactive = true,
                "score" | "scoring" => self.warn(path, "cases pass or fail here, and get no score"),
                _ => return Err(malformed(path, format!("a {kind:?} problem cannot be run"))),
            }
        }
        Ok(())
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

fn version_of(problem: &Yaml) -> &str {
    problem["problem_format_version"].as_str().unwrap_or("legacy")
}

/// Flags are words, a list, or a map with those under `flags` beside the validator's `name`.
fn flags_in(value: &Yaml, path: &Path) -> Result<Vec<String>> {
    if let Some((key, _)) = entries(value).find(|(key, _)| !listed("name flags", key)) {
        return Err(malformed(
            path,
            format!("validator flags have `name` and `flags`, not {key:?}"),
        ));
    }
    Ok(words(if value.is_hash() { &value["flags"] } else { value }))
}

fn settings_in(path: &Path, constants: &[(String, String)]) -> Result<Yaml> {
    if !consulted::is_file(path) {
        return Ok(Yaml::Null);
    }
    let mut text = read_text(path)?;
    for (name, value) in constants {
        text = text.replace(&["{{", name, "}}"].concat(), value);
    }
    yaml::parse(path, &text)
}
