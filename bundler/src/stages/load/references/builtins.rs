//! The standard macros that read the author's machine: `include!` and its kin, and `env!`.

use std::path::PathBuf;

use proc_macro2::{Delimiter, Literal, TokenStream};
use syn::parse::Parse;
use syn::visit::Visit;

use super::Collector;
use crate::model::*;
use crate::stages::load::Loader;
use crate::stages::load::build_script::Script;
use crate::stages::load::context::Context;
use crate::support::error::Result;
use crate::support::source::{folder_of, read_bytes};
use crate::syntax::cfg;
use crate::syntax::tokens::Tokens;

impl Loader {
    /// The name of the standard macro that `path` means, unless the crate has its own.
    pub fn standard_macro<'a>(&self, at: &Context, path: &'a Path) -> Option<&'a str> {
        match path.segments.as_slice() {
            [(name, _)]
                if self.program.textual_macros(name, at.scope, self.order(at)).is_empty() =>
            {
                Some(name)
            }
            [(krate, _), (name, _)] if matches!(&**krate, "std" | "core") => Some(name),
            _ => None,
        }
    }

    pub fn included_path(
        &self,
        at: &Context,
        argument: TokenStream,
        site: Site,
    ) -> Result<PathBuf> {
        let name = self.constant_text(at, &Tokens::new(argument), site)?;
        Ok(folder_of(&self.program.files[at.file].path).join(name))
    }

    fn module_path(&self, scope: ScopeId) -> String {
        let owners =
            self.program.ancestors(scope).filter_map(|outer| self.program.scopes[outer].owner);
        let mut names: Vec<&str> = owners.map(|module| &*self.program.nodes[module].name).collect();
        names.reverse();
        names.join("::")
    }

    /// Evaluates literals, `concat!` and `env!`.
    fn constant_text(&self, at: &Context, tokens: &Tokens, site: Site) -> Result<String> {
        let first = tokens.split_at_commas().next().unwrap_or(Tokens(Vec::new()));
        if let Some(fragment) = first.group(0, Delimiter::None) {
            return self.constant_text(at, &Tokens::new(fragment.stream()), site);
        }
        let name = first.0.len().wrapping_sub(3);
        if let Some(arguments) = first.macro_call(name).map(|group| Tokens::new(group.stream())) {
            if first.word(name, "concat") {
                return arguments
                    .split_at_commas()
                    .map(|part| self.constant_text(at, &part, site))
                    .collect();
            }
            if first.word(name, "env") {
                let variable = self.constant_text(at, &arguments, site)?;
                return match &self.program.crates[at.krate].folder {
                    Some(folder) if variable == "CARGO_MANIFEST_DIR" => {
                        Ok(folder.display().to_string())
                    }
                    _ => self.variable(at, &variable, site),
                };
            }
        }
        match syn::parse2(first.stream()) {
            Ok(syn::Lit::Str(text)) => Ok(text.value()),
            Ok(syn::Lit::Int(number)) => Ok(number.base10_digits().into()),
            _ => {
                let error =
                    self.program.error(site, "cannot tell which file or variable this names");
                Err(error.with_help(
                    self.program
                        .way_out(at.krate, "write its name as a string literal at this place"),
                ))
            }
        }
    }

    fn variable(&self, at: &Context, name: &str, site: Site) -> Result<String> {
        let krate = &self.program.crates[at.krate];
        krate.environment.get(name).cloned().ok_or_else(|| {
            let package = &krate.package;
            if name == "OUT_DIR" || (krate.build_script.is_some() && !name.starts_with("CARGO_")) {
                let message = format!("`{package}` needs {name} from its build script, which the bundler never runs");
                self.program.error(site, message).with_help(format!(
                    "put what it makes in a source file, or pass --exclude {} if the judge has that crate",
                    self.program.imported_as(at.krate).package
                ))
            } else {
                let message = format!("the variable {name} is not known to the judge or fit for a bundle");
                self.program.error(site, message).with_help(self.program.way_out(at.krate, "write its value in place of `env!`"))
            }
        })
    }
}

impl Collector<'_> {
    /// Handles a call of a macro that needs no name resolution, or returns false.
    pub(super) fn builtin(&mut self, path: &Path, arguments: TokenStream, site: Site) -> bool {
        let outcome = match self.loader.standard_macro(&self.at, path) {
            Some("stringify") => Ok(()),
            // In a macro's rules it names the caller's module, which is not known here.
            Some("module_path") if self.at.krate != SOLUTION && !self.in_macro_rules => {
                let path = self.loader.module_path(self.at.scope);
                self.loader.edit(&self.at, site, Literal::string(&path).to_string());
                Ok(())
            }
            Some("cfg") => {
                let krate = &self.loader.program.crates[self.at.krate];
                for option in cfg::evaluate(&Tokens::new(arguments), &krate.features).undecided {
                    self.build_script_option(&option, site);
                }
                Ok(())
            }
            // The call's own text, in the macro's rules or arguments, is what gets replaced.
            Some("include_str" | "include_bytes" | "env" | "option_env")
                if self.at.expansion.is_some() =>
            {
                Ok(())
            }
            Some("include") => self.include_expression(arguments, site),
            Some(name @ ("include_str" | "include_bytes" | "env" | "option_env")) => {
                self.literal_for(name, arguments, site).map(|literal| {
                    literal
                        .into_iter()
                        .for_each(|literal| self.loader.edit(&self.at, site, literal));
                })
            }
            _ => return false,
        };
        if let Err(error) = outcome {
            self.push(Target::Fault(error));
        }
        true
    }

    fn literal_for(
        &mut self,
        name: &str,
        arguments: TokenStream,
        site: Site,
    ) -> Result<Option<String>> {
        let (loader, at) = (&*self.loader, &self.at);
        if name.ends_with("env") {
            let variable = loader.constant_text(at, &Tokens::new(arguments), site)?;
            let value = loader.variable(at, &variable, site).map(|value| Literal::string(&value));
            let script = loader.program.crates[at.krate].build_script.as_ref();
            return match name {
                "env" => Ok(Some(value?.to_string())),
                _ if script
                    .is_some_and(|script| Script::read(script).may_set_variable(&variable)) =>
                {
                    Ok(Some(format!("Some({})", value?)))
                }
                _ => Ok(value.ok().map(|value| format!("Some({value})"))),
            };
        }
        let path = loader.included_path(at, arguments, site)?;
        let bytes =
            read_bytes(&path).map_err(|error| loader.program.error(site, error.to_string()))?;
        let literal = match (name, std::str::from_utf8(&bytes)) {
            ("include_bytes", _) => Literal::byte_string(&bytes),
            (_, Ok(text)) => Literal::string(text),
            _ => {
                return Err(loader
                    .program
                    .error(site, "the included file's encoding is not UTF-8"));
            }
        };
        self.loader.program.notes.data_files.push(path);
        Ok(Some(literal.to_string()))
    }

    fn include_expression(&mut self, arguments: TokenStream, site: Site) -> Result<()> {
        let path = self.loader.included_path(&self.at, arguments, site)?;
        let inside = self.loader.open_file(&self.at, &path, site)?;
        let expression = self.loader.parse_with(inside.file, syn::Expr::parse)?;
        if self.at.expansion.is_none() {
            use syn::Expr::{Array, Call, Lit, Macro, MethodCall, Paren, Path, Tuple};
            let is_atom = matches!(
                expression,
                Array(_)
                    | Call(_)
                    | Lit(_)
                    | Macro(_)
                    | MethodCall(_)
                    | Paren(_)
                    | Path(_)
                    | Tuple(_)
            );
            // In the solution, which no `allow` covers, bare parentheses could draw a warning.
            let (before, after) = match (is_atom, self.at.krate) {
                (true, _) => ("", ""),
                (false, SOLUTION) => ("match () { () => ", " }"),
                (false, _) => ("(", ")"),
            };
            self.loader.splice(site, before, inside.file, after);
        }
        let outer = std::mem::replace(&mut self.at, inside);
        self.visit_expr(&expression);
        self.at = outer;
        Ok(())
    }
}
