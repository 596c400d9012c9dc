//! Reads an error for the name or the call that it is about, and shows it with the advice for that.

use std::cell::LazyCell;

use cargo_metadata::diagnostic::{Diagnostic, DiagnosticSpan};

use super::advice::{Adviser, Mismatch};
use crate::model::{Crates, Edition, Program, SOLUTION, SOLUTION_FILE, Site};
use crate::stages::check::{Report, code_of};
use crate::stages::emit::Text;
use crate::support::error::Error;
use crate::syntax::tokens::{listed, words_of};

const MISSING_ITEM: &str = "E0405 E0412 E0422 E0425 E0432 E0433";
const MISSING_METHOD: &str = "E0599";
const MISMATCH: &str = "E0308";

pub fn show_with_advice(report: &Report, program: &Program, text: &Text) {
    let solution = &program.files[SOLUTION_FILE].text;
    let adviser = LazyCell::new(|| Adviser::new(&program.crates, program.edition, solution));
    report.show(program, text, |error| {
        let site_of = |span: &DiagnosticSpan| report.site_of(span, text);
        let site = site_of(error.spans.iter().find(|span| span.is_primary)?)?;
        if program.files[site.file].krate != SOLUTION {
            return None;
        }
        let name = words_of(program.text(site)).filter(|word| !word.is_empty()).last()?;
        match code_of(error) {
            code if listed(MISSING_ITEM, code) => adviser.on_missing_item(name),
            MISSING_METHOD => adviser.on_missing_method(name, error.message.split('`').nth(3)?),
            MISMATCH => {
                mismatch(error, program, site_of).and_then(|call| adviser.on_mismatch(&call))
            }
            _ => None,
        }
    });
}

/// The bundler's own error for an unknown name gets advice in place of a guess at the spelling.
pub fn with_advice(error: Error, crates: &Crates, edition: Edition) -> Error {
    let Error::Located(located) = &error else { return error };
    let name =
        located.message.strip_prefix("cannot find `").and_then(|rest| rest.split('`').next());
    match name.and_then(|name| Adviser::new(crates, edition, &located.text).on_missing_item(name)) {
        Some(advice) => {
            let other_help = located.help.iter().flat_map(|help| help.lines());
            let kept = other_help.filter(|line| !line.starts_with("did you mean"));
            let help = Vec::from_iter([advice.as_str()].into_iter().chain(kept)).join("\n");
            error.with_help(help)
        }
        None => error,
    }
}

/// With several wrong arguments, rustc marks the callee and gives each in a note.
fn mismatch<'a>(
    error: &'a Diagnostic,
    program: &'a Program,
    site_of: impl Fn(&DiagnosticSpan) -> Option<Site>,
) -> Option<Mismatch<'a>> {
    let is_about_arguments = |text: &str| text.starts_with("arguments to this");
    let callee = error.spans.iter().find(|span| match is_about_arguments(&error.message) {
        true => span.is_primary,
        false => span.label.as_deref().is_some_and(is_about_arguments),
    });
    let callee = site_of(callee?)?;
    let labels = error.spans.iter().flat_map(|span| &span.label);
    let mut remarks = labels.chain(error.children.iter().map(|note| &note.message));
    let found = remarks.find_map(|remark| remark.split_once("found `"))?.1;
    let definition = error.children.iter().find(|note| note.message.ends_with("defined here"))?;
    let home = site_of(definition.spans.iter().find(|span| span.is_primary)?)?.file;
    Some(Mismatch {
        callee: words_of(program.text(callee)).last()?,
        home: &program.files[home].path,
        found,
        arguments: arguments_of(program.files[callee.file].text.get(callee.end..)?),
    })
}

/// Those in the brackets with which `code` starts.
fn arguments_of(code: &str) -> Vec<&str> {
    let (mut arguments, mut start, mut depth) = (Vec::new(), 1, 0);
    for (at, sign) in code.char_indices().take_while(|_| code.starts_with('(')) {
        depth += i32::from("([{".contains(sign)) - i32::from(")]}".contains(sign));
        if depth == 0 || (depth == 1 && sign == ',') {
            arguments.extend(Some(code[start..at].trim()).filter(|it| !it.is_empty()));
            start = at + 1;
        }
        if depth == 0 {
            break;
        }
    }
    arguments
}
