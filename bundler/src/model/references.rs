//! What a node's code refers to, before names are resolved.

use super::{CrateId, Edit, Name, NodeId, ScopeId, Site};
use crate::support::error::Error;

#[derive(Clone, Default)]
pub struct Path {
    pub leading_colons: Option<Site>,
    pub segments: Vec<(Name, Site)>,
    /// The sites are this path's own text, not a macro call that made it.
    pub editable: bool,
}

impl Path {
    /// Only the path of `use *` and the like has none.
    pub fn last_name(&self) -> &Name {
        &self.segments.last().expect("the path has a segment").0
    }
}

#[derive(Clone)]
pub struct Reference {
    pub target: Target,
    pub scope: ScopeId,
    /// Its place among macro definitions.
    pub order: usize,
    pub doubt: Doubt,
    pub in_macro_call: bool,
}

/// How far a failure to resolve may be trusted as the user's mistake.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Doubt {
    None,
    /// A macro in the block may define the first segment.
    FirstSegment,
    Whole,
}

#[derive(Clone)]
pub enum Target {
    Path(Path, Usage),
    Attribute(Box<Attribute>),
    Member(Name, Mention),
    /// `x.name()`, where the code shows what `x` is.
    MethodOf(Receiver, Name),
    /// Unparsed code defines this name. If it implements a trait's member, that must stay declared.
    Definition(Name),
    /// The macro call that defines this member.
    Call(NodeId),
    /// In unparsed code of an old edition, the path stands where a type does, starting at the site.
    BareObject(Path, Site),
    /// The bundle cannot hold this code.
    Fault(Error),
    Warning(String),
}

/// An attribute in the source's own text, which may be a procedural macro.
#[derive(Clone)]
pub struct Attribute {
    pub path: Path,
    /// The item that it is on, or in.
    pub owner: NodeId,
    /// The predicate of a `cfg_attr` that leaves it to the judge.
    pub guard: Option<String>,
    /// It stands among a macro's tokens, where its item is not known.
    pub is_unparsed: bool,
    pub removal: Edit,
    /// What its path and arguments refer to.
    pub references: Vec<Reference>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Usage {
    Type,
    /// In a type's place, where an old edition allows a trait without `dyn`.
    TypeOrObject,
    Value,
    Call,
    Pattern,
    Macro,
    /// In a `local_inner_macros` body, so exported by the given crate.
    InnerMacro(CrateId),
    Attribute,
    Import,
    /// Unparsed tokens: any namespace.
    Tokens,
    /// A macro's argument that spells the name of a dependency, and may mean anything else.
    MaybeCrate,
    /// Tokens that go on with `::` and something unknown, or follow `use`.
    Prefix,
}

impl Usage {
    pub fn is_unparsed(self) -> bool {
        matches!(self, Self::Tokens | Self::MaybeCrate | Self::Prefix)
    }
}

/// What the code shows of a variable's type.
#[derive(Clone)]
pub struct Receiver {
    /// The type, or what it is a reference to.
    pub owner: Path,
    /// The value comes from this function of `owner`, so has that type only if the function says so.
    pub made_by: Option<Name>,
}

/// How a member's name is used.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Mention {
    /// `x.name()`.
    Method,
    /// `T::name`, where `T` has no inherent members in the bundle.
    ThroughTrait,
    Any,
}

impl Reference {
    pub fn path(&self) -> Option<&Path> {
        match &self.target {
            Target::Path(path, _) => Some(path),
            _ => None,
        }
    }
}
