//! Finds what means something else in the bundle's edition, with rustc's migration lints.
//!
//! These run in the older of the two editions. The whole bundle usually compiles there, which takes
//! one run and shows macros at work in other crates. If not, the crates are compiled one by one.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;

use cargo_metadata::diagnostic::{Applicability, Diagnostic, DiagnosticSpan};

use super::report::code_of;
use super::{Compiler, Report, Separately};
use crate::model::Edition::{self, E2018, E2021, E2024};
use crate::model::{CrateId, Edit, Kind, NodeId, Program, SOLUTION, SOLUTION_FILE, Site};
use crate::stages::emit::Text;
use crate::stages::reach::Reach;
use crate::support::error::Result;

/// Each lint, the edition that it prepares for, and what changes if that draws no error.
const LINTS: [(&str, Edition, Option<&str>); 24] = [
    (
        "array_into_iter",
        E2021,
        Some("`into_iter` on an array yields references before 2021, and values since"),
    ),
    (
        "rust_2021_incompatible_closure_captures",
        E2021,
        Some(
            "a closure captures whole variables before 2021, and fields since, which changes the drop order",
        ),
    ),
    ("non_fmt_panics", E2021, Some("a lone panic message is a format string only since 2021")),
    ("bare_trait_objects", E2021, None),
    ("ellipsis_inclusive_range_patterns", E2021, None),
    ("rust_2021_incompatible_or_patterns", E2021, None),
    ("rust_2021_prefixes_incompatible_syntax", E2021, None),
    ("rust_2021_prelude_collisions", E2021, None),
    (
        "boxed_slice_into_iter",
        E2024,
        Some("`into_iter` on a boxed slice yields references before 2024, and values since"),
    ),
    (
        "if_let_rescope",
        E2024,
        Some("the drop order changes: since 2024, `if let` drops its temporaries before `else`"),
    ),
    (
        "tail_expr_drop_order",
        E2024,
        Some(
            "the drop order changes: since 2024, a block drops its last temporaries before its variables",
        ),
    ),
    (
        "never_type_fallback_flowing_into_unsafe",
        E2024,
        Some("this type falls back to `()` before 2024, and to `!` since"),
    ),
    ("dependency_on_unit_never_type_fallback", E2024, None),
    ("deprecated_safe_2024", E2024, None),
    ("edition_2024_expr_fragment_specifier", E2024, None),
    ("impl_trait_overcaptures", E2024, None),
    ("keyword_idents_2024", E2024, None),
    ("missing_unsafe_on_extern", E2024, None),
    ("rust_2024_guarded_string_incompatible_syntax", E2024, None),
    ("rust_2024_incompatible_pat", E2024, None),
    ("rust_2024_prelude_collisions", E2024, None),
    ("static_mut_refs", E2024, None),
    ("unsafe_attr_outside_unsafe", E2024, None),
    (UNSAFE_BODIES, E2024, None),
];

/// This one only warns, and only since 2024. Allowing it keeps the bundle as quiet as the solution.
const UNSAFE_BODIES: &str = "unsafe_op_in_unsafe_fn";

const DROP_ORDER_LINTS: [&str; 3] =
    ["rust_2021_incompatible_closure_captures", "if_let_rescope", "tail_expr_drop_order"];

#[derive(Default)]
pub struct Migration {
    /// By the place that each lint named: edits that keep its meaning.
    pub fixes: BTreeMap<Site, Vec<Edit>>,
    /// Places whose meaning may change all the same, and how.
    pub changes: BTreeSet<(Site, &'static str)>,
    /// Crates that could not be looked at.
    pub unchecked: BTreeSet<CrateId>,
    has_own_destructor: bool,
}

/// Whether the user's own live code has an `impl Drop`.
fn has_own_destructor(program: &Program, reach: &Reach) -> bool {
    reach.live_nodes().any(|id| {
        let (node, krate) = (&program.nodes[id], &program.crates[program.crate_of(id)]);
        let is_in_trait_impl = |block: NodeId| {
            matches!(program.nodes[block].kind, Kind::Impl { of_trait: Some(_), .. })
        };
        let is_own = program.crate_of(id) == SOLUTION || !(krate.from_registry || krate.is_ntlib());
        is_own && &*node.name == "drop" && node.parent.is_some_and(is_in_trait_impl)
    })
}

/// Whether the lint points at a destructor of the bundle for both of the values that swap places.
fn swaps_bundled_destructors(lint: &Diagnostic, report: &Report) -> bool {
    let notes = lint.children.iter().filter(|note| note.message.contains("custom destructor"));
    notes.filter(|note| note.spans.iter().any(|span| span.file_name == report.source())).count() > 1
}

/// `text` is the bundle, not minified.
pub fn migrate(
    compiler: &Compiler,
    program: &Program,
    reach: &Reach,
    text: &Text,
) -> Result<Migration> {
    let lints = LINTS.iter().map(|lint| format!("--force-warn={}", lint.0).into());
    let lints: Vec<OsString> = lints.collect();
    let whole_flags = [&lints[..], &["--emit=metadata".into(), "--cap-lints=warn".into()]].concat();
    let mut by_edition = BTreeMap::<Edition, Vec<CrateId>>::new();
    for krate in reach.moved_crates(program) {
        let own = program.crates[krate].edition;
        // From 2015 to 2018 nothing changes in silence.
        if own.max(program.edition) > E2018 {
            by_edition.entry(own.max(E2018).min(program.edition)).or_default().push(krate);
        }
    }
    let can_run = compiler.judge_crates.is_some();
    let mut separately = Separately::new(compiler, program, reach, &lints);
    let mut found = Migration {
        has_own_destructor: has_own_destructor(program, reach),
        ..Migration::default()
    };
    for (edition, crates) in by_edition {
        let is_downgrade = edition == program.edition;
        let whole = can_run.then(|| compiler.run_cached(text, edition, &whole_flags, None));
        let whole = whole.transpose()?;
        for krate in crates {
            if let Some(report) = whole.as_ref().filter(|report| report.passed) {
                found.add(program, krate, report, text, !is_downgrade);
            } else if !is_downgrade
                && let Some(own) = separately.compile(krate)?.filter(|own| own.report.passed)
            {
                found.add(program, krate, &own.report, &own.text, true);
                found.add_exported_macros(program, reach, krate);
            } else {
                found.unchecked.insert(krate);
            }
        }
    }
    Ok(found)
}

impl Migration {
    fn add(
        &mut self,
        program: &Program,
        krate: CrateId,
        report: &Report,
        text: &Text,
        may_fix: bool,
    ) {
        let own = program.crates[krate].edition;
        let (older, newer) = (own.min(program.edition), own.max(program.edition));
        for diagnostic in &report.diagnostics {
            let lint = LINTS.iter().find(|lint| lint.0 == code_of(diagnostic));
            let Some((name, _, change)) = lint.filter(|lint| older < lint.1 && lint.1 <= newer)
            else {
                continue;
            };
            let place = report
                .place(diagnostic, text)
                .filter(|site| program.files[site.file].krate == krate);
            let Some(place) = place else { continue };
            if *name == UNSAFE_BODIES {
                // Libraries allow all warnings already.
                let top = program.solution_top().filter(|_| krate == SOLUTION && may_fix);
                let allow = |top| (top, vec![Edit::new(top, format!("#![allow({name})] "))]);
                self.fixes.extend(top.map(allow));
                continue;
            }
            match fix(diagnostic, report, text)
                .filter(|edits| may_fix && self.has_room(place, edits))
            {
                Some(edits) => drop(self.fixes.insert(place, edits)),
                None if DROP_ORDER_LINTS.contains(name)
                    && !self.minds_drop_order(program, krate)
                    && !swaps_bundled_destructors(diagnostic, report) => {}
                None => self.changes.extend(change.map(|change| (place, change))),
            }
        }
    }

    /// A published crate's generic code draws the lints for whatever type it might be given. The
    /// order shows only if the user has a type whose drop does something.
    fn minds_drop_order(&self, program: &Program, krate: CrateId) -> bool {
        self.has_own_destructor || !program.crates[krate].from_registry
    }

    fn has_room(&self, place: Site, edits: &[Edit]) -> bool {
        if let Some(same_place) = self.fixes.get(&place) {
            return same_place == edits;
        }
        let overlap = |a: Site, b: Site| a.file == b.file && a.start <= b.end && b.start <= a.end;
        !self
            .fixes
            .values()
            .flatten()
            .any(|old| edits.iter().any(|new| overlap(old.site, new.site)))
    }

    /// The lints pass over a macro that another crate calls, so its words must tell.
    fn add_exported_macros(&mut self, program: &Program, reach: &Reach, krate: CrateId) {
        let older = program.crates[krate].edition;
        let mut risks = vec![(".into_iter", E2021), (".into_iter", E2024)];
        if self.minds_drop_order(program, krate) {
            risks.extend([("|", E2021), ("let", E2024)]);
        }
        let risks = risks.iter().filter(|risk| older < risk.1 && risk.1 <= program.edition);
        for (id, node) in program.nodes.iter_enumerated() {
            if let Kind::Macro(definition) = &node.kind
                && let Some(hoisted) = definition.hoisted.as_ref().filter(|_| krate != SOLUTION)
                && reach.live[id]
                && program.crate_of(id) == krate
                && risks
                    .clone()
                    .any(|risk| program.text(hoisted.name.to(node.site)).contains(risk.0))
            {
                let doubt = "rustc cannot tell here whether `into_iter` and the drop order stay the same in this macro";
                self.changes.insert((hoisted.name, doubt));
            }
        }
    }
}

/// The first suggestion that rustc vouches for, as edits to the sources.
fn fix(diagnostic: &Diagnostic, report: &Report, text: &Text) -> Option<Vec<Edit>> {
    if code_of(diagnostic) == "bare_trait_objects" {
        // rustc suggests nothing within a macro.
        return Some(vec![Edit::new(report.place(diagnostic, text)?, "dyn ")]);
    }
    // A macro's rules serve other calls too, whose types may differ.
    let is_sure = |span: &DiagnosticSpan| {
        span.suggestion_applicability == Some(Applicability::MachineApplicable)
            && span.expansion.is_none()
    };
    let mut suggestions = diagnostic.children.iter().map(|child| &child.spans);
    let spans = suggestions.find(|spans| !spans.is_empty() && spans.iter().all(is_sure))?;
    let mut edits: Vec<Edit> = Vec::new();
    let mut spans: Vec<_> =
        spans.iter().map(|span| report.own_span(span)).collect::<Option<_>>()?;
    spans.sort_by_key(|span| (span.byte_start, span.byte_end));
    for span in spans {
        let [start, end] = [span.byte_start, span.byte_end].map(|at| text.origin(at as usize));
        let (start, end, mut new) = (start?, end?, span.suggested_replacement.clone()?);
        if start.file != end.file || (start.file == SOLUTION_FILE && new.contains("//")) {
            return None;
        } else if start.file == SOLUTION_FILE {
            new = new.replace('\n', " ");
        }
        match edits.last_mut() {
            Some(last) if last.site.end > start.start => return None,
            // Edits at one place are applied in no set order.
            Some(last) if last.site.end == start.start => {
                last.site.end = end.end;
                last.text += &new;
            }
            _ => edits.push(Edit::new(start.to(end), new)),
        }
    }
    Some(edits)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_has_all_of_rustcs_migration_lints() {
        let help = std::process::Command::new("rustc").arg("-Whelp").output().unwrap().stdout;
        let help = String::from_utf8(help).unwrap().replace('-', "_");
        for edition in [super::E2021, super::E2024] {
            let group = format!("rust_{}_compatibility ", edition.year());
            let lints = help.lines().find_map(|line| line.trim().strip_prefix(&group)).unwrap();
            for lint in lints.split(',').map(str::trim) {
                assert!(super::LINTS.iter().any(|own| (own.0, own.1) == (lint, edition)), "{lint}");
            }
        }
    }
}
