//! The dependencies of the user's settings, and their way into a folder's manifest.

use std::path::Path;

use cargo_metadata::semver::VersionReq;
use toml_edit::{DocumentMut, InlineTable, Item, Key, Value};

use super::Contest;
use super::config::ConfigFile;
use super::settings::{edit_toml, fault_in, read_toml, set_value};
use crate::support::error::{Result, nearest, tell, warn};
use crate::support::source::{canonical, shown};

const SOURCES: [&str; 3] = ["version", "path", "git"];
const TEXT_KEYS: [&str; 8] =
    ["version", "path", "git", "branch", "tag", "rev", "registry", "package"];
const SWITCHES: [&str; 3] = ["default-features", "default_features", "optional"];

#[derive(Clone)]
pub struct Dependency {
    name: String,
    /// As a manifest in any folder can have it.
    value: Value,
    /// The folder of the `ntlib` that it depends on by path.
    own_ntlib: Option<String>,
}

impl ConfigFile {
    /// Cargo would find these faults only in the manifest, where they stop every problem.
    pub fn check_dependency(&self, name: &Key, item: &Item) -> Result<()> {
        let is_plain = |c: char| c.is_alphanumeric() || c == '_' || c == '-';
        if !name.starts_with(|c: char| c.is_alphabetic() || c == '_') || !name.chars().all(is_plain)
        {
            return Err(self.fault(name.span(), &format!("{:?} is not a crate's name", name.get())));
        }
        if !item.is_table_like() {
            return self.check_version(item);
        }
        let entries = self.entries(Some(item))?;
        entries.iter().try_for_each(|(key, item)| self.check_entry(key, item))?;
        match SOURCES.map(|source| item.get(source).is_some()) {
            [false, false, false] | [_, true, true] => {
                Err(self.fault(name.span(), "a dependency needs a `version`, or `path` or `git`"))
            }
            _ => Ok(()),
        }
    }

    fn check_entry(&self, key: &Key, item: &Item) -> Result<()> {
        let expect = |holds: bool, wanted| holds.then_some(()).ok_or(self.wrong_type(item, wanted));
        match key.get() {
            "version" => self.check_version(item),
            "features" => {
                let is_list = item.as_array().is_some_and(|list| list.iter().all(Value::is_str));
                expect(is_list, "an array of strings")
            }
            name if TEXT_KEYS.contains(&name) => expect(item.is_str(), "a string"),
            name if SWITCHES.contains(&name) => expect(item.is_bool(), "true or false"),
            name => {
                let fault = self.fault(key.span(), &format!("a dependency here has no {name:?}"));
                let known = TEXT_KEYS.into_iter().chain(SWITCHES).chain(["features"]);
                Err(match nearest(name, known) {
                    Some(guess) => fault.with_help(format!("did you mean `{guess}`?")),
                    None => fault,
                })
            }
        }
    }

    fn check_version(&self, item: &Item) -> Result<()> {
        let version = VersionReq::parse(self.string(item)?).map(drop);
        version.map_err(|cause| {
            let fault = self.fault(item.span(), &format!("this is not a version: {cause}"));
            fault.with_help("write \"1.2\", or { path = \"FOLDER\" } for a library of your own")
        })
    }

    /// Of a dependency that has been checked. An error means that its folder holds no such library.
    pub fn dependency(&self, name: &Key, item: &Item) -> Result<Dependency> {
        let value = match item.as_str() {
            Some(version) => version.into(),
            None => {
                let entries = self.entries(Some(item))?.into_iter();
                let values = entries.filter_map(|(key, item)| Some((key.get(), item.as_value()?)));
                let mut table: InlineTable = values.map(|(key, old)| (key, old.clone())).collect();
                table.fmt();
                Value::InlineTable(table)
            }
        };
        let mut dependency = Dependency { name: name.get().into(), value, own_ntlib: None };
        if let Some(path) = item.get("path") {
            let folder = self.path_in(path)?;
            dependency.settle_in(&folder).map_err(|cause| self.fault(path.span(), &cause))?;
        }
        Ok(dependency)
    }
}

impl Dependency {
    /// Makes it name the package in `folder`, whatever that calls itself.
    fn settle_in(&mut self, folder: &Path) -> std::result::Result<(), String> {
        let manifest = read_toml::<toml::Value>(&folder.join("Cargo.toml"));
        let manifest = manifest.map_err(|fault| fault.to_string())?;
        let text_at = |keys: &[&str]| {
            keys.iter().try_fold(manifest.as_ref()?, |at, key| at.get(key))?.as_str()
        };
        let package = text_at(&["package", "name"])
            .ok_or(format!("{} has no Cargo.toml of a package", folder.display()))?;
        let table = self.value.as_inline_table_mut().expect("a path is a key of a table");
        table.insert("path", folder.to_str().ok_or("the folder's name is not UTF-8")?.into());
        if package != self.name {
            table.get_or_insert("package", package);
        }
        table.fmt();
        let ntlib = text_at(&["dependencies", "ntlib", "path"]);
        self.own_ntlib =
            ntlib.and_then(|path| Some(canonical(&folder.join(path)).to_str()?.into()));
        Ok(())
    }
}

impl Contest {
    /// Adds those that the manifest does not name. Cargo allows one `ntlib` by path, so a folder with
    /// no solutions yet takes that of a library which has one.
    pub fn add_dependencies(&self, dependencies: &[Dependency]) -> Result<()> {
        if dependencies.is_empty() {
            return Ok(());
        }
        let manifest = self.root.join("Cargo.toml");
        let is_blank = self.solutions().is_empty();
        let mut outcome = Ok(());
        edit_toml(&manifest, |file| {
            if !file.entry("dependencies").or_insert(toml_edit::table()).is_table_like() {
                outcome = Err(fault_in(&manifest, "`dependencies` is not a table"));
                return;
            }
            dependencies.iter().for_each(|dependency| self.add_to(file, dependency, is_blank));
        })?;
        outcome
    }

    fn add_to(&self, manifest: &mut DocumentMut, dependency: &Dependency, is_blank: bool) {
        let Dependency { name, value, own_ntlib } = dependency;
        let listed = &mut manifest["dependencies"];
        let ntlib = listed.get("ntlib").and_then(|ntlib| ntlib.get("path")?.as_str());
        let can_swap_ntlib = is_blank && ntlib == Some("ntlib");
        let ntlib = ntlib.map(|path| canonical(&self.root.join(path)));
        let is_same = |other: &str| other.replace('-', "_") == name.replace('-', "_");
        let is_listed = listed.as_table_like().is_some_and(|all| all.iter().any(|e| is_same(e.0)));
        if is_listed && !(name == "ntlib" && can_swap_ntlib) {
            return;
        }
        match own_ntlib {
            Some(other) if can_swap_ntlib => set_value(&mut listed["ntlib"]["path"], other),
            Some(other) if ntlib.is_some_and(|own| own != Path::new(other)) => {
                let manifest = shown(&self.root.join("Cargo.toml"));
                return warn(&format!(
                    "`{name}` is not added: it uses the ntlib in {other}, and {manifest} another"
                ));
            }
            _ => {}
        }
        set_value(&mut listed[name], value.clone());
        tell(&format!("added the dependency {name}"));
    }
}
