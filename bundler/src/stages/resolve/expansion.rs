//! Expands the item macros that are called by path or through an import.

use rustc_hash::FxHashSet;

use super::{Place, Resolver};
use crate::model::Namespace;
use crate::stages::load::Loader;
use crate::support::error::Result;

/// Leaves no call unexpanded, and no crate unloaded that is needed whatever is live.
pub fn expand_macros(loader: &mut Loader) -> Result<()> {
    loader.load_certain()?;
    while !loader.unexpanded.is_empty() {
        let calls = std::mem::take(&mut loader.unexpanded);
        let program = &loader.program;
        let mut resolver = Resolver::new(program);
        let with_macros = calls.into_iter().map(|call| {
            let place = Place::new(program.nodes[call.node].scope, call.order);
            let macros: Vec<_> =
                resolver.path(&call.path, place, Namespace::Macro).nodes().collect();
            (call, macros)
        });
        let (known, unknown): (Vec<_>, Vec<_>) = with_macros.partition(|call| !call.1.is_empty());
        // The call, and the modules whose imports may bring its macro.
        let around = unknown.iter().flat_map(|(call, _)| program.lineage(call.node));
        let around: FxHashSet<_> = around.collect();
        // An expansion, or a crate that is not loaded yet, may define the macro that a call lacks.
        let ready =
            if known.is_empty() && !loader.load_mentioned(|_, node| around.contains(&node))? {
                unknown
            } else {
                loader.unexpanded.extend(unknown.into_iter().map(|(call, _)| call));
                known
            };
        for (call, macros) in ready {
            loader.expand(&call, &macros)?;
        }
        loader.load_certain()?;
    }
    Ok(())
}
