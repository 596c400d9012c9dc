//! Stage 5: the bundle's text, made by editing the sources at token spans.

mod comments;
mod licence;
mod minify;
mod prune;
mod render;
mod respell;
mod snippet;
mod tidy;

use std::collections::BTreeMap;

use self::render::Renderer;
pub use self::render::Text;
pub use self::snippet::snippet;
use crate::model::{
    CrateId, Edit, FileId, Form, Kind, Namespace, Program, SOLUTION, SOLUTION_FILE, Site,
};
use crate::stages::reach::Reach;
use crate::stages::resolve::{Resolver, standard};

/// The edits that turn the sources into a bundle.
struct Plan<'a> {
    program: &'a Program,
    reach: &'a Reach,
    /// The module that stands for each bundled crate.
    modules: BTreeMap<CrateId, String>,
    edits: BTreeMap<FileId, Vec<Edit>>,
    /// Imports to add to the bundle's root.
    root_imports: Vec<String>,
    keeps_docs: bool,
}

impl<'a> Plan<'a> {
    fn new(program: &'a Program, reach: &'a Reach, modules: BTreeMap<CrateId, String>) -> Self {
        let mut plan = Self {
            program,
            reach,
            modules,
            edits: BTreeMap::new(),
            root_imports: Vec::new(),
            keeps_docs: false,
        };
        plan.prune();
        plan.respell();
        plan
    }

    fn edit(&mut self, site: Site, text: impl Into<String>) {
        self.edits.entry(site.file).or_default().push(Edit::new(site, text));
    }

    /// The path of a crate's root in the bundle.
    fn root_path(&self, krate: CrateId) -> String {
        self.modules.get(&krate).map_or("crate".into(), |module| format!("crate::{module}"))
    }

    /// The attribute that keeps library code from adding warnings or denied lints.
    fn allow(&self, krate: CrateId) -> String {
        let mut lints = vec!["warnings"];
        lints.extend(
            self.program
                .notes
                .denied_lints
                .iter()
                .map(String::as_str)
                .filter(|&lint| lint != "warnings"),
        );
        let is_older = self.program.crates[krate].edition < self.program.edition;
        if is_older
            && self
                .program
                .files
                .iter()
                .any(|file| file.krate == krate && file.text.contains("static mut"))
        {
            lints.push("static_mut_refs");
        }
        format!("#[allow({})]\n", lints.join(", "))
    }

    fn write_crate(&self, krate: CrateId, out: &mut Renderer) {
        let Kind::Module(root) = &self.program.nodes[self.program.roots[&krate]].kind else {
            return;
        };
        out.write(&format!("{}pub mod {} {{\n", self.allow(krate), self.modules[&krate]));
        root.file.into_iter().for_each(|file| out.file(file));
        out.end_line();
        out.write("}\n");
    }

    /// Hoists the attributes that work only at the top onto the solution's first line of code.
    fn hoist_root_attributes(&mut self) {
        let wanted =
            self.program.notes.root_attributes.iter().filter(|(node, _)| self.reach.live[*node]);
        let (own, others): (Vec<_>, Vec<_>) =
            wanted.partition(|(node, _)| self.program.crate_of(*node) == SOLUTION);
        let mut hoisted = String::new();
        for (_, attribute) in others {
            let key = attribute.split('=').next().unwrap_or(attribute);
            if !own.iter().any(|(_, text)| text.starts_with(key)) && !hoisted.contains(key) {
                hoisted += &format!("#![{attribute}] ");
            }
        }
        let first = self.program.files[SOLUTION_FILE].tokens.clone().into_iter().next();
        if let Some(first) = first.filter(|_| !hoisted.is_empty()) {
            self.edit(Site::new(SOLUTION_FILE, first.span()).before(), hoisted);
        }
    }
}

/// The solution, then its module files, then what it reaches of each crate.
pub fn bundle(resolver: &mut Resolver, reach: &Reach, minified: bool) -> Text {
    let program = resolver.program;
    let mut plan = Plan::new(program, reach, module_names(resolver, reach));
    plan.hoist_root_attributes();
    let mut out = Renderer::new(&plan);
    out.solution();
    let section = |out: &mut Renderer, notice: &str, write: &dyn Fn(&mut Renderer)| {
        out.end_line();
        out.write("\n");
        out.write(notice);
        if minified {
            out.minified(minify::Lines::Wrapped, write)
        } else {
            write(out)
        }
        out.end_line();
    };
    for &(node, site) in &program.notes.moved {
        section(&mut out, "", &|out| {
            if matches!(program.nodes[node].kind, Kind::Module(_)) {
                out.write(&plan.allow(SOLUTION).replace("(warnings", "(warnings, unused"));
            }
            out.range(site);
        });
    }
    if !plan.root_imports.is_empty() {
        section(&mut out, "", &|out| out.write(&plan.root_imports.join("\n")));
    }
    for &krate in plan.modules.keys() {
        let notice = program.crates[krate].licence.as_ref().map(|licence| licence.notice());
        section(&mut out, &notice.unwrap_or_default(), &|out| plan.write_crate(krate, out));
    }
    out.finish()
}

/// Each crate takes the name that the solution calls it by, unless the root uses that name.
fn module_names(resolver: &mut Resolver, reach: &Reach) -> BTreeMap<CrateId, String> {
    let program = resolver.program;
    let root = program.solution_scope();
    let direct = &program.crates[SOLUTION].dependencies;
    let mut names = BTreeMap::new();
    for (id, krate) in program.crates.iter_enumerated().skip(1) {
        if !program.roots.get(&id).is_some_and(|&node| reach.live[node]) {
            continue;
        }
        let mut name =
            direct.iter().find(|entry| *entry.1 == id).map_or(&krate.name, |entry| entry.0).clone();
        while standard::is_crate(&name)
            || names.values().any(|taken| *taken == name)
            || direct.get(&name).is_some_and(|&other| other != id)
            || program.crates.iter().any(|other| other.form == Form::Excluded && other.name == name)
            || !resolver
                .lookup(root, &name.as_str().into(), Namespace::Type, Some(root))
                .ends
                .is_empty()
        {
            name += "_lib";
        }
        names.insert(id, name);
    }
    names
}
