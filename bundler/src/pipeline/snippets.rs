//! The compiler as a safety net for snippets of libraries other than ours.

use std::path::Path;

use super::judge::Judge;
use super::{Bundle, Settings};
use crate::model::Program;
use crate::stages::check::{Compiler, Goal};
use crate::stages::emit::Text;
use crate::stages::reach::Reach;
use crate::support::cleanup::Scratch;
use crate::support::error::Result;
use crate::support::progress::Progress;

/// The time and memory of a run of `rustc` grow faster than its file does.
const MOST_BYTES_IN_A_RUN: usize = 400_000;
const MOST_IN_A_RUN: usize = 400;

/// Rewrites the live code of `program` to mean the same in its edition, as a bundle's would be.
pub fn migrated(program: Program, reach: Reach) -> Program {
    let mut bundle =
        Bundle::unwritten(program, reach, Judge::ANY, Path::new(""), &Settings::default());
    bundle.migrate_or_warn();
    bundle.program
}

/// For each snippet, the first error that `rustc` finds in it. An error is an obstacle to telling.
pub fn faults(program: &Program, snippets: &[&str]) -> Result<Vec<Option<String>>> {
    let scratch = Scratch::new()?;
    let compiler = Compiler::new(program, scratch.path(), None, Judge::ANY.stack_bytes());
    let (mut found, mut rest) = (Vec::new(), snippets);
    let mut progress = Progress::new("checking snippets".into(), snippets.len());
    while !rest.is_empty() {
        let sizes = rest
            .iter()
            .take(MOST_IN_A_RUN)
            .scan(0, |sum, snippet| Some(std::mem::replace(sum, *sum + snippet.len())));
        let batch;
        (batch, rest) =
            rest.split_at(sizes.take_while(|&before| before < MOST_BYTES_IN_A_RUN).count());
        found.extend(faults_by_halving(&compiler, program, batch)?);
        progress.advance(batch.len());
    }
    Ok(found)
}

/// Most snippets compile, and can share a file, so few runs are needed.
fn faults_by_halving(
    compiler: &Compiler,
    program: &Program,
    snippets: &[&str],
) -> Result<Vec<Option<String>>> {
    let text = Text { code: snippets.concat() + "\nfn main() {}\n", pieces: Vec::new() };
    let report = compiler.compile(&text, program.edition, Goal::Metadata)?;
    let fault = report.errors().next().map(|error| error.message.clone());
    if fault.is_none() || snippets.len() <= 1 {
        return Ok(vec![fault; snippets.len()]);
    }
    let (first, second) = snippets.split_at(snippets.len() / 2);
    let mut found = faults_by_halving(compiler, program, first)?;
    found.extend(faults_by_halving(compiler, program, second)?);
    Ok(found)
}
