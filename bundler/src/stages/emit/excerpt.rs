//! Items of any library as text to paste. Nothing is known of its layout, so the code keeps its
//! order, and its modules too unless one holds it all.

use std::collections::{BTreeMap, BTreeSet};

use super::Plan;
use super::comments::Detail;
use super::indent::indented;
use super::render::Renderer;
use super::snippet::bare_functions;
use crate::model::{CrateId, Kind, Module, Name, NodeId, Program};
use crate::stages::reach::Reach;
use crate::syntax::tokens::{Tokens, words_of};

/// What a snippet is to give.
pub struct Asked<'a> {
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
    let plan = plan(program, reach, &asked.items, BTreeMap::new());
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
    Some(notice + &wrapped(asked.wrapper, &body) + &asked.import(|path| &path[path.len() - 1..]))
}

/// A module for each crate. `reach` must hold the imports on the items' public paths.
pub fn nested_excerpt(program: &Program, reach: &Reach, asked: &Asked) -> String {
    let name_of = |(&krate, name): (&CrateId, &String)| match krate == asked.krate {
        true => (krate, asked.wrapper.to_owned()),
        false => (krate, format!("{}_{name}", asked.wrapper)),
    };
    let mut plan = plan(program, reach, &asked.items, reach.modules.iter().map(name_of).collect());
    plan.respell();
    plan.make_dollar_crates_relative();
    let mut crates: Vec<_> = plan.modules.iter().collect();
    crates.sort_by_key(|(krate, _)| **krate != asked.krate);
    let modules = crates.into_iter().map(|(&krate, name)| {
        notice_of(program, krate) + &wrapped(name, &plan.body_of(program.roots[&krate]))
    });
    modules.collect::<String>() + &asked.import(|path| path)
}

/// The live code of each module that has any, without the modules in it, and with short docs.
pub fn modules_apart(program: &Program, reach: &Reach) -> Vec<(NodeId, String)> {
    let mut plan = plan(program, reach, &[], BTreeMap::new());
    let is_module = |&node: &NodeId| matches!(program.nodes[node].kind, Kind::Module(_));
    let modules = reach.live_nodes().filter(|&node| program.lineage(node).all(|n| is_module(&n)));
    let modules: Vec<NodeId> = modules.collect();
    modules.iter().filter(|&&module| program.nodes[module].parent.is_some()).for_each(|&module| {
        plan.remove_item(program.nodes[module].site);
    });
    let has_code = |&module: &NodeId| {
        let mut children = program.nodes[module].children.iter().filter(|&&node| reach.live[node]);
        children.any(|&node| !matches!(program.nodes[node].kind, Kind::Module(_) | Kind::Use))
    };
    modules.into_iter().filter(has_code).map(|module| (module, plan.body_of(module))).collect()
}

fn plan<'a>(
    program: &'a Program,
    reach: &'a Reach,
    asked: &[(NodeId, &[Name])],
    modules: BTreeMap<CrateId, String>,
) -> Plan<'a> {
    let mut plan = Plan::new(program, reach, modules);
    let file_of = |node: NodeId| program.nodes[node].site.file;
    for file in reach.live_nodes().map(file_of).collect::<BTreeSet<_>>() {
        let is_asked = asked.iter().any(|item| file_of(item.0) == file);
        let tokens = Tokens::new(program.files[file].tokens.clone());
        plan.keep_docs(file, &tokens, if is_asked { Detail::Whole } else { Detail::Summary });
    }
    plan
}

impl Plan<'_> {
    fn body_of(&self, module: NodeId) -> String {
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

fn notice_of(program: &Program, krate: CrateId) -> String {
    program.crates[krate].licence.as_ref().map(|licence| licence.notice()).unwrap_or_default()
}

fn wrapped(name: &str, body: &str) -> String {
    format!("#[allow(warnings)]\nmod {name} {{\n{}}}\n", indented(body))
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
