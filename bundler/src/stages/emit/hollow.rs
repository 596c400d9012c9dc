//! Stand-ins for what the solution imports and never uses, so that its `use` lines stay as they are.

use super::Plan;
use crate::model::{Kind, Macro};

impl Plan<'_> {
    pub(super) fn hollow_out(&mut self) {
        let program = self.program;
        for node in self.reach.hollow.iter().map(|&node| &program.nodes[node]) {
            let name = super::spelled(&node.name);
            let end = program.scopes[node.scope].end;
            // Unlike a constant or a unit struct, neither of these can capture a pattern.
            let (site, text) = match node.kind {
                Kind::Macro(Macro { rules, .. }) => (rules, "() => {}".into()),
                Kind::Function | Kind::Constant => (end, format!("\npub fn {name}() {{}}\n")),
                _ => (end, format!("\npub enum {name} {{}}\n")),
            };
            self.edit(site.expect("only what has a place is hollowed"), text);
        }
    }
}
