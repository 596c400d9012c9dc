//! A bundle compiled for running, and the places in what it writes.

use std::path::PathBuf;
use std::process::Command;

use super::Bundle;
use crate::model::{SOLUTION_FILE, Site};
use crate::stages::check::{self, Goal};
use crate::support::cleanup::Scratch;
use crate::support::error::{Error, Result};
use crate::support::source::canonical;

pub struct Executable {
    path: PathBuf,
    /// How its panics and `dbg!` lines name the bundle.
    source: String,
    _scratch: Scratch,
}

impl Executable {
    /// It can start in any folder.
    pub fn command(&self) -> Command {
        Command::new(canonical(&self.path))
    }
}

impl Bundle {
    pub fn executable(&mut self, goal: Goal) -> Result<Executable> {
        let scratch = Scratch::new()?;
        let mut compiler = self.full_compiler(scratch.path())?;
        compiler.use_cache();
        let report = match goal {
            // The build that came before has made the text final, and shown every message.
            Goal::Traceable => self.compile(&compiler, goal)?,
            _ => self.build_with(&compiler, goal)?,
        };
        if !report.passed {
            return Err(Error::Failed("it does not compile with overflow checks".into()));
        }
        let path = check::program_path(scratch.path());
        Ok(Executable { path, source: report.source().into(), _scratch: scratch })
    }

    /// What the program wrote, with each place in the bundle turned into one in the sources.
    pub fn relocate(&self, executable: &Executable, said: &str) -> String {
        let mut pieces = said.split(&executable.source);
        let mut relocated = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            match self.site_at(piece) {
                Some((site, rest)) => relocated.extend([&self.program.place(site), rest]),
                None => relocated.extend([&self.file.display().to_string(), piece]),
            }
        }
        relocated
    }

    /// The first place that a panic and its backtrace name in the solution's own crate, or failing
    /// that in a library, with its line.
    pub fn blamed_line(&self, said: &str) -> Option<(String, &str)> {
        let places = said.split(check::SOURCE_NAME).skip(1);
        let own_crate = self.program.files[SOLUTION_FILE].krate;
        let site = places
            .filter_map(|place| Some(self.site_at(place)?.0))
            .min_by_key(|site| self.program.files[site.file].krate != own_crate)?;
        let text = &self.program.files[site.file].text;
        let start = text[..text.floor_char_boundary(site.start)].rfind('\n').map_or(0, |at| at + 1);
        Some((self.program.place(site), text[start..].lines().next()?.trim()))
    }

    /// Reads `:LINE:COLUMN` or `:LINE` from the start of `text`, and returns the rest too.
    fn site_at<'a>(&self, text: &'a str) -> Option<(Site, &'a str)> {
        let (line, rest) = number_after_colon(text)?;
        let (column, rest) = number_after_colon(rest).unwrap_or((1, rest));
        Some((self.text.origin_of_place(line, column)?, rest))
    }
}

fn number_after_colon(text: &str) -> Option<(usize, &str)> {
    let text = text.strip_prefix(':')?;
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    Some((text[..text.len() - rest.len()].parse().ok()?, rest))
}
