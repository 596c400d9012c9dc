//! The user's lasting choices, which `new` and `listen` apply to what they make.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use toml_edit::{Document, Item, Key, TableLike};

use super::dependencies::{Dependency, respell_default_features};
use super::settings::{read_toml, text_of, warn_of_unknown_keys};
use super::template::{Template, own_template};
use super::trial::passing_trial;
use crate::pipeline::judge::{JUDGES, Judge};
use crate::support::error::{Error, Result, nearest};
use crate::support::source::{canonical, error_in, folder_of};
use crate::syntax::tokens::listed;

const KEYS: [&str; 4] = ["judge", "template", "dependencies", "judges"];
const KEYS_OF_A_JUDGE: [&str; 2] = ["template", "dependencies"];
const KEYS_OF_A_DEPENDENCY: &str = "version path git branch tag rev registry package features \
    default-features default_features optional";

#[derive(Default)]
pub struct Config {
    pub judge: Option<Judge>,
    /// Those for one judge come before those for all.
    choices: Vec<Choices>,
}

/// A file that is missing is a fault only once it is wanted, as a flag may stand in for it.
struct Choices {
    /// The judge that they are for, and the key that names it.
    only_for: Option<(Judge, String)>,
    template: Option<Result<PathBuf>>,
    dependencies: Vec<Result<Dependency>>,
}

impl Config {
    /// `XDG_CONFIG_HOME` counts on every system, so that tests can keep clear of the real file.
    pub fn path() -> Option<PathBuf> {
        let named = std::env::var_os("XDG_CONFIG_HOME").map(PathBuf::from);
        let folder = named.filter(|folder| folder.is_absolute()).or_else(dirs::config_dir)?;
        Some(folder.join("ntlib").join("config.toml"))
    }

    /// With no file, nothing is chosen.
    pub fn load() -> Result<Self> {
        let Some(path) = Self::path() else { return Ok(Self::default()) };
        let Some(text) = text_of(&path)? else { return Ok(Self::default()) };
        ConfigFile { path, text: text.into() }.read()
    }

    pub fn warn_of_unknown_keys(&self) -> Result<()> {
        let Some(path) = Self::path() else { return Ok(()) };
        self.choices.iter().try_for_each(|choices| match &choices.only_for {
            Some((_, key)) => warn_of_unknown_keys(&path, &["judges", key], &KEYS_OF_A_JUDGE),
            None => warn_of_unknown_keys(&path, &[], &KEYS),
        })
    }

    fn choices_for(&self, judge: Option<Judge>) -> impl Iterator<Item = &Choices> {
        self.choices.iter().filter(move |choices| match &choices.only_for {
            Some((only, _)) => judge.is_some_and(|judge| judge.name == only.name),
            None => true,
        })
    }

    /// What the `--template` flag names, or else the template of the `fitting` name.
    pub fn template(
        &self,
        judge: Option<Judge>,
        flag: Option<&Path>,
        fitting: &str,
    ) -> Result<Template> {
        let own = self.choices_for(judge).filter_map(|choices| choices.template.clone());
        match flag {
            // A folder has the user's versions of the built-in templates. A file has no such name.
            Some(flag) => Template::named(flag, fitting, own.flatten().filter(|own| own.is_dir())),
            None => Template::first(fitting, own.collect::<Result<Vec<_>>>()?),
        }
    }

    /// Those that the folder at `root` lacks, once Cargo has taken them. Of two with one name, the
    /// first counts.
    pub fn dependencies(&self, judge: Option<Judge>, root: &Path) -> Result<Vec<Dependency>> {
        let all = self.choices_for(judge).flat_map(|choices| choices.dependencies.clone());
        passing_trial(all.collect::<Result<_>>()?, root)
    }
}

struct ConfigFile {
    path: PathBuf,
    text: Rc<str>,
}

impl ConfigFile {
    fn read(&self) -> Result<Config> {
        let top = Document::parse(&*self.text);
        let top = top.map_err(|error| self.fault(error.span(), error.message().trim()))?;
        let judge = top.get("judge").map(|item| self.judge(self.string(item)?, item.span()));
        let mut choices = Vec::new();
        for (key, item) in self.entries(top.get("judges"))? {
            let only_for = (self.judge(key, key.span())?, key.get().into());
            choices.push(self.choices(Some(only_for), self.table(item)?)?);
        }
        choices.push(self.choices(None, top.as_table())?);
        Ok(Config { judge: judge.transpose()?, choices })
    }

    fn choices(&self, only_for: Option<(Judge, String)>, table: &dyn TableLike) -> Result<Choices> {
        let template = table.get("template").map(|item| {
            let path = own_template(self.path_in(item)?);
            Ok(path.map_err(|cause| self.fault(item.span(), &cause)))
        });
        let mut dependencies = Vec::new();
        for (key, item) in self.entries(table.get("dependencies"))? {
            self.check_keys(item)?;
            dependencies.push(self.dependency(key, item));
        }
        Ok(Choices { only_for, template: template.transpose()?, dependencies })
    }

    /// Cargo passes over a key that it does not know.
    fn check_keys(&self, dependency: &Item) -> Result<()> {
        let entries = self.entries(Some(dependency).filter(|item| item.is_table_like()))?;
        let mut keys = entries.into_iter().map(|(key, _)| key);
        let Some(key) = keys.find(|key| !listed(KEYS_OF_A_DEPENDENCY, key)) else { return Ok(()) };
        let fault = self.fault(key.span(), &format!("a dependency here has no {:?}", key.get()));
        Err(match nearest(key, KEYS_OF_A_DEPENDENCY.split_whitespace()) {
            Some(guess) => fault.with_help(format!("did you mean `{guess}`?")),
            None => fault,
        })
    }

    /// An error means that its folder holds no package.
    fn dependency(&self, name: &Key, written: &Item) -> Result<Dependency> {
        let mut item = written.clone();
        respell_default_features(&mut item);
        if let Some(path) = written.get("path") {
            let folder = self.path_in(path)?;
            let package = package_in(&folder).map_err(|cause| self.fault(path.span(), &cause))?;
            item["path"] = toml_edit::value(&*folder.to_string_lossy());
            if package != name.get() && written.get("package").is_none() {
                item["package"] = toml_edit::value(package);
            }
        }
        let mut value = item.into_value().expect("an entry has a value");
        value.decor_mut().clear();
        if let Some(table) = value.as_inline_table_mut() {
            table.set_dotted(false);
            table.fmt();
        }
        let entries = self.entries(Some(written).filter(|item| item.is_table_like()))?;
        let place_of = |key: &Key| (key.get().into(), self.fault(key.span(), ""));
        Ok(Dependency {
            name: name.get().into(),
            value,
            own_ntlib: None,
            place: self.fault(name.span(), ""),
            places_of_keys: entries.into_iter().map(|(key, _)| place_of(key)).collect(),
        })
    }

    fn judge(&self, name: &str, span: Option<Range<usize>>) -> Result<Judge> {
        Judge::named(name).ok_or_else(|| {
            let help = match nearest(name, JUDGES.iter().map(|judge| judge.name)) {
                Some(guess) => format!("did you mean `{guess}`?"),
                None => "`bundler new --help` lists them".into(),
            };
            self.fault(span, &format!("there is no judge {name:?}")).with_help(help)
        })
    }

    /// A path starts at the file's folder, or with `~` at the user's home.
    fn path_in(&self, item: &Item) -> Result<PathBuf> {
        let written = Path::new(self.string(item)?);
        let path = match written.strip_prefix("~") {
            Ok(rest) => dirs::home_dir().map(|home| home.join(rest)),
            Err(_) => Some(folder_of(&self.path).join(written)),
        };
        let path = path.ok_or_else(|| self.fault(item.span(), "the home folder is not known"))?;
        Ok(canonical(&path))
    }

    fn string<'a>(&self, item: &'a Item) -> Result<&'a str> {
        item.as_str().ok_or_else(|| self.wrong_type(item, "a string"))
    }

    fn table<'a>(&self, item: &'a Item) -> Result<&'a dyn TableLike> {
        item.as_table_like().ok_or_else(|| self.wrong_type(item, "a table"))
    }

    /// Those of a table that may be left out.
    fn entries<'a>(&self, item: Option<&'a Item>) -> Result<Vec<(&'a Key, &'a Item)>> {
        let Some(table) = item.map(|item| self.table(item)).transpose()? else {
            return Ok(Vec::new());
        };
        Ok(table.iter().filter_map(|(name, _)| table.get_key_value(name)).collect())
    }

    fn wrong_type(&self, item: &Item, wanted: &str) -> Error {
        // A table that only dotted keys make has no place of its own.
        let first_key = || item.as_table()?.key(item.as_table()?.iter().next()?.0)?.span();
        let message = format!("expected {wanted}, but this is of type {}", item.type_name());
        self.fault(item.span().or_else(first_key), &message)
    }

    fn fault(&self, span: Option<Range<usize>>, message: &str) -> Error {
        let span = span.unwrap_or_default();
        error_in(&self.path, self.text.clone(), span.start, span.end, message.into())
    }
}

/// The name of the package in `folder`, or else why there is none.
fn package_in(folder: &Path) -> std::result::Result<String, String> {
    let manifest = read_toml::<toml::Value>(&folder.join("Cargo.toml"));
    let manifest = manifest.map_err(|fault| fault.to_string())?;
    let name = manifest.as_ref().and_then(|top| top.get("package")?.get("name")?.as_str());
    name.map(String::from).ok_or(format!("{} has no Cargo.toml of a package", folder.display()))
}
