//! One form of a library, plain or fast, as the page's scripts need it. `data.js` has the same types.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::catalogue::{Entry, Library};
use crate::model::{Kind, NodeId};
use crate::snippets::checked::checked;
use crate::snippets::press::{Contents, Press};
use crate::snippets::topic::Topic;
use crate::stages::emit::spelled;
use crate::support::error::{Error, Result, warn};
use crate::support::progress::Progress;

/// Snippets share most of their text, so the page holds each paragraph once.
#[derive(Default)]
pub struct Paragraphs {
    pub all: Vec<String>,
    places: FxHashMap<String, usize>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Form {
    /// For each topic, a place in `snippets`.
    pub snippet_of: Vec<usize>,
    pub snippets: Vec<Snippet>,
    /// Each with its node, its section of the notebook if it has one, and its text.
    pieces: Vec<(usize, Option<usize>, String)>,
    /// Conditions, and the runs of nodes that follow from them.
    rules: Vec<(Vec<usize>, Runs)>,
    /// The chapter and the module of each.
    sections: Vec<(String, String)>,
}

#[derive(Default, Serialize)]
pub struct Snippet {
    #[serde(skip)]
    pub bytes: usize,
    #[serde(skip)]
    pub fault: Option<String>,
    paragraphs: Vec<usize>,
    nodes: Runs,
    /// The paths to import from the library's module.
    imports: Vec<String>,
    /// That of its own item or method.
    section: usize,
}

/// The first node and the length of each run of nodes.
type Runs = Vec<(usize, usize)>;

pub fn wrapper_of(library: &Library) -> String {
    format!("{}_picked", library.name)
}

impl Form {
    /// The `topics` may be those of another form of the `library`.
    pub fn new(library: &Library, topics: &[Topic], paragraphs: &mut Paragraphs) -> Result<Self> {
        let (mut press, mut sections) = (Press::new(library), Sections::default());
        let (mut places, mut snippet_of, mut snippets, mut texts) =
            (BTreeMap::new(), Vec::new(), Vec::new(), Vec::new());
        let (mut all_nodes, mut names) = (BTreeSet::new(), Vec::new());
        let mut progress = Progress::new(format!("snippets of {}", library.name), topics.len());
        for topic in topics {
            // Only in our library do methods have snippets of their own: one a block, or for an example.
            let method = topic.method.filter(|_| library.is_embedded());
            let block =
                method.map(|it| (topic.library.program.nodes[it.node].parent, it.about.example()));
            snippet_of.push(*places.entry((topic.entry.definition, block)).or_insert_with(|| {
                let wanted = library.same(&Topic { method, ..*topic }.selection());
                let contents = match wanted.items.is_empty() {
                    true => Err(Error::Failed("this form lacks it".into())),
                    false => press.contents(&wanted),
                };
                let snippet = contents.as_ref().map_or(Snippet::default(), |contents| {
                    let nodes = nodes_of(library, contents);
                    all_nodes.extend(&nodes);
                    let own =
                        wanted.methods.first().map_or(contents.items[0].definition, |it| it.node);
                    let section = sections.place_of(library, own);
                    Snippet {
                        nodes: runs_of(nodes),
                        imports: imports_of(contents),
                        section,
                        ..Snippet::default()
                    }
                });
                texts.push(contents.and_then(|contents| press.text_of(&wanted, &contents)));
                names.push(topic.library.full_path(topic.entry));
                snippets.push(snippet);
                snippets.len() - 1
            }));
            progress.advance(1);
        }
        for ((snippet, text), name) in snippets.iter_mut().zip(checked(library, texts)).zip(names) {
            match text {
                Ok(text) => {
                    snippet.paragraphs =
                        text.split_inclusive("\n\n").map(|it| paragraphs.place_of(it)).collect();
                    snippet.bytes = text.len();
                }
                Err(fault) => {
                    warn(&format!("`{name}` is skipped: {}", fault.headline()));
                    snippet.fault = Some(fault.headline());
                }
            }
        }
        let (pieces, rules) = press.pieces(&Vec::from_iter(all_nodes), &wrapper_of(library))?;
        let pieces = pieces.into_iter().map(|(node, text)| {
            (
                node.index(),
                is_printed(library, node).then(|| sections.place_of(library, node)),
                text,
            )
        });
        let pieces = pieces.collect();
        let rules = rules.into_iter().map(|rule| {
            (rule.conditions.iter().map(|it| it.index()).collect(), runs_of(rule.consequences))
        });
        Ok(Self { snippet_of, snippets, pieces, rules: rules.collect(), sections: sections.all })
    }
}

/// With the imports and modules on the public paths of what it puts in scope.
fn nodes_of(library: &Library, contents: &Contents) -> BTreeSet<NodeId> {
    let in_scope = contents.items.iter().chain(&contents.along).chain(&contents.traits);
    let ways =
        in_scope.flat_map(|entry| &entry.via).flat_map(|&node| library.program.lineage(node));
    contents.reach.live_nodes().chain(ways).chain([library.program.roots[&library.krate]]).collect()
}

fn imports_of(contents: &Contents) -> Vec<String> {
    let path =
        |entry: &&Entry| Vec::from_iter(entry.path.iter().map(|name| spelled(name))).join("::");
    let traits = contents.traits.iter().map(|entry| path(entry) + " as _");
    contents.items.iter().chain(&contents.along).map(path).chain(traits).collect()
}

fn runs_of(ascending: impl IntoIterator<Item = NodeId>) -> Runs {
    let mut runs = Runs::new();
    for node in ascending.into_iter().map(NodeId::index) {
        match runs.last_mut() {
            Some((first, length)) if *first + *length == node => *length += 1,
            _ => runs.push((node, 1)),
        }
    }
    runs
}

/// The notebook has no modules, and so of our library no imports but those from `std`.
fn is_printed(library: &Library, node: NodeId) -> bool {
    let program = &library.program;
    let import =
        program.lineage(node).filter(|&it| matches!(program.nodes[it].kind, Kind::Use)).last();
    let is_own_import =
        import.is_some_and(|it| !program.text(program.nodes[it].site).contains("use std::"));
    let is_ours = program.crates[program.crate_of(node)].is_ntlib();
    !(matches!(program.nodes[node].kind, Kind::Module(_)) || (is_ours && is_own_import))
}

#[derive(Default)]
struct Sections {
    all: Vec<(String, String)>,
    places: BTreeMap<NodeId, usize>,
}

impl Sections {
    fn place_of(&mut self, library: &Library, node: NodeId) -> usize {
        let program = &library.program;
        let module = program
            .lineage(node)
            .find(|&it| matches!(program.nodes[it].kind, Kind::Module(_)))
            .unwrap_or(node);
        *self.places.entry(module).or_insert_with(|| {
            self.all.push((library.chapter_of(module), library.module_of(module)));
            self.all.len() - 1
        })
    }
}

impl Paragraphs {
    fn place_of(&mut self, text: &str) -> usize {
        if !self.places.contains_key(text) {
            self.places.insert(text.into(), self.all.len());
            self.all.push(text.into());
        }
        self.places[text]
    }
}
