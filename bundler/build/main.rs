//! Embeds the library's sources and manifest, an index of its modules, and the templates.

mod index;

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use walkdir::WalkDir;

/// The links in `embedded/` put these files into the package archive. A checkout without symbolic
/// links (the default on Windows) holds a text file with the link's target instead.
fn linked(name: &str) -> Result<PathBuf, Box<dyn Error>> {
    let embedded = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("embedded");
    let link = embedded.join(name);
    Ok(match fs::read_to_string(&link) {
        Ok(target) if target.starts_with("../") => embedded.join(target.trim()),
        _ => link,
    })
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut code = String::new();
    for (constant, name) in [("LIBRARY", "ntlib"), ("TEMPLATES", "templates")] {
        let folder = linked(name)?;
        println!("cargo::rerun-if-changed={}", folder.display());
        writeln!(code, "pub const {constant}: &[(&str, &str)] = &[")?;
        for entry in WalkDir::new(&folder).sort_by_file_name() {
            let entry = entry?;
            if entry.path().extension().is_some_and(|extension| extension == "rs") {
                let name = entry.path().strip_prefix(&folder)?.to_string_lossy().replace('\\', "/");
                writeln!(code, "({name:?}, include_str!({:?})),", entry.path())?;
            }
        }
        writeln!(code, "];")?;
    }
    writeln!(code, "pub const MANIFEST: &str = include_str!({:?});", linked("ntlib.toml")?)?;
    let modules = index::modules(&linked("ntlib")?)?;
    let entries: Vec<String> = modules.iter().map(index::Module::to_code).collect();
    writeln!(code, "pub const MODULES: &[Module] = &[{}];", entries.join(",\n"))?;
    writeln!(code, "pub const HOST: &str = {:?};", env::var("TARGET")?)?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("embedded.rs"), code)?)
}
