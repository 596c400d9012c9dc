//! A bundle compiled for running, and the cache that saves compiling it again.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::Bundle;
use crate::model::{SOLUTION_FILE, Site};
use crate::stages::check::{self, Compiler, Goal};
use crate::support::cleanup::Scratch;
use crate::support::error::{Error, Result};
use crate::support::source::canonical;

const MOST_CACHED: usize = 64;

/// In a cache entry: holds the path that the program gives its source, and dates the last use.
const SOURCE_NOTE: &str = "source";

pub struct Executable {
    pub path: PathBuf,
    /// How its panics and `dbg!` lines name the bundle.
    source: String,
    /// Holds a program that is not cached.
    _scratch: Option<Scratch>,
}

impl Bundle {
    pub fn executable(&mut self, goal: Goal) -> Result<Executable> {
        let scratch = Scratch::new()?;
        let compiler = self.full_compiler(scratch.path())?;
        let entry = self.cache_entry(&compiler, goal);
        if let Some(cached) = entry.as_deref().and_then(fetch) {
            return Ok(cached);
        }
        if goal != Goal::Traceable {
            self.build_with(&compiler, goal)?;
        } else {
            // Every message was shown by the build that came before.
            self.migrate(&compiler)?;
            if !self.compile(&compiler, goal)?.passed {
                return Err(Error::Failed("it does not compile with overflow checks".into()));
            }
        }
        let path = check::program_path(scratch.path());
        let source = compiler.source_path().display().to_string();
        let built = Executable { path, source, _scratch: Some(scratch) };
        // A cache that cannot be written costs only time.
        let _ = entry.map(|entry| store(&built, &entry));
        Ok(built)
    }

    fn cache_entry(&self, compiler: &Compiler, goal: Goal) -> Option<PathBuf> {
        // `env!` and `option_env!` make the program depend on more than its text.
        if self.text.code.contains("env!") {
            return None;
        }
        let editions: Vec<&str> = self.program.crates.iter().map(|c| c.edition.year()).collect();
        let inputs = (
            (env!("CARGO_PKG_VERSION"), compiler.fingerprint(goal)?),
            (canonical(&self.file), &self.text.code, self.program.edition.year(), editions),
        );
        let name = format!("{:x}", md5::compute(format!("{inputs:?}")));
        Some(dirs::cache_dir()?.join("ntlib").join("programs").join(name))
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

fn fetch(entry: &Path) -> Option<Executable> {
    let (path, note) = (check::program_path(entry), entry.join(SOURCE_NOTE));
    let source = fs::read_to_string(&note).ok().filter(|_| path.is_file())?;
    let _ = File::options().write(true).open(note).map(|note| note.set_modified(SystemTime::now()));
    Some(Executable { path, source, _scratch: None })
}

/// The entry appears whole or not at all, so bundlers that run together can share the cache.
fn store(built: &Executable, entry: &Path) -> Option<()> {
    let cache = entry.parent()?;
    fs::create_dir_all(cache).ok()?;
    let mut entries: Vec<PathBuf> = cache.read_dir().ok()?.flatten().map(|e| e.path()).collect();
    entries.sort_by_cached_key(|entry| {
        let dated = entry.join(SOURCE_NOTE).metadata().or_else(|_| entry.metadata());
        Reverse(dated.and_then(|file| file.modified()).ok())
    });
    entries.iter().skip(MOST_CACHED - 1).for_each(|old| drop(fs::remove_dir_all(old)));
    let draft = Scratch::within(cache).ok()?;
    fs::copy(&built.path, check::program_path(draft.path())).ok()?;
    draft.write(SOURCE_NOTE, built.source.as_bytes()).ok()?;
    fs::rename(draft.path(), entry).ok()
}
