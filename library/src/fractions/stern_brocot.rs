//! The Stern–Brocot tree of positive fractions. A fraction is (numerator, denominator).
//!
//! Needs: `continued_fraction`.

use super::continued_fraction::{advance, euclid_steps};

/// A way down the Stern–Brocot tree.
///
/// # Examples
/// ```
/// use ntlib::{Branch, SternBrocot};
/// assert_eq!(SternBrocot::new(1, 3).path(), [(Branch::Left, 2)]);
/// ```
#[doc(alias = "left_right")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Branch {
    /// To smaller fractions.
    Left,
    /// To larger fractions.
    Right,
}

/// A node of the Stern–Brocot tree, whose root is 1/1. Time: O(log) of its parts for each method.
///
/// # Examples
/// ```
/// use ntlib::{Branch, SternBrocot};
/// let node = SternBrocot::new(11, 4);
/// assert_eq!(node.path(), [(Branch::Right, 2), (Branch::Left, 1), (Branch::Right, 2)]);
/// assert_eq!(SternBrocot::from_path(&node.path()), node);
/// assert_eq!((node.depth(), node.bounds()), (5, ((8, 3), (3, 1))));
/// assert_eq!(node.ancestor(3).unwrap().fraction(), (5, 2));
/// assert_eq!(node.common_ancestor(SternBrocot::new(7, 2)).fraction(), (3, 1));
/// assert_eq!(node.descend(Branch::Left, 1).fraction(), (19, 7));
/// ```
#[doc(alias("sbt", "stern_brocot_tree", "farey_tree", "mediant"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SternBrocot {
    below: (u64, u64),
    above: (u64, u64),
}

impl SternBrocot {
    /// The node of x/y, which need not be in lowest terms.
    ///
    /// # Panics
    /// If `x` or `y` is 0.
    #[track_caller]
    pub fn new(x: u64, y: u64) -> Self {
        assert!(x != 0 && y != 0, "x = {} and y = {} must be positive", x, y);
        Self::along(runs_to((x, y)))
    }

    /// The node that these runs of steps lead to from the root.
    ///
    /// # Panics
    /// If its parts exceed `u64`.
    #[track_caller]
    pub fn from_path(path: &[(Branch, u64)]) -> Self {
        let mut node = Self { below: (0, 1), above: (1, 0) };
        for &(branch, steps) in path {
            node = node.descend(branch, steps);
        }
        node
    }

    /// The node `steps` levels down, all on one side.
    ///
    /// # Panics
    /// If its parts exceed `u64`.
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn descend(self, branch: Branch, steps: u64) -> Self {
        let Self { below, above } = self;
        let node = match branch {
            Branch::Left => advance(above, below, steps).map(|above| Self { below, above }),
            Branch::Right => advance(below, above, steps).map(|below| Self { below, above }),
        };
        match node.filter(|node| advance(node.below, node.above, 1).is_some()) {
            Some(node) => node,
            None => panic!("after steps = {}, the fraction does not fit u64", steps),
        }
    }

    /// Its fraction, in lowest terms.
    pub fn fraction(self) -> (u64, u64) {
        (self.below.0 + self.above.0, self.below.1 + self.above.1)
    }

    /// The open interval that its subtree fills; 0/1 is zero and 1/0 infinity.
    pub fn bounds(self) -> ((u64, u64), (u64, u64)) {
        (self.below, self.above)
    }

    /// The runs of steps from the root; none is empty, and their sides alternate.
    pub fn path(self) -> Vec<(Branch, u64)> {
        let sides = [Branch::Right, Branch::Left].iter().copied().cycle();
        let mut path = Vec::with_capacity(48);
        path.extend(sides.zip(runs_to(self.fraction())).filter(|run| run.1 > 0));
        path
    }

    /// The number of steps from the root.
    pub fn depth(self) -> u64 {
        runs_to(self.fraction()).sum()
    }

    /// The node at `depth` on its path, or `None` if that is below it.
    pub fn ancestor(self, mut depth: u64) -> Option<Self> {
        let node = Self::along(runs_to(self.fraction()).map_while(|steps| {
            let steps = (depth > 0).then(|| depth.min(steps))?;
            depth -= steps;
            Some(steps)
        }));
        (depth == 0).then_some(node)
    }

    /// The lowest common ancestor.
    #[doc(alias = "lca")]
    #[must_use]
    pub fn common_ancestor(self, other: Self) -> Self {
        let runs = runs_to(self.fraction()).zip(runs_to(other.fraction()));
        let mut have_parted = false;
        Self::along(runs.map_while(|(a, b)| {
            let shared_steps = (!have_parted).then(|| a.min(b));
            have_parted = a != b;
            shared_steps
        }))
    }

    /// Follows runs to the right and left in turn. They lead towards a node, so all parts fit.
    #[inline]
    fn along(runs: impl Iterator<Item = u64>) -> Self {
        let (mut moving, mut fixed, mut is_swapped) = ((0, 1), (1, 0), false);
        for steps in runs {
            (moving, fixed) = (fixed, (moving.0 + steps * fixed.0, moving.1 + steps * fixed.1));
            is_swapped = !is_swapped;
        }
        let (below, above) = if is_swapped { (fixed, moving) } else { (moving, fixed) };
        Self { below, above }
    }
}

/// The steps to the right and left in turn: Euclid's algorithm, but never down to 0. The first and
/// last runs may be empty.
#[inline]
fn runs_to((x, y): (u64, u64)) -> impl Iterator<Item = u64> {
    euclid_steps(x, y).map(|(steps, rest)| steps - u64::from(rest == 0))
}
