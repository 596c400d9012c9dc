//! What parsed code refers to. Local variables and generic parameters shadow items here.

mod builtins;
mod calls;
mod locals;
mod places;
mod token_scan;
mod walk;

use syn::Attribute;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

use super::Loader;
use super::context::{Context, name_of};
use crate::model::*;
use crate::support::error::{Error, Result};
use crate::syntax::cfg::Attributes;

pub struct Collector<'a> {
    loader: &'a mut Loader,
    at: Context,
    found: Vec<Reference>,
    doubt: Doubt,
    in_macro_call: bool,
    in_macro_rules: bool,
    locals: Vec<locals::Local>,
    /// Those of types and of constants.
    generics: Vec<Name>,
    type_parameters: Vec<Name>,
    self_type: Option<Path>,
    failure: Option<Error>,
}

impl Collector<'_> {
    /// Adds to `node` the references that `visit` meets.
    pub fn run(
        loader: &mut Loader,
        at: &Context,
        node: NodeId,
        visit: impl FnOnce(&mut Collector),
    ) -> Result<()> {
        let found = Collector::collect(loader, &at.under(node), visit)?;
        loader.program.nodes[node].references.extend(found);
        Ok(())
    }

    pub fn collect(
        loader: &mut Loader,
        at: &Context,
        visit: impl FnOnce(&mut Collector),
    ) -> Result<Vec<Reference>> {
        let in_block = loader.program.scopes[at.scope].owner.is_none();
        let mut collector = Collector {
            loader,
            at: Context { pinned: true, ..at.clone() },
            found: Vec::new(),
            doubt: if in_block { Doubt::FirstSegment } else { Doubt::None },
            in_macro_call: false,
            in_macro_rules: false,
            locals: Vec::new(),
            generics: Vec::new(),
            type_parameters: Vec::new(),
            self_type: None,
            failure: None,
        };
        visit(&mut collector);
        collector.failure.map_or(Ok(collector.found), Err)
    }

    pub fn enter_owner(&mut self, generics: &syn::Generics, self_type: Option<Path>) {
        self.declare_generics(generics);
        self.self_type = self_type;
    }

    fn declare_generics(&mut self, generics: &syn::Generics) {
        let types = || generics.type_params().map(|parameter| name_of(&parameter.ident));
        self.type_parameters.extend(types());
        self.generics.extend(types());
        self.generics.extend(generics.const_params().map(|parameter| name_of(&parameter.ident)));
    }

    pub fn push(&mut self, target: Target) {
        self.found.push(Reference {
            target,
            scope: self.at.scope,
            order: self.loader.order(&self.at),
            doubt: self.doubt.max(self.at.doubt()),
            in_macro_call: self.in_macro_call,
        });
    }

    fn refer(&mut self, path: Path, usage: Usage) {
        let Some(((first, _), rest)) = path.segments.split_first() else { return };
        let relative = path.leading_colons.is_none();
        let is_value = matches!(usage, Usage::Value | Usage::Call);
        let is_macro = matches!(usage, Usage::Macro | Usage::InnerMacro(_) | Usage::Attribute);
        let is_generic = relative && !is_macro && self.type_parameters.contains(first);
        if let Some((member, _)) = rest.last()
            && (is_generic || &**first == "Self")
            && (rest.len() > 1 || (usage.is_unparsed() && &**first == "Self"))
        {
            // An associated type may be any type, and a macro may put `Self` into an impl of its own.
            self.push(Target::Member(member.clone(), Mention::Any));
        } else if &**first == "Self" {
            let Some(member) = rest.first() else { return };
            let Some(mut own) = self.self_type.clone() else {
                return self.push(Target::Member(member.0.clone(), Mention::Any));
            };
            own.segments.push(member.clone());
            self.push(Target::Path(Path { editable: false, ..own }, Usage::Tokens));
        } else if is_generic && !(is_value && rest.is_empty()) {
            if let Some((member, _)) = rest.last() {
                self.push(Target::Member(member.clone(), Mention::ThroughTrait));
            }
        } else if !(relative
            && is_value
            && rest.is_empty()
            && (&**first == "self" || self.is_local(first)))
        {
            if !rest.is_empty() || matches!(usage, Usage::Prefix | Usage::MaybeCrate) {
                self.loader.notice_name(&self.at, first);
            }
            self.push(Target::Path(path, usage));
        }
    }

    fn qualified(&mut self, qself: &Option<syn::QSelf>, path: &syn::Path, usage: Usage) {
        visit::visit_path(self, path);
        let mut path = self.at.path(path);
        let Some(qself) = qself else { return self.refer(path, usage) };
        self.visit_qself(qself);
        // Only the name right after `as Trait` is the trait's. An associated type may be any type.
        for (i, (member, _)) in path.segments.split_off(qself.position).into_iter().enumerate() {
            let is_traits = i == 0 && qself.position > 0;
            let mention = if is_traits { Mention::ThroughTrait } else { Mention::Any };
            self.push(Target::Member(member, mention));
        }
        self.refer(path, Usage::Type);
    }

    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = self.locals.len();
        visit(self);
        self.locals.truncate(outer);
    }

    /// Visits code that `cfg` may switch off. What is off leaves the bundle, with its comma.
    fn gated(
        &mut self,
        written: &[Attribute],
        whole: &impl Spanned,
        visit: impl FnOnce(&mut Self),
    ) {
        if written.is_empty() {
            return visit(self);
        }
        let attributes =
            Attributes::new(written, &self.loader.program.crates[self.at.krate].features);
        if attributes.disabled {
            if let Some(mut site) =
                self.at.own_site(whole.span()).filter(|_| !self.at.is_solution_text())
            {
                let text = &self.loader.program.files[site.file].text;
                site.end += usize::from(text[site.end..].starts_with(','));
                self.loader.edit(&self.at, with_its_lines(site, text), "");
            }
            return;
        }
        self.attributes(&attributes);
        let inner = self.at.when(attributes.condition.clone());
        let outer = std::mem::replace(&mut self.at, inner);
        if attributes.condition.is_some() {
            // A variable that may not exist shadows nothing, but may be what a later name means.
            self.scoped(visit);
            self.doubt = self.doubt.max(Doubt::FirstSegment);
        } else {
            visit(self);
        }
        self.at = outer;
    }

    fn fail(&mut self, result: Result<()>) {
        self.failure = self.failure.take().or(result.err());
    }

    fn upgrades_past(&self, edition: Edition) -> bool {
        let krate = &self.loader.program.crates[self.at.krate];
        self.at.krate != SOLUTION
            && krate.form != Form::Embedded
            && krate.edition < edition
            && edition <= self.loader.program.edition
    }
}

/// If nothing else is on the lines of `site`, it takes them whole, so that no blank line is left.
fn with_its_lines(site: Site, text: &str) -> Site {
    let before = text[..site.start].trim_end_matches([' ', '\t']);
    let is_alone = before.ends_with('\n') && text[site.end..].starts_with('\n');
    if is_alone { Site { start: before.len(), end: site.end + 1, ..site } } else { site }
}
