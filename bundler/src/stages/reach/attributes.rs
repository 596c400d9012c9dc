//! The few procedural attributes whose meaning is known, so that a bundle can do without them.

use super::Walk;
use super::paths::ALL;
use crate::model::{Attribute, Form, Kind, Meaning, Namespace, NodeId, Reference};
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
            meaning == Meaning::Marker || (is_on_function && attribute.is_certain)
        })
    }

    fn known_meaning(&self, found: &Resolution) -> Option<Meaning> {
        found.nodes().find_map(|node| match self.program.nodes[node].kind {
            Kind::KnownAttribute(meaning) => Some(meaning),
            _ => None,
        })
    }

    /// Whether it is an import that brings nothing but such attributes.
    pub(super) fn imports_only_known_attributes(&mut self, id: NodeId) -> bool {
        let node = &self.program.nodes[id];
        let whole_crate = match &node.kind {
            Kind::Use | Kind::UseGroup => {
                let mut parts = node.children.iter();
                return parts.len() > 0 && parts.all(|&id| self.imports_only_known_attributes(id));
            }
            Kind::ExternCrate(item) if item.head.is_some() => self.resolver.extern_crate(id),
            Kind::Import(import) if import.path.editable => {
                let [types, values, macros] = ALL.map(|space| self.resolver.import(id, space));
                if types.is_empty() {
                    return values.is_empty() && self.known_meaning(&macros).is_some();
                }
                Resolution::clone(&types)
            }
            _ => return false,
        };
        whole_crate.nodes().any(|root| {
            let krate = &self.program.crates[self.program.crate_of(root)];
            krate.form == Form::ProcMacro && krate.known_attributes().next().is_some()
        })
    }
}
