//! What is known about online judges. `docs/judges.md` gives the sources.

use clap::ValueEnum;

use crate::locate::Edition::{self, E2018, E2021, E2024};

#[derive(Clone, Copy, Debug, ValueEnum)]
#[value(rename_all = "lower")]
pub enum Judge {
    Codeforces,
    AtCoder,
    #[value(name = "library-checker", aliases = ["librarychecker", "library_checker", "yosupo"])]
    LibraryChecker,
    Kattis,
    Cses,
    Luogu,
    Dmoj,
    Aoj,
    CodinGame,
}

#[derive(Clone, Copy)]
pub enum Limit {
    Bytes(usize),
    Characters(usize),
}

#[derive(Default)]
pub struct Rules {
    /// The first is the default.
    pub editions: &'static [Edition],
    pub limit: Option<Limit>,
    /// Package names.
    pub crates: &'static [&'static str],
    pub cfg: Option<&'static str>,
    pub stack_bytes: Option<usize>,
}

impl Judge {
    pub fn rules(self) -> Rules {
        use Limit::{Bytes, Characters};
        let rules = |editions, limit, crates, cfg| Rules {
            editions,
            limit,
            crates,
            cfg,
            stack_bytes: None,
        };
        match self {
            Self::Codeforces => Rules {
                stack_bytes: Some(256 << 20),
                ..rules(&[E2021, E2024], Some(Bytes(64 << 10)), &[], Some("ONLINE_JUDGE"))
            },
            Self::AtCoder => {
                let crates = &["proconio", "ac-library-rs", "itertools", "num", "rand"];
                rules(&[E2024], None, crates, Some("atcoder"))
            }
            Self::LibraryChecker => rules(&[E2024], Some(Bytes(1 << 20)), &[], None),
            Self::Kattis => rules(&[E2021], Some(Bytes(128 << 10)), &[], None),
            Self::Cses => rules(&[E2021], Some(Bytes(128_000)), &["rand"], None),
            Self::Luogu => rules(&[E2024], None, &[], None),
            Self::Dmoj => {
                let crates = &["dmoj", "libc", "rand", "rand_xoshiro"];
                rules(&[E2021], Some(Characters(65_536)), crates, None)
            }
            Self::Aoj => rules(&[E2018], None, &[], None),
            Self::CodinGame => {
                let crates = &["chrono", "itertools", "libc", "rand", "regex", "time"];
                rules(&[E2024], Some(Characters(100_000)), crates, None)
            }
        }
    }
}
