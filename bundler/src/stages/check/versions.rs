//! The items of `std` in a bundle that an older Rust lacks. Clippy knows when each became stable.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs;

use cargo_metadata::diagnostic::Diagnostic;
use proc_macro2::{Ident, TokenStream, TokenTree};

use super::report::code_of;
use super::{Compiler, Report};
use crate::model::{Edition, RustVersion, Site};
use crate::stages::emit::Text;
use crate::syntax::tokens::Tokens;

const LINT: &str = "clippy::incompatible_msrv";

pub struct NewItem {
    pub site: Site,
    pub name: String,
    pub since: RustVersion,
}

/// Those that are newer than `rust`, in the order of the text. `None` if Clippy gives no verdict.
/// `trait_members` are the names that the bundle's own traits declare.
pub fn newer_items(
    compiler: &Compiler,
    (text, edition): (&Text, Edition),
    trait_members: &BTreeSet<String>,
    rust: RustVersion,
) -> Option<Vec<NewItem>> {
    let clippy = compiler.clippy(rust)?;
    let flags = ["--emit=metadata", "--crate-type=lib", "--cap-lints=allow", "--force-warn", LINT];
    let run = |text: &Text| clippy.run_cached(text, edition, &flags.map(OsString::from), None).ok();
    let report = run(text).filter(|report| report.passed)?;
    let lints = report.diagnostics.iter().filter(|said| code_of(said) == LINT);
    let mut found: Vec<NewItem> = lints.filter_map(|lint| item_of(lint, &report, text)).collect();
    found.sort_by_key(|item| item.site);
    found.dedup_by_key(|item| item.site);

    // The old compiler may call a trait's method instead, as it does the prelude's `isqrt`. With
    // another name for it the standard one is out of the way, and the calls that it cannot take fail.
    for name in trait_members {
        if found.iter().any(|item| item.name == *name) {
            let renamed = Text { code: with_other_name(&text.code, name)?, ..text.clone() };
            let failed = Vec::from_iter(run(&renamed)?.faults(&renamed).iter().flat_map(|f| f.1));
            found.retain(|item| item.name != *name || failed.contains(&item.site));
        }
    }
    Some(found)
}

fn item_of(lint: &Diagnostic, report: &Report, text: &Text) -> Option<NewItem> {
    let span = report.own_span(lint.spans.iter().find(|span| span.is_primary)?)?;
    let start = span.byte_start as usize;
    let name = last_name(text.code.get(start..span.byte_end as usize)?)?;
    let since = RustVersion::parse(lint.message.rsplit('`').nth(1)?)?;
    let site = text.origin(start + name.span().byte_range().start)?;
    Some(NewItem { site, name: name.to_string(), since })
}

/// Of a path or a call, leaving out all arguments.
fn last_name(code: &str) -> Option<Ident> {
    let tokens = Tokens::new(code.parse().ok()?);
    let (mut depth, mut last) = (0, None);
    for i in 0..tokens.0.len() {
        let closes = tokens.punct(i, '>') && !tokens.operator(i.wrapping_sub(1), "->");
        depth += i32::from(tokens.punct(i, '<')) - i32::from(closes);
        last = tokens.ident(i).filter(|_| depth == 0).or(last);
    }
    last.cloned()
}

/// Each `name` ends in a capital instead, so that all offsets stay.
fn with_other_name(code: &str, name: &str) -> Option<String> {
    let mut renamed = code.to_owned();
    let mut waiting: Vec<TokenStream> = vec![code.parse().ok()?];
    while let Some(stream) = waiting.pop() {
        for token in stream {
            match token {
                TokenTree::Group(group) => waiting.push(group.stream()),
                TokenTree::Ident(word) if word == name => {
                    let end = word.span().byte_range().end;
                    renamed.replace_range(end - 1..end, "X");
                }
                _ => {}
            }
        }
    }
    Some(renamed)
}

impl Compiler {
    /// Clippy in rustc's place, in a folder of its own, with `rust` as the oldest Rust to support.
    fn clippy(&self, rust: RustVersion) -> Option<Self> {
        let folder = self.folder.join("clippy");
        fs::create_dir_all(&folder).ok()?;
        fs::write(folder.join("clippy.toml"), format!("msrv = \"{rust}\"")).ok()?;
        Some(Self {
            program: self.program.with_file_name("clippy-driver"),
            fingerprint: self.fingerprint.as_ref().map(|own| format!("{own} clippy {rust}")),
            folder,
            ..self.clone()
        })
    }
}
