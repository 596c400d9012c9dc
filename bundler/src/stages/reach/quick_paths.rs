//! ntlib's own reading and printing of integers, which a bundle that must be small does without.
//!
//! Each is a method that may say `None`, and `std` then does the work. So `None` can be its whole body.

use proc_macro2::TokenStream;

use super::Walk;
use crate::model::{NodeId, Reference, Site, Target};
use crate::support::error::Result;

const QUICK_METHOD: &str = "quick_integer";

impl Walk<'_, '_> {
    /// The body of `id`, if this walk leaves it out.
    pub(super) fn quick_body(&self, id: NodeId) -> Option<Site> {
        let node = &self.program.nodes[id];
        let is_quick = self.without_quick_paths
            && &*node.name == QUICK_METHOD
            && self.is_our_library(self.program.crate_of(id));
        let text = is_quick.then(|| self.program.text(node.site))?;
        let body = text.parse::<TokenStream>().ok()?.into_iter().last()?;
        Some(Site { start: node.site.start + body.span().byte_range().start, ..node.site })
    }

    pub(super) fn follow_signature(&mut self, id: NodeId, body: Site) -> Result<()> {
        self.reach.emptied.push(body);
        let is_before_body = |reference: &&Reference| matches!(&reference.target, Target::Path(path, _) if path.segments[0].1.start < body.start);
        let mut references = self.program.nodes[id].references.iter().filter(is_before_body);
        references.try_for_each(|reference| self.follow(reference))
    }
}
