//! Whether an error in the solution could come from pruning. To make sure takes compiling whole
//! libraries, which is too slow to do for every typo.

use cargo_metadata::diagnostic::Diagnostic;
use rustc_hash::FxHashSet;

use crate::model::{Kind, Node, NodeId, Path, Program, Shape};
use crate::stages::check::Report;
use crate::stages::reach::Reach;
use crate::syntax::tokens::{listed, words_of};

/// Errors, and the traits whose absence they may show without naming them. An operator has errors of
/// its own, and a missing `From` leaves only that of a type from itself, which is a mismatch.
const UNNAMED_TRAITS: [(&str, &str); 2] = [
    ("E0368 E0369 E0600", "Add Sub Mul Div Rem Neg Not BitAnd BitOr BitXor Shl Shr"),
    ("E0308", "From"),
];

/// Whether an error names something that was dropped.
pub fn may_miss_pruned_code(report: &Report, program: &Program, reach: &Reach) -> bool {
    report.errors().any(|error| {
        let said = Complaint::new(error, program);
        let dropped = program.nodes.iter().zip(&reach.live).filter(|(_, live)| !**live);
        dropped.into_iter().any(|(node, _)| said.could_mean(node))
    })
}

/// The withheld impls whose absence best explains an error. A vaguer error may be mended by those
/// too, so it waits for the next round. If no error names any, they are all in doubt.
pub fn missing_impls(report: &Report, program: &Program, reach: &Reach) -> Vec<NodeId> {
    let complaints: Vec<Complaint> =
        report.errors().map(|it| Complaint::new(it, program)).collect();
    let fit_of =
        |id: NodeId| complaints.iter().filter_map(|said| said.fit(&program.nodes[id])).max();
    let absent = reach.withheld.iter().copied().filter(|&id| !reach.live[id]);
    let best = absent.clone().map(fit_of).max();
    absent.filter(|&id| Some(fit_of(id)) == best).collect()
}

/// How much of an impl an error names, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Type,
    Trait,
    TraitAndType,
    /// The trait's arguments too, if it has any.
    Whole,
}

struct Complaint<'a> {
    program: &'a Program,
    /// The words that it quotes.
    names: FxHashSet<&'a str>,
    is_from_macro: bool,
    code: &'a str,
}

impl<'a> Complaint<'a> {
    fn new(error: &'a Diagnostic, program: &'a Program) -> Self {
        let labels = error.spans.iter().flat_map(|span| &span.label);
        let notes = error.children.iter().map(|note| &note.message);
        let texts = [&error.message].into_iter().chain(labels).chain(notes);
        let names = texts.flat_map(|text| text.split('`').skip(1).step_by(2)).flat_map(words_of);
        let is_from_macro = error.spans.iter().any(|span| span.expansion.is_some());
        let code = error.code.as_ref().map_or("", |it| &it.code);
        Self {
            program,
            code,
            names: names.filter(|name| !name.is_empty()).collect(),
            is_from_macro,
        }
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

    fn fit(&self, node: &Node) -> Option<Fit> {
        let Kind::Impl { of_trait: Some(path), trait_arguments, target, .. } = &node.kind else {
            return None;
        };
        let has_any = |paths: &[Path]| {
            paths.is_empty()
                || paths.iter().any(|it| self.has_last_of(it) || self.has_literal_of(it))
        };
        // An error about `u64` says nothing of `Matrix<u64>`.
        let outermost = &target.all[..target.all.len().min(1)];
        let name = path.last_name().trim_end_matches("Assign");
        let is_implied = UNNAMED_TRAITS
            .iter()
            .any(|(codes, traits)| listed(codes, self.code) && listed(traits, name));
        match (self.has_last_of(path), has_any(outermost)) {
            (true, true) if has_any(trait_arguments) => Some(Fit::Whole),
            (true, true) => Some(Fit::TraitAndType),
            (false, true) if is_implied => Some(Fit::TraitAndType),
            (true, false) => Some(Fit::Trait),
            (false, true) => Some(Fit::Type),
            (false, false) => None,
        }
    }

    /// rustc says `{integer}` and `{float}` for literals, which default to these types.
    fn has_literal_of(&self, path: &Path) -> bool {
        let defaults = [("integer", "i32"), ("float", "f64")];
        defaults
            .iter()
            .any(|(word, name)| self.names.contains(word) && **path.last_name() == **name)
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
