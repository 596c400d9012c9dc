//! Which modules of the embedded library need not be parsed, which is most of a run's time.
//!
//! The library's rules make this safe: the root re-exports every public item, a module names its
//! siblings as `super::name`, and every impl stands beside its type or its trait.

use rustc_hash::FxHashSet;
use syn::visit::Visit;

use crate::model::File;
use crate::support::embedded;
use crate::syntax::tokens::{Names, words_of};

/// The modules of `root` that no word of `users` leads to.
pub fn unnamed_modules(root: &syn::File, users: &[File]) -> FxHashSet<String> {
    let words: FxHashSet<&str> = users.iter().flat_map(|file| words_of(&file.text)).collect();
    let (mut unnamed, mut named) = (FxHashSet::default(), Vec::new());
    for item in &root.items {
        match item {
            syn::Item::Mod(module) => {
                let name = module.ident.to_string();
                named.extend(words.contains(name.as_str()).then(|| name.clone()));
                unnamed.insert(name);
            }
            _ => {
                // In `pub use self::module::{…}`, the module is the second name.
                let mut names = Names::default();
                names.visit_item(item);
                if names.0.iter().skip(1).any(|name| words.contains(name.as_str())) {
                    named.extend(names.0.into_iter().nth(1));
                }
            }
        }
    }
    while let Some(module) = named.pop() {
        if unnamed.remove(&module) {
            let text = embedded::module(&module).unwrap_or_default();
            let siblings = text.split("super::").skip(1).filter_map(|rest| words_of(rest).next());
            named.extend(siblings.map(String::from));
        }
    }
    unnamed
}
