//! What the macros of `std` need, under whatever name they are called.

use super::Walk;
use crate::model::{Mention, Name, Path, Reference, Usage};
use crate::stages::resolve::{Definition, Resolution, standard};
use crate::support::error::Result;
use crate::syntax::tokens::{Tokens, listed};

/// Loading fills these in where it sees their names, as a judge would give them other values.
const FILLED_IN: &str = "cfg env include include_bytes include_str module_path option_env";

impl Walk<'_, '_> {
    /// `found` is what `path` means as a macro.
    pub(super) fn follow_standard_macro(
        &mut self,
        path: &Path,
        usage: Usage,
        found: &Resolution,
        at: &Reference,
    ) -> Result<()> {
        let Some(name) = standard_name(path, found) else { return Ok(()) };
        if matches!(&**name, "write" | "writeln") {
            self.mention(&"write_fmt".into(), Mention::Method, at.scope);
        }
        if !listed(FILLED_IN, name) {
            return Ok(());
        }
        let (program, site) = (self.program, path.segments[0].1);
        if usage == Usage::Macro {
            let message = format!("`{name}!` cannot be filled in under another name");
            let advice = format!("write `{name}!` here");
            let help = program.way_out(program.scopes[at.scope].krate, &advice);
            return Err(program.error(site, message).with_help(help));
        }
        if usage == Usage::Tokens && at.in_macro_call && self.calls_a_parameter() {
            let place = program.place(site);
            self.reach.warnings.insert(format!(
                "{place}: if a macro calls this as `{name}!`, it gets its value at the judge"
            ));
        }
        Ok(())
    }

    /// Whether the rules of any live macro have `$name!(…)`.
    fn calls_a_parameter(&self) -> bool {
        let macros = self.program.macros.by_crate.values().flatten();
        macros.filter(|&&id| self.reach.live[id]).any(|&id| {
            let text = self.program.text(self.program.nodes[id].site);
            let tokens = Tokens::new(text.parse().unwrap_or_default());
            tokens.anywhere(&|tokens, i| tokens.punct(i, '$') && tokens.macro_call(i + 1).is_some())
        })
    }
}

/// The name in `std` of the macro that `path` means, if it may be one of those.
fn standard_name<'a>(path: &'a Path, found: &'a Resolution) -> Option<&'a Name> {
    if found.ends.is_empty() && path.segments.len() == 1 {
        return Some(path.last_name());
    }
    found.ends.iter().find_map(|end| match &end.0 {
        Definition::Foreign(full) if standard::is_crate(&full[0]) => full.last(),
        _ => None,
    })
}
