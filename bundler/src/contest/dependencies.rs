//! The dependencies of the user's settings, and their way into a folder's manifest.

use std::path::Path;

use toml_edit::{DocumentMut, InlineTable, Item, Value};

use super::Contest;
use super::settings::{edit_toml, fault_in, set_value};
use crate::support::error::{Error, Result, tell, warn};
use crate::support::source::{canonical, shown};

#[derive(Clone)]
pub struct Dependency {
    pub name: String,
    /// As a manifest in any folder can have it.
    pub value: Value,
    /// Where the `ntlib` is that it leads to, as a manifest says so. Only a trial finds that out.
    pub own_ntlib: Option<InlineTable>,
    /// An error with no message yet at its name, and one at each of its keys.
    pub place: Error,
    pub places_of_keys: Vec<(String, Error)>,
}

/// Cargo takes `-` and `_` in a name for the same.
pub fn is_same_name(one: &str, other: &str) -> bool {
    one.replace('-', "_") == other.replace('-', "_")
}

/// Edition 2024 refuses the old spelling of this key.
pub fn respell_default_features(dependency: &mut Item) {
    if let Some(table) = dependency.as_table_like_mut()
        && let Some(old) = table.remove("default_features")
    {
        table.entry("default-features").or_insert(old);
    }
}

impl Contest {
    /// Adds those that the manifest does not name. They must have passed their trial.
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

    /// Two copies of `ntlib` do not mix, so a folder with no solutions yet takes a library's.
    fn add_to(&self, manifest: &mut DocumentMut, dependency: &Dependency, is_blank: bool) {
        let Dependency { name, value, own_ntlib, .. } = dependency;
        let listed = &mut manifest["dependencies"];
        let ntlib = listed.get("ntlib").and_then(|ntlib| ntlib.get("path")?.as_str());
        let can_swap_ntlib = is_blank && ntlib == Some("ntlib");
        let ntlib = ntlib.map(|path| canonical(&self.root.join(path)));
        let is_listed =
            listed.as_table_like().is_some_and(|all| all.iter().any(|e| is_same_name(e.0, name)));
        if is_listed && !(name == "ntlib" && can_swap_ntlib) {
            return;
        }
        let other_path = own_ntlib.as_ref().and_then(|source| source.get("path")?.as_str());
        match (own_ntlib, other_path) {
            (Some(source), _) if can_swap_ntlib => set_value(&mut listed["ntlib"], source.clone()),
            (_, Some(other)) if ntlib.is_some_and(|own| own != Path::new(other)) => {
                let manifest = shown(&self.root.join("Cargo.toml"));
                return warn(&format!(
                    "`{name}` is not added: it uses the ntlib in {other}, and {manifest} another"
                ));
            }
            _ => {}
        }
        set_value(&mut listed[name], value.clone());
        let path = value.as_inline_table().and_then(|table| table.get("path")?.as_str());
        for path in path.into_iter().chain(other_path) {
            self.keep_out_of_workspace(manifest, Path::new(path));
        }
        tell(&format!("added the dependency {name}"));
    }

    /// Cargo makes a library within the folder a member of its workspace, and fails if it has its own.
    fn keep_out_of_workspace(&self, manifest: &mut DocumentMut, library: &Path) {
        let Ok(inner) = library.strip_prefix(canonical(&self.root)) else { return };
        let workspace = manifest.get_mut("workspace").and_then(Item::as_table_like_mut);
        let Some((workspace, inner)) =
            workspace.zip(inner.to_str().filter(|&inner| inner != "ntlib"))
        else {
            return;
        };
        let excluded =
            workspace.entry("exclude").or_insert(toml_edit::value(toml_edit::Array::new()));
        if let Some(list) = excluded.as_array_mut() {
            list.push(inner);
        }
    }
}
