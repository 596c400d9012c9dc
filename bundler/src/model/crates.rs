//! The crates that a solution can use.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fmt;
use std::path::PathBuf;

use super::{Hints, Program};

index_vec::define_index_type! {
    pub struct CrateId = u32;
}

pub const SOLUTION: CrateId = CrateId::from_raw_unchecked(0);

pub type Crates = index_vec::IndexVec<CrateId, Crate>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Edition {
    E2015,
    E2018,
    #[default]
    E2021,
    E2024,
}

impl Edition {
    pub const ALL: [Self; 4] = [Self::E2015, Self::E2018, Self::E2021, Self::E2024];

    pub fn from_year(year: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|edition| edition.year() == year)
    }

    pub fn year(self) -> &'static str {
        ["2015", "2018", "2021", "2024"][self as usize]
    }

    pub fn first_rust(self) -> RustVersion {
        RustVersion([0, 31, 56, 85][self as usize])
    }
}

/// The N of Rust 1.N.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RustVersion(pub u32);

impl RustVersion {
    /// From text such as `1.87.0`.
    pub fn parse(text: &str) -> Option<Self> {
        text.strip_prefix("1.")?.split('.').next()?.parse().ok().map(Self)
    }
}

impl fmt::Display for RustVersion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "1.{}", self.0)
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Form {
    #[default]
    Files,
    Embedded,
    ProcMacro,
    /// The judge has it, so paths into it stay as they are.
    Excluded,
}

#[derive(Clone, Default)]
pub struct Crate {
    /// The name in paths, unless a dependent renames it.
    pub name: String,
    pub package: String,
    pub version: String,
    /// What `cargo --package` takes.
    pub cargo_id: String,
    pub root: PathBuf,
    pub form: Form,
    pub edition: Edition,
    pub features: BTreeSet<String>,
    pub hints: Hints,
    /// What Cargo must be told to turn on before it builds the solution.
    pub required_features: Vec<String>,
    pub dependencies: BTreeMap<String, CrateId>,
    /// What Cargo gives to `env!`.
    pub environment: BTreeMap<String, String>,
    /// The folder of the manifest, if Cargo knows the crate.
    pub folder: Option<PathBuf>,
    pub build_script: Option<BuildScript>,
    pub from_registry: bool,
    pub licence: Option<Licence>,
}

#[derive(Clone)]
pub struct BuildScript {
    pub path: PathBuf,
    pub has_dependencies: bool,
}

#[derive(Clone)]
pub struct Licence {
    pub title: String,
    pub expression: Option<String>,
    pub authors: Vec<String>,
    pub folder: PathBuf,
    pub declared_file: Option<PathBuf>,
}

/// What a procedural attribute does to its item.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    /// Nothing: it is a mark for another tool.
    Marker,
    /// Every `print!` and `println!` that expands in the function writes to a buffer.
    BufferedOutput,
    /// Only those do that the function's own text calls, but also as `std::print!`.
    BufferedCalls,
}

/// Each with its package, and the start of that package's version. The first of a name counts.
const KNOWN_ATTRIBUTES: [(&str, &str, &str, Meaning); 5] = [
    ("proconio-derive", "0.1.", "fastout", Meaning::BufferedCalls),
    ("proconio-derive", "", "fastout", Meaning::BufferedOutput),
    ("cargo-snippet", "", "snippet", Meaning::Marker),
    ("codesnip_attr", "", "entry", Meaning::Marker),
    ("codesnip_attr", "", "skip", Meaning::Marker),
];

impl Crate {
    pub fn known_attributes(&self) -> BTreeMap<&'static str, Meaning> {
        let mut own = BTreeMap::new();
        for (package, version, name, meaning) in KNOWN_ATTRIBUTES {
            if package == self.package && self.version.starts_with(version) {
                own.entry(name).or_insert(meaning);
            }
        }
        own
    }

    /// The library means the same in every edition, and its own tests vouch for how it bundles.
    pub fn is_ntlib(&self) -> bool {
        self.package == "ntlib"
    }
}

impl Program {
    /// `advice` is an edit to `krate`, which is no help with a published one.
    pub fn way_out(&self, krate: CrateId, advice: &str) -> String {
        let (name, imported) = (&self.crates[krate].package, &self.imported_as(krate).package);
        let exclude = format!("pass --exclude {imported} if the judge has that crate");
        match self.crates[krate].from_registry {
            false => advice.into(),
            true if name == imported => exclude,
            true => {
                format!("{exclude}, or turn off the features of `{imported}` that need `{name}`")
            }
        }
    }

    /// The crate that the user would name for `krate`: on the way to it, the first published one,
    /// or else the solution's own dependency.
    pub fn imported_as(&self, krate: CrateId) -> &Crate {
        let mut seen = BTreeSet::from([SOLUTION]);
        let mut ways = VecDeque::from([(SOLUTION, Vec::new())]);
        while let Some((user, way)) = ways.pop_front() {
            for &next in self.crates[user].dependencies.values() {
                let way = [&way[..], &[next]].concat();
                if next == krate {
                    let published = way.iter().find(|&&step| self.crates[step].from_registry);
                    // A judge can have no crate of the solution's own package.
                    let foreign = way
                        .iter()
                        .find(|&&step| self.crates[step].folder != self.crates[SOLUTION].folder);
                    return &self.crates[*published.or(foreign).unwrap_or(&krate)];
                }
                if self.roots.contains_key(&next) && seen.insert(next) {
                    ways.push_back((next, way));
                }
            }
        }
        &self.crates[krate]
    }
}
