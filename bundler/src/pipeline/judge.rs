//! What is known about online judges. `docs/judges.md` gives the sources.

use self::Limit::{Bytes, Characters};
use crate::model::Edition::{self, E2018, E2021, E2024};

#[derive(Clone, Copy)]
pub enum Limit {
    Bytes(usize),
    Characters(usize),
}

#[derive(Clone, Copy)]
pub struct Judge {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    /// The first is the default.
    pub editions: &'static [Edition],
    pub limit: Option<Limit>,
    /// Package names.
    pub crates: &'static [&'static str],
    pub cfg: Option<&'static str>,
    pub stack_bytes: Option<usize>,
}

impl Judge {
    /// A judge of which nothing is known.
    pub const ANY: Self = Self {
        name: "",
        aliases: &[],
        editions: &[],
        limit: None,
        crates: &[],
        cfg: None,
        stack_bytes: None,
    };

    pub fn named(name: &str) -> Option<Self> {
        let name = name.to_lowercase();
        JUDGES.iter().copied().find(|judge| judge.name == name || judge.aliases.contains(&&*name))
    }
}

pub const JUDGES: &[Judge] = &[
    Judge {
        name: "codeforces",
        editions: &[E2021, E2024],
        limit: Some(Bytes(64 << 10)),
        cfg: Some("ONLINE_JUDGE"),
        stack_bytes: Some(256 << 20),
        ..Judge::ANY
    },
    Judge {
        name: "atcoder",
        editions: &[E2024],
        crates: &["proconio", "ac-library-rs", "itertools", "num", "rand"],
        cfg: Some("atcoder"),
        ..Judge::ANY
    },
    Judge {
        name: "library-checker",
        aliases: &["librarychecker", "library_checker", "yosupo"],
        editions: &[E2024],
        limit: Some(Bytes(1 << 20)),
        ..Judge::ANY
    },
    Judge { name: "kattis", editions: &[E2021], limit: Some(Bytes(128 << 10)), ..Judge::ANY },
    Judge {
        name: "cses",
        editions: &[E2021],
        limit: Some(Bytes(128_000)),
        crates: &["rand"],
        ..Judge::ANY
    },
    Judge { name: "luogu", editions: &[E2024], ..Judge::ANY },
    Judge {
        name: "dmoj",
        editions: &[E2021],
        limit: Some(Characters(65_536)),
        crates: &["dmoj", "libc", "rand", "rand_xoshiro"],
        ..Judge::ANY
    },
    Judge { name: "aoj", editions: &[E2018], ..Judge::ANY },
    Judge {
        name: "codingame",
        editions: &[E2024],
        limit: Some(Characters(100_000)),
        crates: &["chrono", "itertools", "libc", "rand", "regex", "time"],
        ..Judge::ANY
    },
];
