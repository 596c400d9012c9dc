//! Items of our library as text to paste: those asked for first, then what they need.
//!
//! The wrapping is the least that lets snippets share a file. Functions that need nothing stand
//! bare. Otherwise one module hides the helpers, and the library's own modules survive inside it
//! only if two of them bind one name.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};
use rustc_hash::FxHashMap;

use super::Plan;
use super::comments::Detail;
use super::render::Renderer;
use crate::model::{FileId, Kind, Module, Name, NodeId, Program, Site};
use crate::stages::reach::Reach;
use crate::syntax::tokens::Tokens;

/// `asked` are items of the modules directly below a crate's root.
pub fn snippet(program: &Program, mut reach: Reach, asked: &[NodeId]) -> String {
    let nodes = &program.nodes;
    let modules = modules_in_order(program, &reach, asked);
    let is_flat = merge_imports(program, &mut reach, &modules);
    let names: BTreeSet<&str> = asked.iter().map(|&item| &*nodes[item].name).collect();
    let wrapper = format!("ntlib_{}", names.first().unwrap_or(&"").to_lowercase());

    let crates = asked.iter().map(|&item| (program.crate_of(item), wrapper.clone()));
    let mut plan = Plan::new(program, &reach, BTreeMap::from_iter(crates));
    for &module in &modules {
        let Kind::Module(Module { file: Some(file), .. }) = nodes[module].kind else { continue };
        let is_asked = asked.iter().any(|&item| nodes[item].parent == Some(module));
        let tokens = Tokens::new(program.files[file].tokens.clone());
        plan.keep_docs(file, &tokens, if is_asked { Detail::Whole } else { Detail::Summary });
        if is_flat {
            plan.make_helpers_private(file, &tokens);
        }
    }

    let body = if is_flat {
        let items = items_of(&plan, &modules, asked);
        if items
            .iter()
            .all(|item| asked.contains(item) && matches!(nodes[*item].kind, Kind::Function))
        {
            return bare_functions(&plan, &items);
        }
        text_of(&plan, &items)
    } else {
        nested_modules(&plan, &modules, asked)
    };
    let list = Vec::from_iter(names).join(", ");
    let imports = if asked.len() == 1 { list } else { format!("{{{list}}}") };
    format!(
        "#[allow(unused)]\nmod {wrapper} {{\n{}}}\n#[allow(unused)]\nuse self::{wrapper}::{imports};\n",
        indented(&body)
    )
}

/// The modules of the asked items, then those that they import, and so on.
fn modules_in_order(program: &Program, reach: &Reach, asked: &[NodeId]) -> Vec<NodeId> {
    let is_module = |&node: &NodeId| {
        let node = &program.nodes[node];
        matches!(node.kind, Kind::Module(_)) && node.parent.is_some()
    };
    let mut rest: Vec<NodeId> =
        program.nodes.indices().filter(|&node| reach.live[node]).filter(is_module).collect();
    let is_asked =
        |module: &mut NodeId| asked.iter().any(|&item| program.nodes[item].parent == Some(*module));
    let mut ordered: Vec<NodeId> = rest.extract_if(.., is_asked).collect();
    ordered.sort_by_key(|&module| {
        asked.iter().position(|&item| program.nodes[item].parent == Some(module))
    });
    let mut next = 0;
    while let Some(&module) = ordered.get(next) {
        for (_, node) in live_bindings(program, reach, module) {
            let sibling = sibling_of(program, node);
            ordered
                .extend(rest.extract_if(.., |other| Some(&program.nodes[*other].name) == sibling));
        }
        next += 1;
    }
    [ordered, rest].concat()
}

/// In source order.
fn live_bindings<'a>(
    program: &'a Program,
    reach: &Reach,
    module: NodeId,
) -> Vec<(&'a Name, NodeId)> {
    let scopes = program.inner_scope(module).map(|scope| &program.scopes[scope]);
    let nodes = scopes.into_iter().flat_map(|scope| scope.bindings.values().flatten());
    let live: BTreeSet<NodeId> =
        nodes.map(|binding| binding.node).filter(|&node| reach.live[node]).collect();
    live.into_iter().map(|node| (&program.nodes[node].name, node)).collect()
}

/// The module in `use super::module::…`.
fn sibling_of(program: &Program, node: NodeId) -> Option<&Name> {
    let Kind::Import(import) = &program.nodes[node].kind else { return None };
    let [(first, _), (sibling, _), ..] = &import.path.segments[..] else { return None };
    (&**first == "super").then_some(sibling)
}

/// Drops the imports that one module made of all would not need, unless a name has two meanings.
fn merge_imports(program: &Program, reach: &mut Reach, modules: &[NodeId]) -> bool {
    let path_of = |node: NodeId| match &program.nodes[node].kind {
        Kind::Import(import) => Some(Vec::from_iter(import.path.segments.iter().map(|s| &s.0))),
        _ => None,
    };
    let (mut first_of, mut needless) = (FxHashMap::default(), Vec::new());
    for (name, node) in modules.iter().flat_map(|&module| live_bindings(program, reach, module)) {
        if sibling_of(program, node).is_some() {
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

impl Plan<'_> {
    fn make_helpers_private(&mut self, file: FileId, tokens: &Tokens) {
        for i in (0..tokens.0.len().saturating_sub(2)).filter(|&i| tokens.word(i, "pub")) {
            if tokens.any_group(i + 1).is_some() {
                let [start, next] = [i, i + 2].map(|at| Site::new(file, tokens.0[at].span()));
                self.edit(start.to(next.before()), "");
            }
        }
    }
}

/// Imports, the asked items, and then the others as the source has them.
fn items_of(plan: &Plan, modules: &[NodeId], asked: &[NodeId]) -> Vec<NodeId> {
    let nodes = &plan.program.nodes;
    let children = modules.iter().flat_map(|&module| &nodes[module].children).copied();
    let mut items: Vec<NodeId> = children.filter(|&item| plan.reach.live[item]).collect();
    let rank = |item: &NodeId| asked.iter().position(|other| other == item).unwrap_or(usize::MAX);
    items.sort_by_key(|item| (!matches!(nodes[*item].kind, Kind::Use), rank(item)));
    items
}

fn item_text(plan: &Plan, item: NodeId) -> String {
    let mut out = Renderer::new(plan);
    out.range(plan.program.nodes[item].site);
    out.finish().code.trim().into()
}

fn text_of(plan: &Plan, items: &[NodeId]) -> String {
    let is_import = |item: &&NodeId| matches!(plan.program.nodes[**item].kind, Kind::Use);
    let mut imports: Vec<String> =
        items.iter().filter(is_import).map(|&item| item_text(plan, item)).collect();
    imports.sort_by_key(|import| (import.starts_with("use std"), import.clone()));
    let mut text = imports.join("\n");
    let mut follows_one_liner = false;
    for item in items.iter().filter(|item| !is_import(item)).map(|&item| item_text(plan, item)) {
        let is_one_liner = !item.contains('\n');
        if !text.is_empty() {
            text += if follows_one_liner && is_one_liner { "\n" } else { "\n\n" };
        }
        text += &item;
        follows_one_liner = is_one_liner;
    }
    text + "\n"
}

pub(super) fn bare_functions(plan: &Plan, items: &[NodeId]) -> String {
    let texts = items.iter().map(|&item| {
        let text = item_text(plan, item) + "\n";
        let docs = text.split_inclusive('\n').take_while(|line| line.starts_with("//"));
        let (docs, code) = text.split_at(docs.map(str::len).sum());
        format!("{docs}#[allow(dead_code)]\n{code}")
    });
    texts.collect::<Vec<_>>().join("\n")
}

fn nested_modules(plan: &Plan, modules: &[NodeId], asked: &[NodeId]) -> String {
    let nodes = &plan.program.nodes;
    let mut text = String::new();
    for &module in modules {
        let name = &nodes[module].name;
        let body = text_of(plan, &items_of(plan, &[module], asked));
        text += &format!(
            "{}mod {name} {{\n{}}}\n",
            if text.is_empty() { "" } else { "\n" },
            indented(&body)
        );
        for item in
            asked.iter().map(|&item| &nodes[item]).filter(|item| item.parent == Some(module))
        {
            text += &format!("pub use self::{name}::{};\n", item.name);
        }
    }
    text
}

/// A line that starts inside a literal stays as it is.
pub(super) fn indented(text: &str) -> String {
    let mut literals = Vec::new();
    note_literals(text.parse().unwrap_or_default(), &mut literals);
    literals.retain(|literal| text[literal.clone()].contains('\n'));
    let mut start = 0;
    let lines = text.split_inclusive('\n').map(|line| {
        let is_inside = literals.iter().any(|literal| literal.start < start && start < literal.end);
        start += line.len();
        if is_inside || line == "\n" { line.into() } else { format!("    {line}") }
    });
    lines.collect()
}

fn note_literals(tokens: TokenStream, literals: &mut Vec<Range<usize>>) {
    for token in tokens {
        match token {
            TokenTree::Literal(literal) => literals.push(literal.span().byte_range()),
            TokenTree::Group(group) => note_literals(group.stream(), literals),
            _ => {}
        }
    }
}
