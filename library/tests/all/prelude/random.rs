use crate::support::*;
use ntlib::prelude::*;
use std::collections::BTreeMap;
use std::ops::Bound::{Excluded, Included};

/// Each of `outcomes` values must come up about as often: within five standard deviations.
#[track_caller]
fn assert_uniform<T: Ord>(outcomes: usize, mut draw: impl FnMut(&mut Random) -> T) {
    let (mut random, mut counts) = (Random::new(7), BTreeMap::new());
    for _ in 0..outcomes * 2500 {
        *counts.entry(draw(&mut random)).or_insert(0) += 1;
    }
    assert_eq!(counts.len(), outcomes);
    assert!(counts.values().all(|count| (2250..2750).contains(count)), "{:?}", counts.values());
}

#[test]
fn the_stream_is_splitmix64() {
    let mut random = Random::new(0);
    assert_eq!([random.next_u64(), random.next_u64()], [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4]);
    assert_ne!(Random::from_entropy().next_u64(), Random::from_entropy().next_u64());
}

#[test]
fn ranges_are_unbiased_and_whole() {
    assert_uniform(256, |random| random.range::<i8>(..));
    assert_uniform(1, |random| random.range(u128::MAX..));
    assert_uniform(3, |random| random.range(i64::MIN..i64::MIN + 3) - i64::MIN);
    // A plain remainder would make the first third twice as likely.
    assert_uniform(3, |random| random.range(0..3u64 << 62) >> 62);
    assert_uniform(3, |random| random.range(i128::MIN..1 << 126) >> 126);
    assert_uniform(4, |random| random.range(0..=u128::MAX) >> 126);
    assert_uniform(10, |random| (random.float() * 10.0) as u8);
    assert_uniform(3, |random| random.choose(b"abc"));
    let mut values = Random::new(1).vec(200, (Excluded(-3), Included(2)));
    values.sort();
    values.dedup();
    assert_eq!(values, [-2, -1, 0, 1, 2]);
    let none = std::hint::black_box(0usize);
    panics("empty", || Random::new(1).range(0..none));
    panics("empty", || Random::new(1).vec(1, 1..=none));
    panics("no items", || Random::new(1).choose::<u8>(&[]));
}

#[test]
fn permutations_and_trees_are_unbiased() {
    assert_uniform(24, |random| random.permutation(4));
    // By Cayley's formula there are 5^3 trees.
    assert_uniform(125, |random| {
        let mut part = [0, 1, 2, 3, 4];
        let edges = random.tree(5).into_iter().map(|(u, v)| {
            let (from, to) = (part[u], part[v]);
            assert_ne!(from, to, "a cycle");
            part = part.map(|own| if own == from { to } else { own });
            1u32 << (u.min(v) * 5 + u.max(v))
        });
        edges.sum::<u32>()
    });
    assert_eq!([Random::new(1).tree(0), Random::new(1).tree(1)], [[], []]);
}
