//! What to write in place of a name or a call that does not compile, from what the libraries say of
//! themselves: their doc aliases, their paths and their signatures.

use std::path::Path;

use crate::catalogue::{Description, Entry, Library, Method};
use crate::model::{Crates, Edition, Form, Kind, SOLUTION};
use crate::syntax::tokens::{listed, words_of};

const PRIMITIVES: &str = "u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64";
/// More would be a search, and no longer advice.
const MOST_NAMED: usize = 3;

/// A call whose argument has the wrong type.
pub struct Mismatch<'a> {
    pub callee: &'a str,
    /// The file that defines the callee.
    pub home: &'a Path,
    /// The argument's type.
    pub found: &'a str,
    /// As they are written.
    pub arguments: Vec<&'a str>,
}

/// The libraries that a solution can name. Loading them takes time, so it waits for an error.
pub struct Adviser(Vec<Library>);

/// An item, or one of its methods.
#[derive(Clone, Copy)]
struct Offer<'a> {
    library: &'a Library,
    entry: &'a Entry,
    method: Option<&'a Method>,
}

impl Adviser {
    /// A published crate counts only if the `solution` names it, and one that is broken not at all.
    pub fn new(crates: &Crates, edition: Edition, solution: &str) -> Self {
        let wanted = crates[SOLUTION].dependencies.iter().filter(|&(name, &id)| {
            matches!(crates[id].form, Form::Files | Form::Embedded)
                && (!crates[id].from_registry || words_of(solution).any(|word| word == name))
        });
        Self(
            wanted
                .flat_map(|(name, &id)| Library::load(name, crates.clone(), id, edition))
                .collect(),
        )
    }

    fn offers(&self) -> impl Iterator<Item = Offer<'_>> {
        let entries =
            self.0.iter().flat_map(|library| library.entries.iter().map(move |it| (library, it)));
        entries.flat_map(|(library, entry)| {
            let methods = [None].into_iter().chain(entry.methods.iter().map(Some));
            let offers = methods.map(move |method| Offer { library, entry, method });
            offers.filter(|it| it.method.is_none() || !matches!(it.owner_kind(), Kind::Alias(_)))
        })
    }

    /// Those of which it is an alias: first those that list it first.
    fn by_alias(&self, name: &str) -> Vec<Offer<'_>> {
        let wanted = folded(name);
        let place =
            |it: &Offer| it.about().aliases.iter().position(|alias| folded(alias) == wanted);
        let mut found: Vec<Offer> = self.offers().filter(|it| place(it).is_some()).collect();
        found.sort_by_key(|it| (it.method.is_some(), place(it)));
        found
    }

    /// For a function or type that is not in scope.
    pub fn on_missing_item(&self, name: &str) -> Option<String> {
        if let Some(own) = self.offers().find(|it| it.method.is_none() && it.name() == name) {
            return Some(format!("`{name}` is in {}; add `{}`", own.library.name, own.import()));
        }
        let mut found = self.by_alias(name);
        if found.is_empty() {
            found.extend(self.offers().filter(|it| it.name() == name));
        }
        let items = found.iter().filter(|it| it.method.is_none()).count();
        found.truncate(if items > 0 { items } else { found.len() });
        instead_of(name, &found)
    }

    /// For a method or an associated function that `receiver`, a type as rustc shows it, lacks.
    pub fn on_missing_method(&self, name: &str, receiver: &str) -> Option<String> {
        let fitting = || self.offers().filter(|it| it.is_method_of(receiver));
        if let Some(own) = fitting().find(|it| it.name() == name && it.is_trait()) {
            return Some(format!(
                "`{name}` is a method of the trait `{}`; add `{}`",
                own.entry.name(),
                own.import()
            ));
        }
        // A method often has the name of a function, and leaves the aliases to that.
        let aliased = self.by_alias(name);
        let mut found: Vec<Offer> =
            fitting().filter(|it| aliased.iter().any(|other| other.name() == it.name())).collect();
        if found.is_empty() {
            let namesakes = self.offers().filter(|it| it.name() == name);
            found.extend(namesakes.chain(aliased).filter(|it| it.method.is_none()));
        }
        instead_of(name, &found)
    }

    /// Looks for a trait's method of the callee's name, or else for a sibling whose name starts with the
    /// callee's, that takes the type that was given.
    pub fn on_mismatch(&self, call: &Mismatch) -> Option<String> {
        let callee = self.offers().find(|it| it.name() == call.callee && it.home() == call.home)?;
        let given = words_of(call.found).find(|word| listed(PRIMITIVES, word))?;
        if callee.method.is_none()
            && let Some(method) = self
                .offers()
                .find(|it| it.name() == call.callee && it.is_trait() && it.is_method_of(given))
            && let [first, rest @ ..] = &call.arguments[..]
        {
            let is_simple = first.chars().all(|c| c.is_alphanumeric() || "_.[]()".contains(c));
            let receiver = if is_simple { first.to_string() } else { format!("({first})") };
            let (call, import) =
                (format!("{receiver}.{}({})", call.callee, rest.join(", ")), method.import());
            return Some(format!("for `{given}`, write `{call}`, which needs `{import}`"));
        }
        let is_sibling = |it: &Offer| match callee.method {
            Some(_) => it.method.is_some() && it.entry.definition == callee.entry.definition,
            None => it.method.is_none(),
        };
        let takes = |it: &Offer| {
            let signature = &it.about().signature;
            words_of(signature.split("->").next().unwrap_or_default()).any(|word| word == given)
        };
        let variants =
            self.offers().filter(is_sibling).filter(|it| it.name().starts_with(call.callee));
        let variant = variants
            .filter(takes)
            .min_by_key(|it| it.name().len())
            .filter(|it| it.name() != call.callee)?;
        Some(format!("for `{given}`, write `{}`: {}", variant.name(), variant.about().signature))
    }
}

fn instead_of(name: &str, found: &[Offer]) -> Option<String> {
    let first = found.first()?;
    let names =
        Vec::from_iter(found.iter().take(MOST_NAMED).map(|it| format!("`{}`", it.full_name())));
    let mut advice = format!("for `{name}`, {} has {}", first.library.name, names.join(" or "));
    if first.about().signature.contains("fn ") {
        advice += &format!(": {}", first.about().signature);
    }
    if first.entry.path.len() > 1 {
        advice += &format!(", which needs `{}`", first.import());
    }
    Some(advice)
}

/// `mod_inv`, `ModInv` and `modinv` are one name.
fn folded(name: &str) -> String {
    name.to_lowercase().replace('_', "")
}

impl<'a> Offer<'a> {
    fn name(&self) -> &'a str {
        self.method.map_or(self.entry.name(), |method| &method.name)
    }

    fn full_name(&self) -> String {
        match self.method {
            Some(method) if self.is_trait() => format!(".{}()", method.name),
            Some(method) => format!("{}::{}", self.entry.name(), method.name),
            None => self.name().into(),
        }
    }

    fn about(&self) -> &'a Description {
        self.method.map_or(&self.entry.about, |method| &method.about)
    }

    fn owner_kind(&self) -> &'a Kind {
        &self.library.program.nodes[self.entry.definition].kind
    }

    fn is_trait(&self) -> bool {
        matches!(self.owner_kind(), Kind::Trait)
    }

    fn home(&self) -> &'a Path {
        let program = &self.library.program;
        let node = self.method.map_or(self.entry.definition, |method| method.node);
        &program.files[program.file_of(node)].path
    }

    /// Of its item. A prelude is meant to be globbed.
    fn import(&self) -> String {
        match &self.entry.path[..] {
            [module, _] if &**module == "prelude" => {
                format!("use {}::prelude::*;", self.library.name)
            }
            _ => format!("use {};", self.library.full_path(self.entry)),
        }
    }

    /// Whether it is a method of that type, or of a trait that the library gives to that type.
    fn is_method_of(&self, receiver: &str) -> bool {
        let outermost = receiver
            .split('<')
            .next()
            .and_then(|path| words_of(path).filter(|it| !it.is_empty()).last());
        let (Some(_), Some(outermost)) = (self.method, outermost) else { return false };
        let wanted = if outermost == "integer" { "i32" } else { outermost };
        let is_its_impl = |kind: &Kind| {
            matches!(kind, Kind::Impl { of_trait: Some(path), header, .. }
                if **path.last_name() == *self.entry.name() && header.target.constructor == wanted)
        };
        match self.is_trait() {
            true => self.library.program.nodes.iter().any(|node| is_its_impl(&node.kind)),
            false => self.entry.name() == wanted,
        }
    }
}
