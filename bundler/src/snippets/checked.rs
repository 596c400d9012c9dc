//! What the compiler does for the snippets of libraries other than ours.

use super::press::Press;
use crate::catalogue::{Library, Selection};
use crate::model::CrateId;
use crate::pipeline::snippets;
use crate::support::error::{Error, Result, warn};
use crate::support::progress::Progress;

/// Rewrites its code for the edition of the snippets, where that takes the compiler's help.
pub fn migrated(mut library: Library) -> Library {
    let program = &library.program;
    let is_moved = |&krate: &CrateId| program.crates[krate].edition != program.edition;
    if library.is_embedded() || !program.roots.keys().any(is_moved) {
        return library;
    }
    let reach = Press::new(&library).reach_of_all();
    library.program = snippets::migrated(std::mem::take(&mut library.program), reach);
    library
}

/// The snippets, of which those that `rustc` rejects are errors.
pub fn checked_snippets(library: &Library, selections: &[Selection]) -> Vec<Result<String>> {
    let mut press = Press::new(library);
    let mut progress = Progress::new(format!("snippets of {}", library.name), selections.len());
    let made = selections.iter().map(|wanted| press.snippet(wanted));
    checked(library, made.inspect(|_| progress.advance(1)).collect())
}

pub fn checked(library: &Library, mut made: Vec<Result<String>>) -> Vec<Result<String>> {
    if library.is_embedded() {
        return made;
    }
    let texts: Vec<&str> = made.iter().flatten().map(String::as_str).collect();
    match snippets::faults(&library.program, &texts) {
        Ok(faults) => {
            let year = library.program.edition.year();
            for (snippet, fault) in made.iter_mut().filter(|it| it.is_ok()).zip(faults) {
                if let Some(fault) = fault {
                    let cause = format!("its code does not compile in edition {year}: {fault}");
                    *snippet = Err(Error::Failed(cause));
                }
            }
        }
        Err(obstacle) => {
            warn(&format!(
                "snippets of `{}` are not checked: {}",
                library.name,
                obstacle.headline()
            ));
        }
    }
    made
}
