//! Members of impls in a macro's rules, and the members that calls make from them.

use proc_macro2::Span;
use rustc_hash::FxHashMap;
use syn::ImplItem;

use super::Loader;
use super::context::Context;
use super::references::Collector;
use crate::macros::MemberText;
use crate::model::{Kind, NodeId};
use crate::support::error::Result;

/// Each `MacroMember` with the span of its last token, by the offset of its keyword. Tokens keep
/// their spans in an expansion.
pub(super) type MemberTexts = FxHashMap<usize, Vec<(NodeId, Span)>>;

impl Loader {
    pub(super) fn add_macro_member(
        &mut self,
        at: &Context,
        text: MemberText,
        is_local_inner: bool,
    ) -> Result<()> {
        let site = at.site(text.after).after().to(at.site(text.last));
        let body = Collector::collect(self, at, |collector| {
            collector.scan_rules(&[text.tokens], is_local_inner);
        })?;
        let node = self.add_node(at, Kind::MacroMember(body.into()), "".into(), site);
        let start = text.keyword.byte_range().start;
        self.member_texts.entry(start).or_default().push((node, text.last));
        Ok(())
    }

    /// Lets a member that a call made come and go with its text in the rules, if that is known.
    pub(super) fn link_to_macro_text(&mut self, member: NodeId, item: &ImplItem) {
        let (keyword, last) = match item {
            ImplItem::Fn(item) => (item.sig.fn_token.span, item.block.brace_token.span.close()),
            ImplItem::Const(item) => (item.const_token.span, item.semi_token.span),
            _ => return,
        };
        let mut texts = self.member_texts.get(&keyword.byte_range().start).into_iter().flatten();
        // Spans join only within one file.
        let Some(&(text, end)) = texts.find(|(_, end)| end.join(keyword).is_some()) else { return };
        if end.byte_range().end != last.byte_range().end {
            self.program.nodes[text].pinned = true;
            return;
        }
        self.program.macros.member_texts.insert(member, text);
        let node = &mut self.program.nodes[member];
        (node.pinned, node.site) = (false, node.site.before());
    }
}
