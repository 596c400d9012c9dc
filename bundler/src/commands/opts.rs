//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, CommandFactory, Parser, Subcommand, ValueHint};

use super::snippet::Editor;
use crate::model::Edition;
use crate::pipeline::Settings;
use crate::pipeline::judge::{JUDGES, Judge};

const EXAMPLES: &str = "\
Examples:
  bundler new round a b c            a contest folder with three problems
  bundler test src/bin/a.rs          run the bundle on the sample cases
  bundler a.rs --copy                put the submission on the clipboard
  bundler a.rs --judge codeforces --check -o submit.rs
  bundler a.rs --lib mine=../mine    use your own library too
  bundler list root                  search the library
  bundler snippet factorize          print code to paste

Exit status: 0 success, 1 a fault in the input or a failed check, 2 a wrong call.";

/// Turns a Rust solution and the library items it reaches into one file for an online judge.
#[derive(Parser)]
#[command(name = "bundler", version, after_help = EXAMPLES, arg_required_else_help = true)]
#[command(args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
pub struct Opts {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    bundle: BundleOpts,
}

impl Opts {
    pub fn into_command(self) -> Command {
        self.command.unwrap_or(Command::Bundle(self.bundle))
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Print a solution with the library code it needs (the default command)
    #[command(after_help = "Example:\n  bundler bundle a.rs --judge codeforces --check --copy")]
    Bundle(BundleOpts),
    /// Print library items or modules, ready to paste
    #[command(
        after_help = "Examples:\n  bundler snippet factorize ModInt998244353\n  bundler snippet 'gcd::*' --copy"
    )]
    Snippet {
        /// An item, or a module; `NAME::*` means the module where an item has its name
        #[arg(required = true, value_name = "ITEM")]
        items: Vec<String>,
        /// Put the text on the clipboard instead of printing it
        #[arg(long)]
        copy: bool,
    },
    /// Search the library's names and summaries
    #[command(after_help = "Example:\n  bundler list root")]
    List {
        /// Without it, everything is listed
        word: Option<String>,
    },
    /// Print every snippet in an editor's format
    #[command(after_help = "Example:\n  bundler export vscode > .vscode/ntlib.code-snippets")]
    Export { editor: Editor },
    /// Make a contest folder, or add problems to one
    #[command(
        after_help = "Examples:\n  bundler new round a b c\n  bundler new round d --template interactive"
    )]
    New {
        #[arg(value_name = "DIR", value_hint = ValueHint::DirPath)]
        folder: PathBuf,
        /// One binary each [default in a new folder: a]
        #[arg(value_name = "PROBLEM")]
        problems: Vec<String>,
        /// main, multi, interactive, or a file of your own
        #[arg(long, default_value = "main", value_hint = ValueHint::FilePath)]
        template: PathBuf,
    },
    /// Bundle a solution, compile it as the judge would, and run it on sample cases
    #[command(
        after_help = "Examples:\n  bundler test a.rs\n  bundler test a.rs --cases samples --tolerance 1e-6"
    )]
    Test(TestOpts),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(bundler completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct BundleOpts {
    /// The solution
    #[arg(required = true, value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// Write the bundle to this file instead of printing it
    #[arg(short, long, value_name = "OUT", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Put the bundle on the clipboard instead of printing it
    #[arg(long)]
    pub copy: bool,
    /// Build the bundle with rustc first, and the judge's crates too
    #[arg(long)]
    pub check: bool,
    /// Skip the quick check of a bundle that holds other libraries or changes edition
    #[arg(long, conflicts_with = "check")]
    pub no_check: bool,
    #[command(flatten)]
    pub bundling: Bundling,
}

#[derive(Args)]
pub struct Bundling {
    /// Drop the comments and spaces of library code, and the solution's tests
    #[arg(long)]
    pub minify: bool,
    /// Apply this judge's edition, crates and size limit
    #[arg(long, value_name = "NAME", ignore_case = true, value_parser = judge())]
    pub judge: Option<Judge>,
    /// A library for a file outside Cargo: its root file or its folder
    #[arg(long, value_name = "NAME=PATH", value_parser = library)]
    pub lib: Vec<(String, PathBuf)>,
    /// Leave this crate to the judge
    #[arg(long, value_name = "CRATE")]
    pub exclude: Vec<String>,
    /// Keep all of every library that the solution names
    #[arg(long)]
    pub no_prune: bool,
    /// The judge's edition [default: the project's, or 2021]
    #[arg(long, value_name = "YEAR", value_parser = edition())]
    pub edition: Option<Edition>,
    /// Fail if the bundle is larger than this
    #[arg(long, value_name = "BYTES")]
    pub size_limit: Option<usize>,
}

impl Bundling {
    pub fn settings(&self) -> Settings {
        Settings {
            judge: self.judge,
            libraries: self.lib.clone(),
            excluded: self.exclude.clone(),
            edition: self.edition,
            size_limit: self.size_limit,
            minify: self.minify,
            no_prune: self.no_prune,
        }
    }
}

#[derive(Args)]
pub struct TestOpts {
    /// The solution
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// Where the cases are [default: beside the solution]
    #[arg(long, value_name = "DIR", value_hint = ValueHint::AnyPath)]
    pub cases: Option<PathBuf>,
    /// Judge by running `COMMAND INPUT ACTUAL EXPECTED`; exit 0 accepts
    #[arg(long, value_name = "COMMAND")]
    pub checker: Option<String>,
    /// Accept numbers within this absolute or relative error
    #[arg(long, value_name = "ERROR", value_parser = non_negative, conflicts_with = "checker")]
    pub tolerance: Option<f64>,
    /// Seconds for each case [default: what the cases state, or 2]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// MiB of output for each case
    #[arg(long, value_name = "MIB", default_value_t = 64)]
    pub output_limit: u32,
    #[command(flatten)]
    pub bundling: Bundling,
}

pub fn completions(shell: clap_complete::Shell) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Opts::command(), "bundler", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}

fn judge() -> impl TypedValueParser<Value = Judge> {
    let names = JUDGES.iter().map(|judge| PossibleValue::new(judge.name).aliases(judge.aliases));
    PossibleValuesParser::new(names).try_map(|name| Judge::named(&name).ok_or("no such judge"))
}

fn edition() -> impl TypedValueParser<Value = Edition> {
    PossibleValuesParser::new(Edition::ALL.map(Edition::year))
        .try_map(|year| Edition::from_year(&year).ok_or("no such edition"))
}

fn library(argument: &str) -> Result<(String, PathBuf), String> {
    let (name, path) = argument.split_once('=').ok_or("expected NAME=PATH")?;
    let name = name.replace('-', "_");
    match syn::parse_str::<syn::Ident>(&name) {
        Ok(ident) if ident == name => Ok((name, path.into())),
        _ => Err(format!("`{name}` is not a crate name")),
    }
}

fn non_negative(argument: &str) -> Result<f64, String> {
    let number = argument.parse().ok().filter(|number: &f64| number.is_finite() && *number >= 0.0);
    number.ok_or_else(|| "expected a number that is not negative".into())
}

fn seconds(argument: &str) -> Result<Duration, String> {
    let seconds =
        non_negative(argument.trim_end_matches('s')).ok().filter(|&s| s > 0.0 && s <= 86_400.0);
    seconds.map(Duration::from_secs_f64).ok_or_else(|| "expected seconds, up to a day".into())
}
