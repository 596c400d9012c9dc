//! The procedural macros that a bundle can do without: the few whose meaning is known, and those
//! that are only imported.

use super::Walk;
use super::paths::ALL;
use crate::model::{Attribute, Form, Kind, Meaning, Namespace, NodeId, Reference, Usage};
use crate::stages::resolve::{Place, Resolution};
use crate::support::error::Result;

impl Walk<'_, '_> {
    pub(super) fn follow_attribute(&mut self, attribute: &Attribute, at: &Reference) -> Result<()> {
        let Some(meaning) = self.meaning_of(attribute, at) else {
            return attribute.references.iter().try_for_each(|reference| self.follow(reference));
        };
        self.reach.known_attributes.push((attribute.clone(), meaning));
        Ok(())
    }

    /// `None` unless the bundle can do the attribute's work itself.
    pub(super) fn meaning_of(&mut self, attribute: &Attribute, at: &Reference) -> Option<Meaning> {
        let place = Place::new(at.scope, at.order);
        let found = self.resolver.path(&attribute.path, place, Namespace::Macro);
        let kind = &self.program.nodes[attribute.owner].kind;
        let is_on_function = matches!(kind, Kind::Function | Kind::Member { .. });
        self.known_meaning(&found).filter(|&meaning| {
            meaning == Meaning::Marker || (is_on_function && !attribute.is_unparsed)
        })
    }

    fn known_meaning(&self, found: &Resolution) -> Option<Meaning> {
        found.nodes().find_map(|node| match self.program.nodes[node].kind {
            Kind::KnownAttribute(meaning) => Some(meaning),
            _ => None,
        })
    }

    /// Whether it is a mark in code that a macro made. It goes from the tokens that it came from.
    pub(super) fn is_copied_mark(&self, usage: Usage, found: &Resolution) -> bool {
        usage == Usage::Attribute && self.known_meaning(found) == Some(Meaning::Marker)
    }

    /// Whether it is an import that brings nothing but procedural macros. The bundle does without
    /// it, and refuses each use of them that it does not understand.
    pub(super) fn imports_only_proc_macros(&mut self, id: NodeId) -> bool {
        let node = &self.program.nodes[id];
        let whole_crate = match &node.kind {
            Kind::Use | Kind::UseGroup => {
                let mut parts = node.children.iter();
                return parts.len() > 0 && parts.all(|&id| self.imports_only_proc_macros(id));
            }
            Kind::ExternCrate(_) => self.resolver.extern_crate(id),
            Kind::Import(import) => {
                let [types, values, macros] = ALL.map(|space| self.resolver.import(id, space));
                // A macro call beside the export leaves any name open, but hardly defines this one.
                if types.ends.is_empty() {
                    let is_exported = |&exports: &NodeId| {
                        matches!(self.program.nodes[exports].kind, Kind::ProcMacros)
                            && self.may_export(exports, &import.path)
                    };
                    let is_unknown =
                        macros.ends.is_empty() && macros.blockers.iter().any(is_exported);
                    return values.ends.is_empty()
                        && (is_unknown || self.known_meaning(&macros).is_some());
                }
                Resolution::clone(&types)
            }
            _ => return false,
        };
        let mut crates = whole_crate.nodes().map(|root| self.program.crate_of(root));
        crates.any(|krate| self.program.crates[krate].form == Form::ProcMacro)
    }
}
