//! Stage 5: the bundle's text, made by editing the sources at token spans.

mod attributes;
mod comments;
mod compact;
mod excerpt;
mod hollow;
mod indent;
mod licence;
mod marks;
mod merge;
mod minify;
mod pieces;
mod prune;
mod relative;
mod render;
mod respaced;
mod respell;
mod separate;
mod snippet;
mod squeeze;
mod standing;
mod tidy;

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeMap;

pub use self::excerpt::{Asked, flat_excerpt, nested_excerpt};
use self::merge::Merger;
use self::minify::{Lines, Trust};
pub use self::pieces::{Piece, pieces};
use self::render::Renderer;
pub use self::render::Text;
pub use self::separate::separate;
pub use self::snippet::snippet;
pub use self::squeeze::squeezed;
pub use self::standing::Standing;
use self::standing::Style;
use crate::model::{CrateId, Edit, Edition, FileId, Kind, Program, SOLUTION, Site};
use crate::stages::reach::Reach;

/// How much layout library code keeps, from the most to the least.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Layout {
    Readable,
    /// No comments, blank lines or indentation.
    Compact,
    /// No spaces that can be spared either, and the solution loses its tests.
    Minified,
    /// Our library also loses its modules, and the attributes that change no answer.
    Bare,
}

/// The edits that turn the sources into a bundle.
struct Plan<'a> {
    program: &'a Program,
    reach: &'a Reach,
    /// The module that stands for each bundled crate.
    modules: BTreeMap<CrateId, String>,
    edits: BTreeMap<FileId, Vec<Edit>>,
    /// Imports to add to the bundle's root.
    root_imports: Vec<String>,
    /// Set for a snippet, which keeps docs, and may be pasted into any module.
    style: Option<Style<'a>>,
    /// The edits of a file, sorted when it is first written.
    sorted: RefCell<BTreeMap<FileId, Vec<Edit>>>,
}

impl<'a> Plan<'a> {
    fn new(program: &'a Program, reach: &'a Reach, modules: BTreeMap<CrateId, String>) -> Self {
        Self::in_style(program, reach, modules, None)
    }

    fn in_style(
        program: &'a Program,
        reach: &'a Reach,
        modules: BTreeMap<CrateId, String>,
        style: Option<Style<'a>>,
    ) -> Self {
        let mut plan = Self {
            program,
            reach,
            modules,
            edits: BTreeMap::new(),
            root_imports: Vec::new(),
            style,
            sorted: RefCell::default(),
        };
        plan.prune();
        plan.hollow_out();
        plan.replace_known_attributes();
        reach.bare_objects.iter().for_each(|&site| plan.edit(site, "dyn "));
        plan
    }

    fn edit(&mut self, site: Site, text: impl Into<String>) {
        self.edits.entry(site.file).or_default().push(Edit::new(site, text));
    }

    /// The edits that start within `range`. Call it only once all are made.
    fn edits_in(&self, range: Site) -> Vec<Edit> {
        let mut sorted = self.sorted.borrow_mut();
        let all = sorted.entry(range.file).or_insert_with(|| {
            let mut all = self.edits.get(&range.file).cloned().unwrap_or_default();
            if self.style.is_none() {
                let file = &self.program.files[range.file];
                all.extend(tidy::edits(
                    self.program,
                    range.file,
                    &self.root_path(file.krate),
                    false,
                ));
                all.extend(file.edits.iter().cloned());
            }
            all.sort();
            all
        });
        let from = all.partition_point(|edit| edit.site.start < range.start);
        let own = &all[from..all.partition_point(|edit| edit.site.start <= range.end)];
        let mut edits =
            self.style.as_ref().map_or(Vec::new(), |style| self.standing_edits(style, range, own));
        edits.extend_from_slice(own);
        edits.sort();
        edits.dedup();
        edits
    }

    /// The path of a crate's root in the bundle.
    fn root_path(&self, krate: CrateId) -> String {
        self.modules.get(&krate).map_or("crate".into(), |module| format!("crate::{module}"))
    }

    /// From 2024 on, a reference to one is an error unless it is allowed.
    fn has_static_mut_from_before_2024(&self, krate: CrateId) -> bool {
        let program = self.program;
        let mut files = program.files.iter().filter(|file| file.krate == krate);
        program.crates[krate].edition < Edition::E2024
            && program.edition == Edition::E2024
            && files.any(|file| file.text.contains("static mut"))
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
        lints.extend(self.has_static_mut_from_before_2024(krate).then_some("static_mut_refs"));
        format!("#[allow({})]\n", lints.join(", "))
    }

    fn write_crate(&self, krate: CrateId, merger: Option<&Merger>, out: &mut Renderer) {
        let Kind::Module(root) = &self.program.nodes[self.program.roots[&krate]].kind else {
            return;
        };
        out.write(&format!("{}pub mod {} {{\n", self.allow(krate), self.modules[&krate]));
        root.file.into_iter().for_each(|file| out.file(file));
        out.end_line();
        if let Some(merger) = merger.filter(|merger| merger.krate == krate) {
            merger.write(out);
        }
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
        if self.has_static_mut_from_before_2024(SOLUTION) {
            hoisted += "#![allow(static_mut_refs)] ";
        }
        if let Some(top) = self.program.solution_top().filter(|_| !hoisted.is_empty()) {
            self.edit(top, hoisted);
        }
    }
}

/// A name as code must write it, in every edition.
pub fn spelled(name: &str) -> String {
    let is_plain = syn::parse_str::<syn::Ident>(name).is_ok() && name != "gen";
    format!("{}{name}", if is_plain { "" } else { "r#" })
}

/// The solution, then its module files, then what it reaches of each crate.
pub fn bundle(program: &Program, reach: &Reach, layout: Layout) -> Text {
    let (mut reach, mut merger) = (Cow::Borrowed(reach), None);
    if layout >= Layout::Bare {
        merger = Merger::new(program, reach.to_mut());
    }
    let mut plan = Plan::new(program, &reach, reach.modules.clone());
    plan.respell();
    merger.iter().for_each(|merger| merger.edit(&mut plan));
    if layout >= Layout::Minified {
        program.notes.solution_tests.iter().for_each(|&site| plan.edit(site, ""));
    }
    plan.hoist_root_attributes();
    let mut out = Renderer::new(&plan);
    out.solution();
    let section = |out: &mut Renderer, krate: CrateId, write: &dyn Fn(&mut Renderer)| {
        out.end_line();
        out.write("\n");
        let krate = &program.crates[krate];
        krate.licence.iter().for_each(|licence| out.write(&licence.notice()));
        match layout {
            Layout::Readable => write(out),
            Layout::Compact => out.respaced(write, compact::compact),
            Layout::Minified | Layout::Bare => {
                let trust = match (krate.is_ntlib(), layout) {
                    (true, Layout::Bare) => Trust::HintsToo,
                    (true, _) => Trust::Macros,
                    (false, _) => Trust::None,
                };
                out.respaced(write, |_, tokens| minify::minify(tokens, Lines::Wrapped, trust))
            }
        }
        out.end_line();
    };
    let allow = plan.allow(SOLUTION).replace("(warnings", "(warnings, unused");
    for &(node, site) in &program.notes.moved {
        section(&mut out, SOLUTION, &|out| {
            if matches!(program.nodes[node].kind, Kind::Module(_)) {
                out.write(&allow);
            }
            out.range(site);
        });
    }
    if !plan.root_imports.is_empty() {
        section(&mut out, SOLUTION, &|out| out.write(&plan.root_imports.join("\n")));
    }
    for &krate in plan.modules.keys() {
        section(&mut out, krate, &|out| plan.write_crate(krate, merger.as_ref(), out));
    }
    out.finish()
}
