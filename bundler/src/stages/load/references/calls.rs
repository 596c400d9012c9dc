//! References made by macro calls and attributes.

use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Expr, Lit, Meta, Token};

use super::Collector;
use crate::model::*;
use crate::stages::load::build_script::Script;
use crate::stages::load::context::name_of;
use crate::syntax::cfg::Attributes;
use crate::syntax::tokens::{EXPRESSION_MACROS, Tokens, listed};

/// Built-in attributes and tools, whose arguments name nothing in the program.
const INERT_ATTRIBUTES: &str = "allow clippy collapse_debuginfo deny deprecated diagnostic expect \
    forbid inline instruction_set link macro_export macro_use repr rustfmt should_panic \
    target_feature warn";

/// Takes the place of an attribute where something must stand.
pub const NO_EFFECT: &str = "cfg(all())";

/// Whether this is one of the standard macros whose arguments are expressions.
pub fn takes_expressions(call: &syn::Macro) -> bool {
    call.path.segments.last().is_some_and(|last| listed(EXPRESSION_MACROS, &last.ident.to_string()))
}

fn expressions(input: ParseStream) -> syn::Result<Vec<Expr>> {
    let mut list = Vec::new();
    while !input.is_empty() {
        list.push(input.parse()?);
        if input.parse::<Option<Token![;]>>()?.is_none() && !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(list)
}

impl Collector<'_> {
    pub fn macro_call(&mut self, call: &syn::Macro) {
        let path = self.at.path(&call.path);
        let site = self.at.site(call.path.span()).to(self.at.site(call.delimiter.span().close()));
        if self.builtin(&path, call.tokens.clone(), site) {
            return;
        }
        let is_standard = self.loader.standard_macro(&self.at, &path).is_some();
        self.refer(path, Usage::Macro);
        let outer = std::mem::replace(&mut self.in_macro_call, true);
        match (is_standard && takes_expressions(call)).then(|| call.parse_body_with(expressions)) {
            Some(Ok(arguments)) => {
                for argument in &arguments {
                    match argument {
                        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => {
                            self.format_captures(&text.value(), self.at.site(text.span()));
                        }
                        _ => self.visit_expr(argument),
                    }
                    // An import may hide the standard macro with one that takes a member's name.
                    if let Expr::Path(path) = argument
                        && let Some(name) = path.path.get_ident().map(name_of)
                        && !self.is_local(&name)
                    {
                        self.push(Target::Member(name, Mention::Any));
                    }
                }
            }
            _ => self.scan_arguments(call.tokens.clone()),
        }
        self.in_macro_call = outer;
    }

    /// The names in `{name}`, `{:width$}` and `{:.precision$}`.
    pub(super) fn format_captures(&mut self, text: &str, site: Site) {
        let is_name = |c: char| c.is_alphanumeric() || c == '_';
        for placeholder in text.replace("{{", "").split('{').skip(1) {
            let placeholder = placeholder.split('}').next().unwrap_or_default();
            let (argument, specification) =
                placeholder.split_once(':').unwrap_or((placeholder, ""));
            let counts = specification.split_inclusive('$').filter_map(|part| {
                Some(
                    part.strip_suffix('$')?.rsplit(|c| !is_name(c)).next()?.trim_start_matches('0'),
                )
            });
            for name in counts.chain([argument.trim()]) {
                if name.chars().all(is_name) && name.starts_with(|c: char| !c.is_numeric()) {
                    let segments = vec![(name.into(), site)];
                    self.refer(Path { segments, ..Path::default() }, Usage::Value);
                }
            }
        }
    }

    pub fn attributes(&mut self, attributes: &Attributes) {
        for (meta, span, guard) in &attributes.metas {
            match meta {
                Meta::List(list) if list.path.is_ident("derive") => {
                    for part in Tokens::new(list.tokens.clone()).split_at_commas() {
                        if let Ok(path) = syn::parse2(part.stream()) {
                            self.refer(self.at.path(&path), Usage::Attribute);
                        }
                    }
                }
                _ => self.attribute(meta, *span, guard.clone()),
            }
        }
        for (option, span) in &attributes.undecided {
            self.build_script_option(option, self.at.site(*span));
        }
    }

    /// `span` is that of the whole attribute, which may hold `meta` in a `cfg_attr`.
    fn attribute(&mut self, meta: &Meta, span: proc_macro2::Span, guard: Option<String>) {
        let (path, known) = (self.at.path(meta.path()), self.found.len());
        self.refer(path.clone(), Usage::Attribute);
        self.attribute_arguments(meta);
        if !path.editable {
            return;
        }
        let (whole, own) = (self.at.site(span), self.at.site(meta.span()));
        let before = self.loader.program.text(whole.before().to(own.before()));
        let removal = match before.contains('(') {
            true => Edit::new(own, NO_EFFECT),
            false if self.at.is_solution_text() => Edit::new(whole, ""),
            false => Edit::new(self.loader.program.with_space_after(whole), ""),
        };
        let (owner, references) = (self.at.parent, self.found.split_off(known));
        let attribute = Attribute { path, owner, guard, is_unparsed: false, removal, references };
        self.push(Target::Attribute(Box::new(attribute)));
    }

    /// A procedural macro may put its arguments into code, also a path that is given as a string.
    fn attribute_arguments(&mut self, meta: &Meta) {
        let Meta::List(list) = meta else { return };
        let first = list.path.segments.first().map(|segment| segment.ident.to_string());
        if first.is_some_and(|name| listed(INERT_ATTRIBUTES, &name)) {
            return;
        }
        self.scan_arguments(list.tokens.clone());
        for token in list.tokens.clone() {
            if let Ok(text) = syn::parse2::<syn::LitStr>(token.into())
                && let Ok(path) = text.parse::<syn::Path>()
            {
                let doubt = std::mem::replace(&mut self.doubt, Doubt::Whole);
                self.refer(Path { editable: false, ..self.at.path(&path) }, Usage::Tokens);
                self.doubt = doubt;
            }
        }
    }

    /// A `cfg` option that the crate's build script sets is off in the bundle. Published crates
    /// use them to probe the compiler and work without; a user's own crate may not.
    pub(super) fn build_script_option(&mut self, option: &str, site: Site) {
        let krate = &self.loader.program.crates[self.at.krate];
        let standard =
            option.starts_with("target_") || listed("unix windows debug_assertions panic", option);
        let script = krate.build_script.as_ref().filter(|_| !standard && !option.is_empty());
        if !script.is_some_and(|script| Script::read(script).sets_cfg(option)) {
            return;
        }
        let message = format!("cfg `{option}` comes from the build script of `{}`", krate.package);
        self.push(if krate.from_registry {
            Target::Warning(format!("{message}, and is off in the bundle"))
        } else {
            let error =
                self.loader.program.error(site, format!("{message}, which the bundler never runs"));
            Target::Fault(error.with_help(format!(
                "use a Cargo feature, or pass --exclude {} if the judge has that crate",
                self.loader.program.imported_as(self.at.krate).package
            )))
        });
    }
}
