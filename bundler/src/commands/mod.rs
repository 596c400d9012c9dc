//! The commands, and the command line that chooses among them.

mod bundle;
mod clipboard;
mod contest;
mod opts;
mod samples;
mod snippet;

use self::opts::Command;
pub use self::opts::Opts;
use crate::support::error::Result;
use crate::support::output;

pub fn execute(command: Command) -> Result<()> {
    match command {
        Command::Bundle(options) => bundle::bundle(options),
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
