//! Problems whose input or output is a file of a given name, in the folder where the solution runs.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use super::process::{self, Limits, Run};
use crate::support::cleanup::{Scratch, contents};
use crate::support::error::{Error, Result, warn};

/// A name with one of these is a pattern. `a+b.in` is not.
const PATTERN_SIGNS: [&str; 7] = ["*", "?", "[", "|", "^", "$", "\\."];

/// With neither name, a program has the standard streams alone.
#[derive(Clone, Default)]
pub struct NamedFiles {
    input: Option<String>,
    output: Option<String>,
    /// The standard streams will do as well.
    are_optional: bool,
}

impl NamedFiles {
    /// A judge that gives a pattern has contestants run their programs themselves, as they like.
    pub fn new(input: Option<&str>, output: Option<&str>) -> Result<Self> {
        let mut are_optional = false;
        let mut checked = |name: Option<&str>| match name {
            Some(pattern) if PATTERN_SIGNS.iter().any(|sign| pattern.contains(sign)) => {
                warn(&format!("{pattern:?} is a pattern; a standard stream stands for that file"));
                are_optional = true;
                Ok(None)
            }
            Some(name) if name.contains(['/', '\\', ':']) || matches!(name, "" | "." | "..") => {
                Err(Error::Failed(format!("{name:?} is not a file's name alone")))
            }
            name => Ok(name.map(String::from)),
        };
        Ok(Self { input: checked(input)?, output: checked(output)?, are_optional })
    }

    pub fn are_used(&self) -> bool {
        self.input.is_some() || self.output.is_some()
    }

    pub fn optional(&self) -> Self {
        Self { are_optional: true, ..self.clone() }
    }

    /// Runs a program, whose path must be absolute. The run's `stdout` is what the judge would read.
    pub fn run(&self, mut command: Command, input: &Path, limits: Limits) -> Result<Run> {
        if !self.are_used() {
            return process::run(&command, input, limits);
        }
        let (folder, elsewhere) = (Scratch::new()?, Scratch::new()?);
        let mut stdin = input.to_owned();
        if let Some(name) = &self.input {
            fs::copy(input, folder.path().join(name)).map_err(Error::io("copy", input))?;
            if !self.are_optional {
                stdin = elsewhere.write("nothing", b"")?;
            }
        }
        command.current_dir(folder.path());
        let output = self.output.as_ref().map(|name| folder.path().join(name));
        let mut run = process::run_writing(&command, &stdin, output.as_deref(), limits)?;
        match output {
            Some(path) if path.is_file() => {
                let written = File::open(&path).and_then(|file| contents(&file, limits.output));
                run.stdout = written.map_err(Error::io("read", &path))?;
            }
            Some(_) if !self.are_optional => run.stdout.clear(),
            _ => {}
        }
        Ok(run)
    }

    /// For a failure, as a solution may not know of them.
    pub fn reminder(&self) -> Option<String> {
        let files = [("reads", &self.input), ("writes", &self.output)];
        let uses =
            files.iter().flat_map(|(verb, name)| Some(format!("{verb} {:?}", name.as_ref()?)));
        let uses = uses.collect::<Vec<_>>().join(" and ");
        (self.are_used() && !self.are_optional)
            .then(|| format!("at this judge a solution {uses}, in place of a standard stream"))
    }
}
