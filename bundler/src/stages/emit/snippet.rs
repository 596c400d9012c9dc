//! Items of our library as text to paste: those asked for first, then what they need.
//!
//! The wrapping is the least that lets snippets share a file. Functions that need nothing stand
//! bare. Otherwise one module hides the helpers, and the library's own modules survive inside it
//! only if two of them bind one name.

use std::collections::{BTreeMap, BTreeSet};

use super::Plan;
use super::indent::indented;
use super::merge::{merge_imports, siblings_named_by};
use super::render::Renderer;
use super::standing::{Standing, Style};
use crate::model::{Kind, NodeId, Program};
use crate::stages::reach::Reach;
use crate::syntax::tokens::Tokens;

/// `asked` are items of the modules directly below a crate's root, and so are those that come `along`.
/// Those have a glob of their own, so that they give way to any other item of their name.
pub fn snippet(
    program: &Program,
    mut reach: Reach,
    standing: &Standing,
    asked: &[NodeId],
    along: &[NodeId],
) -> String {
    let nodes = &program.nodes;
    let modules = modules_in_order(program, &reach, asked);
    let is_flat = merge_imports(program, &mut reach, &modules);
    let names: BTreeSet<&str> = asked.iter().map(|&item| &*nodes[item].name).collect();
    let wrapper = format!("ntlib_{}", names.first().unwrap_or(&"").to_lowercase());

    let crates = asked.iter().map(|&item| (program.crate_of(item), wrapper.clone()));
    let asked_files = asked.iter().map(|&item| nodes[item].site.file).collect();
    let style = Style { standing, asked_files, is_marked: false };
    let mut plan = Plan::in_style(program, &reach, BTreeMap::from_iter(crates), Some(style));
    for file in modules.iter().filter(|_| is_flat).map(|&module| program.file_of(module)) {
        plan.drop_module_boundaries(file, &Tokens::new(program.files[file].tokens.clone()));
    }

    let mut body = if is_flat {
        let items = items_of(&plan, &modules, asked);
        if items
            .iter()
            .all(|item| asked.contains(item) && matches!(nodes[*item].kind, Kind::Function))
        {
            return bare_functions(&plan, &items);
        }
        text_of(&plan, &items)
    } else {
        nested_modules(&plan, &modules, &[asked, along].concat())
    };
    let mut names = Vec::from_iter(names);
    if !along.is_empty() {
        let along = Vec::from_iter(along.iter().map(|&item| &*nodes[item].name));
        body += &format!("\npub mod along {{\n    pub use super::{};\n}}\n", grouped(&along));
        names.push("along::*");
    }
    let imports = grouped(&names);
    format!(
        "#[allow(unused)]\nmod {wrapper} {{\n{}}}\n#[allow(unused)]\nuse self::{wrapper}::{imports};\n",
        indented(&body)
    )
}

fn grouped(names: &[&str]) -> String {
    match names {
        [only] => only.to_string(),
        several => format!("{{{}}}", several.join(", ")),
    }
}

/// The modules of the asked items, then those that they name, and so on.
fn modules_in_order(program: &Program, reach: &Reach, asked: &[NodeId]) -> Vec<NodeId> {
    let is_module = |&node: &NodeId| {
        let node = &program.nodes[node];
        matches!(node.kind, Kind::Module(_)) && node.parent.is_some()
    };
    let mut rest: Vec<NodeId> = reach.live_nodes().filter(is_module).collect();
    let is_asked =
        |module: &mut NodeId| asked.iter().any(|&item| program.nodes[item].parent == Some(*module));
    let mut ordered: Vec<NodeId> = rest.extract_if(.., is_asked).collect();
    ordered.sort_by_key(|&module| {
        asked.iter().position(|&item| program.nodes[item].parent == Some(module))
    });
    let mut next = 0;
    while let Some(&module) = ordered.get(next) {
        let file = program.file_of(module);
        let own = reach.live_nodes().filter(|&node| program.nodes[node].site.file == file);
        for sibling in own.flat_map(|node| siblings_named_by(program, node)) {
            ordered.extend(rest.extract_if(.., |other| program.nodes[*other].name == *sibling));
        }
        next += 1;
    }
    [ordered, rest].concat()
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
