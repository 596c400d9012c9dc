//! What is known about online judges. `docs/judges.md` gives the sources.

use self::Limit::{Bytes, Characters};
use crate::model::Edition::{self, E2018, E2021, E2024};
use crate::model::RustVersion;

/// Stands in for an unlimited stack too: few problems allow more memory.
pub const LARGE_STACK: u64 = 1 << 30;

const ATCODER_CRATES: &str = "ac-library-rs alga amplify amplify_derive amplify_num argio ascii az \
    bitset-fixed bitvec bstr btreemultimap counter easy-ext either fixedbitset getrandom \
    glidesort hashbag im-rc indexing indexmap itertools itertools-num lazy_static libm maplit \
    memoise multimap multiversion nalgebra ndarray num num-bigint num-complex num-derive \
    num-integer num-iter num-rational num-traits omniswap once_cell ordered-float pathfinding \
    permutohedron petgraph primal proconio rand rand_chacha rand_core rand_distr rand_hc \
    rand_pcg rand_xorshift rand_xoshiro recur-fn regex rpds rustc-hash smallvec \
    static_assertions statrs superslice tap text_io thiserror varisat";

#[derive(Clone, Copy)]
pub enum Limit {
    Bytes(usize),
    Characters(usize),
}

impl Limit {
    pub fn most(self) -> usize {
        let (Bytes(most) | Characters(most)) = self;
        most
    }

    pub fn unit(self) -> &'static str {
        match self {
            Bytes(_) => "bytes",
            Characters(_) => "characters",
        }
    }

    /// The size of `text` once a browser has sent it: each line break is CRLF, and a character
    /// is a UTF-16 unit.
    pub fn measure(self, text: &str) -> usize {
        let length = match self {
            Bytes(_) => text.len(),
            Characters(_) => text.encode_utf16().count(),
        };
        length + text.matches(['\n', '\r']).count()
    }
}

#[derive(Clone, Copy)]
pub struct Judge {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    /// The domains of its problem pages.
    pub sites: &'static [&'static str],
    pub rust: Option<RustVersion>,
    /// The first is the default.
    pub editions: &'static [Edition],
    pub limit: Option<Limit>,
    /// Package names, with spaces between.
    pub crates: &'static str,
    pub cfg: Option<&'static str>,
    pub stack: Option<u64>,
}

impl Judge {
    /// A judge of which nothing is known.
    pub const ANY: Self = Self {
        name: "",
        aliases: &[],
        sites: &[],
        rust: None,
        editions: &[],
        limit: None,
        crates: "",
        cfg: None,
        stack: None,
    };

    pub fn takes(&self, edition: Edition) -> bool {
        let is_listed = self.editions.is_empty() || self.editions.contains(&edition);
        is_listed && self.rust.is_none_or(|rust| rust >= edition.first_rust())
    }

    pub fn default_edition(&self) -> Edition {
        self.editions.first().copied().unwrap_or_default()
    }

    /// The stack for a test run: a large one, unless the judge is known to give less.
    pub fn stack_bytes(&self) -> u64 {
        self.stack.unwrap_or(LARGE_STACK)
    }

    pub fn at_host(host: &str) -> Option<Self> {
        let is_under = |site: &&str| host == *site || host.ends_with(&format!(".{site}"));
        JUDGES.iter().copied().find(|judge| judge.sites.iter().any(is_under))
    }

    pub fn named(name: &str) -> Option<Self> {
        let name = name.to_lowercase();
        JUDGES.iter().copied().find(|judge| judge.name == name || judge.aliases.contains(&&*name))
    }
}

pub const JUDGES: &[Judge] = &[
    Judge {
        name: "codeforces",
        rust: Some(RustVersion(89)),
        sites: &["codeforces.com"],
        editions: &[E2021, E2024],
        limit: Some(Bytes(65_535)),
        cfg: Some("ONLINE_JUDGE"),
        stack: Some(256 << 20),
        ..Judge::ANY
    },
    Judge {
        name: "atcoder",
        rust: Some(RustVersion(89)),
        sites: &["atcoder.jp"],
        editions: &[E2024],
        limit: Some(Bytes(512 << 10)),
        crates: ATCODER_CRATES,
        cfg: Some("atcoder"),
        stack: Some(1 << 30),
        ..Judge::ANY
    },
    Judge {
        name: "library-checker",
        rust: Some(RustVersion(94)),
        sites: &["yosupo.jp"],
        aliases: &["librarychecker", "library_checker", "yosupo"],
        editions: &[E2024],
        limit: Some(Bytes(1 << 20)),
        ..Judge::ANY
    },
    Judge {
        name: "kattis",
        rust: Some(RustVersion(85)),
        sites: &["kattis.com"],
        editions: &[E2021],
        limit: Some(Bytes(128 << 10)),
        ..Judge::ANY
    },
    Judge {
        name: "cses",
        rust: Some(RustVersion(75)),
        sites: &["cses.fi"],
        editions: &[E2021],
        limit: Some(Bytes(128_000)),
        crates: "rand",
        ..Judge::ANY
    },
    Judge {
        name: "luogu",
        rust: Some(RustVersion(88)),
        sites: &["luogu.com.cn", "luogu.com"],
        editions: &[E2024],
        ..Judge::ANY
    },
    Judge {
        name: "dmoj",
        rust: Some(RustVersion(83)),
        sites: &["dmoj.ca"],
        editions: &[E2021],
        limit: Some(Characters(65_536)),
        crates: "dmoj libc rand rand_xoshiro",
        ..Judge::ANY
    },
    Judge {
        name: "aoj",
        rust: Some(RustVersion(79)),
        sites: &["u-aizu.ac.jp"],
        editions: &[E2018],
        ..Judge::ANY
    },
    Judge {
        name: "yukicoder",
        rust: Some(RustVersion(97)),
        sites: &["yukicoder.me"],
        limit: Some(Bytes(128 << 10)),
        crates: "proconio num itertools ac-library-rs",
        ..Judge::ANY
    },
    Judge { name: "codechef", sites: &["codechef.com"], limit: Some(Bytes(50_000)), ..Judge::ANY },
    Judge { name: "qoj", rust: Some(RustVersion(84)), sites: &["qoj.ac"], ..Judge::ANY },
    Judge { name: "timus", rust: Some(RustVersion(75)), sites: &["timus.ru"], ..Judge::ANY },
    Judge {
        name: "codingame",
        rust: Some(RustVersion(90)),
        sites: &["codingame.com"],
        editions: &[E2024],
        limit: Some(Characters(100_000)),
        crates: "chrono itertools libc rand regex time",
        ..Judge::ANY
    },
];
