//! What a macro's rules need at each call.
//!
//! A member of an impl in the rules is one piece of text for all calls. It stays if any member made
//! from it is needed, and then so do all others that live calls make from it. A call that loading
//! could not expand may need every piece.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Walk;
use crate::model::{Kind, NodeId, Reference, ScopeId};
use crate::support::error::Result;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Call {
    /// A macro, or a member in its rules.
    text: NodeId,
    scope: ScopeId,
    order: usize,
    is_expanded: bool,
}

#[derive(Default)]
pub struct Calls {
    pub queue: Vec<Call>,
    /// Whether the code being followed belongs to a call whose items are nodes of their own.
    pub is_expanded: bool,
    seen: FxHashSet<Call>,
    /// By the member in a macro's rules that is not live yet.
    postponed: FxHashMap<NodeId, Vec<Call>>,
}

impl Calls {
    fn add(&mut self, call: Call) {
        if self.seen.insert(call) {
            self.queue.push(call);
        }
    }

    pub fn has_any_of(&self, definition: NodeId) -> bool {
        self.seen.iter().any(|call| call.text == definition)
    }
}

impl Walk<'_, '_> {
    pub(super) fn call(&mut self, text: NodeId, scope: ScopeId, order: usize) {
        self.calls.add(Call { text, scope, order, is_expanded: self.calls.is_expanded });
    }

    /// Whether `id` is a call whose items are all nodes, those of the calls that it makes too.
    pub(super) fn is_wholly_expanded(&self, id: NodeId) -> bool {
        self.program.macros.expanded_calls.contains(&id) && !self.hides_items(id)
    }

    fn hides_items(&self, id: NodeId) -> bool {
        let node = &self.program.nodes[id];
        matches!(node.kind, Kind::Opaque) || node.children.iter().any(|&c| self.hides_items(c))
    }

    /// A call that another macro may put together.
    pub(super) fn call_unseen(&mut self, text: NodeId, scope: ScopeId, order: usize) {
        self.calls.add(Call { text, scope, order, is_expanded: false });
    }

    /// Names in a macro's body mean what they mean at the call.
    pub(super) fn follow_call(&mut self, call: Call) -> Result<()> {
        let (node, Call { scope, order, .. }) = (&self.program.nodes[call.text], call);
        let body = match &node.kind {
            Kind::Macro(definition) => &definition.body,
            Kind::MacroMember(body) if self.reach.live[call.text] => body,
            _ => {
                self.calls.postponed.entry(call.text).or_default().push(call);
                return Ok(());
            }
        };
        self.reach.callers.entry(call.text).or_default().insert(self.program.module_of(scope));
        self.calls.is_expanded = call.is_expanded;
        let is_member =
            |&&child: &&NodeId| matches!(self.program.nodes[child].kind, Kind::MacroMember(_));
        for member in node.children.iter().filter(is_member).copied().collect::<Vec<_>>() {
            self.call(member, scope, order);
            if !call.is_expanded {
                self.keep(member);
            }
        }
        body.iter()
            .try_for_each(|reference| self.follow(&Reference { scope, order, ..reference.clone() }))
    }

    /// For a node that has just turned live.
    pub(super) fn tie_to_macro_text(&mut self, id: NodeId) {
        let program = self.program;
        self.calls.queue.extend(self.calls.postponed.remove(&id).unwrap_or_default());
        if let Some(&text) = program.macros.member_texts.get(&id) {
            self.keep(text);
        }
        if matches!(program.nodes[id].kind, Kind::Impl { .. }) {
            for &member in &program.nodes[id].children {
                if let Some(&text) = program.macros.member_texts.get(&member) {
                    self.keep_after(text, member);
                }
            }
        }
    }
}
