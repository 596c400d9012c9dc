//! One pass through the stages, from a solution's path to its bundle.

use std::collections::BTreeMap;
use std::path::Path;

use crate::emit::{self, Text};
use crate::error::{Error, Result, warn};
use crate::judge::{Judge, Limit, Rules};
use crate::load::{self, Program};
use crate::locate::{self, SOLUTION};
use crate::opts::Bundling;
use crate::reach;
use crate::resolve::{self, Resolver};
use crate::source::{canonical, read_text, shown};

pub struct Bundle {
    pub program: Program,
    pub text: Text,
    pub rules: Rules,
    /// The excluded crates that the bundle uses.
    pub left_out: Vec<String>,
    minified: bool,
}

impl Bundle {
    pub fn new(file: &Path, options: &Bundling) -> Result<Self> {
        let solution = read_text(file)?;
        let mut rules = options.judge.map(Judge::rules).unwrap_or_default();
        rules.limit = options.size_limit.map(Limit::Bytes).or(rules.limit);
        let excluded: Vec<&str> = options
            .exclude
            .iter()
            .map(String::as_str)
            .chain(rules.crates.iter().copied())
            .collect();
        let lone_edition = options.edition.or(rules.editions.first().copied()).unwrap_or_default();
        let crates = locate::locate(file, &options.lib, &excluded, lone_edition)?;
        let own = crates[SOLUTION].edition;
        let fits_judge = rules.editions.is_empty() || rules.editions.contains(&own);
        let edition = if fits_judge { options.edition.unwrap_or(own) } else { lone_edition };

        let mut program = load::load(crates, solution, edition, options.no_prune)?;
        resolve::expand_macros(&mut program)?;
        let mut resolver = Resolver::new(&program);
        let reach = reach::from_solution(&mut resolver, !options.no_prune)?;
        let text = emit::bundle(&mut resolver, &reach, options.minify);

        program.warnings.iter().chain(&reach.warnings).for_each(|message| warn(message));
        if !program.scopes[program.solution_scope()].bindings.contains_key("main") {
            warn(&format!("{} has no `main` function", shown(file)));
        }
        let left_out = reach.left_out.iter().map(ToString::to_string).collect();
        Ok(Self { program, text, rules, left_out, minified: options.minify })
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
            .chain(self.program.data_files.iter().cloned())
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
        let (size, limit, unit) = match self.rules.limit {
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
        let mut largest: Vec<(usize, usize)> =
            sizes.into_iter().map(|(file, bytes)| (bytes, file)).collect();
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
