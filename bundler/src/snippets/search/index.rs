//! The words that each topic can be found by, with their weights.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::snippets::topic::Topic;

/// How much a word says of a topic, by where it stands, in percent.
const IN_THE_NAME: u64 = 100;
const IN_THE_NAME_OF_A_METHOD: u64 = 80;
const IN_AN_ALIAS: u64 = 70;
const IN_THE_OWNER: u64 = 60;
const IN_THE_SUMMARY: u64 = 45;
const IN_AN_ALIAS_OF_THE_OWNER: u64 = 45;
const IN_THE_PLACE: u64 = 30;
const IN_THE_DOCS: u64 = 20;
/// Of a whole alias. Each later one weighs 1 less, so the order decides between two items.
const FIRST_ALIAS: u64 = 95;
/// A topic's score is multiplied by this, in percent.
const ESSENTIAL: u64 = 125;
const ITEM: u64 = 100;
const METHOD_OF_AN_ESSENTIAL: u64 = 92;
const METHOD: u64 = 85;

/// Words stand as their places in the index's vocabulary.
#[derive(Serialize)]
pub struct Record {
    /// As `snippet` takes it.
    pub name: String,
    pub terms: Vec<(usize, u64)>,
    /// The words of its name and of each alias.
    pub phrases: Vec<(Vec<usize>, u64)>,
    pub prior: u64,
}

#[derive(Default, Serialize)]
pub struct Index {
    pub vocabulary: Vec<String>,
    pub records: Vec<Record>,
    #[serde(skip)]
    places: BTreeMap<String, usize>,
}

impl Index {
    pub fn new(topics: &[Topic]) -> Self {
        let mut index = Self::default();
        index.records = topics.iter().map(|topic| index.record_of(topic)).collect();
        index
    }

    fn record_of(&mut self, topic: &Topic) -> Record {
        let (about, owner) = (topic.about(), topic.entry);
        let mut texts =
            vec![(about.summary(), IN_THE_SUMMARY), (prose_of(&about.docs), IN_THE_DOCS)];
        let own_weight = if topic.method.is_some() { IN_THE_NAME_OF_A_METHOD } else { IN_THE_NAME };
        let mut names = vec![(topic.own_name().to_owned(), own_weight, own_weight)];
        names.extend(
            about
                .aliases
                .iter()
                .zip((IN_AN_ALIAS..=FIRST_ALIAS).rev().cycle())
                .map(|(alias, whole)| (alias.clone(), whole, IN_AN_ALIAS)),
        );
        if topic.method.is_some() {
            names.push((topic.name(), IN_THE_NAME, IN_THE_OWNER));
            texts.push((owner.name().to_lowercase(), IN_THE_OWNER));
            texts.push((owner.about.aliases.join(" "), IN_AN_ALIAS_OF_THE_OWNER));
        } else {
            texts.push((
                format!("{} {}", topic.library.chapter_of(owner.definition), topic.module()),
                IN_THE_PLACE,
            ));
        }
        let (mut terms, mut phrases) = (BTreeMap::new(), Vec::new());
        let mut add = |word: String, weight: u64| {
            let place = self.place_of(word);
            terms
                .entry(place)
                .and_modify(|old: &mut u64| *old = weight.max(*old))
                .or_insert(weight);
            place
        };
        for (name, whole, part) in names {
            let words = words_in(&with_gaps(&name));
            phrases.push((vec![add(words.concat(), whole)], whole));
            if words.len() > 1 {
                phrases.push((words.into_iter().map(|word| add(word, part)).collect(), whole));
            }
        }
        for (text, weight) in texts {
            words_in(&text).into_iter().for_each(|word| _ = add(word, weight));
        }
        let prior = match topic.method {
            _ if topic.is_essential() => ESSENTIAL,
            None => ITEM,
            Some(_) if (Topic { method: None, ..*topic }).is_essential() => METHOD_OF_AN_ESSENTIAL,
            Some(_) => METHOD,
        };
        Record { name: topic.name(), terms: Vec::from_iter(terms), phrases, prior }
    }

    fn place_of(&mut self, word: String) -> usize {
        *self.places.entry(word).or_insert_with_key(|word| {
            self.vocabulary.push(word.clone());
            self.vocabulary.len() - 1
        })
    }
}

/// The docs up to their first heading or example.
fn prose_of(docs: &str) -> String {
    Vec::from_iter(
        docs.lines().take_while(|line| !line.starts_with(['#', '`']) || line.contains(" `")),
    )
    .join(" ")
}

/// Between the parts of a `CamelCase` name.
fn with_gaps(name: &str) -> String {
    let before = std::iter::once(' ').chain(name.chars());
    let gap = |(before, this): (char, char)| {
        (before.is_lowercase() && this.is_uppercase()).then_some(' ').into_iter().chain([this])
    };
    before.zip(name.chars()).flat_map(gap).collect()
}

/// In small letters, with no accents. `Euler's` is one word.
pub fn words_in(text: &str) -> Vec<String> {
    let plain = text
        .to_lowercase()
        .replace(['\'', '’'], "")
        .replace('ö', "o")
        .replace('é', "e")
        .replace('ü', "u");
    plain
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}
