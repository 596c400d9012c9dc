//! The error for a name that nothing defines.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::Resolver;
use super::lookup::Viewer;
use crate::model::{Path, ScopeId};
use crate::support::error::{Error, nearest};

impl<'a> Resolver<'a> {
    /// `segment` of `path` was sought in `scope`, from the scope `from`.
    pub fn unknown_name(
        &self,
        path: &Path,
        (segment, scope): (usize, ScopeId),
        from: ScopeId,
    ) -> Error {
        let program = self.program;
        let (name, site) = &path.segments[segment];
        let krate = program.scopes[from].krate;
        let viewer = (program.scopes[scope].krate == krate).then_some(scope);
        let (mut names, mut visited) = (BTreeSet::new(), FxHashSet::default());
        let message = if segment == 0 {
            for scope in program.lexical_chain(scope) {
                self.add_names(scope, Some(scope), &mut names, &mut visited);
            }
            names.extend(program.crates[krate].dependencies.keys().map(String::as_str));
            names.extend(
                program.macros.by_crate.keys().filter(|key| key.0 == krate).map(|key| &*key.1),
            );
            format!("cannot find `{name}` in this scope")
        } else {
            self.add_names(scope, viewer, &mut names, &mut visited);
            let parent: Vec<&str> = path.segments[..segment].iter().map(|part| &*part.0).collect();
            format!("cannot find `{name}` in `{}`", parent.join("::"))
        };
        let mut help = Vec::new();
        if viewer.is_none() && program.scopes[scope].bindings.contains_key(name) {
            help.push(format!("`{name}` is private"));
        } else if let Some(nearest) = nearest(name, names) {
            help.push(format!("did you mean `{nearest}`?"));
        }
        if segment == 0 && path.segments.len() > 1 && name.starts_with(char::is_lowercase) {
            help.push(format!(
                "if it is a crate, list it in Cargo.toml, pass --lib {name}=PATH, \
                 or pass --exclude {name} if the judge has it"
            ));
        }
        let error = program.error(*site, message);
        if help.is_empty() { error } else { error.with_help(help.join("\n")) }
    }

    fn add_names(
        &self,
        scope: ScopeId,
        viewer: Viewer,
        names: &mut BTreeSet<&'a str>,
        visited: &mut FxHashSet<ScopeId>,
    ) {
        if !visited.insert(scope) {
            return;
        }
        for (name, bindings) in &self.program.scopes[scope].bindings {
            if bindings.iter().any(|binding| self.is_visible(binding, viewer)) {
                names.insert(name);
            }
        }
        for (target, viewer) in self.glob_steps(scope, viewer).into_iter().filter_map(|step| step.1)
        {
            self.add_names(target, viewer, names, visited);
        }
    }
}
