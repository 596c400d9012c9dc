use crate::support::*;
use ntlib::*;
use proptest::prelude::*;

#[test]
fn small_approximations() {
    for (x, y, limit) in (0..extent(9, 25u64))
        .flat_map(|x| (1..extent(13, 25u64)).flat_map(move |y| (1..14).map(move |n| (x, y, n))))
    {
        let up_to = |top: u64| (1..=limit).flat_map(move |q| (0..=top).map(move |p| (p, q)));
        let by_value = |a: &(u64, u64), b: &(u64, u64)| (a.0 * b.1).cmp(&(b.0 * a.1));
        let below = up_to(limit).filter(|(p, q)| p * y <= x * q).min_by(|a, b| by_value(b, a));
        let above = up_to(limit).filter(|(p, q)| p * y >= x * q).min_by(by_value);
        assert_eq!(rational_bounds(x, y, limit), (below.unwrap(), above.unwrap_or((1, 0))));
        let error = |&(p, q): &(u64, u64)| ((p * y).abs_diff(x * q), q);
        assert_eq!(
            Some(best_approximation(x, y, limit)),
            up_to(400).min_by(|a, b| by_value(&error(a), &error(b)))
        );
    }
}

/// The bounds of each node from the root down, one mediant at a time.
fn walk(x: u64, y: u64) -> Vec<((u64, u64), (u64, u64))> {
    let step = |&(low, high): &((u64, u64), (u64, u64))| {
        let middle = (low.0 + high.0, low.1 + high.1);
        (middle.0 * y != x * middle.1).then_some(if middle.0 * y < x * middle.1 {
            (middle, high)
        } else {
            (low, middle)
        })
    };
    std::iter::successors(Some(((0, 1), (1, 0))), step).collect()
}

#[test]
fn small_trees() {
    let fractions = || (1..16).flat_map(|x| (1..16).map(move |y| (x, y)));
    for (x, y) in fractions() {
        let (node, path) = (SternBrocot::new(x, y), walk(x, y));
        assert_eq!(node.depth() as usize + 1, path.len());
        (0..20).for_each(|depth| {
            assert_eq!(
                node.ancestor(depth).map(SternBrocot::bounds),
                path.get(depth as usize).copied()
            )
        });
        for (p, q) in fractions() {
            let shared = walk(p, q).into_iter().rfind(|bounds| path.contains(bounds));
            assert_eq!(Some(node.common_ancestor(SternBrocot::new(p, q)).bounds()), shared);
        }
    }
    panics("does not fit", || SternBrocot::new(u64::MAX, 1).descend(Branch::Right, 1));
    panics("does not fit", || convergents(&[u64::MAX, 2]));
    panics("y must not", || rational_bounds(1, 0, 1));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn fractions_at_the_edges(x in modulus(), y in modulus(), limit in modulus()) {
        let lowest = (x / slow_gcd(x, y), y / slow_gcd(x, y));
        assert_eq!(convergents(&continued_fraction(x, y)).last(), Some(&lowest));
        assert_eq!(SternBrocot::from_path(&SternBrocot::new(x, y).path()).fraction(), lowest);
        let cross = |a: (u64, u64), b: (u64, u64)| a.0 as u128 * b.1 as u128;
        let (below, above) = rational_bounds(x, y, limit);
        assert!(cross(below, lowest) <= cross(lowest, below) && cross(lowest, above) <= cross(above, lowest));
        let mediant = below.0.checked_add(above.0).zip(below.1.checked_add(above.1));
        let are_neighbours = cross(above, below) == cross(below, above) + 1 && mediant.map_or(true, |(p, q)| p.max(q) > limit);
        assert!(below == lowest || are_neighbours);
        assert!(best_approximation(x, y, limit).1 <= limit);
    }
}

#[test]
fn pell_gives_the_least_solution() {
    for d in 0..1021u64 {
        let found = pell(d);
        assert_eq!(found.is_none(), isqrt(d).pow(2) == d);
        let fits = |&y: &u64| d > 0 && isqrt(d * y * y + 1).pow(2) == d * y * y + 1;
        let least = (1..5000).find(fits).map(u128::from);
        assert_eq!(found.map(|(_, y)| y).filter(|&y| y < 5000), least);
        let norm = |(x, y): (u128, u128)| {
            x.wrapping_mul(x).wrapping_sub(y.wrapping_mul(y).wrapping_mul(d.into()))
        };
        assert_eq!(found.map_or(1, norm), 1);
    }
    assert_eq!(pell(661).unwrap().0, 16421658242965910275055840472270471049, "OEIS A033315");
    assert_eq!(pell(u64::MAX), Some((1 << 32, 1)));
    assert_eq!(checked_pell(u64::MAX - 58), None);
    panics("d = 1021", || pell(1021));
}
