//! Items, their members and their imports: the units that a bundle keeps or drops.

use std::rc::Rc;

use super::{FileId, Macro, Meaning, Name, Path, Reference, ScopeId, Site};
use crate::support::error::Error;

index_vec::define_index_type! {
    pub struct NodeId = u32;
}

pub struct Node {
    pub kind: Kind,
    pub name: Name,
    pub scope: ScopeId,
    pub parent: Option<NodeId>,
    pub children: Vec<NodeId>,
    /// An item's text, from the end of the item before it; exact for parts of a `use` tree.
    pub site: Site,
    /// It cannot be cut out of its parent.
    pub pinned: bool,
    /// The `cfg` predicate, left to the judge, under which it exists.
    pub condition: Option<Name>,
    pub references: Vec<Reference>,
}

pub enum Kind {
    Module(Module),
    Function,
    /// A constant, static or variant.
    Constant,
    Struct,
    Enum(ScopeId),
    Alias(Shape),
    Trait,
    Impl {
        of_trait: Option<Path>,
        trait_arguments: Vec<Path>,
        target: Shape,
        header: Box<Header>,
    },
    /// A function or constant of an impl or trait.
    Member {
        takes_self: bool,
        returns_self: bool,
        is_public: bool,
    },
    /// An associated type, or a macro call among members.
    FixedMember {
        may_define_methods: bool,
    },
    Use,
    UseGroup,
    Import(Import),
    ExternCrate(ExternCrate),
    Macro(Macro),
    /// A function or constant of an impl in a macro's rules, with what its tokens refer to.
    MacroMember(Rc<[Reference]>),
    /// Holds the items that a macro call or `extern` block makes.
    Container,
    /// Needed by no name, or defining names that cannot be known: kept with its crate.
    Opaque,
    /// Stands for all that a proc-macro crate exports.
    ProcMacros,
    /// One of those that a bundle can do without.
    KnownAttribute(Meaning),
    /// Code that could not be loaded: an error if anything needs it.
    Unavailable(Error),
    /// Switched off by `cfg`.
    Disabled,
}

pub struct Module {
    pub scope: ScopeId,
    pub file: Option<FileId>,
}

/// The named types within a type.
#[derive(Clone, Default)]
pub struct Shape {
    /// The outermost, if the type is a path or trait object.
    pub head: Option<Path>,
    pub all: Vec<Path>,
}

/// What an impl is for, in enough detail to tell whether another competes with it.
pub struct Header {
    pub target: TypeTree,
    /// The trait's arguments.
    pub arguments: Vec<TypeTree>,
    /// The text of each generic parameter, with its bounds.
    pub parameters: Vec<String>,
    pub where_clause: String,
}

pub struct TypeTree {
    /// A path's last name, a sign such as `&`, or the text of a type that is not taken apart.
    pub constructor: String,
    /// Set if it is a named type, and so neither a parameter nor a projection.
    pub path: Option<Path>,
    pub parts: Vec<TypeTree>,
}

pub struct Import {
    pub path: Path,
    pub glob: bool,
    pub renamed: bool,
    /// Written as `self`, so it imports a module or type only.
    pub types_only: bool,
}

pub struct ExternCrate {
    pub name: Name,
    /// From `extern` to the crate's name.
    pub head: Option<Site>,
    /// Where an attribute can be added.
    pub start: Site,
    pub renamed: bool,
    pub macro_use: Option<Site>,
}
