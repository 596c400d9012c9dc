//! Paths that hold in whatever module a snippet is pasted.

use super::Plan;
use crate::model::{CrateId, Kind, Macro, NodeId, ScopeId, Site};
use crate::stages::reach::Respelling;
use crate::syntax::tokens::{Tokens, words_of};

impl Plan<'_> {
    /// The path to a crate's root from where `respelling` stands.
    pub(super) fn root_path_at(&self, respelling: &Respelling, krate: CrateId) -> String {
        let site = respelling.path.segments[0].1;
        let may_be_anywhere = |&id: &NodeId| {
            self.rules_of(id).is_some_and(|rules| rules.contains(site))
                && self.home_of(id).is_none()
        };
        match self.style.is_some() && !self.reach.callers.keys().any(may_be_anywhere) {
            true => self.relative_path(respelling.scope, krate),
            false => self.root_path(krate),
        }
    }

    /// In the macros that expand in one module alone.
    pub(super) fn make_dollar_crates_relative(&mut self) {
        for &id in self.reach.callers.keys() {
            let Some((rules, home)) = self.rules_of(id).zip(self.home_of(id)) else { continue };
            let path = self.relative_path(home, self.program.crate_of(id));
            let tokens = Tokens::new(self.program.files[rules.file].tokens.clone());
            self.replace_dollar_crates(&tokens, rules, &path);
        }
    }

    fn replace_dollar_crates(&mut self, tokens: &Tokens, rules: Site, path: &str) {
        let site = |i: usize| Site::new(rules.file, tokens.0[i].span());
        for i in 0..tokens.0.len() {
            if tokens.punct(i, '$') && tokens.word(i + 1, "crate") && rules.contains(site(i)) {
                self.edit(site(i).to(site(i + 1)), path);
            } else if let Some(group) = tokens.any_group(i) {
                self.replace_dollar_crates(&Tokens::new(group.stream()), rules, path);
            }
        }
    }

    fn rules_of(&self, id: NodeId) -> Option<Site> {
        let Kind::Macro(Macro { rules, .. }) = self.program.nodes[id].kind else { return None };
        rules
    }

    /// The module where all of a macro's code ends up, if there is one.
    fn home_of(&self, id: NodeId) -> Option<ScopeId> {
        let Kind::Macro(Macro { hoisted, .. }) = &self.program.nodes[id].kind else { return None };
        let is_exported = hoisted.as_ref().is_some_and(|hoisted| hoisted.exported);
        let nests = words_of(self.program.text(self.rules_of(id)?)).any(|word| word == "mod");
        let callers = &self.reach.callers[&id];
        callers.first().copied().filter(|_| callers.len() == 1 && !is_exported && !nests)
    }

    fn relative_path(&self, from: ScopeId, krate: CrateId) -> String {
        let program = self.program;
        let first = program.parent_module(from);
        let depth = std::iter::successors(first, |&module| program.parent_module(module)).count();
        match depth {
            _ if program.scopes[from].krate != krate => {
                "super::".repeat(depth + 1) + &self.modules[&krate]
            }
            0 => "self".into(),
            _ => vec!["super"; depth].join("::"),
        }
    }
}
