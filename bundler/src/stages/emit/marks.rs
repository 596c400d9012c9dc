//! The marks around a node's text, by which `pieces` cuts it out.

use crate::model::NodeId;

/// Edits at one place are sorted by their text, so an end comes before a start, and both before code.
pub const END: char = '\u{1}';
pub const START: char = '\u{2}';
pub const AFTER_NUMBER: char = '\u{3}';

pub fn mark(sign: char, node: NodeId) -> String {
    format!("{sign}{}{AFTER_NUMBER}", node.index())
}

/// A mark is written even where another edit swallows its place, as one that drops a file's header does.
pub fn is_mark(text: &str) -> bool {
    text.starts_with([START, END]) && text.ends_with(AFTER_NUMBER)
}
