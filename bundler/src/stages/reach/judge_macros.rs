//! The macros of a crate that the judge supplies. It is not loaded, but its rules may call our
//! members by name.

use std::collections::BTreeSet;
use std::path::Path;

use super::Walk;
use crate::model::{CrateId, Form, Kind, Mention, Name, ScopeId};
use crate::stages::resolve::{Definition, Resolution};
use crate::support::source::{folder_of, has_extension, read_text};
use crate::syntax::lex::lex;
use crate::syntax::tokens::Tokens;

impl Walk<'_, '_> {
    /// `found` is what a path means as a macro.
    pub(super) fn follow_judge_macro(&mut self, found: &Resolution, scope: ScopeId) {
        let program = self.program;
        let named = found.ends.iter().filter_map(|end| match &end.0 {
            Definition::Foreign(full) => Some(&full[0]),
            Definition::Node(_) => None,
        });
        // A glob or a `#[macro_use]` may bring any name.
        let opened = found.via.iter().filter_map(|&node| match &program.nodes[node].kind {
            Kind::Import(import) => import.path.segments.first().map(|first| &first.0),
            Kind::ExternCrate(item) => Some(&item.name),
            _ => None,
        });
        let names: Vec<&Name> = named.chain(opened).collect();
        for (id, krate) in program.crates.iter_enumerated() {
            let is_meant = names.iter().any(|name| ***name == krate.name);
            if is_meant && krate.form == Form::Excluded && krate.folder.is_some() {
                self.mention_members_in_rules(id, scope);
            }
        }
    }

    fn mention_members_in_rules(&mut self, krate: CrateId, scope: ScopeId) {
        let root = &self.program.crates[krate].root;
        let known = self.members.in_judge_macros.entry(krate);
        for (name, mention) in known.or_insert_with(|| members_in_rules(root)).clone() {
            self.mention(&name, mention, scope);
        }
    }
}

/// Each `.name`, `$type::name` and `<…>::name` in the macros of the crate at `root`.
fn members_in_rules(root: &Path) -> BTreeSet<(Name, Mention)> {
    let mut members = BTreeSet::new();
    let entries = walkdir::WalkDir::new(folder_of(root)).into_iter().flatten();
    for file in entries.filter(|entry| has_extension(entry.path(), "rs")) {
        let text = read_text(file.path()).ok().filter(|text| text.contains("macro_export"));
        if let Some(tokens) = text.and_then(|text| lex(file.path(), &text.into()).ok()) {
            add_members(&Tokens::new(tokens), false, &mut members);
        }
    }
    members
}

fn add_members(tokens: &Tokens, in_rules: bool, members: &mut BTreeSet<(Name, Mention)>) {
    for i in 0..tokens.0.len() {
        let back = |count: usize| i.wrapping_sub(count);
        if let Some(group) = tokens.any_group(i) {
            let in_rules = in_rules || tokens.macro_definition(back(3)).is_some();
            add_members(&Tokens::new(group.stream()), in_rules, members);
        } else if let Some(name) = tokens.ident(i).filter(|_| in_rules) {
            let follows_parameter = tokens.punct(back(4), '$') && !tokens.word(back(3), "crate");
            let follows_type = follows_parameter || tokens.punct(back(3), '>');
            if tokens.punct(back(1), '.') {
                members.insert((name.to_string().into(), Mention::Method));
            } else if tokens.operator(back(2), "::") && follows_type {
                members.insert((name.to_string().into(), Mention::Any));
            }
        }
    }
}
