//! What a search finds and a page shows: an item, or one of its methods.

use crate::catalogue::{Description, Entry, Library, Method, Selection};
use crate::model::Kind;

#[derive(Clone, Copy)]
pub struct Topic<'a> {
    pub library: &'a Library,
    pub entry: &'a Entry,
    pub method: Option<&'a Method>,
}

/// Each item, and then its methods. Those of an alias are listed with the type itself.
pub fn topics(library: &Library) -> impl Iterator<Item = Topic<'_>> {
    library.entries.iter().flat_map(move |entry| {
        let is_alias = matches!(library.program.nodes[entry.definition].kind, Kind::Alias(_));
        let methods = entry.methods.iter().filter(move |_| !is_alias).map(Some);
        [None].into_iter().chain(methods).map(move |method| Topic { library, entry, method })
    })
}

impl<'a> Topic<'a> {
    pub fn about(&self) -> &'a Description {
        self.method.map_or(&self.entry.about, |method| &method.about)
    }

    pub fn own_name(&self) -> &'a str {
        self.method.map_or(self.entry.name(), |method| &method.name)
    }

    /// A method's has its owner's name.
    pub fn name(&self) -> String {
        let owner = self.entry.name();
        self.method.map_or(owner.into(), |method| format!("{owner}::{}", method.name))
    }

    /// A type's has its public fields or variants.
    pub fn signature(&self) -> String {
        let Description { signature, parts, .. } = self.about();
        match self.method {
            Some(_) => signature.replacen("fn ", &format!("fn {}::", self.entry.name()), 1),
            None => format!("{signature}{parts}"),
        }
    }

    pub fn module(&self) -> String {
        self.library.module_of(self.entry.definition)
    }

    pub fn selection(&self) -> Selection<'a> {
        Selection::of(self.entry, self.method)
    }

    /// Whether its library lists it among the essentials.
    pub fn is_essential(&self) -> bool {
        self.library.essentials().contains(&self.name())
    }
}
