//! The crates that a solution can use.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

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
    /// What `cargo --package` takes.
    pub cargo_id: String,
    pub root: PathBuf,
    pub form: Form,
    pub edition: Edition,
    pub features: BTreeSet<String>,
    pub dependencies: BTreeMap<String, CrateId>,
    /// What Cargo gives to `env!`.
    pub environment: BTreeMap<String, String>,
    /// The folder of the manifest, if Cargo knows the crate.
    pub folder: Option<PathBuf>,
    pub build_script: Option<PathBuf>,
    pub from_registry: bool,
    pub licence: Option<Licence>,
}

#[derive(Clone)]
pub struct Licence {
    pub title: String,
    pub expression: Option<String>,
    pub authors: Vec<String>,
    pub folder: PathBuf,
    pub declared_file: Option<PathBuf>,
}
