//! Edits that remove what is not reached.

use proc_macro2::TokenStream;

use super::Plan;
use crate::model::{Kind, Node, SOLUTION_FILE, Site};

impl Plan<'_> {
    pub(super) fn prune(&mut self) {
        let (nodes, live) = (&self.program.nodes, &self.reach.live);
        for node in self.reach.live_nodes().map(|id| &nodes[id]) {
            if matches!(node.kind, Kind::UseGroup) {
                self.prune_group(node);
                continue;
            }
            let mut dead = node
                .children
                .iter()
                .filter(|&&child| !live[child])
                .map(|&child| &nodes[child])
                .peekable();
            while let Some(child) = dead.next() {
                let mut site = child.site;
                if site.file == SOLUTION_FILE && child.pinned {
                    self.remove_tokens(site);
                } else if site.start < site.end {
                    // Nearly all of a library is dead in a snippet, so neighbours go in one edit.
                    let notice = self
                        .style
                        .as_ref()
                        .map(|it| it.edits_of(self.program, site.file).last_notice);
                    if notice.is_some_and(|notice| notice < Some(site.end)) {
                        while let Some(next) = dead.next_if(|next| {
                            (next.site.file, next.site.start) == (site.file, site.end)
                        }) {
                            site.end = next.site.end;
                        }
                    }
                    self.remove_item(site);
                }
            }
        }
    }

    /// The solution keeps the comments around an item.
    fn remove_tokens(&mut self, site: Site) {
        let tokens = self.program.text(site).parse::<TokenStream>().unwrap_or_default();
        if let Some(first) = tokens.into_iter().next() {
            self.edit(Site { start: site.start + first.span().byte_range().start, ..site }, "");
        }
    }

    /// An item takes along the comments above it and the one that ends its last line.
    fn remove_item(&mut self, site: Site) {
        let text = &*self.program.files[site.file].text;
        let mut start = if site.start == 0 { 0 } else { past_line_comment(text, site.start) };
        let header = leading_comments(&text[start..site.end]);
        if header.contains("Copyright") || header.contains("SPDX-") {
            start += header.trim_end().len();
        }
        let end = past_line_comment(text, site.end);
        let shares_line = !text[end..].trim_start_matches([' ', '\t']).starts_with('\n');
        let keeps_break = shares_line && text[start..end].contains('\n');
        self.edit(Site { start, end, ..site }, if keeps_break { "\n" } else { "" });
    }

    fn prune_group(&mut self, group: &Node) {
        let (nodes, live) = (&self.program.nodes, &self.reach.live);
        let branches = &group.children;
        let kept: Vec<usize> = (0..branches.len()).filter(|&i| live[branches[i]]).collect();
        let Some(&last) = kept.last().filter(|_| kept.len() < branches.len()) else { return };
        let site = |i: usize| nodes[branches[i]].site;
        let is_self =
            matches!(&nodes[branches[last]].kind, Kind::Import(import) if import.types_only);
        if kept.len() == 1 && !is_self {
            self.edit(group.site.before().to(site(last).before()), "");
            return self.edit(site(last).after().to(group.site), "");
        }
        for i in (0..branches.len()).filter(|&i| !live[branches[i]]) {
            let with_comma = if i < last {
                site(i).to(site(i + 1).before())
            } else {
                site(i - 1).after().to(site(i))
            };
            self.edit(with_comma, "");
        }
    }
}

/// The end of the plain comment that follows `at` on its line, or `at` if there is none.
pub(super) fn past_line_comment(text: &str, at: usize) -> usize {
    let rest = text[at..].trim_start_matches([' ', '\t']);
    if rest.starts_with("//") && !rest.starts_with("///") {
        text.len() - rest.len() + rest.find('\n').unwrap_or(rest.len())
    } else {
        at
    }
}

fn leading_comments(text: &str) -> &str {
    let is_plain = |line: &&str| {
        let line = line.trim_start();
        line.is_empty() || (line.starts_with("//") && !line.starts_with("///"))
    };
    &text[..text.split_inclusive('\n').take_while(is_plain).map(str::len).sum()]
}
