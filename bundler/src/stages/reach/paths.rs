//! Following references: paths, imports and macro calls.

use super::{Respelling, Walk};
use crate::model::{
    CrateId, Kind, Mention, Name, Namespace, NodeId, Path, Reference, ScopeId, Site, Target, Usage,
};
use crate::stages::resolve::{Definition, Origin, Place, Resolution, standard};
use crate::support::error::Result;

pub const ALL: [Namespace; 3] = [Namespace::Type, Namespace::Value, Namespace::Macro];

impl Walk<'_, '_> {
    pub(super) fn follow(&mut self, reference: &Reference) -> Result<()> {
        match &reference.target {
            Target::Fault(error) => return Err(error.clone()),
            Target::Warning(message) => drop(self.reach.warnings.insert(message.clone())),
            Target::Member(name, mention) => self.mention(name, *mention, reference.scope),
            Target::MethodOf(receiver, name) => self.follow_method(receiver, name, reference.scope),
            Target::Attribute(attribute) => self.follow_attribute(attribute, reference)?,
            Target::Call(node) => self.keep(*node),
            Target::Definition(name) => self.mention_anywhere(name, Mention::ThroughTrait),
            Target::BareObject(path, site) => {
                let place = Place::new(reference.scope, reference.order);
                let found = self.resolver.path(path, place, Namespace::Type);
                self.note_bare_object(path, &found, *site);
            }
            Target::Path(path, usage) => self.follow_path(path, *usage, reference)?,
        }
        Ok(())
    }

    fn follow_path(&mut self, path: &Path, usage: Usage, reference: &Reference) -> Result<()> {
        let namespaces = match usage {
            Usage::Type | Usage::TypeOrObject => &ALL[..1],
            Usage::Value | Usage::Call | Usage::Pattern => &ALL[1..2],
            Usage::Macro | Usage::InnerMacro(_) | Usage::Attribute => &ALL[2..],
            Usage::Import | Usage::Tokens | Usage::Prefix | Usage::MaybeCrate => &ALL,
        };
        let place = Place {
            is_prefix: matches!(usage, Usage::Prefix | Usage::MaybeCrate),
            ..Place::new(reference.scope, reference.order)
        };
        let last = path.last_name();
        path.segments.iter().for_each(|(name, _)| self.see(name));
        let mut results = Vec::new();
        for &namespace in namespaces {
            let found = match usage {
                Usage::InnerMacro(home) => self.exported_macro(home, last),
                _ => self.resolver.path(path, place, namespace),
            };
            if namespace == Namespace::Macro && usage != Usage::Attribute {
                self.follow_standard_macro(path, usage, &found, reference)?;
                self.follow_judge_macro(&found, reference.scope);
            }
            if self.is_relevant(&found, usage) {
                self.keep_found(path, &found)?;
                self.respell(path, usage, &found, reference, None);
                self.follow_ends(path, usage, &found, reference);
            }
            results.push(found);
        }
        if usage == Usage::TypeOrObject && path.editable {
            self.note_bare_object(
                path,
                &results[0],
                path.leading_colons.unwrap_or(path.segments[0].1),
            );
        }
        if results.iter().all(|found| found.ends.is_empty()) {
            let is_standard = standard::is_in_prelude(&path.segments[0].0, Namespace::Type);
            let mention = if is_standard { Mention::ThroughTrait } else { Mention::Any };
            path.segments[1..]
                .iter()
                .for_each(|(name, _)| self.mention(name, mention, reference.scope));
        }
        self.check_found(path, usage, &results.iter().collect::<Vec<_>>(), reference)
    }

    fn exported_macro(&mut self, home: CrateId, name: &Name) -> Resolution {
        let found =
            self.resolver.lookup(self.program.root_scope(home), name, Namespace::Macro, None);
        let origin = found.nodes().next().map_or(Origin::Plain, Origin::Macro);
        Resolution { origin, ..Resolution::clone(&found) }
    }

    /// A pattern that shares a function's name binds a variable; attributes are never `macro_rules!`.
    fn is_relevant(&self, found: &Resolution, usage: Usage) -> bool {
        let kinds = || found.nodes().map(|node| &self.program.nodes[node].kind);
        match usage {
            _ if self.is_copied_mark(usage, found) => false,
            _ if found.open || kinds().count() < found.ends.len() => true,
            _ if usage.is_unparsed() => {
                kinds().all(|kind| !matches!(kind, Kind::KnownAttribute(_)))
            }
            Usage::Pattern => kinds().any(|kind| !matches!(kind, Kind::Function)),
            Usage::Attribute => kinds().all(|kind| matches!(kind, Kind::KnownAttribute(_))),
            _ => true,
        }
    }

    fn keep_found(&mut self, path: &Path, found: &Resolution) -> Result<()> {
        if let Some(krate) = self.proc_macro_crate(found) {
            return Err(self.needs_proc_macro(krate, path.segments[0].1));
        }
        self.keep_resolution(found);
        Ok(())
    }

    fn keep_resolution(&mut self, found: &Resolution) {
        self.keep_all(&found.via);
        for (definition, _) in &found.ends {
            match definition {
                Definition::Node(node) => self.keep(*node),
                // An import may have given it another name.
                Definition::Foreign(full) => full.iter().for_each(|name| self.see(name)),
            }
        }
    }

    fn follow_ends(
        &mut self,
        path: &Path,
        usage: Usage,
        found: &Resolution,
        reference: &Reference,
    ) {
        let segments = &path.segments;
        for (definition, members) in &found.ends {
            match (definition, &segments[segments.len().saturating_sub(*members)..]) {
                (Definition::Foreign(full), _) if segments.len() > 1 && usage != Usage::Type => {
                    // An alias in a judge's crate may stand for a type that it is given.
                    let is_standard = standard::is_crate(&full[0]);
                    let mention = if is_standard { Mention::ThroughTrait } else { Mention::Any };
                    self.mention(path.last_name(), mention, reference.scope);
                }
                (Definition::Foreign(_), _) => {}
                (Definition::Node(_), [_, .., (member, _)]) => {
                    self.mention(member, Mention::Any, reference.scope)
                }
                (Definition::Node(owner), [(member, _)]) => {
                    self.mention_of(*owner, member, reference.scope)
                }
                (Definition::Node(node), []) => match &self.program.nodes[*node].kind {
                    Kind::Macro(_) => self.call(*node, reference.scope, reference.order),
                    Kind::Module(module) if usage.is_unparsed() => self.open(module.scope),
                    _ => {}
                },
            }
        }
    }

    /// An import that some path went through needs no more than that path did.
    pub(super) fn follow_import(&mut self, id: NodeId) -> Result<()> {
        let node = &self.program.nodes[id];
        let Kind::Import(import) = &node.kind else { return Ok(()) };
        let results = ALL.map(|namespace| self.resolver.import(id, namespace));
        for found in &results {
            self.respell(&import.path, Usage::Import, found, &node.references[0], Some(id));
            if import.path.segments.is_empty() {
                continue;
            }
            let is_lone_name = !import.glob && self.proc_macro_crate(found).is_none();
            if self.prune && node.pinned && is_lone_name {
                self.keep_importable(found);
            } else if node.pinned || !self.prune {
                self.keep_found(&import.path, found)?;
            }
        }
        let results = results.each_ref().map(|found| &**found);
        self.check_found(&import.path, Usage::Import, &results, &node.references[0])
    }

    pub(super) fn follow_extern_crate(&mut self, id: NodeId) -> Result<()> {
        let node = &self.program.nodes[id];
        let Kind::ExternCrate(item) = &node.kind else { return Ok(()) };
        let site = item.head.unwrap_or(node.site);
        let path = Path {
            segments: vec![(item.name.clone(), site), Default::default()],
            ..Path::default()
        };
        let found = self.resolver.extern_crate(id);
        if found.is_empty() && node.condition.is_none() {
            return Err(self.resolver.unknown_name(&path, (0, node.scope), node.scope));
        }
        self.note_use(&found, node.scope);
        self.keep_found(&path, &found)
    }

    fn note_use(&mut self, found: &Resolution, scope: ScopeId) {
        let user = self.program.scopes[scope].krate;
        if let Origin::Crate(krate) = found.origin
            && krate != user
        {
            self.reach.uses.insert((user, krate));
        }
    }

    fn respell(
        &mut self,
        path: &Path,
        usage: Usage,
        found: &Resolution,
        at: &Reference,
        import: Option<NodeId>,
    ) {
        self.note_use(found, at.scope);
        let is_fixed = usage == Usage::MaybeCrate;
        match found.origin {
            Origin::Macro(node) if usage.is_unparsed() => {
                self.reach.passed_macros.insert((node, self.program.module_of(at.scope)));
            }
            Origin::Plain => {}
            Origin::Standard | Origin::Imported if usage != Usage::Macro => {}
            Origin::InRoot(_) if found.is_empty() => {}
            origin if path.editable => {
                let (scope, in_macro_call) = (at.scope, at.in_macro_call);
                self.reach.respellings.push(Respelling {
                    path: path.clone(),
                    origin,
                    scope,
                    import,
                    in_macro_call,
                    is_fixed,
                });
            }
            _ => {}
        }
    }

    fn note_bare_object(&mut self, path: &Path, found: &Resolution, start: Site) {
        let is_trait = match found.ends.first() {
            Some((Definition::Node(node), 0)) => {
                matches!(self.program.nodes[*node].kind, Kind::Trait)
            }
            Some((Definition::Foreign(full), _)) => standard::is_object_trait(full),
            Some(_) => false,
            None => {
                path.segments.len() == 1 && standard::is_object_trait(&[path.segments[0].0.clone()])
            }
        };
        self.reach.bare_objects.extend(is_trait.then_some(start.before()));
    }

    pub(super) fn see(&mut self, name: &Name) {
        if self.seen_names.insert(name.clone()) {
            for scope in self.open_modules.clone() {
                self.keep_named(scope, name);
            }
        }
    }

    /// A macro builds paths into this module, so any name in live code may be one of its items.
    fn open(&mut self, scope: ScopeId) {
        if !self.open_modules.contains(&scope) {
            self.open_modules.push(scope);
            for name in self.seen_names.clone() {
                self.keep_named(scope, &name);
            }
        }
    }

    fn keep_named(&mut self, scope: ScopeId, name: &Name) {
        self.keep_traits_with(name, scope);
        for namespace in ALL {
            let found = self.resolver.lookup(scope, name, namespace, Some(scope));
            if self.proc_macro_crate(&found).is_some() {
                continue;
            }
            self.keep_resolution(&found);
            for node in found.nodes() {
                match &self.program.nodes[node].kind {
                    Kind::Module(module) => self.open(module.scope),
                    Kind::Macro(definition) => self.call_unseen(node, scope, definition.order),
                    _ => {}
                }
            }
        }
    }
}
