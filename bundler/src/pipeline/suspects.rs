//! Whether an error in the solution could come from pruning. To make sure takes compiling whole
//! libraries, which is too slow to do for every typo.

use cargo_metadata::diagnostic::Diagnostic;
use rustc_hash::FxHashSet;

use crate::model::{Kind, Node, NodeId, Path, Program, Shape};
use crate::stages::check::Report;
use crate::stages::reach::Reach;
use crate::syntax::tokens::{listed, words_of};

/// rustc's errors for an operator that has no impl, and the traits that they may leave unnamed.
const OPERATOR_ERRORS: &str = "E0368 E0369 E0600";
const OPERATOR_TRAITS: &str = "Add Sub Mul Div Rem Neg Not BitAnd BitOr BitXor Shl Shr";

/// Whether an error names something that was dropped.
pub fn may_miss_pruned_code(report: &Report, program: &Program, reach: &Reach) -> bool {
    report.errors().any(|error| {
        let said = Complaint::new(error, program);
        let dropped = program.nodes.iter().zip(&reach.live).filter(|(_, live)| !**live);
        dropped.into_iter().any(|(node, _)| said.could_mean(node))
    })
}

/// The withheld impls whose absence best explains each error.
pub fn missing_impls(report: &Report, program: &Program, reach: &Reach) -> Vec<NodeId> {
    let mut missing = Vec::new();
    for error in report.errors() {
        let said = Complaint::new(error, program);
        let is_of_operator =
            error.code.as_ref().is_some_and(|it| listed(OPERATOR_ERRORS, &it.code));
        let likeness = |id: NodeId| {
            let Kind::Impl { of_trait: Some(path), target, .. } = &program.nodes[id].kind else {
                return 0;
            };
            let is_operator = listed(OPERATOR_TRAITS, path.last_name().trim_end_matches("Assign"));
            match (said.has_last_of(path), said.has_type(target)) {
                (true, true) => 4,
                (true, false) => 3,
                (false, true) if is_of_operator && is_operator => 2,
                (false, is_named) => u8::from(is_named && target.head.is_some()),
            }
        };
        let absent = reach.withheld.iter().copied().filter(|&id| !reach.live[id]);
        let best = absent.clone().map(likeness).max().filter(|&best| best > 0);
        missing.extend(absent.filter(|&id| Some(likeness(id)) == best));
    }
    missing
}

struct Complaint<'a> {
    program: &'a Program,
    /// The words that it quotes.
    names: FxHashSet<&'a str>,
    is_from_macro: bool,
}

impl<'a> Complaint<'a> {
    fn new(error: &'a Diagnostic, program: &'a Program) -> Self {
        let labels = error.spans.iter().flat_map(|span| &span.label);
        let notes = error.children.iter().map(|note| &note.message);
        let texts = [&error.message].into_iter().chain(labels).chain(notes);
        let names = texts.flat_map(|text| text.split('`').skip(1).step_by(2)).flat_map(words_of);
        let is_from_macro = error.spans.iter().any(|span| span.expansion.is_some());
        Self { program, names: names.filter(|name| !name.is_empty()).collect(), is_from_macro }
    }

    fn could_mean(&self, node: &Node) -> bool {
        let owner = node.parent.map(|parent| &self.program.nodes[parent].kind);
        match (&node.kind, owner) {
            (Kind::Impl { of_trait: Some(path), target, .. }, _) => {
                self.has_last_of(path) && self.has_type(target)
            }
            (Kind::Member { .. }, Some(Kind::Impl { target, .. })) => {
                self.names.contains(&*node.name) && self.has_type(target)
            }
            (Kind::Member { .. }, _) => self.names.contains(&*node.name),
            // A path that is written out keeps what it leads to, but a macro can build one.
            _ => self.is_from_macro && self.names.contains(&*node.name),
        }
    }

    fn has_last_of(&self, path: &Path) -> bool {
        path.segments.last().is_some_and(|(name, _)| self.names.contains(&**name))
    }

    /// An impl for a type parameter or an alias could be for any type.
    fn has_type(&self, shape: &Shape) -> bool {
        let is_alias = |path: &Path| {
            let name = path.segments.last().map(|(name, _)| name);
            let mut nodes = self.program.nodes.iter();
            nodes.any(|node| matches!(node.kind, Kind::Alias(_)) && Some(&node.name) == name)
        };
        shape.head.as_ref().is_none_or(|head| self.has_last_of(head) || is_alias(head))
    }
}
