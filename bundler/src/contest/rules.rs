//! How a problem is judged, as its `problem.toml` remembers it.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Deserializer};
use toml::Spanned;

use super::Contest;
use super::settings::{edit_toml, read_toml, set_value};
use crate::support::error::{Error, Result};
use crate::support::source::{canonical, error_in, has_extension, read_text, shown};

#[derive(Default)]
pub struct Rules {
    pub tolerance: Option<f64>,
    pub ignore_case: Option<bool>,
    pub checker: Option<PathBuf>,
    pub interactor: Option<PathBuf>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
struct Stored {
    #[serde(deserialize_with = "non_negative")]
    tolerance: Option<f64>,
    ignore_case: Option<bool>,
    checker: Option<Spanned<String>>,
    interactor: Option<Spanned<String>>,
}

fn non_negative<'a, D: Deserializer<'a>>(input: D) -> std::result::Result<Option<f64>, D::Error> {
    match f64::deserialize(input)? {
        bound if bound.is_finite() && bound >= 0.0 => Ok(Some(bound)),
        _ => Err(serde::de::Error::custom("a tolerance is a number that is not negative")),
    }
}

impl Contest {
    pub fn rules(&self, name: &str) -> Result<Rules> {
        let stored: Stored = read_toml(&self.problem_path(name))?.unwrap_or_default();
        let program = |text: Option<Spanned<String>>| {
            text.map(|text| self.stored_program(name, &text)).transpose()
        };
        Ok(Rules {
            tolerance: stored.tolerance,
            ignore_case: stored.ignore_case,
            checker: program(stored.checker)?,
            interactor: program(stored.interactor)?,
        })
    }

    /// A folder may come from someone else, so it can name its own Rust files, and no command.
    fn stored_program(&self, name: &str, text: &Spanned<String>) -> Result<PathBuf> {
        let folders = [self.cases_folder(name), self.root.clone(), self.root.join("src/bin")];
        let mut files = folders.iter().map(|folder| folder.join(text.get_ref()));
        let file = files.find(|file| file.is_file()).filter(|file| self.own_path(file).is_some());
        if let Some(file) = file {
            return Ok(shown(&file).into());
        }
        let (path, span) = (self.problem_path(name), text.span());
        let message = format!("the contest folder has no .rs file {:?}", text.get_ref());
        let fault = error_in(&path, read_text(&path)?.into(), span.start, span.end, message);
        Err(fault.with_help("give its path from the folder's top; a command needs the flag"))
    }

    /// The path of one of the folder's Rust files from its top.
    fn own_path(&self, file: &Path) -> Option<String> {
        let file = Some(canonical(file)).filter(|file| has_extension(file, "rs"))?;
        let parts = file.strip_prefix(canonical(&self.root)).ok()?.iter();
        Some(parts.map(|part| part.to_str()).collect::<Option<Vec<_>>>()?.join("/"))
    }

    /// Stores what is given. A checker and a way to compare exclude each other, so each removes the
    /// other.
    pub fn store_rules(&self, name: &str, rules: &Rules) -> Result<()> {
        let path_of = |file: &PathBuf| {
            self.own_path(file).ok_or_else(|| {
                Error::Failed(format!("{} is not a .rs file of the contest folder", shown(file)))
            })
        };
        let checker = rules.checker.as_ref().map(path_of).transpose()?;
        let interactor = rules.interactor.as_ref().map(path_of).transpose()?;
        edit_toml(&self.problem_path(name), |file| {
            if let Some(checker) = checker {
                file.retain(|key, _| key != "tolerance" && key != "ignore-case");
                set_value(&mut file["checker"], checker);
            } else if rules.tolerance.is_some() || rules.ignore_case.is_some() {
                file.remove("checker");
            }
            rules.tolerance.inspect(|&bound| set_value(&mut file["tolerance"], bound));
            rules.ignore_case.inspect(|&ignores| set_value(&mut file["ignore-case"], ignores));
            interactor.inspect(|path| set_value(&mut file["interactor"], path));
        })
    }
}
