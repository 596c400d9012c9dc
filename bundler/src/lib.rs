//! The work behind the `bundler` command. Its interface is the command line; see [`run`].

mod bundle;
mod check;
mod clipboard;
mod contest;
mod embedded;
mod emit;
mod error;
mod judge;
mod load;
mod locate;
mod opts;
mod output;
mod reach;
mod resolve;
mod samples;
mod snippet;
mod source;

use std::ffi::OsString;
use std::process::ExitCode;
use std::thread;

use clap::Parser;

use crate::bundle::Bundle;
use crate::error::{Result, tell};
use crate::opts::{BundleOpts, Command, Opts};

/// Enough for the deepest nesting that loading lets through. Only the pages used are ever touched.
const STACK_BYTES: usize = 512 << 20;

/// Runs the command line `arguments`, the first of which is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let command = match Opts::try_parse_from(arguments) {
        Ok(opts) => opts.into_command(),
        Err(usage) => {
            // A closed pipe changes nothing about the call.
            let _ = usage.print();
            return ExitCode::from(if usage.use_stderr() { 2 } else { 0 });
        }
    };
    let work = || execute(command).map_err(|error| error.report()).is_ok();
    match thread::Builder::new().stack_size(STACK_BYTES).spawn(work).map(|worker| worker.join()) {
        Ok(Ok(true)) => ExitCode::SUCCESS,
        Ok(Ok(false)) => ExitCode::FAILURE,
        Ok(Err(panic)) => std::panic::resume_unwind(panic),
        Err(cause) => {
            tell(&format!("error: cannot reserve {} MiB of stack: {cause}", STACK_BYTES >> 20));
            ExitCode::FAILURE
        }
    }
}

fn execute(command: Command) -> Result<()> {
    match command {
        Command::Bundle(options) => bundle(options),
        Command::Snippet { items, copy: true } => clipboard::copy(&snippet::text(&items)?),
        Command::Snippet { items, copy: false } => output::print(&snippet::text(&items)?),
        Command::List { word } => {
            output::print(&snippet::list(word.as_deref().unwrap_or_default())?)
        }
        Command::Export { editor } => output::print(&snippet::export(editor)?),
        Command::New { folder, problems, template } => {
            contest::create(&folder, &problems, &template)
        }
        Command::Test(options) => samples::test(&options),
        Command::Completions { shell } => output::print(&opts::completions(shell)),
    }
}

fn bundle(options: BundleOpts) -> Result<()> {
    let bundle = Bundle::new(&options.file.unwrap_or_default(), &options.bundling)?;
    options.output.iter().try_for_each(|path| bundle.check_destination(path))?;
    bundle.check_size()?;
    if options.check {
        check::compile(&bundle, output::scratch_folder()?.path(), false)?;
    }
    let code = &bundle.text.code;
    match options.output {
        Some(path) => output::replace(&path, code)?,
        None if !options.copy => output::print(code)?,
        None => {}
    }
    if options.copy { clipboard::copy(code) } else { Ok(()) }
}
