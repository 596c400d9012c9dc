//! The work behind the `bundler` command. Its interface is the command line; see [`run`].
//!
//! Each layer uses only those below it: `commands`, `snippets`, `judging`, `contest`, `pipeline`,
//! `catalogue`, `stages`, then `editions` and `macros`, then `model`, `syntax` and `support`.

mod catalogue;
mod commands;
mod contest;
mod editions;
mod judging;
mod macros;
mod model;
mod pipeline;
mod snippets;
mod stages;
mod support;
mod syntax;

use std::ffi::OsString;
use std::process::ExitCode;
use std::thread;

use crate::commands::{execute, parse};
use crate::support::error::tell;

/// Enough for the deepest nesting that loading lets through. Only the pages used are ever touched.
const STACK_BYTES: usize = 512 << 20;

/// Runs the command line `arguments`, the first of which is the program's name.
///
/// To test a solution it starts the current executable again, which must call this too.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    judging::serve_if_asked();
    let command = match parse(arguments.into_iter().collect()) {
        Ok(command) => command,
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
