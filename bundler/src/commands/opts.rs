//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueHint};

use crate::contest::{Config, Contest};
use crate::judging::{LONGEST_TIME, Tolerance};
use crate::model::Edition;
use crate::pipeline::Settings;
use crate::pipeline::judge::{JUDGES, Judge};
use crate::snippets::{self, Format};

const EXAMPLES: &str = "\
Examples:
  bundler listen round               receive a contest's problems from the browser
  bundler test a                     run the bundle on the sample cases
  bundler a --copy                   put the submission on the clipboard
  bundler new round a b c            a contest folder with three problems
  bundler a.rs --judge codeforces --check -o submit.rs
  bundler a.rs --lib mine=../mine    use your own library too
  bundler list ncr                   search the library
  bundler snippet factorize          print code to paste

Exit status: 0 success, 1 a fault in the input or a failed check, 2 a wrong call.";

const SETTINGS: &str = "Your lasting judge, template and dependencies go in this file:\n";

const SETTINGS_EXAMPLE: &str = r#"For example:
  judge = "codeforces"
  template = "~/cp/template.rs"
  [dependencies]
  mine = { path = "~/cp/mine" }"#;

const SOLUTION: &str =
    "A file, or in a contest folder a problem's name [default there: the one saved last]";

const PLAIN: &str =
    "Leave out the fast paths: the code is shorter and slower, and gives the same answers";

/// Turns a Rust solution and the library items it reaches into one file for an online judge.
#[derive(Parser)]
#[command(name = "bundler", version, after_help = EXAMPLES)]
#[command(args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
struct Opts {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    bundle: BundleOpts,
}

/// Outside a contest folder, a call that names no solution is a wrong one.
pub fn parse(arguments: Vec<OsString>) -> Result<Command, clap::Error> {
    let in_contest = !matches!(Contest::here(), Ok(None));
    let solution = |argument: Arg| argument.required(!in_contest);
    let mut line = Opts::command().arg_required_else_help(!in_contest).mut_arg("file", solution);
    for name in ["bundle", "test", "stress"] {
        line = line.mut_subcommand(name, |command| command.mut_arg("file", solution));
    }
    for name in ["new", "listen"] {
        line = line.mut_subcommand(name, with_place_of_settings);
    }
    let opts = Opts::from_arg_matches(&line.try_get_matches_from(arguments)?)?;
    Ok(opts.command.unwrap_or(Command::Bundle(opts.bundle)))
}

fn with_place_of_settings(command: clap::Command) -> clap::Command {
    let place =
        Config::path().map_or("ntlib/config.toml".into(), |path| path.display().to_string());
    let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    command.after_help(format!("{examples}\n\n{SETTINGS}  {place}\n{SETTINGS_EXAMPLE}"))
}

/// `bundler NAME` could not bundle a problem of this name.
pub fn is_command(name: &str) -> bool {
    name == "help" || Command::has_subcommand(name)
}

#[derive(Subcommand)]
pub enum Command {
    /// Print a solution with the library code it needs (the default command)
    #[command(after_help = "Example:\n  bundler bundle a.rs --judge codeforces --check --copy")]
    Bundle(BundleOpts),
    /// Print library items or modules, ready to paste
    #[command(
        after_help = "Examples:\n  bundler snippet factorize ModInt998244353\n  bundler snippet series_exp --plain\n  bundler snippet Poly --judge codechef\n  bundler snippet 'gcd::*' --copy\n  bundler snippet mine::Dsu --lib mine=../mine"
    )]
    Snippet {
        /// An item, or a module; `NAME::*` means the module where an item has its name
        #[arg(required = true, value_name = "ITEM")]
        items: Vec<String>,
        /// Put the text on the clipboard instead of printing it
        #[arg(long)]
        copy: bool,
        #[arg(long, help = PLAIN)]
        plain: bool,
        /// Fit this judge's size limit, with 8 KB left for your own code
        #[arg(long, value_name = "NAME", ignore_case = true, value_parser = judge())]
        judge: Option<Judge>,
        #[command(flatten)]
        libraries: Libraries,
    },
    /// Search the libraries by the names that contestants use; the best match comes first
    #[command(after_help = "Examples:\n  bundler list ncr\n  bundler list square root")]
    List {
        /// Without any, everything is listed
        #[arg(value_name = "WORD")]
        words: Vec<String>,
        #[command(flatten)]
        libraries: Libraries,
    },
    /// Print every snippet in an editor's format, or as a page to search and print
    #[command(
        after_help = "Examples:\n  bundler export vscode > .vscode/ntlib.code-snippets\n  bundler export html > catalogue.html\n  bundler export html crt convolve simplex > notebook.html"
    )]
    Export {
        #[arg(value_parser = format())]
        format: Format,
        /// For an editor, only these; for the page, those that it starts with picked for the notebook
        #[arg(value_name = "ITEM")]
        items: Vec<String>,
        #[arg(long, help = PLAIN)]
        plain: bool,
        #[command(flatten)]
        libraries: Libraries,
    },
    /// Make a contest folder, or add problems to one
    #[command(
        after_help = "Examples:\n  bundler new round a b c --judge codeforces\n  bundler new round d --template interactive"
    )]
    New(NewOpts),
    /// Receive problems from the Competitive Companion browser extension
    #[command(after_help = "Example:\n  bundler listen round")]
    Listen(ListenOpts),
    /// Bundle a solution, compile it as the judge would, and run it on sample cases
    #[command(
        after_help = "Examples:\n  bundler test a --watch\n  bundler test a.rs --cases samples --tolerance 1e-6"
    )]
    Test(TestOpts),
    /// Compare a solution with a brute force on generated inputs, and save one that fails
    #[command(after_help = "Example:\n  bundler stress a --brute slow.rs --generator random.rs")]
    Stress(StressOpts),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(bundler completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Libraries {
    /// Cover this library too: its root file or folder, or with no path a dependency of the project
    #[arg(long, value_name = "NAME=PATH", value_parser = library_or_dependency)]
    pub lib: Vec<(String, Option<PathBuf>)>,
    /// The edition of other libraries' snippets [default: the project's, or 2021]
    #[arg(long, value_name = "YEAR", value_parser = edition())]
    pub edition: Option<Edition>,
}

impl Libraries {
    pub fn options(self, plain: bool) -> snippets::Options {
        snippets::Options { libraries: self.lib, edition: self.edition, plain }
    }
}

#[derive(Args)]
pub struct BundleOpts {
    #[arg(value_name = "SOLUTION", help = SOLUTION, value_hint = ValueHint::FilePath)]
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
    /// Skip the quick check with rustc that every bundle gets
    #[arg(long, conflicts_with = "check")]
    pub no_check: bool,
    /// Store this call's --keep in the problem
    #[arg(long, requires = "keep")]
    pub remember: bool,
    #[command(flatten)]
    pub bundling: Bundling,
}

#[derive(Args)]
pub struct Bundling {
    /// Drop the comments and spaces of library code, and the solution's tests
    #[arg(long)]
    pub minify: bool,
    #[arg(long, help = PLAIN)]
    pub plain: bool,
    /// Never give up this fast path to make the bundle fit [default: the problem's]
    #[arg(long, value_name = "[CRATE/]FEATURE", value_delimiter = ',')]
    pub keep: Vec<String>,
    /// Apply this judge's edition, crates and size limit [default: the contest folder's]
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
    /// Make the bundle fit this size, with two bytes for a line break, or fail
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
            plain: self.plain,
            keep: self.keep.clone(),
        }
    }
}

#[derive(Args)]
pub struct NewOpts {
    #[arg(value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub folder: PathBuf,
    /// One binary each [default in a new folder: a]
    #[arg(value_name = "PROBLEM")]
    pub problems: Vec<String>,
    /// main, multi, interactive, or a file or folder of your own [default: your settings', or main]
    #[arg(long, value_hint = ValueHint::FilePath)]
    pub template: Option<PathBuf>,
    /// Store this judge in the folder
    #[arg(long, value_name = "NAME", ignore_case = true, value_parser = judge())]
    pub judge: Option<Judge>,
}

#[derive(Args)]
pub struct ListenOpts {
    /// The contest folder, which is made if needed [default: the one you are in, or .]
    #[arg(value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub folder: Option<PathBuf>,
    /// The port [default: a free one of the extension's]
    #[arg(long, value_name = "N")]
    pub port: Option<u16>,
    /// main, multi, interactive, or a file or folder of your own [default: what fits each problem]
    #[arg(long, value_hint = ValueHint::FilePath)]
    pub template: Option<PathBuf>,
}

#[derive(Args)]
pub struct TestOpts {
    #[arg(value_name = "SOLUTION", help = SOLUTION, value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// Where the cases are [default: beside the solution]
    #[arg(long, value_name = "DIR", value_hint = ValueHint::AnyPath)]
    pub cases: Option<PathBuf>,
    /// Test again on each save
    #[arg(long)]
    pub watch: bool,
    /// The judge's side of an interactive problem, for testlib or Kattis: a .rs file or a command
    #[arg(long, value_name = "COMMAND", conflicts_with_all = ["tolerance", "ignore_case", "suite_checker"])]
    pub interactor: Option<String>,
    /// Store this call's tolerance, case, checker, interactor, time, memory and --keep in the problem
    #[arg(long)]
    pub remember: bool,
    #[command(flatten)]
    pub judging: Judging,
    #[command(flatten)]
    pub bundling: Bundling,
}

#[derive(Args)]
pub struct StressOpts {
    #[arg(value_name = "SOLUTION", help = SOLUTION, value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// Gives the right output: a .rs file or a command
    #[arg(long, value_name = "PROGRAM", value_hint = ValueHint::FilePath)]
    pub brute: String,
    /// Prints an input for the seed in its first argument: a .rs file or a command
    #[arg(long, value_name = "PROGRAM", value_hint = ValueHint::FilePath)]
    pub generator: String,
    /// How many seeds to try
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = clap::value_parser!(u64).range(1..))]
    pub runs: u64,
    #[command(flatten)]
    pub judging: Judging,
    #[command(flatten)]
    pub bundling: Bundling,
}

#[derive(Args)]
pub struct Judging {
    /// Judge by running `COMMAND INPUT ACTUAL EXPECTED`; exit 0 accepts
    #[arg(long, value_name = "COMMAND")]
    pub checker: Option<String>,
    /// Run the checker that a cargo-compete or CPH suite stores
    #[arg(long, conflicts_with = "checker")]
    pub suite_checker: bool,
    /// Accept numbers within this absolute or relative error
    #[arg(long, value_name = "ERROR", value_parser = non_negative, conflicts_with = "checker")]
    pub tolerance: Option<f64>,
    /// Accept letters in either case, such as YES for Yes
    #[arg(long, conflicts_with = "checker")]
    pub ignore_case: bool,
    /// Seconds for each case [default: what the cases state, or 2]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// MiB of memory for each case [default: what the cases state, or no limit]
    #[arg(long, value_name = "MIB", value_parser = clap::value_parser!(u32).range(1..))]
    pub memory_limit: Option<u32>,
    /// MiB of output for each case [default: what the cases state, or 64]
    #[arg(long, value_name = "MIB")]
    pub output_limit: Option<u32>,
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

fn format() -> impl TypedValueParser<Value = Format> {
    let names = Format::ALL.map(|format| {
        let help = (format == Format::Html).then_some("One page to search, copy from and print");
        PossibleValue::new(format.name()).help(help)
    });
    let named = |name: String| Format::ALL.into_iter().find(|format| format.name() == name);
    PossibleValuesParser::new(names).try_map(move |name| named(name).ok_or("no such format"))
}

fn edition() -> impl TypedValueParser<Value = Edition> {
    PossibleValuesParser::new(Edition::ALL.map(Edition::year))
        .try_map(|year| Edition::from_year(&year).ok_or("no such edition"))
}

fn library(argument: &str) -> Result<(String, PathBuf), String> {
    let (name, path) = argument.split_once('=').ok_or("expected NAME=PATH")?;
    Ok((crate_name(name)?, path.into()))
}

fn library_or_dependency(argument: &str) -> Result<(String, Option<PathBuf>), String> {
    match argument.split_once('=') {
        Some((name, path)) => Ok((crate_name(name)?, Some(path.into()))),
        None => Ok((crate_name(argument).map_err(|_| "expected NAME=PATH")?, None)),
    }
}

fn crate_name(name: &str) -> Result<String, String> {
    let name = name.replace('-', "_");
    match syn::parse_str::<syn::Ident>(&name) {
        Ok(ident) if ident == name => Ok(name),
        _ => Err(format!("`{name}` is not a crate name")),
    }
}

fn non_negative(argument: &str) -> Result<f64, String> {
    Tolerance::parse_bound(argument).ok_or_else(|| "expected a number that is not negative".into())
}

fn seconds(argument: &str) -> Result<Duration, String> {
    let seconds = non_negative(argument.trim_end_matches('s'))
        .ok()
        .filter(|&s| s > 0.0 && s <= LONGEST_TIME.as_secs_f64());
    seconds.map(Duration::from_secs_f64).ok_or_else(|| "expected seconds, up to a day".into())
}
