//! Where loading stands, and the steps that add to the program from there.

use std::cell::Cell;
use std::path::PathBuf;
use std::rc::Rc;

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use super::Loader;
use crate::model::*;
use crate::syntax::cfg::Attributes;

#[derive(Clone)]
pub struct Context {
    pub krate: CrateId,
    pub file: FileId,
    pub scope: ScopeId,
    pub parent: NodeId,
    pub pinned: bool,
    pub condition: Option<Name>,
    /// The scope at whose end a macro defined here is forgotten.
    pub macro_extent: ScopeId,
    /// Inside a module that moves below the solution.
    pub moved: bool,
    pub folders: Rc<Folders>,
    /// The files being loaded, to catch cycles.
    pub open_files: Rc<Vec<PathBuf>>,
    /// The macro call that made this code, which so has no text of its own.
    pub expansion: Option<Site>,
    /// Expansions made late keep their call's place among macro definitions.
    pub fixed_order: Option<usize>,
    pub expansion_depth: usize,
    /// How many more tokens the outermost macro call may expand to.
    pub budget: Rc<Cell<usize>>,
}

/// Where `mod name;` looks, without and with a `#[path]`.
pub struct Folders {
    pub modules: PathBuf,
    pub explicit: PathBuf,
}

impl Folders {
    pub fn same(folder: PathBuf) -> Rc<Self> {
        Rc::new(Self { modules: folder.clone(), explicit: folder })
    }
}

pub fn name_of(ident: &Ident) -> Name {
    ident.unraw().to_string().into()
}

impl Context {
    pub fn site(&self, span: Span) -> Site {
        self.expansion.unwrap_or_else(|| Site::new(self.file, span))
    }

    pub fn own_site(&self, span: Span) -> Option<Site> {
        self.expansion.is_none().then(|| self.site(span))
    }

    pub fn is_solution_text(&self) -> bool {
        self.file == SOLUTION_FILE
    }

    /// Code that may be switched off, or that a macro made, may name what does not exist.
    pub fn doubt(&self) -> Doubt {
        if self.condition.is_some() || self.expansion.is_some() {
            Doubt::Whole
        } else {
            Doubt::None
        }
    }

    pub fn under(&self, parent: NodeId) -> Self {
        Self { parent, ..self.clone() }
    }

    pub fn when(&self, predicate: Option<String>) -> Self {
        let condition = match (&self.condition, predicate) {
            (Some(outer), Some(inner)) => Some(format!("all({outer}, {inner})").into()),
            (outer, inner) => inner.map(Name::from).or(outer.clone()),
        };
        Self { condition, ..self.clone() }
    }

    pub fn path(&self, path: &syn::Path) -> Path {
        let segments = path.segments.iter();
        Path {
            leading_colons: path.leading_colon.map(|colons| self.colons(colons)),
            segments: segments.map(|s| (name_of(&s.ident), self.site(s.ident.span()))).collect(),
            editable: self.expansion.is_none(),
        }
    }

    pub fn colons(&self, colons: syn::Token![::]) -> Site {
        self.site(colons.spans[0]).to(self.site(colons.spans[1]))
    }
}

impl Loader {
    pub(super) fn add_node(&mut self, at: &Context, kind: Kind, name: Name, site: Site) -> NodeId {
        let id = self.program.nodes.next_idx();
        self.program.nodes.push(Node {
            pinned: at.pinned,
            kind,
            name,
            scope: at.scope,
            parent: Some(at.parent),
            children: Vec::new(),
            site,
            condition: at.condition.clone(),
            references: Vec::new(),
        });
        self.program.nodes[at.parent].children.push(id);
        id
    }

    /// Notes text that `cfg` switches off, for removal. The solution keeps all its text.
    pub(super) fn add_disabled(&mut self, at: &Context, site: Site) {
        if at.expansion.is_none() && !at.is_solution_text() {
            self.add_node(
                &Context { pinned: false, ..at.clone() },
                Kind::Disabled,
                "".into(),
                site,
            );
        }
    }

    /// Notes an item of the solution that only its tests see.
    pub(super) fn note_test(&mut self, at: &Context, attributes: &Attributes, item: &impl Spanned) {
        if attributes.is_test && at.is_solution_text() {
            self.program.notes.solution_tests.extend(at.own_site(item.span()));
        }
    }

    pub(super) fn add_scope(
        &mut self,
        krate: CrateId,
        parent: Option<ScopeId>,
        owner: Option<NodeId>,
    ) -> ScopeId {
        let (bindings, globs, wildcards) = Default::default();
        self.program.scopes.push(Scope {
            krate,
            parent,
            owner,
            bindings,
            globs,
            wildcards,
            end: None,
        })
    }

    /// Names `node` in its scope.
    pub(super) fn bind(
        &mut self,
        node: NodeId,
        namespace: Option<Namespace>,
        visible_within: Option<ScopeId>,
    ) {
        self.bind_in(self.program.nodes[node].scope, Binding { node, namespace, visible_within });
    }

    pub(super) fn bind_in(&mut self, scope: ScopeId, binding: Binding) {
        let name = &self.program.nodes[binding.node].name;
        let bindings = self.program.scopes[scope].bindings.entry(name.clone()).or_default();
        if bindings.is_empty() {
            self.program.binders.entry(name.clone()).or_default().push(scope);
        }
        bindings.push(binding);
    }

    pub(super) fn visibility(&self, at: &Context, visibility: &syn::Visibility) -> Option<ScopeId> {
        let module = self.program.module_of(at.scope);
        let path = match visibility {
            syn::Visibility::Public(_) => return None,
            syn::Visibility::Inherited => return Some(module),
            syn::Visibility::Restricted(restricted) => &restricted.path,
        };
        let root = self.program.root_scope(at.krate);
        // The path names a module around this one, so its length tells which.
        let count = |word: &str| path.segments.iter().filter(|s| s.ident == word).count();
        let mut around: Vec<ScopeId> =
            std::iter::successors(Some(module), |&inner| self.program.parent_module(inner))
                .collect();
        let names = path.segments.len() - count("crate") - count("self") - count("super");
        let start = if count("self") + count("super") == 0 { 1 } else { around.len() };
        around.reverse();
        let depth = (start + names).saturating_sub(count("super") + 1);
        Some(around.get(depth).copied().unwrap_or(root))
    }

    pub(super) fn edit(&mut self, at: &Context, site: Site, text: impl Into<String>) {
        if at.expansion.is_none() {
            self.program.files[site.file].edits.push(Edit::new(site, text));
        }
    }

    pub(super) fn splice(&mut self, site: Site, before: &str, file: FileId, after: &'static str) {
        let edit = Edit { site, text: before.into(), splice: Some((file, after)) };
        self.program.files[site.file].edits.push(edit);
    }

    pub(super) fn order(&self, at: &Context) -> usize {
        at.fixed_order.unwrap_or(self.clock)
    }
}
