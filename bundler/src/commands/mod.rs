//! The commands, and the command line that chooses among them.

mod bundle;
mod clipboard;
mod listen;
mod new;
mod opts;
mod session;
mod solution;
mod stress;
mod test;
mod watch;

use self::opts::Command;
pub use self::opts::parse;
use crate::snippets;
use crate::support::error::Result;
use crate::support::output;

pub fn execute(command: Command) -> Result<()> {
    match command {
        Command::Bundle(options) => bundle::bundle(options),
        Command::Snippet { items, copy, plain, judge, libraries } => {
            let mut options = libraries.options(plain);
            options.edition = options.edition.or(judge.map(|judge| judge.default_edition()));
            let text = snippets::text(&items, &options, judge)?;
            if copy { clipboard::copy(&text) } else { output::print(&text) }
        }
        Command::List { words, libraries } => {
            output::print(&snippets::list(&words, &libraries.options(false))?)
        }
        Command::Export { format, items, plain, libraries } => {
            output::print(&snippets::export(format, &items, &libraries.options(plain))?)
        }
        Command::New(options) => new::new(&options),
        Command::Listen(options) => listen::listen(&options),
        Command::Test(options) => test::test(&options),
        Command::Stress(options) => stress::stress(&options),
        Command::Completions { shell } => output::print(&opts::completions(shell)),
    }
}
