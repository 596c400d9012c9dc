//! Warnings of what the user's compiler has, and the judge's older one lacks.

use std::collections::BTreeSet;
use std::thread;

use super::Bundle;
use super::verify::MOST_WARNINGS;
use crate::model::{Kind, RustVersion};
use crate::stages::check::{Compiler, Goal, NewItem, Report, newer_items};
use crate::support::error::{Result, note, warn};

impl Bundle {
    /// Compiles it, and on another core looks for what is too new for the judge.
    pub(super) fn compile_for_judge(&mut self, compiler: &Compiler, goal: Goal) -> Result<Report> {
        let is_older = |&rust: &RustVersion| compiler.version().is_some_and(|own| rust < own);
        let Some(rust) = self.judge.rust.filter(is_older) else {
            return self.compile(compiler, goal);
        };
        let (text, edition) = (self.text.clone(), self.program.edition);
        let members = self.trait_members();
        let (report, found) = thread::scope(|scope| {
            let search = scope.spawn(|| newer_items(compiler, (&text, edition), &members, rust));
            (self.compile(compiler, goal), search.join().expect("the search does not panic"))
        });
        if report.as_ref().is_ok_and(|report| report.passed) {
            self.warn_of_newer_items(rust, found);
        }
        report
    }

    fn trait_members(&self) -> BTreeSet<String> {
        let nodes = &self.program.nodes;
        let traits = self.reach.live_nodes().filter(|&id| matches!(nodes[id].kind, Kind::Trait));
        traits.flat_map(|id| &nodes[id].children).map(|&id| nodes[id].name.to_string()).collect()
    }

    fn warn_of_newer_items(&self, rust: RustVersion, found: Option<Vec<NewItem>>) {
        let (program, judge) = (&self.program, self.judge.name);
        let (year, needed) = (program.edition.year(), program.edition.first_rust());
        if needed > rust {
            warn(&format!("edition {year} needs Rust {needed}, and {judge} has {rust}"));
        }
        let Some(found) = found else {
            return note(&format!(
                "Clippy does not run, so items of std that {judge}'s Rust {rust} lacks are not sought"
            ));
        };
        for NewItem { site, name, since } in found.iter().take(MOST_WARNINGS) {
            let place = program.place(*site);
            warn(&format!("{place}: `{name}` needs Rust {since}, and {judge} has {rust}"));
        }
        if let Some(more @ 1..) = found.len().checked_sub(MOST_WARNINGS) {
            warn(&format!("{more} more places need a newer Rust than {rust}"));
        }
    }
}
