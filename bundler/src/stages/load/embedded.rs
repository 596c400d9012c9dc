//! Which modules of the embedded library need not be parsed, which is most of a run's time.
//!
//! The library's rules make this safe: the root or the prelude re-exports every public item, a module
//! names its siblings as `super::name`, and an impl stands beside its type or its trait, or else in a
//! private module, to which the names of its methods lead.

use rustc_hash::FxHashSet;
use syn::visit::Visit;
use syn::{Item, Visibility};

use crate::model::File;
use crate::support::embedded;
use crate::syntax::tokens::{Names, words_of};

/// The modules of `root` that no word of `users` leads to.
pub fn unnamed_modules(root: &syn::File, users: &[File]) -> FxHashSet<String> {
    let words: FxHashSet<&str> = users.iter().flat_map(|file| words_of(&file.text)).collect();
    let is_word = |name: &str| words.contains(name);
    let (mut unnamed, mut named, mut behind_prelude) =
        (FxHashSet::default(), Vec::new(), Vec::new());
    for item in &root.items {
        let Item::Mod(module) = item else {
            named.extend(exporter(item, is_word));
            continue;
        };
        let name = module.ident.to_string();
        for export in module.content.iter().flat_map(|content| &content.1) {
            match is_word(&name) {
                true => named.extend(exporter(export, is_word)),
                false => behind_prelude.extend(exporter(export, |_| true)),
            }
        }
        let is_public = matches!(module.vis, Visibility::Public(_));
        if if is_public { is_word(&name) } else { methods(&name).any(is_word) } {
            named.push(name.clone());
        }
        unnamed.insert(name);
    }
    named.retain(|module| !behind_prelude.contains(module));
    while let Some(module) = named.pop() {
        if unnamed.remove(&module) {
            let text = embedded::module(&module).unwrap_or_default();
            let siblings = text.split("super::").skip(1).filter_map(|rest| words_of(rest).next());
            named.extend(siblings.map(String::from));
        }
    }
    unnamed
}

/// The module in `pub use self::module::{…}`, if it or one of those names is wanted.
fn exporter(export: &Item, is_wanted: impl Fn(&str) -> bool) -> Option<String> {
    let mut names = Names::default();
    names.visit_item(export);
    let is_wanted = names.0.iter().skip(1).any(|name| is_wanted(name));
    names.0.into_iter().nth(1).filter(|_| is_wanted)
}

/// The methods that a user could call: the public ones, and those of a public trait.
fn methods(module: &str) -> impl Iterator<Item = &'static str> {
    let text = embedded::module(module).unwrap_or_default();
    let traits = text.split("\npub trait ").skip(1).filter_map(|rest| rest.split("\n}").next());
    let of_traits = traits.flat_map(|body| body.split("    fn ").skip(1));
    text.split("    pub fn ").skip(1).chain(of_traits).filter_map(|rest| words_of(rest).next())
}
