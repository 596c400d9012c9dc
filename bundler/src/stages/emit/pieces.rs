//! A library's text, cut into pieces that each stay or go with one node. Any part of the library is then
//! the pieces of its live nodes, in their order.
//!
//! Marks are put around each node as edits, and are found again in the text.

use std::collections::BTreeSet;

use super::Plan;
use super::excerpt::{crate_modules, notice_of, opening};
use super::marks::{AFTER_NUMBER, END, START, mark};
use super::prune::past_line_comment;
use super::standing::{Standing, Style};
use crate::model::{CrateId, Kind, NodeId, Program, Site};
use crate::stages::reach::Reach;

/// Some text, and the node with which it stays or goes.
pub type Piece = (NodeId, String);

/// Of all that is live, with a module for each crate. That of `krate` is called `wrapper`.
pub fn pieces(
    program: &Program,
    reach: &Reach,
    standing: &Standing,
    (krate, wrapper): (CrateId, &str),
) -> Vec<Piece> {
    let style = Style { standing, asked_files: BTreeSet::new(), is_marked: true };
    let mut plan =
        Plan::in_style(program, reach, crate_modules(reach, krate, wrapper), Some(style));
    plan.respell();
    plan.make_dollar_crates_relative();
    reach.live_nodes().for_each(|parent| plan.mark_children(parent));
    let mut all = Vec::new();
    for (&other, name) in &plan.modules {
        let root = program.roots[&other];
        let text = notice_of(program, other)
            + &opening(name, other != krate)
            + &plan.body_of(root)
            + "}\n";
        all.extend(cut(&text, root));
    }
    all
}

/// A node comes after those around it, so the last that is open owns the text.
fn cut(text: &str, root: NodeId) -> Vec<Piece> {
    let (mut open, mut pieces) = (BTreeSet::from([root]), Vec::new());
    for part in text.split_inclusive(AFTER_NUMBER) {
        let mark = part.strip_suffix(AFTER_NUMBER).and_then(|marked| {
            let at = marked.rfind([START, END])?;
            Some((at, NodeId::from_raw(marked[at + 1..].parse().ok()?)))
        });
        let code = &part[..mark.map_or(part.len(), |(at, _)| at)];
        pieces.extend(
            (!code.is_empty()).then(|| (open.last().copied().unwrap_or(root), code.into())),
        );
        match mark {
            Some((at, node)) if part[at..].starts_with(START) => open.insert(node),
            Some((_, node)) => open.remove(&node),
            None => continue,
        };
    }
    pieces
}

impl Plan<'_> {
    /// Marks for each live child just what pruning would remove of it.
    fn mark_children(&mut self, parent: NodeId) {
        let (program, live) = (self.program, &self.reach.live);
        let (kind, children) = (&program.nodes[parent].kind, &program.nodes[parent].children);
        let last_live = children.iter().rposition(|&child| live[child]);
        for (i, &child) in children.iter().enumerate().filter(|&(_, &child)| live[child]) {
            let site = program.nodes[child].site;
            let past = |at: usize| past_line_comment(&program.files[site.file].text, at);
            let site = match kind {
                Kind::UseGroup if Some(i) == last_live => {
                    Site { end: program.nodes[parent].site.end - 1, ..site }
                }
                Kind::UseGroup => site.to(program.nodes[children[i + 1]].site.before()),
                Kind::Use => continue,
                _ if program.nodes[child].pinned || site.start == site.end => continue,
                _ => Site {
                    start: if site.start == 0 { 0 } else { past(site.start) },
                    end: past(site.end),
                    ..site
                },
            };
            self.edit(site.before(), mark(START, child));
            self.edit(site.after(), mark(END, child));
        }
    }

    /// Added `text` that makes sense only while `node` is live.
    pub(super) fn owned_by(&self, node: NodeId, text: String) -> String {
        match &self.style {
            Some(style) if style.is_marked => mark(START, node) + &text + &mark(END, node),
            _ => text,
        }
    }
}
