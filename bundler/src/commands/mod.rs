//! The commands, and the command line that chooses among them.

mod bundle;
mod clipboard;
mod listen;
mod new;
mod opts;
mod session;
mod snippet;
mod solution;
mod stress;
mod test;
mod watch;

use self::opts::Command;
pub use self::opts::parse;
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
        Command::New(options) => new::new(&options),
        Command::Listen(options) => listen::listen(&options),
        Command::Test(options) => test::test(&options),
        Command::Stress(options) => stress::stress(&options),
        Command::Completions { shell } => output::print(&opts::completions(shell)),
    }
}
