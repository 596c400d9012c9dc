//! Items of any library as text to paste. Nothing is known of its layout, so the code keeps its
//! order, and its modules too unless one holds it all.

use std::collections::{BTreeMap, BTreeSet};

use super::Plan;
use super::indent::indented;
use super::render::Renderer;
use super::snippet::bare_functions;
use super::standing::{Standing, Style};
use crate::model::{CrateId, Kind, Module, Name, NodeId, Program};
use crate::stages::reach::Reach;
use crate::syntax::tokens::words_of;

/// What a snippet is to give.
pub struct Asked<'a> {
    pub standing: &'a Standing,
    pub krate: CrateId,
    /// The name of the module around it.
    pub wrapper: &'a str,
    /// Each item with its public path.
    pub items: Vec<(NodeId, &'a [Name])>,
    /// Those whose methods must be in scope.
    pub traits: Vec<(NodeId, &'a [Name])>,
}

/// `None` unless all that is live stands in one module, and names no other.
pub fn flat_excerpt(program: &Program, reach: &Reach, asked: &Asked) -> Option<String> {
    let module = program.scopes[program.nodes[asked.items[0].0].scope].owner?;
    let around: Vec<NodeId> = program.lineage(module).collect();
    let is_inside = |node: NodeId| program.lineage(node).any(|outer| outer == module);
    let is_hoisted =
        |node: NodeId| matches!(&program.nodes[node].kind, Kind::Macro(it) if it.hoisted.is_some());
    let is_plain = |node: NodeId| around.contains(&node) || (is_inside(node) && !is_hoisted(node));
    let is_at_hand = |&(item, path): &(NodeId, &[Name])| {
        let node = &program.nodes[item];
        program.inner_scope(module) == Some(node.scope) && path.last() == Some(&node.name)
    };
    if !reach.live_nodes().all(is_plain)
        || !asked.items.iter().chain(&asked.traits).all(is_at_hand)
        || !reach.respellings.is_empty()
        || program.nodes[module].condition.is_some()
    {
        return None;
    }
    let plan = Plan::in_style(program, reach, BTreeMap::new(), style_for(program, asked));
    let body = plan.body_of(module);
    let code = body.lines().filter(|line| !line.trim_start().starts_with("//"));
    if code.flat_map(words_of).any(|word| word == "super" || word == "crate") {
        return None;
    }
    let children = program.nodes[module].children.iter().copied();
    let items: Vec<NodeId> = children.filter(|&child| reach.live[child]).collect();
    let is_asked_function = |&node: &NodeId| {
        matches!(program.nodes[node].kind, Kind::Function)
            && asked.items.iter().any(|item| item.0 == node)
    };
    let notice = notice_of(program, program.crate_of(module));
    if items.iter().all(is_asked_function) {
        return Some(notice + &bare_functions(&plan, &items));
    }
    let module = opening(asked.wrapper, false) + &indented(&body) + "}\n";
    Some(notice + &module + &asked.import(|path| &path[path.len() - 1..]))
}

/// A module for each crate. `reach` must hold the imports on the items' public paths.
pub fn nested_excerpt(program: &Program, reach: &Reach, asked: &Asked) -> String {
    let modules = crate_modules(reach, asked.krate, asked.wrapper);
    let mut plan = Plan::in_style(program, reach, modules, style_for(program, asked));
    plan.respell();
    plan.make_dollar_crates_relative();
    let mut crates: Vec<_> = plan.modules.iter().collect();
    crates.sort_by_key(|(krate, _)| **krate != asked.krate);
    let modules = crates.into_iter().map(|(&krate, name)| {
        let body = indented(&plan.body_of(program.roots[&krate]));
        notice_of(program, krate) + &opening(name, krate != asked.krate) + &body + "}\n"
    });
    modules.collect::<String>() + &asked.import(|path| path)
}

fn style_for<'a>(program: &Program, asked: &Asked<'a>) -> Option<Style<'a>> {
    let asked_files = asked.items.iter().map(|item| program.nodes[item.0].site.file).collect();
    Some(Style { standing: asked.standing, asked_files, is_marked: false })
}

/// The library's own crate takes the `wrapper`'s name, and the others start with it.
pub(super) fn crate_modules(
    reach: &Reach,
    own: CrateId,
    wrapper: &str,
) -> BTreeMap<CrateId, String> {
    let name_of = |(&krate, name): (&CrateId, &String)| match krate == own {
        true => (krate, wrapper.to_owned()),
        false => (krate, format!("{wrapper}_{name}")),
    };
    reach.modules.iter().map(name_of).collect()
}

impl Plan<'_> {
    pub(super) fn body_of(&self, module: NodeId) -> String {
        let (nodes, mut out) = (&self.program.nodes, Renderer::new(self));
        match (&nodes[module].kind, nodes[module].children.first()) {
            (Kind::Module(Module { file: Some(file), .. }), _) => out.file(*file),
            (Kind::Module(Module { scope, .. }), Some(&first)) => {
                let end = self.program.scopes[*scope].end.unwrap_or(nodes[first].site);
                out.range(nodes[first].site.to(end));
            }
            _ => {}
        }
        format!("{}\n", out.finish().code.trim_start_matches('\n').trim_end())
    }
}

pub(super) fn notice_of(program: &Program, krate: CrateId) -> String {
    program.crates[krate].licence.as_ref().map(|licence| licence.notice()).unwrap_or_default()
}

/// A library may re-export a crate that it depends on, which must then be public.
pub(super) fn opening(name: &str, is_dependency: bool) -> String {
    format!("#[allow(warnings)]\n{}mod {name} {{\n", if is_dependency { "pub " } else { "" })
}

impl Asked<'_> {
    /// `within` gives an item's path in the wrapper, from its public one.
    fn import(&self, within: impl Fn(&[Name]) -> &[Name]) -> String {
        let spelled = |&(_, path): &(NodeId, &[Name])| {
            Vec::from_iter(within(path).iter().map(|name| super::spelled(name))).join("::")
        };
        let traits = self.traits.iter().filter(|it| !self.items.contains(it));
        let paths = self.items.iter().map(spelled).chain(traits.map(|it| spelled(it) + " as _"));
        let list = match &Vec::from_iter(paths.collect::<BTreeSet<_>>())[..] {
            [only] => only.clone(),
            several => format!("{{{}}}", several.join(", ")),
        };
        format!("#[allow(unused)]\nuse self::{}::{list};\n", self.wrapper)
    }
}
