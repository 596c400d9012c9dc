//! Makes a contest folder, and solutions from templates.

use std::fs;
use std::path::{Path, PathBuf};

use toml_edit::{DocumentMut, Item};

use super::dependencies::respell_default_features;
use super::settings::{edit_toml, fault_in, read_toml, set_value};
use super::template::Template;
use super::{Contest, FORMAT, format_of};
use crate::model::Edition;
use crate::pipeline::judge::Judge;
use crate::support::embedded::{self, LIBRARY, TEMPLATES};
use crate::support::error::{Error, Result, note};
use crate::support::output::create as create_file;
use crate::support::source::{read_text, shown};

pub(super) const MANIFEST: &str = r#"[package]
name = "contest"
version = "0.1.0"
edition = "2021"

[package.metadata.ntlib]
format = 1

[dependencies]
ntlib = { path = "ntlib" }

[lints.rust]
unexpected_cfgs = { level = "warn", check-cfg = ["cfg(ONLINE_JUDGE)", "cfg(atcoder)"] }

[profile.dev]
overflow-checks = true

[profile.dev.package.ntlib]
opt-level = 3

[profile.release]
overflow-checks = true

# Stands alone, even inside another workspace.
[workspace]
"#;

/// This alone was the manifest of the copy in releases without features.
const LIBRARY_PACKAGE: &str = concat!(
    "[package]\nname = \"ntlib\"\nversion = \"",
    env!("CARGO_PKG_VERSION"),
    "\"\nedition = \"2021\"\nlicense = \"CC0-1.0\"\n"
);

impl Contest {
    /// Opens the contest at `root`, and makes what is missing of it.
    pub fn create(root: &Path) -> Result<Self> {
        let (manifest, library) = (root.join("Cargo.toml"), root.join("ntlib"));
        let is_new = !manifest.exists();
        let Some(format) = format_of(root)?.or(is_new.then_some(FORMAT)) else {
            let fault = fault_in(&manifest, "this project is not a contest folder");
            return Err(fault.with_help("name a new folder"));
        };
        let contest = Self::of_format(root, format)?;
        let is_foreign = |text: String| text != LIBRARY_PACKAGE && text != library_manifest();
        if is_new && read_text(&library.join("Cargo.toml")).is_ok_and(is_foreign) {
            let fault = fault_in(&library, "another project is where the contest's library goes");
            return Err(fault.with_help("name a new folder"));
        }
        if is_new || !contest.has_whole_library() {
            add_library(&library)?;
            create_file(&root.join(".gitignore"), "target/\n")?;
            create_file(&manifest, MANIFEST)?;
        }
        Ok(contest)
    }

    /// False if making or deleting the copy was cut short. Of another version's copy, only the
    /// two ends can be told.
    pub fn has_whole_library(&self) -> bool {
        let library = self.root.join("ntlib");
        let has = |name: &str| library.join("src").join(name).exists();
        let is_ours = || !has_foreign_file(&library);
        library.join("Cargo.toml").exists()
            && has("lib.rs")
            && (LIBRARY.iter().all(|(name, _)| has(name)) || !is_ours())
    }

    /// Gives the project an edition that the judge has, unless that could break a solution.
    pub fn adopt_edition(&self, judge: Judge) -> Result<()> {
        let manifest = self.root.join("Cargo.toml");
        let top: Option<toml::Value> = read_toml(&manifest)?;
        let year = top.as_ref().and_then(|top| top.get("package")?.get("edition")?.as_str());
        if year.and_then(Edition::from_year).is_none_or(|own| judge.takes(own)) {
            return Ok(());
        }
        let wanted = judge.default_edition().year();
        let is_blank = |file: &Path| {
            read_text(file).is_ok_and(|text| TEMPLATES.iter().any(|(_, blank)| text == *blank))
        };
        if self.solutions().iter().all(|(_, file)| is_blank(file)) {
            return edit_toml(&manifest, |file| {
                set_value(&mut file["package"]["edition"], wanted);
                let listed = file.get_mut("dependencies").and_then(Item::as_table_like_mut);
                for (_, dependency) in listed.into_iter().flat_map(|all| all.iter_mut()) {
                    respell_default_features(dependency);
                }
            });
        }
        note(&format!(
            "{} has edition {wanted}; {} keeps its own for the solutions that are there, and their bundles are rewritten",
            judge.name,
            shown(&manifest)
        ));
        Ok(())
    }

    /// The new file, or `None` if the problem has a solution.
    pub fn add_solution(&self, name: &str, template: &Template) -> Result<Option<PathBuf>> {
        let folder = self.root.join("src").join("bin");
        let path = folder.join(format!("{name}.rs"));
        let text = match template {
            Template::BuiltIn(text) if self.lacks_prelude() => {
                text.replace("ntlib::prelude::*", "ntlib::*")
            }
            Template::BuiltIn(text) => (*text).into(),
            Template::Own(text) => text.clone(),
        };
        let exists = folder.join(name).join("main.rs").exists();
        Ok((!exists && create_file(&path, text)?).then_some(path))
    }

    /// A folder keeps the library that it was made with.
    fn lacks_prelude(&self) -> bool {
        read_text(&self.root.join("ntlib/src/lib.rs"))
            .is_ok_and(|root| !root.contains("mod prelude"))
    }
}

/// Writes what is missing. Versions must not mix, so what is left of another one moves aside.
fn add_library(library: &Path) -> Result<()> {
    if has_foreign_file(library) {
        let mut names = (1..).map(|number| library.with_extension(format!("old{number}")));
        let aside = names.find(|name| name.symlink_metadata().is_err()).unwrap_or_default();
        fs::rename(library, &aside).map_err(Error::io("move", library))?;
        note(&format!("{} was incomplete, and is now {}", shown(library), shown(&aside)));
    }
    for (name, text) in LIBRARY {
        create_file(&library.join("src").join(name), text)?;
    }
    // The manifest marks a whole copy, so it comes last.
    create_file(&library.join("Cargo.toml"), library_manifest()).map(drop)
}

/// The copy has the library's features and hints, but not its workspace or its tests.
fn library_manifest() -> String {
    let whole: DocumentMut = embedded::MANIFEST.parse().expect("Cargo has read this manifest");
    let (features, hints) = (&whole["features"], &whole["package"]["metadata"]["bundler"]);
    format!("{LIBRARY_PACKAGE}\n[features]\n{features}\n[package.metadata.bundler]\n{hints}")
}

/// Whether a file of the copy is not as this version would write it.
fn has_foreign_file(library: &Path) -> bool {
    let differs = |(name, text): &(&str, &str)| {
        fs::read(library.join("src").join(name)).is_ok_and(|old| old != text.as_bytes())
    };
    LIBRARY.iter().any(differs)
}

/// The name must do as a file name everywhere, and as a Cargo binary.
pub fn check_name(name: &str) -> Result<()> {
    let is_plain = |c: char| c.is_alphanumeric() || c == '_' || c == '-';
    let reserved = ["build", "deps", "examples", "incremental", "con", "prn", "aux", "nul"];
    let cause = if name.is_empty()
        || name.len() > 100
        || name.starts_with('-')
        || !name.chars().all(is_plain)
    {
        "use up to 100 letters, digits, `_` and `-`"
    } else if reserved.contains(&name.to_lowercase().as_str()) {
        "Cargo or Windows reserves it"
    } else {
        return Ok(());
    };
    Err(Error::Failed(format!("{name:?} cannot be a problem's name: {cause}")))
}
