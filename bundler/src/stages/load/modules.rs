//! Modules and their files.

use std::path::PathBuf;
use std::rc::Rc;

use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{AttrStyle, Attribute, Expr, ItemMod, Lit, Meta};

use super::Loader;
use super::context::{Context, Folders, name_of};
use super::references::Collector;
use crate::model::*;
use crate::support::error::{Error, Result};
use crate::support::source::{folder_of, shown};
use crate::syntax::cfg::{self, Attributes};

impl Loader {
    pub(super) fn load_module(
        &mut self,
        at: &Context,
        item: &ItemMod,
        attributes: &Attributes,
        site: Site,
    ) -> Result<NodeId> {
        let name = name_of(&item.ident);
        let node = self.add_node(at, Kind::Container, name.clone(), site);
        let scope = self.add_scope(at.krate, Some(at.scope), Some(node));
        self.program.nodes[node].kind = Kind::Module(Module { scope, file: None });
        self.bind(node, Some(Namespace::Type), self.visibility(at, &item.vis));
        let macro_extent = if attributes.has("macro_use") { at.macro_extent } else { scope };
        let inside = Context { scope, macro_extent, ..at.under(node) };

        if let Some((braces, items)) = &item.content {
            let folder = match explicit_path(attributes) {
                Some((path, _)) => at.folders.explicit.join(path),
                None => at.folders.modules.join(&*name),
            };
            self.program.scopes[scope].end = at.own_site(braces.span.close()).map(Site::before);
            let start = contents_start(at, at.site(braces.span.open()).end, &item.attrs);
            self.load_items(&Context { folders: Folders::same(folder), ..inside }, items, start)?;
        } else if let Err(error) = self.load_module_file(at, inside.clone(), item, attributes) {
            if at.condition.is_none() {
                return Err(error);
            }
            // Under a `cfg`, the solution's own declaration can stay as it is.
            if at.is_solution_text() && self.find_module_file(at, item, attributes).is_err() {
                self.program
                    .notes
                    .warnings
                    .push(format!("{error}; the bundle compiles only where its cfg is off"));
            } else {
                Collector::run(self, at, node, |collector| {
                    collector.push(Target::Fault(error.clone()))
                })?;
            }
            self.add_unavailable(&inside, error, site);
        }
        Ok(node)
    }

    /// Stands for code that may define any name, and fails the bundle only if one is needed.
    pub(super) fn add_unavailable(&mut self, at: &Context, error: Error, site: Site) -> NodeId {
        let at = Context { pinned: false, ..at.clone() };
        let node = self.add_node(&at, Kind::Unavailable(error), "".into(), site.before());
        self.program.scopes[at.scope].wildcards.push(node);
        node
    }

    fn load_module_file(
        &mut self,
        at: &Context,
        inside: Context,
        item: &ItemMod,
        attributes: &Attributes,
    ) -> Result<()> {
        let declaration = at.site(item.span());
        let name_site = at.site(item.ident.span());
        if at.expansion.is_some() {
            let error = self
                .program
                .error(name_site, "cannot inline a module file declared this deep in macros");
            return Err(error.with_help(
                self.program.way_out(at.krate, "write the `mod` declaration outside the macro"),
            ));
        }
        let (path, modules) = self.find_module_file(at, item, attributes)?;
        let moves = at.is_solution_text() && at.scope == self.program.solution_scope();
        let inside = Context {
            pinned: false,
            moved: at.moved || moves,
            folders: Rc::new(Folders { modules, explicit: folder_of(&path).into() }),
            ..self.open_file(&inside, &path, name_site)?
        };
        let file = self.parse_file(inside.file)?;
        self.program.notes.moved.extend(moves.then_some((inside.parent, declaration)));
        if let Some(semicolon) = item.semi {
            self.splice(at.site(semicolon.span), " {\n", inside.file, "}");
        }
        if let Some((_, span, _)) = attributes.find("path") {
            self.edit(at, at.site(*span), "");
        }
        let inner = Attributes::new(&file.attrs, &self.program.crates[at.krate].features);
        let macro_extent =
            if inner.has("macro_use") { at.macro_extent } else { inside.macro_extent };
        self.fill_module(&Context { macro_extent, ..inside }, &file)
    }

    /// The module's file, and the folder of its own modules.
    fn find_module_file(
        &self,
        at: &Context,
        item: &ItemMod,
        attributes: &Attributes,
    ) -> Result<(PathBuf, PathBuf)> {
        let name = name_of(&item.ident);
        let fault = |message: String| self.program.error(at.site(item.ident.span()), message);
        if let Some((path, certain)) = explicit_path(attributes) {
            if !certain {
                let error =
                    fault(format!("the file of module `{name}` depends on the judge's cfg"));
                let advice = "declare it once for each file, under #[cfg] and #[path]";
                return Err(error.with_help(self.program.way_out(at.krate, advice)));
            }
            let path = at.folders.explicit.join(path);
            return Ok((path.clone(), folder_of(&path).into()));
        }
        let folder = at.folders.modules.join(&*name);
        let (flat, nested) = (at.folders.modules.join(format!("{name}.rs")), folder.join("mod.rs"));
        let both = || format!("{} and {}", shown(&flat), shown(&nested));
        match (self.exists(at.krate, &flat), self.exists(at.krate, &nested)) {
            (true, false) => Ok((flat, folder)),
            (false, true) => Ok((nested, folder)),
            (true, true) => Err(fault(format!("module `{name}` has two files: {}", both()))),
            (false, false) => Err(fault(format!("no file for module `{name}`: tried {}", both()))),
        }
    }

    /// Loads a whole file as the contents of the module `at.parent`.
    pub(super) fn fill_module(&mut self, at: &Context, file: &syn::File) -> Result<()> {
        if let Kind::Module(module) = &mut self.program.nodes[at.parent].kind {
            module.file = Some(at.file);
        }
        let end = self.program.files[at.file].text.len();
        self.program.scopes[at.scope].end = Some(Site { file: at.file, start: end, end });
        let attributes = Attributes::new(&file.attrs, &self.program.crates[at.krate].features);
        if attributes.disabled {
            if !at.is_solution_text() {
                self.edit(at, Site { file: at.file, start: 0, end }, "");
            }
            return Ok(());
        }
        let at = at.when(attributes.condition);
        self.program.nodes[at.parent].condition = at.condition.clone();
        self.load_items(&at, &file.items, contents_start(&at, 0, &file.attrs))
    }

    pub(super) fn note_crate_attributes(&mut self, at: &Context, attributes: &[Attribute]) {
        for (meta, _, guard) in
            Attributes::new(attributes, &self.program.crates[at.krate].features).metas
        {
            let is = |name: &str| meta.path().is_ident(name);
            if guard.is_none() && (is("recursion_limit") || is("feature")) {
                self.program
                    .notes
                    .root_attributes
                    .push((at.parent, meta.to_token_stream().to_string()));
            } else if at.krate == SOLUTION && (is("deny") || is("forbid")) {
                self.program
                    .notes
                    .denied_lints
                    .extend(cfg::arguments(&meta).into_iter().filter(|lint| !lint.contains('=')));
                if is("forbid") {
                    // `forbid` would reach into the libraries, and no `allow` can undo it.
                    self.edit(at, at.site(meta.path().span()), "deny");
                }
            }
        }
    }
}

/// Where a body's first item may begin: after `opening` and any inner attributes.
pub fn contents_start(at: &Context, opening: usize, attributes: &[Attribute]) -> usize {
    let last_inner = attributes.iter().rfind(|a| matches!(a.style, AttrStyle::Inner(_)));
    last_inner.map_or(opening, |attribute| at.site(attribute.bracket_token.span.join()).end)
}

fn explicit_path(attributes: &Attributes) -> Option<(String, bool)> {
    match attributes.find("path")? {
        (Meta::NameValue(pair), _, guard) => match &pair.value {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(path), .. }) => {
                Some((path.value(), guard.is_none()))
            }
            _ => None,
        },
        _ => None,
    }
}
