//! Crates and features as Cargo resolves them. Nothing here builds or runs any code.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use cargo_metadata::{DependencyKind, Metadata, Package, PackageId, Target, TargetKind};

use super::hints;
use crate::model::{BuildScript, Crate, CrateId, Crates, Edition, Form, Licence, SOLUTION};
use crate::support::embedded::HOST;
use crate::support::error::{Error, Result};
use crate::support::source::{canonical, folder_of, read_text, shown};

/// Adds the solution and its dependencies, unless it lies in no Cargo package.
pub fn add_project(solution: &Path, crates: &mut Crates) -> Result<()> {
    let file = std::path::absolute(solution).map_err(Error::io("find", solution))?;
    let file = canonical(folder_of(&file)).join(file.file_name().unwrap_or_default());
    let mut manifests = file.ancestors().skip(1).map(|folder| folder.join("Cargo.toml"));
    let Some(manifest) = manifests.find(|manifest| manifest.is_file()) else { return Ok(()) };
    let table = read_text(&manifest)?.parse::<toml::Table>();
    let plain = match metadata(&manifest, &[]) {
        Err(_) if table.is_ok_and(|table| !table.contains_key("package")) => return Ok(()),
        result => result?,
    };
    let is_solution = |target: &&Target| canonical(target.src_path.as_ref()) == canonical(&file);
    let targets = plain.workspace_packages().into_iter().flat_map(|package| &package.targets);
    let required = targets.filter(is_solution).flat_map(|target| &target.required_features);
    let required: Vec<String> = required.cloned().collect();
    // They may bring optional dependencies.
    let metadata = if required.is_empty() { plain } else { metadata(&manifest, &required)? };
    let members = metadata.workspace_packages();
    let owner =
        members.iter().copied().find(|package| package.targets.iter().any(|t| is_solution(&t)));
    let Some(package) = owner.or(metadata.root_package()) else { return Ok(()) };
    let target = package.targets.iter().find(is_solution);
    let with_dev = target.is_some_and(|t| t.is_example() || t.is_test() || t.is_bench());

    let mut graph = Graph::new(&metadata, package, with_dev, &required, crates)?;
    graph.crates.push(Crate::default());
    let mut krate = graph.describe(package, target, with_dev);
    krate.root = solution.into();
    krate.required_features = required;
    krate.licence = None;
    if let Some(library) = graph.add_library(package) {
        graph.crates[library].licence = None;
        krate.dependencies.entry(graph.crates[library].name.clone()).or_insert(library);
    }
    graph.crates[SOLUTION] = krate;
    Ok(())
}

/// Adds the library in `folder`. A scratch package depends on it, so the folder is only read.
pub fn add_package(folder: &Path, crates: &mut Crates) -> Result<CrateId> {
    let folder = canonical(folder);
    let manifest = folder.join("Cargo.toml");
    let no_library = || Error::Failed(format!("{} describes no library", shown(&manifest)));
    let table = read_text(&manifest)?.parse::<toml::Table>();
    let table = table.map_err(|error| Error::Failed(format!("{}: {error}", shown(&manifest))))?;
    let name = table.get("package").and_then(|package| package.get("name")?.as_str());
    let (name, path) = (name.ok_or_else(no_library)?, folder.to_string_lossy().into_owned());
    let text = toml::toml! {
        [package]
        name = "bundler-scratch"
        edition = "2021"
        [lib]
        path = "lib.rs"
        [workspace]
        [dependencies]
        library = { package = name, path = path }
    };
    let scratch = crate::support::cleanup::Scratch::new()?;
    let scratch_manifest = scratch.path().join("Cargo.toml");
    fs::write(&scratch_manifest, text.to_string())
        .map_err(Error::io("write", &scratch_manifest))?;
    let metadata = metadata(&scratch_manifest, &[])?;
    let root = metadata.root_package().ok_or_else(no_library)?;
    let described = Graph::new(&metadata, root, false, &[], crates)?.describe(root, None, false);
    described.dependencies.into_values().next().ok_or_else(no_library)
}

/// Runs in the manifest's folder, where Cargo finds that project's configuration.
pub fn cargo_command(manifest: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.args(arguments).arg("--manifest-path").arg(manifest);
    command.current_dir(folder_of(manifest)).stdin(Stdio::null());
    command
}

/// Tries without the network first, which is quick and is all that a contest may have.
fn cargo(home: &Path, manifest: &Path, arguments: &[&str]) -> Result<String> {
    let run = |offline: &[&str]| {
        let mut command = cargo_command(manifest, arguments);
        command.current_dir(home).args(offline).args(["--color", "never"]);
        command.output().map_err(Error::io("run cargo for", manifest))
    };
    let mut output = run(&["--offline"])?;
    if !output.status.success() {
        output = run(&[])?;
    }
    if !output.status.success() {
        let cause = String::from_utf8_lossy(&output.stderr);
        return Err(Error::Failed(format!("cargo cannot read {}:\n{cause}", shown(manifest))));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

fn metadata(manifest: &Path, features: &[String]) -> Result<Metadata> {
    metadata_with(folder_of(manifest), manifest, &format!("--features={}", features.join(",")))
}

/// Of a manifest that is read under the Cargo configuration of the folder `home`.
pub fn metadata_from(home: &Path, manifest: &Path) -> Result<Metadata> {
    metadata_with(home, manifest, "--quiet")
}

fn metadata_with(home: &Path, manifest: &Path, flag: &str) -> Result<Metadata> {
    let arguments = ["metadata", "--format-version=1", "--filter-platform", HOST, flag];
    serde_json::from_str(&cargo(home, manifest, &arguments)?)
        .map_err(|error| Error::Failed(format!("cannot read cargo's metadata: {error}")))
}

struct Graph<'a> {
    metadata: &'a Metadata,
    /// By "name vVERSION".
    features: BTreeMap<String, BTreeSet<String>>,
    added: BTreeMap<&'a PackageId, CrateId>,
    crates: &'a mut Crates,
}

impl<'a> Graph<'a> {
    /// `cargo metadata` unites the features of all members and of tests. `cargo tree` gives those
    /// of one build.
    fn new(
        metadata: &'a Metadata,
        root: &Package,
        with_dev: bool,
        required: &[String],
        crates: &'a mut Crates,
    ) -> Result<Self> {
        let mut features = BTreeMap::<String, BTreeSet<String>>::new();
        if metadata.packages.iter().any(|package| !package.features.is_empty()) {
            let edges = if with_dev { "normal,dev,no-proc-macro" } else { "normal,no-proc-macro" };
            let (id, required) = (&root.id.repr, format!("--features={}", required.join(",")));
            let arguments =
                ["tree", "--prefix=none", "--format={f}|{p}", "-e", edges, "-p", id, &required];
            let manifest: &Path = root.manifest_path.as_ref();
            for line in cargo(folder_of(manifest), manifest, &arguments)?.lines() {
                let Some((enabled, package)) = line.split_once('|') else { continue };
                let key = package.split(" (").next().unwrap_or(package);
                features
                    .entry(key.into())
                    .or_default()
                    .extend(enabled.split(',').map(String::from));
            }
        }
        Ok(Self { metadata, features, added: BTreeMap::new(), crates })
    }

    fn add_library(&mut self, package: &'a Package) -> Option<CrateId> {
        if let Some(&id) = self.added.get(&package.id) {
            return Some(id);
        }
        let linkable =
            [TargetKind::Lib, TargetKind::RLib, TargetKind::DyLib, TargetKind::ProcMacro];
        let is_library = |target: &&Target| target.kind.iter().any(|kind| linkable.contains(kind));
        let target = package.targets.iter().find(is_library)?;
        let id = self.crates.next_idx();
        self.added.insert(&package.id, id);
        self.crates.push(Crate::default());
        self.crates[id] = self.describe(package, Some(target), false);
        Some(id)
    }

    fn describe(&mut self, package: &'a Package, target: Option<&Target>, with_dev: bool) -> Crate {
        let metadata = self.metadata;
        let nodes = metadata.resolve.iter().flat_map(|resolve| &resolve.nodes);
        let mut dependencies = BTreeMap::new();
        for dependency in nodes.filter(|node| node.id == package.id).flat_map(|node| &node.deps) {
            let linked = dependency.dep_kinds.iter().any(|info| {
                info.kind == DependencyKind::Normal
                    || (with_dev && info.kind == DependencyKind::Development)
            });
            if linked && let Some(id) = self.add_library(&metadata[&dependency.pkg]) {
                dependencies.insert(dependency.name.clone(), id);
            }
        }
        let name = target.map_or(package.name.as_str(), |target| &target.name).replace('-', "_");
        let edition = target.map_or(package.edition, |target| target.edition);
        let folder = folder_of(package.manifest_path.as_ref());
        let build_script = package.targets.iter().find(|target| target.is_custom_build());
        let key = format!("{} v{}", package.name, package.version);
        Crate {
            package: package.name.to_string(),
            version: package.version.to_string(),
            cargo_id: package.id.repr.clone(),
            root: target.map(|target| target.src_path.clone().into()).unwrap_or_default(),
            form: if target.is_some_and(Target::is_proc_macro) {
                Form::ProcMacro
            } else {
                Form::Files
            },
            edition: Edition::from_year(edition.as_str()).unwrap_or(Edition::E2024),
            features: self.features.get(&key).cloned().unwrap_or_default(),
            hints: target
                .filter(|target| !target.is_bin() && !target.is_example())
                .map(|_| hints::of_package(package))
                .unwrap_or_default(),
            required_features: Vec::new(),
            dependencies,
            environment: environment(package, target, &name),
            folder: Some(folder.into()),
            build_script: build_script.map(|target| BuildScript {
                path: target.src_path.clone().into(),
                has_dependencies: package
                    .dependencies
                    .iter()
                    .any(|d| d.kind == DependencyKind::Build),
            }),
            from_registry: package.source.is_some(),
            licence: Some(licence(package, folder)),
            name,
        }
    }
}

fn licence(package: &Package, folder: &Path) -> Licence {
    Licence {
        title: format!("{} {}", package.name, package.version),
        expression: package.license.clone(),
        authors: package.authors.clone(),
        folder: folder.into(),
        declared_file: package.license_file().map(Into::into),
    }
}

fn environment(package: &Package, target: Option<&Target>, name: &str) -> BTreeMap<String, String> {
    fn text(value: &Option<impl ToString>) -> String {
        value.as_ref().map(ToString::to_string).unwrap_or_default()
    }
    let version = &package.version;
    let values = [
        ("PKG_NAME", package.name.to_string()),
        ("PKG_VERSION", version.to_string()),
        ("PKG_VERSION_MAJOR", version.major.to_string()),
        ("PKG_VERSION_MINOR", version.minor.to_string()),
        ("PKG_VERSION_PATCH", version.patch.to_string()),
        ("PKG_VERSION_PRE", version.pre.to_string()),
        ("PKG_AUTHORS", package.authors.join(":")),
        ("PKG_DESCRIPTION", text(&package.description)),
        ("PKG_HOMEPAGE", text(&package.homepage)),
        ("PKG_REPOSITORY", text(&package.repository)),
        ("PKG_LICENSE", text(&package.license)),
        ("PKG_LICENSE_FILE", text(&package.license_file)),
        ("PKG_README", text(&package.readme)),
        ("PKG_RUST_VERSION", text(&package.rust_version)),
        ("CRATE_NAME", name.to_owned()),
    ];
    let binary = target.filter(|target| target.is_bin() || target.is_example());
    let binary = binary.map(|target| ("BIN_NAME", target.name.clone()));
    values.into_iter().chain(binary).map(|(key, value)| (format!("CARGO_{key}"), value)).collect()
}
