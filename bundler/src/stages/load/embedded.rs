//! Which modules of the embedded library need not be parsed, which would be most of a run's time.
//!
//! A module is needed if the user writes one of its words, if a needed module uses it, or if it has
//! an impl that joins needed modules. The build makes the index that tells all three.

use rustc_hash::FxHashSet;

use crate::model::File;
use crate::support::embedded::{MODULES, Module};
use crate::syntax::tokens::words_of;

/// The modules to which nothing in the files of `users` leads.
pub fn unneeded_modules(users: &[File]) -> FxHashSet<String> {
    let words: FxHashSet<&str> = users.iter().flat_map(|file| words_of(&file.text)).collect();
    let (mut needed, mut rest): (Vec<&Module>, Vec<&Module>) =
        (Vec::new(), MODULES.iter().collect());
    while let Some(at) = rest.iter().position(|module| is_needed(module, &words, &needed)) {
        needed.push(rest.swap_remove(at));
    }
    rest.into_iter().map(|module| module.name.into()).collect()
}

fn is_needed(module: &Module, words: &FxHashSet<&str>, needed: &[&Module]) -> bool {
    let is_there = |name: &&str| needed.iter().any(|other| other.name == *name);
    let is_named = module.words.iter().any(|word| words.contains(word))
        && (!module.is_behind_prelude || words.contains("prelude"))
        && (module.extends.is_empty() || module.extends.iter().any(is_there));
    is_named
        || needed.iter().any(|user| user.uses.contains(&module.name))
        || module.joins.iter().any(|joined| joined.iter().all(is_there))
}
