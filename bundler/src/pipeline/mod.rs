//! One pass through the stages, from a solution's path to its bundle.

pub mod judge;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use self::judge::{Judge, Limit};
use crate::model::{Edition, Program, SOLUTION};
use crate::stages::emit::{self, Text};
use crate::stages::resolve::{self, Resolver};
use crate::stages::{check, load, locate, reach};
use crate::support::error::{Error, Result, warn};
use crate::support::source::{canonical, read_text, shown};

/// What shapes a bundle, besides the solution.
#[derive(Clone, Default)]
pub struct Settings {
    pub judge: Option<Judge>,
    /// Names and paths of libraries outside Cargo.
    pub libraries: Vec<(String, PathBuf)>,
    pub excluded: Vec<String>,
    pub edition: Option<Edition>,
    pub size_limit: Option<usize>,
    pub minify: bool,
    pub no_prune: bool,
}

pub struct Bundle {
    pub program: Program,
    pub text: Text,
    pub judge: Judge,
    /// The excluded crates that the bundle uses.
    pub left_out: Vec<String>,
    minified: bool,
}

impl Bundle {
    pub fn new(file: &Path, options: &Settings) -> Result<Self> {
        let solution = read_text(file)?;
        let mut judge = options.judge.unwrap_or(Judge::ANY);
        judge.limit = options.size_limit.map(Limit::Bytes).or(judge.limit);
        let excluded: Vec<&str> = options
            .excluded
            .iter()
            .map(String::as_str)
            .chain(judge.crates.iter().copied())
            .collect();
        let lone_edition = options.edition.or(judge.editions.first().copied()).unwrap_or_default();
        let crates = locate::locate(file, &options.libraries, &excluded, lone_edition)?;
        let own = crates[SOLUTION].edition;
        let fits_judge = judge.editions.is_empty() || judge.editions.contains(&own);
        let edition = if fits_judge { options.edition.unwrap_or(own) } else { lone_edition };

        let program =
            resolve::expand_macros(load::load(crates, solution, edition, options.no_prune)?)?;
        let mut resolver = Resolver::new(&program);
        let reach = reach::from_solution(&mut resolver, !options.no_prune)?;
        let text = emit::bundle(&mut resolver, &reach, options.minify);

        program.notes.warnings.iter().chain(&reach.warnings).for_each(|message| warn(message));
        if !program.scopes[program.solution_scope()].bindings.contains_key("main") {
            warn(&format!("{} has no `main` function", shown(file)));
        }
        let left_out = reach.left_out.iter().map(ToString::to_string).collect();
        Ok(Self { program, text, judge, left_out, minified: options.minify })
    }

    /// Builds the bundle in the scratch `folder`, and returns the program's path.
    pub fn compile(&self, folder: &Path, optimised: bool) -> Result<PathBuf> {
        let Self { program, text, left_out, judge: Judge { cfg, stack_bytes, .. }, .. } = self;
        let job = check::Job { program, text, left_out, cfg: *cfg, stack_bytes: *stack_bytes };
        check::compile(&job, folder, optimised)
    }

    /// Fails if writing to `path` would destroy one of the bundle's sources.
    pub fn check_destination(&self, path: &Path) -> Result<()> {
        let destination = canonical(path);
        let crates = self.program.crates.iter();
        let manifests = crates.filter_map(|krate| Some(krate.folder.as_ref()?.join("Cargo.toml")));
        let mut sources = self
            .program
            .files
            .iter()
            .map(|file| file.path.clone())
            .chain(self.program.notes.data_files.iter().cloned())
            .chain(manifests);
        match sources.position(|source| source.exists() && canonical(&source) == destination) {
            None => Ok(()),
            Some(index) => {
                let what =
                    if index == 0 { "the solution" } else { "one of the solution's sources" };
                let error =
                    Error::Failed(format!("refusing to overwrite {}: it is {what}", shown(path)));
                Err(error.with_help("give -o another name"))
            }
        }
    }

    pub fn check_size(&self) -> Result<()> {
        let (size, limit, unit) = match self.judge.limit {
            Some(Limit::Bytes(limit)) => (self.text.code.len(), limit, "bytes"),
            Some(Limit::Characters(limit)) => (self.text.code.chars().count(), limit, "characters"),
            None => return Ok(()),
        };
        if size <= limit {
            return Ok(());
        }
        let mut sizes = BTreeMap::new();
        for (_, site) in &self.text.pieces {
            *sizes.entry(site.file).or_insert(0) += site.end - site.start;
        }
        let mut largest: Vec<_> = sizes.into_iter().map(|(file, bytes)| (bytes, file)).collect();
        largest.sort_by(|a, b| b.cmp(a));
        let mut message = format!(
            "the bundle has {size} {unit}, and the limit is {limit}\nlargest modules, unminified:"
        );
        for (bytes, file) in largest.into_iter().take(8) {
            message += &format!("\n{bytes:>9} bytes  {}", shown(&self.program.files[file].path));
        }
        let help = match self.minified {
            true => {
                "--minify was not enough: use less of these, or --exclude a crate that the judge has"
            }
            false => "try --minify, if the judge's rules allow it",
        };
        Err(Error::Failed(message).with_help(help))
    }
}
