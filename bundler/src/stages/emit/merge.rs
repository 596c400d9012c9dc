//! Makes one module of many of ours, which then need no imports from each other.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::Plan;
use crate::model::{CrateId, FileId, Kind, Module, Name, NodeId, Path, Program, Reference, Site};
use crate::stages::reach::Reach;
use crate::syntax::tokens::{Tokens, words_of};

const MERGED: &str = "merged";

/// In source order.
fn kept_bindings<'a>(
    program: &'a Program,
    reach: &Reach,
    module: NodeId,
) -> Vec<(&'a Name, NodeId)> {
    let scopes = program.inner_scope(module).map(|scope| &program.scopes[scope]);
    let nodes = scopes.into_iter().flat_map(|scope| scope.bindings.values().flatten());
    let is_kept = |node: &NodeId| reach.live[*node] || reach.hollow.contains(node);
    let kept: BTreeSet<NodeId> = nodes.map(|binding| binding.node).filter(is_kept).collect();
    kept.into_iter().map(|node| (&program.nodes[node].name, node)).collect()
}

/// The module in `super::module::…`.
fn sibling_in(path: &Path) -> Option<&Name> {
    let [(first, _), (sibling, _), ..] = &path.segments[..] else { return None };
    (&**first == "super").then_some(sibling)
}

/// Those that the node imports from, or that its code has a path into.
pub fn siblings_named_by(program: &Program, node: NodeId) -> Vec<&Name> {
    paths_of(program, node).into_iter().filter_map(sibling_in).collect()
}

fn paths_of(program: &Program, node: NodeId) -> Vec<&Path> {
    let node = &program.nodes[node];
    if let Kind::Import(import) = &node.kind {
        return vec![&import.path];
    }
    node.references.iter().filter_map(Reference::path).collect()
}

/// Whether the node reaches its siblings only as `super::module::item`, under the item's own name.
/// What a user adds to a copy of the library may do otherwise.
fn has_simple_paths(program: &Program, node: NodeId) -> bool {
    let own = &program.nodes[node];
    let is_simple = |path: &&Path| match (path.segments.first().map(|first| &*first.0), &own.kind) {
        (Some("super"), Kind::Import(import)) => {
            path.segments.len() == 3 && !import.glob && *path.last_name() == own.name
        }
        (Some("super"), _) => path.segments.len() >= 3,
        (first, _) => first != Some("crate"),
    };
    !matches!(own.kind, Kind::Module(_)) && paths_of(program, node).iter().all(is_simple)
}

/// Drops the imports that one module made of all would not need, unless a name has two meanings.
pub fn merge_imports(program: &Program, reach: &mut Reach, modules: &[NodeId]) -> bool {
    let path_of = |node: NodeId| match &program.nodes[node].kind {
        Kind::Import(import) => Some(Vec::from_iter(import.path.segments.iter().map(|s| &s.0))),
        _ => None,
    };
    let (mut first_of, mut needless) = (FxHashMap::default(), Vec::new());
    for (name, node) in modules.iter().flat_map(|&module| kept_bindings(program, reach, module)) {
        if path_of(node).is_some() && !siblings_named_by(program, node).is_empty() {
            needless.push(node);
        } else if let Some(&first) = first_of.get(name) {
            let is_conditional = |node: NodeId| program.nodes[node].condition.is_some();
            if path_of(first).is_some() && path_of(first) == path_of(node) && !is_conditional(first)
            {
                needless.push(node);
            } else if program.nodes[first].scope != program.nodes[node].scope {
                return false;
            }
        } else {
            first_of.insert(name, node);
        }
    }
    for mut node in needless {
        reach.live[node] = false;
        while let Some(parent) = program.nodes[node].parent
            && matches!(program.nodes[parent].kind, Kind::Use | Kind::UseGroup)
        {
            reach.live[parent] =
                program.nodes[parent].children.iter().any(|&child| reach.live[child]);
            node = parent;
        }
    }
    true
}

/// The modules of a bundled ntlib that become one, beside its root's re-exports.
pub struct Merger {
    pub krate: CrateId,
    files: Vec<FileId>,
    /// Each module's item, and what takes its place.
    replacements: Vec<(Site, String)>,
}

impl Merger {
    /// Drops the needless imports from `reach`. `None` if there is no ntlib, or its names or paths
    /// would not survive.
    pub fn new(program: &Program, reach: &mut Reach) -> Option<Self> {
        let krate = reach.modules.keys().copied().find(|&id| program.crates[id].is_ntlib())?;
        let mut merger = Self { krate, files: Vec::new(), replacements: Vec::new() };
        let outside = program.files.iter().filter(|file| file.krate != krate);
        let words: BTreeSet<&str> = outside.flat_map(|file| words_of(&file.text)).collect();
        let mut modules = Vec::new();
        for &id in program.nodes[program.roots[&krate]].children.iter() {
            let node = &program.nodes[id];
            let Kind::Module(Module { file: Some(file), .. }) = node.kind else { continue };
            if reach.live[id] {
                let is_named = is_public(program, id) && words.contains(&*node.name);
                let shell = if is_named { shell_of(program, reach, id) } else { String::new() };
                merger.replacements.push((node.site, shell));
                merger.files.push(file);
                modules.push(id);
            }
        }
        let mut inside =
            reach.live_nodes().filter(|&id| merger.files.contains(&program.nodes[id].site.file));
        if !inside.all(|id| has_simple_paths(program, id)) {
            return None;
        }
        drop(inside);
        merger.redirect_exports(program, reach, &modules);
        merge_imports(program, reach, &modules).then_some(merger)
    }

    /// The root and the prelude say `self::module::item` and `super::module::item`.
    fn redirect_exports(&mut self, program: &Program, reach: &Reach, modules: &[NodeId]) {
        let is_merged = |name: &Name| modules.iter().any(|&id| program.nodes[id].name == *name);
        for id in reach.live_nodes().filter(|&id| program.crate_of(id) == self.krate) {
            if let Kind::Import(import) = &program.nodes[id].kind
                && let [_, (module, site), _] = &import.path.segments[..]
                && !self.files.contains(&site.file)
                && is_merged(module)
            {
                self.replacements.push((*site, MERGED.into()));
            }
        }
    }

    pub(super) fn edit(&self, plan: &mut Plan) {
        for (site, text) in &self.replacements {
            plan.edit(*site, text);
        }
        for &file in &self.files {
            plan.drop_module_boundaries(
                file,
                &Tokens::new(plan.program.files[file].tokens.clone()),
            );
        }
    }

    pub(super) fn write(&self, out: &mut super::Renderer) {
        out.write(&format!("mod {MERGED} {{\n"));
        for &file in &self.files {
            out.file(file);
            out.end_line();
        }
        out.write("}\n");
    }
}

fn is_public(program: &Program, id: NodeId) -> bool {
    let node = &program.nodes[id];
    let mut bindings = program.scopes[node.scope].bindings.get(&node.name).into_iter().flatten();
    bindings.any(|binding| binding.node == id && binding.visible_within.is_none())
}

/// What is left of a module that a path outside ntlib may go through: its public names.
fn shell_of(program: &Program, reach: &Reach, module: NodeId) -> String {
    let kept = kept_bindings(program, reach, module).into_iter();
    let public = kept.filter(|&(_, node)| is_public(program, node));
    let names = Vec::from_iter(public.map(|(name, _)| &**name));
    let name = &program.nodes[module].name;
    format!("pub mod {name} {{ pub use super::{MERGED}::{{{}}}; }}", names.join(", "))
}

impl Plan<'_> {
    /// Drops each `pub(super)`, and the `super::module::` of each path, at any depth.
    pub(super) fn drop_module_boundaries(&mut self, file: FileId, tokens: &Tokens) {
        /// `super`, `:`, `:`, the module, `:` and `:`.
        const PREFIX_TOKENS: usize = 6;
        let site = |i: usize| Site::new(file, tokens.0[i].span());
        for i in 0..tokens.0.len() {
            let inner = tokens.any_group(i).map(|group| Tokens::new(group.stream()));
            let is_prefix = tokens.word(i, "super")
                && tokens.operator(i + 4, "::")
                && tokens.ident(i + PREFIX_TOKENS).is_some();
            if is_prefix && !tokens.word(i.wrapping_sub(1), "use") {
                self.edit(site(i).to(site(i + PREFIX_TOKENS).before()), "");
            }
            let Some(inner) = inner else { continue };
            if tokens.word(i.wrapping_sub(1), "pub")
                && inner.word(0, "super")
                && i + 1 < tokens.0.len()
            {
                self.edit(site(i - 1).to(site(i + 1).before()), "");
            }
            self.drop_module_boundaries(file, &inner);
        }
    }
}
