//! What a new solution starts from.

use std::path::{Path, PathBuf};

use crate::support::embedded::{self, TEMPLATES};
use crate::support::error::{Error, Result};
use crate::support::source::read_text;

pub enum Template {
    BuiltIn(&'static str),
    Own(String),
}

impl Template {
    /// `flag` is a built-in template's name, which the user's `folders` may have a version of, or
    /// else a path. In a folder at that path, the `fitting` template is meant.
    pub fn named(
        flag: &Path,
        fitting: &str,
        folders: impl Iterator<Item = PathBuf>,
    ) -> Result<Self> {
        let name = flag.to_string_lossy();
        let is_named = |file: &str| embedded::find(TEMPLATES, file).is_some();
        if is_named(&format!("{name}.rs")) || (is_named(&name) && !flag.exists()) {
            return Self::first(name.trim_end_matches(".rs"), folders);
        }
        let own = own_template(flag.into()).map_err(|cause| {
            let names: Vec<&str> =
                TEMPLATES.iter().map(|file| file.0.trim_end_matches(".rs")).collect();
            Error::Failed(cause).with_help(format!("give one of {}, or a path", names.join(", ")))
        })?;
        Self::first(fitting, [own])
    }

    /// The first of `own` that is a file, or a folder with the template `name`, or else the built-in
    /// one.
    pub fn first(name: &str, own: impl IntoIterator<Item = PathBuf>) -> Result<Self> {
        let name = format!("{name}.rs");
        let mut files =
            own.into_iter().map(|path| if path.is_dir() { path.join(&name) } else { path });
        match files.find(|file| file.exists()) {
            Some(file) => read_text(&file).map(Self::Own),
            None => Ok(Self::BuiltIn(embedded::find(TEMPLATES, name).expect("a built-in name"))),
        }
    }
}

/// `path`, if it is a file or a folder of templates, or else what is wrong with it.
pub fn own_template(path: PathBuf) -> std::result::Result<PathBuf, String> {
    let names: Vec<&str> = TEMPLATES.iter().map(|file| file.0).collect();
    if !path.exists() {
        Err(format!("there is no template `{}`", path.display()))
    } else if path.is_dir() && !names.iter().any(|name| path.join(name).exists()) {
        Err(format!("the folder {} has none of {}", path.display(), names.join(", ")))
    } else {
        Ok(path)
    }
}
