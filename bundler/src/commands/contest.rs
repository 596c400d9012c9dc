//! Contest folders: a Cargo project with one binary a problem and its own copy of the library.

use std::path::Path;

use crate::support::embedded::{self, LIBRARY, TEMPLATES};
use crate::support::error::{Error, Result, tell, warn};
use crate::support::output::create as create_file;
use crate::support::source::{read_text, shown};

/// The layout of a contest folder, recorded in its manifest.
const FORMAT: i64 = 1;

const MANIFEST: &str = r#"[package]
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

const LIBRARY_MANIFEST: &str = concat!(
    "[package]\nname = \"ntlib\"\nversion = \"",
    env!("CARGO_PKG_VERSION"),
    "\"\nedition = \"2021\"\nlicense = \"CC0-1.0\"\n"
);

pub fn create(folder: &Path, problems: &[String], template: &Path) -> Result<()> {
    let template = template_text(template, folder)?;
    let solutions = folder.join("src").join("bin");
    let manifest = folder.join("Cargo.toml");
    let is_new = !manifest.exists();
    if !is_new {
        check_manifest(&manifest)?;
    }
    let mut problems: Vec<&str> =
        problems.iter().map(|name| name.strip_suffix(".rs").unwrap_or(name)).collect();
    problems.iter().try_for_each(|name| check_name(name))?;
    if problems.is_empty() && is_new {
        problems.push("a");
    }
    // The manifest marks a whole copy of the library, so it comes last, and a later version of
    // the library is never mixed into an earlier one.
    let library = folder.join("ntlib");
    if is_new || !library.exists() {
        for (name, text) in LIBRARY {
            create_file(&library.join("src").join(name), text)?;
        }
        create_file(&library.join("Cargo.toml"), LIBRARY_MANIFEST)?;
        create_file(&folder.join(".gitignore"), "target/\n")?;
        create_file(&manifest, MANIFEST)?;
    }
    for name in problems {
        let path = solutions.join(format!("{name}.rs"));
        if !solutions.join(name).join("main.rs").exists() && create_file(&path, &template)? {
            tell(&format!("created {}", shown(&path)));
        } else {
            warn(&format!("problem {name} exists, and is left as it is"));
        }
    }
    Ok(())
}

/// A folder keeps the library that it was made with, which may be from before the prelude.
fn fitted(template: &str, folder: &Path) -> String {
    match read_text(&folder.join("ntlib/src/lib.rs")) {
        Ok(root) if !root.contains("mod prelude") => {
            template.replace("ntlib::prelude::*", "ntlib::*")
        }
        _ => template.into(),
    }
}

fn template_text(template: &Path, folder: &Path) -> Result<String> {
    let name = template.to_string_lossy();
    match embedded::find(TEMPLATES, format!("{name}.rs")) {
        Some(text) => Ok(fitted(text, folder)),
        None if template.exists() => read_text(template),
        None => {
            embedded::find(TEMPLATES, template).map(|text| fitted(text, folder)).ok_or_else(|| {
                let names: Vec<&str> =
                    TEMPLATES.iter().map(|file| file.0.trim_end_matches(".rs")).collect();
                Error::Failed(format!("there is no template `{name}`"))
                    .with_help(format!("give one of {}, or a file's path", names.join(", ")))
            })
        }
    }
}

fn check_manifest(path: &Path) -> Result<()> {
    let fault = |cause: &str| Error::Failed(format!("{}: {cause}", shown(path)));
    let manifest =
        toml::Value::Table(read_text(path)?.parse().map_err(|error| fault(&format!("{error}")))?);
    let at = |keys: &[&str]| keys.iter().try_fold(&manifest, |table, key| table.get(key));
    match at(&["package", "metadata", "ntlib", "format"]).and_then(toml::Value::as_integer) {
        Some(..=FORMAT) => Ok(()),
        Some(_) => Err(fault("a newer bundler made this folder").with_help("update the bundler")),
        None => Err(fault("this project is not a contest folder").with_help("name a new folder")),
    }
}

/// The name must do as a file name everywhere, and as a Cargo binary.
fn check_name(name: &str) -> Result<()> {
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
