//! What is reached of one crate, still as a crate of its own and valid in its own edition. It shows
//! how the code behaves before a bundle joins it with others.

use std::collections::BTreeMap;

use super::render::Renderer;
use super::{Plan, Text};
use crate::model::{CrateId, Edition, Kind, Module, Program, SOLUTION};
use crate::stages::reach::Reach;

pub fn separate(program: &Program, reach: &Reach, krate: CrateId) -> Text {
    let mut plan = Plan::new(program, reach, BTreeMap::new());
    let Kind::Module(Module { file: Some(file), scope }) =
        program.nodes[program.roots[&krate]].kind
    else {
        return Text::default();
    };
    let live_items = |name: &str| {
        let bindings = program.scopes[scope].bindings.get(name).into_iter().flatten();
        bindings
            .filter(|binding| reach.live[binding.node])
            .map(|binding| &program.nodes[binding.node])
    };
    // `#![no_std]` is dropped, and in 2015 it decides which of the two crates the root has.
    let swaps_roots = program.crates[krate].edition == Edition::E2015 && krate != SOLUTION;
    if swaps_roots {
        let explicit = live_items("std").filter(|node| matches!(node.kind, Kind::ExternCrate(_)));
        explicit.for_each(|node| plan.edit(node.site, ""));
    }
    let mut out = Renderer::new(&plan);
    out.file(file);
    if swaps_roots && live_items("core").next().is_none() {
        out.write("\nextern crate core;\n");
    }
    out.finish()
}
