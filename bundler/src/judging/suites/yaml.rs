//! YAML in which every scalar stays text, so that the input `007` does not become `7`.

use std::path::Path;

use yaml_rust2::parser::{MarkedEventReceiver, Parser};
use yaml_rust2::scanner::{Marker, TScalarStyle};
use yaml_rust2::{Event, Yaml, YamlLoader};

use super::malformed;
use crate::support::error::Result;
use crate::support::source::read_text;

struct AsText(YamlLoader);

impl MarkedEventReceiver for AsText {
    fn on_event(&mut self, mut event: Event, mark: Marker) {
        if let Event::Scalar(text, style @ TScalarStyle::Plain, ..) = &mut event
            && !["", "~", "null"].contains(&text.as_str())
        {
            *style = TScalarStyle::SingleQuoted;
        }
        self.0.on_event(event, mark);
    }
}

/// The file's first document.
pub fn read(path: &Path) -> Result<Yaml> {
    parse(path, &read_text(path)?)
}

pub fn parse(path: &Path, text: &str) -> Result<Yaml> {
    // Only this way of loading reports a key that is given twice.
    YamlLoader::load_from_str(text).map_err(|error| malformed(path, error))?;
    let mut loader = AsText(YamlLoader::default());
    Parser::new_from_str(text).load(&mut loader, false).map_err(|error| malformed(path, error))?;
    Ok(loader.0.documents().first().cloned().unwrap_or(Yaml::Null))
}

pub fn is_absent(value: &Yaml) -> bool {
    value.is_null() || value.is_badvalue()
}

/// The entries of a map; none if it is anything else.
pub fn entries(map: &Yaml) -> impl Iterator<Item = (&str, &Yaml)> {
    map.as_hash().into_iter().flatten().filter_map(|(key, value)| Some((key.as_str()?, value)))
}

/// The items of a list, or the words of a text.
pub fn words(value: &Yaml) -> Vec<String> {
    match value {
        Yaml::Array(items) => items.iter().filter_map(Yaml::as_str).map(String::from).collect(),
        other => other.as_str().unwrap_or_default().split_whitespace().map(String::from).collect(),
    }
}
