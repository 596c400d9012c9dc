//! Reading and editing a folder's TOML files.

use std::path::Path;

use serde::de::DeserializeOwned;
use toml_edit::{Document, DocumentMut, Item, Value};

use crate::support::error::{Error, Result, line_and_column, nearest, warn};
use crate::support::source::{read_text, shown};
use crate::support::{consulted, output};

pub fn text_of(path: &Path) -> Result<Option<String>> {
    consulted::note(path);
    path.exists().then(|| read_text(path)).transpose()
}

/// `None` if there is no such file.
pub fn read_toml<T: DeserializeOwned>(path: &Path) -> Result<Option<T>> {
    let parsed = text_of(path)?.map(|text| toml::from_str(&text));
    parsed.transpose().map_err(|error| fault_in(path, &error.to_string()))
}

/// Changes a file, or makes it, and keeps the user's comments and layout.
pub fn edit_toml(path: &Path, change: impl FnOnce(&mut DocumentMut)) -> Result<()> {
    let old = text_of(path)?.unwrap_or_default();
    let mut file =
        old.parse::<DocumentMut>().map_err(|error| fault_in(path, &error.to_string()))?;
    change(&mut file);
    let new = file.to_string();
    if new == old || output::create(path, &new)? { Ok(()) } else { output::replace(path, &new) }
}

/// Keeps the comment after the old value.
pub fn set_value(item: &mut Item, value: impl Into<Value>) {
    let mut value = value.into();
    if let Some(old) = item.as_value() {
        *value.decor_mut() = old.decor().clone();
    }
    *item = Item::Value(value);
}

/// Looks at the table that the keys `within` lead to.
pub fn warn_of_unknown_keys(path: &Path, within: &[&str], known: &[&str]) -> Result<()> {
    let text = text_of(path)?.unwrap_or_default();
    let file = Document::parse(&*text).map_err(|error| fault_in(path, &error.to_string()))?;
    let table = within.iter().try_fold(file.as_item(), |at, key| at.get(key));
    let Some(table) = table.and_then(Item::as_table_like) else { return Ok(()) };
    for (key, _) in table.iter().filter(|(key, _)| !known.contains(key)) {
        let span = table.key(key).and_then(|key| key.span());
        let line = span.map(|span| format!(":{}", line_and_column(&text, span.start).0));
        let guess =
            nearest(key, known.iter().copied()).map(|key| format!("; did you mean `{key}`?"));
        let (line, guess) = (line.unwrap_or_default(), guess.unwrap_or_default());
        warn(&format!("{}{line}: the key {key:?} is unknown, and ignored{guess}", shown(path)));
    }
    Ok(())
}

pub fn fault_in(path: &Path, cause: &str) -> Error {
    Error::Failed(format!("{}: {cause}", shown(path)))
}
