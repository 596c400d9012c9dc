//! Which live items of a library may hold a value of certain types, as far as their words tell.

use rustc_hash::FxHashSet;

use super::Walk;
use crate::model::{CrateId, Kind, NodeId};
use crate::syntax::tokens::words_of;

type Names<'a> = FxHashSet<&'a str>;

impl Walk<'_, '_> {
    /// The items that name one of the `types` or such an item, and the members of their impls.
    pub(super) fn holders_of(&self, types: &[String], library: CrateId) -> Vec<NodeId> {
        let program = self.program;
        let is_item =
            |id: &NodeId| program.crate_of(*id) == library && is_code(&program.nodes[*id].kind);
        let mut rest: Vec<NodeId> = self.reach.live_nodes().filter(is_item).collect();
        let mut names: Names = types.iter().map(String::as_str).collect();
        let mut holders = Vec::new();
        loop {
            // A member's name, such as `new`, would say nothing of the items that use it.
            let members =
                Vec::from_iter(rest.extract_if(.., |id| self.is_member_of_any(*id, &names)));
            let others = Vec::from_iter(rest.extract_if(.., |id| self.names_any(*id, &names)));
            holders.extend(members.iter().chain(&others));
            if others.is_empty() {
                return holders;
            }
            names.extend(
                others.iter().map(|&id| &*program.nodes[id].name).filter(|it| !it.is_empty()),
            );
        }
    }

    fn is_member_of_any(&self, id: NodeId, types: &Names) -> bool {
        let block = self.program.nodes[id].parent.map(|parent| &self.program.nodes[parent].kind);
        let Some(Kind::Impl { target, trait_arguments, .. }) = block else { return false };
        let mut names = target.all.iter().chain(trait_arguments).flat_map(|path| &path.segments);
        names.any(|(name, _)| types.contains(&**name))
    }

    fn names_any(&self, id: NodeId, names: &Names) -> bool {
        let lines = self.program.text(self.program.nodes[id].site).lines();
        let code = lines.filter(|line| !line.trim_start().starts_with("//"));
        code.flat_map(words_of).any(|word| names.contains(word))
    }
}

/// False for imports, and for what only holds other items.
fn is_code(kind: &Kind) -> bool {
    let is_import = matches!(kind, Kind::Use | Kind::UseGroup | Kind::Import(_));
    let is_block = matches!(kind, Kind::Module(_) | Kind::Impl { .. } | Kind::Trait);
    !is_import && !is_block && !matches!(kind, Kind::Container | Kind::Macro(_))
}
