//! Which items some words mean, and which most likely. `html/script.js` scores the same terms in
//! the same way.

use crate::catalogue::{Description, Entry, Library, Method};
use crate::model::Kind;

const NAME: u32 = 200;
/// Of the first. Each later one weighs a little less, so the order decides between two items.
const ALIAS: u32 = 180;
const PART_OF_A_NAME: u32 = 100;
const PART_OF_AN_ALIAS: u32 = 50;
const PLACE: u32 = 30;
const WORD_OF_THE_SUMMARY: u32 = 15;

/// What a term's weight is multiplied by if a word is all of it, its start, or somewhere in it.
const WHOLE: u32 = 4;
const START: u32 = 2;
const INSIDE: u32 = 1;

/// A shorter word turns up inside others by chance, as `ntt` does in `print_to`.
const SHORTEST_INSIDE: usize = 4;

/// An item, or one of its methods.
#[derive(Clone, Copy)]
pub struct Topic<'a> {
    pub library: &'a Library,
    pub entry: &'a Entry,
    pub method: Option<&'a Method>,
}

/// Each item, and then its methods. Those of an alias are listed with the type itself.
pub fn topics(library: &Library) -> impl Iterator<Item = Topic<'_>> {
    library.entries.iter().flat_map(move |entry| {
        let is_alias = matches!(library.program.nodes[entry.definition].kind, Kind::Alias(_));
        let methods = entry.methods.iter().filter(move |_| !is_alias).map(Some);
        [None].into_iter().chain(methods).map(move |method| Topic { library, entry, method })
    })
}

impl<'a> Topic<'a> {
    pub fn about(&self) -> &'a Description {
        self.method.map_or(&self.entry.about, |method| &method.about)
    }

    /// A method's has its owner's name.
    pub fn name(&self) -> String {
        let owner = self.entry.name();
        self.method.map_or(owner.into(), |method| format!("{owner}::{}", method.name))
    }

    pub fn signature(&self) -> String {
        let signature = &self.about().signature;
        match self.method {
            Some(_) => signature.replacen("fn ", &format!("fn {}::", self.entry.name()), 1),
            None => signature.clone(),
        }
    }

    pub fn module(&self) -> String {
        self.library.module_of(self.entry.definition)
    }

    /// What it can be found by, each with its weight.
    pub fn terms(&self) -> Vec<(String, u32)> {
        let name = self.method.map_or(self.entry.name(), |method| &method.name);
        let (about, chapter) = (self.about(), self.library.chapter_of(self.entry.definition));
        let mut terms = vec![(folded(name), NAME)];
        terms.extend(about.aliases.iter().map(|alias| folded(alias)).zip((PLACE..=ALIAS).rev()));
        terms.extend(parts_of(name).into_iter().map(|part| (folded(part), PART_OF_A_NAME)));
        let parts = about.aliases.iter().flat_map(|alias| parts_of(alias));
        terms.extend(parts.map(|part| (folded(part), PART_OF_AN_ALIAS)));
        let places = match self.method {
            Some(_) => vec![self.entry.name().into()],
            None => vec![chapter, self.module()],
        };
        terms.extend(places.iter().flat_map(|it| it.split("::")).map(|it| (folded(it), PLACE)));
        let summary = about.summary();
        terms.extend(words_in(&summary).into_iter().map(|word| (word, WORD_OF_THE_SUMMARY)));
        // A function comes before the method that calls it.
        let handicap =
            |weight: u32| if self.method.is_some() { weight - weight / 20 } else { weight };
        terms.into_iter().map(|(term, weight)| (term, handicap(weight))).collect()
    }
}

/// The topics that all the words fit, or that they spell together, the best first.
pub fn search<'a>(libraries: &'a [Library], query: &str) -> Vec<Topic<'a>> {
    let words = words_in(query);
    let scored =
        libraries.iter().flat_map(topics).map(|topic| (score(&topic.terms(), &words), topic));
    let mut found: Vec<(u32, Topic)> = scored.filter(|(score, _)| *score > 0).collect();
    found.sort_by_key(|(score, _)| std::cmp::Reverse(*score));
    found.into_iter().map(|(_, topic)| topic).collect()
}

fn score(terms: &[(String, u32)], words: &[String]) -> u32 {
    let score_of = |word: &String| {
        let scores = terms.iter().map(|(term, weight)| match term.find(word) {
            Some(0) if term == word => WHOLE * weight,
            Some(0) => START * weight,
            Some(_) if word.chars().count() >= SHORTEST_INSIDE => INSIDE * weight,
            _ => 0,
        });
        scores.fold(0, u32::max)
    };
    let apart: Vec<u32> = words.iter().map(score_of).collect();
    let together = score_of(&words.concat()) * words.len() as u32;
    together + if apart.contains(&0) { 0 } else { apart.iter().sum() }
}

/// `mod_pow`, `ModPow` and `mod-pow` are one word, and so are `Euler's` and `eulers`.
fn folded(word: &str) -> String {
    word.to_lowercase().replace(['_', '-', '\''], "")
}

fn words_in(text: &str) -> Vec<String> {
    let is_between = |c: char| c.is_whitespace() || ":,.;()".contains(c);
    text.split(is_between).map(folded).filter(|word| !word.is_empty()).collect()
}

/// Of `snake_case` and `CamelCase`.
fn parts_of(name: &str) -> Vec<&str> {
    let pairs = name.char_indices().skip(1).zip(name.chars());
    let is_start = |((_, this), before): &((usize, char), char)| {
        *before == '_' || (before.is_lowercase() && this.is_uppercase())
    };
    let mut ends = vec![0];
    ends.extend(pairs.filter(is_start).map(|((at, _), _)| at).chain([name.len()]));
    ends.windows(2).map(|ends| &name[ends[0]..ends[1]]).collect()
}
