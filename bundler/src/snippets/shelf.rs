//! Which libraries `list`, `snippet` and `export` cover.

use std::path::{Path, PathBuf};

use crate::catalogue::{Library, plain_crates};
use crate::model::{Crates, Edition, Form, SOLUTION};
use crate::stages::locate::{self, EMBEDDED_ALONE};
use crate::support::error::{Error, Result, warn};

pub struct Options {
    /// The names and places that `--lib` gives. One with no place is a dependency of the project.
    pub libraries: Vec<(String, Option<PathBuf>)>,
    pub edition: Option<Edition>,
    pub plain: bool,
}

pub struct Shelf {
    plain: bool,
    crates: Crates,
    edition: Edition,
    /// The names that `--lib` gives.
    named: Vec<String>,
}

impl Shelf {
    pub fn new(options: &Options) -> Result<Self> {
        let with_paths =
            options.libraries.iter().filter_map(|(name, path)| Some((name.clone(), path.clone()?)));
        let with_paths: Vec<(String, PathBuf)> = with_paths.collect();
        let crates = locate::from_here(&with_paths, options.edition.unwrap_or_default())?;
        let named: Vec<String> = options.libraries.iter().map(|(name, _)| name.clone()).collect();
        if let Some(name) =
            named.iter().find(|name| !crates[SOLUTION].dependencies.contains_key(*name))
        {
            let fault = Error::Failed(format!("--lib {name}: no project here has this dependency"));
            return Err(fault.with_help(format!("give its place too: --lib {name}=PATH")));
        }
        let crates = if options.plain { plain_crates(&crates) } else { crates };
        Ok(Self {
            plain: options.plain,
            edition: options.edition.unwrap_or(crates[SOLUTION].edition),
            crates,
            named,
        })
    }

    pub fn is_named(&self, library: &Library) -> bool {
        self.named.contains(&library.name)
    }

    /// Ours, then those of `--lib`, and the project's own library and path dependencies.
    pub fn usual(&self) -> Result<Vec<Library>> {
        let mut libraries = self.load(false)?;
        if !libraries.iter().any(|library| library.name == "ntlib") {
            let crates = locate::embedded_only(Path::new("snippet.rs"));
            let crates = if self.plain { plain_crates(&crates) } else { crates };
            libraries
                .insert(0, Library::load("ntlib", crates, EMBEDDED_ALONE, Edition::default())?);
        }
        Ok(libraries)
    }

    /// The project's other dependencies, for what the usual libraries lack.
    pub fn published(&self) -> Result<Vec<Library>> {
        self.load(true)
    }

    /// A library that was not asked for stops nothing.
    fn load(&self, wants_published: bool) -> Result<Vec<Library>> {
        let mut libraries = Vec::new();
        for (name, &id) in &self.crates[SOLUTION].dependencies {
            let (krate, is_named) = (&self.crates[id], self.named.contains(name));
            if is_named && krate.form == Form::ProcMacro {
                return Err(Error::Failed(format!(
                    "--lib {name}: procedural macros have no snippets"
                )));
            }
            // The binary's ntlib stands for a contest folder's copy, which may be an old one.
            let is_covered = krate.form == Form::Files && (is_named || !krate.is_ntlib());
            if !is_covered || wants_published != (krate.from_registry && !is_named) {
                continue;
            }
            match Library::load(name, self.crates.clone(), id, self.edition) {
                Ok(library) => libraries.push(library),
                Err(fault) if is_named => return Err(fault),
                Err(fault) => warn(&format!("`{name}` is left out: {}", fault.headline())),
            }
        }
        Ok(libraries)
    }
}
