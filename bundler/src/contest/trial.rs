//! Lets Cargo judge the user's dependencies in a scratch project, before a folder gets them.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use cargo_metadata::{Metadata, PackageId};
use toml_edit::{DocumentMut, InlineTable, Item, Value};

use super::create::MANIFEST;
use super::dependencies::{Dependency, is_same_name, respell_default_features};
use super::settings::text_of;
use crate::stages::locate::metadata_from;
use crate::support::cleanup::Scratch;
use crate::support::error::{Error, Result, warn};
use crate::support::source::{canonical, folder_of};

/// A folder may get any judge's edition later, so the strictest counts.
const EDITION: &str = "2024";

/// Cargo's words for a registry that is out of reach, which is no fault of the settings.
const NO_NETWORK: [&str; 4] = ["failed to download", "download of", "offline mode", "--offline"];

const FORMS: &str =
    r#"write a version such as "1.2", or { path = "FOLDER" } for a library of your own"#;

struct Trial {
    scratch: Scratch,
    /// Where Cargo finds the configuration that the folder will have.
    home: PathBuf,
    /// What the folder's manifest has already, but for `ntlib`.
    present: Vec<(String, Item)>,
}

/// Those of `dependencies` that the folder at `root`, which need not exist, does not have yet.
pub fn passing_trial(mut dependencies: Vec<Dependency>, root: &Path) -> Result<Vec<Dependency>> {
    let present = present_dependencies(root)?;
    let mut names: Vec<String> = present.iter().map(|(name, _)| name.clone()).collect();
    dependencies.retain(|Dependency { name, .. }| {
        let is_new = !names.iter().any(|other| is_same_name(other, name));
        names.push(name.clone());
        is_new
    });
    if dependencies.is_empty() {
        return Ok(dependencies);
    }
    let root = std::path::absolute(root).map_err(Error::io("find", root))?;
    let home = root.ancestors().find(|folder| folder.is_dir()).unwrap_or(&root).into();
    let mut trial = Trial { scratch: Scratch::new()?, home, present };
    let verdict = trial.load(&dependencies).or_else(|fault| match trial.load(&[]) {
        Ok(_) => Err(fault),
        // What is wrong with the folder already is not for the settings to answer.
        Err(_) => {
            trial.present.clear();
            trial.load(&dependencies)
        }
    });
    match verdict {
        Ok(metadata) => dependencies.iter_mut().for_each(|one| learn_from(&metadata, one)),
        Err(_) => trial.judge_one_by_one(&mut dependencies)?,
    }
    Ok(dependencies)
}

fn present_dependencies(root: &Path) -> Result<Vec<(String, Item)>> {
    let text = text_of(&root.join("Cargo.toml"))?.unwrap_or_default();
    let manifest: DocumentMut = text.parse().unwrap_or_default();
    let listed = manifest.get("dependencies").and_then(Item::as_table_like);
    let others = listed.into_iter().flat_map(|all| all.iter()).filter(|(name, _)| *name != "ntlib");
    let movable = others.map(|(name, item)| {
        let mut item = item.clone();
        respell_default_features(&mut item);
        if let Some(path) = item.get("path").and_then(Item::as_str) {
            item["path"] = toml_edit::value(&*canonical(&root.join(path)).to_string_lossy());
        }
        (name.into(), item)
    });
    Ok(movable.collect())
}

impl Trial {
    fn load(&self, dependencies: &[Dependency]) -> Result<Metadata> {
        let mut manifest: DocumentMut = MANIFEST.parse().expect("our own manifest is TOML");
        manifest["package"]["edition"] = toml_edit::value(EDITION);
        manifest["lib"]["path"] = toml_edit::value("lib.rs");
        manifest["dependencies"] = toml_edit::table();
        let new = dependencies.iter().map(|new| (new.name.clone(), Item::Value(new.value.clone())));
        for (name, item) in self.present.iter().cloned().chain(new) {
            manifest["dependencies"][&name] = item;
        }
        let path = self.scratch.write("Cargo.toml", manifest.to_string().as_bytes())?;
        metadata_from(&self.home, &path)
    }

    /// Fails at the first that Cargo refuses beside those before it.
    fn judge_one_by_one(&self, dependencies: &mut [Dependency]) -> Result<()> {
        let mut passed = Vec::new();
        for dependency in dependencies {
            passed.push(dependency.clone());
            match self.load(&passed) {
                Ok(metadata) => learn_from(&metadata, dependency),
                Err(fault) => {
                    self.refuse_or_warn(dependency, &fault)?;
                    passed.pop();
                }
            }
        }
        Ok(())
    }

    fn refuse_or_warn(&self, dependency: &Dependency, fault: &Error) -> Result<()> {
        let Dependency { name, places_of_keys, .. } = dependency;
        let said = fault.to_string();
        let is_published = !places_of_keys.iter().any(|(key, _)| key == "git" || key == "path");
        let is_unreachable = is_published && NO_NETWORK.iter().any(|words| said.contains(words));
        if is_unreachable || matches!(fault, Error::Io { .. }) {
            warn(&format!("`{name}` is added unchecked, as Cargo cannot fetch it now"));
            return Ok(());
        }
        let cause = self.cause_in(&said);
        let is_named = |key: &str| cause.contains(key.trim_end_matches('s')) && key != "path";
        let at_key = places_of_keys.iter().rfind(|(key, _)| is_named(key));
        let place = at_key.map_or(&dependency.place, |(_, place)| place).clone();
        let fault = place.with_message(format!("Cargo refuses the dependency `{name}`"));
        Err(match dependency.value.is_inline_table() {
            true => fault.with_note(cause),
            false => fault.with_note(cause).with_help(FORMS),
        })
    }

    /// Cargo's own words, without its quotation of the scratch project, which the user never sees.
    fn cause_in(&self, said: &str) -> String {
        let path = self.scratch.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let is_quotation = |line: &str| line.contains("--> ") && line.contains(&*name);
        let lines = said.lines().skip(1).take_while(|line| !is_quotation(line));
        let cause = Vec::from_iter(lines.filter(|line| !line.trim().is_empty())).join("\n");
        cause.trim_start_matches("error: ").replace(&*path.to_string_lossy(), "…")
    }
}

/// Finds the `ntlib` that the dependency leads to, by whatever way.
fn learn_from(metadata: &Metadata, dependency: &mut Dependency) {
    let resolve = metadata.resolve.as_ref().expect("the dependencies were resolved");
    let below = |id: &PackageId| resolve[id].deps.iter().map(|edge| &edge.pkg);
    let renamed = dependency.value.as_inline_table().and_then(|all| all.get("package")?.as_str());
    let package = renamed.unwrap_or(&dependency.name);
    let direct = resolve.root.iter().flat_map(below);
    let mut waiting =
        Vec::from_iter(direct.filter(|&id| is_same_name(&metadata[id].name, package)));
    if waiting.is_empty() {
        let name = &dependency.name;
        warn(&format!("solutions cannot use `{name}`: it is optional, or has no library"));
    }
    let mut seen = BTreeSet::new();
    while let Some(id) = waiting.pop() {
        if metadata[id].name == "ntlib" {
            dependency.own_ntlib = Some(source_of(&metadata[id]));
            return;
        }
        waiting.extend(below(id).filter(|&next| seen.insert(next)));
    }
}

/// The keys with which a manifest asks for just this package.
fn source_of(package: &cargo_metadata::Package) -> InlineTable {
    let source = package.source.as_ref().map(|source| &*source.repr);
    let keys: Vec<(&str, String)> = match source.map(|source| source.strip_prefix("git+")) {
        None => {
            let folder = canonical(folder_of(package.manifest_path.as_ref()));
            vec![("path", folder.to_string_lossy().into_owned())]
        }
        Some(None) => vec![("version", package.version.to_string())],
        // It is `URL?branch=NAME#COMMIT`, with `tag` or `rev` alike, or with no query.
        Some(Some(git)) => {
            let git = git.rsplit_once('#').map_or(git, |(address, _)| address);
            let (url, query) = git.split_once('?').unwrap_or((git, ""));
            let choice = query.split_once('=').map(|(key, name)| (key, name.replace("%2F", "/")));
            [("git", url.into())].into_iter().chain(choice).collect()
        }
    };
    let mut table: InlineTable =
        keys.into_iter().map(|(key, text)| (key, Value::from(text))).collect();
    table.fmt();
    table
}
