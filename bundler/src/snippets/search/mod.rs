//! Which topics some words mean, and which most likely.
//!
//! Each word scores its best match among a topic's terms, and counts for more the fewer topics it matches.
//! A word that matches nothing is passed over. A name or alias all of whose words are in the query adds as
//! much again, and the sum is multiplied by how many words match.
//! `html/search.js` takes the same steps, with the index and the rules from here.

mod english;
mod index;

use serde::Serialize;

pub use self::index::Index;
use self::index::{Record, words_in};
use crate::syntax::tokens::listed;

/// How well a word matches a term, in percent, and the other figures of the ranking.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Rules {
    same: u64,
    synonym: u64,
    same_stem: u64,
    typo: u64,
    start: u64,
    inside: u64,
    /// A shorter word turns up inside others by chance, and a shorter stem is no longer the word.
    shortest_part: usize,
    /// A word may have a typo for each so many letters.
    letters_for_a_typo: usize,
    /// A word counts as matched from this likeness times weight on.
    least_for_a_match: u64,
    /// A result has at least this share of the best score.
    least_percent: u64,
    most_results: usize,
    fillers: &'static str,
    endings: &'static str,
    synonyms: &'static [&'static str],
}

pub const RULES: Rules = Rules {
    same: 100,
    synonym: 90,
    same_stem: 90,
    typo: 75,
    start: 45,
    inside: 25,
    shortest_part: 4,
    letters_for_a_typo: 5,
    least_for_a_match: 3000,
    least_percent: 15,
    most_results: 30,
    fillers: english::FILLERS,
    endings: english::ENDINGS,
    synonyms: &english::SYNONYMS,
};

pub struct Found {
    /// Places in the index, the best first.
    pub places: Vec<usize>,
    /// Whether the best matches every word.
    pub is_complete: bool,
}

/// One word of a query.
struct Sought {
    /// Its match with each word of the vocabulary.
    likeness: Vec<u64>,
    /// Its best match in each topic.
    matches: Vec<u64>,
    rarity: u64,
}

pub fn search(index: &Index, query: &str) -> Found {
    let words = words_in(query);
    let has_content = words.iter().any(|word| !listed(RULES.fillers, word));
    let counted = (0..words.len()).filter(|&i| !has_content || !listed(RULES.fillers, &words[i]));
    let sought: Vec<Sought> = counted.map(|i| Sought::new(index, &words, i)).collect();
    let score = |(place, record): (usize, &Record)| {
        let apart: u64 = sought.iter().map(|word| word.rarity * word.matches[place]).sum();
        let together = record
            .phrases
            .iter()
            .map(|(phrase, weight)| weight * phrase_score(index, phrase, &sought));
        let matched =
            sought.iter().filter(|word| word.matches[place] >= RULES.least_for_a_match).count()
                as u64;
        ((apart + together.max().unwrap_or(0)) * record.prior * (1 + matched), place)
    };
    let mut scored: Vec<(u64, usize)> = index.records.iter().enumerate().map(score).collect();
    let best = scored.iter().map(|it| it.0).max().unwrap_or(0);
    let is_named = |place: usize| index.records[place].name == query.trim();
    scored.retain(|&(score, _)| score > 0 && 100 * score >= RULES.least_percent * best);
    scored.sort_by_key(|&(score, place)| (!is_named(place), std::cmp::Reverse(score)));
    let places: Vec<usize> = scored.iter().take(RULES.most_results).map(|it| it.1).collect();
    let is_complete =
        places.first().is_some_and(|&place| sought.iter().all(|word| word.matches[place] > 0));
    Found { places, is_complete }
}

/// 0 unless the query has each of its words, fillers aside.
fn phrase_score(index: &Index, phrase: &[usize], sought: &[Sought]) -> u64 {
    let is_there = |&term: &usize| {
        sought.iter().any(|word| word.likeness[term] >= RULES.typo)
            || listed(RULES.fillers, &index.vocabulary[term])
    };
    let of_word = |word: &Sought| {
        let best = phrase.iter().map(|&term| word.likeness[term]).max().unwrap_or(0);
        if best >= RULES.typo { word.rarity * best } else { 0 }
    };
    if phrase.iter().all(is_there) { sought.iter().map(of_word).sum() } else { 0 }
}

impl Sought {
    /// Word `i` of the query. It also matches what it spells together with its neighbours.
    fn new(index: &Index, words: &[String], i: usize) -> Self {
        let (word, own_stem) = (&words[i], stem(&words[i]));
        let runs =
            (0..=i).flat_map(|start| (i + 1..=words.len()).map(move |end| &words[start..end]));
        let joined: Vec<String> =
            runs.filter(|run| run.len() > 1).map(|run| run.concat()).collect();
        let groups =
            RULES.synonyms.iter().filter(|group| group.split(' ').any(|it| stem(it) == own_stem));
        let synonyms: Vec<&str> = groups.flat_map(|group| group.split(' ').map(stem)).collect();
        let is_known =
            !synonyms.is_empty() || index.vocabulary.iter().any(|term| stem(term) == own_stem);
        let (letters, typos) = (
            word.chars().count(),
            if is_known { 0 } else { word.chars().count() / RULES.letters_for_a_typo },
        );
        let likeness_to = |term: &String| match stem(term) {
            _ if term == word || joined.contains(term) => RULES.same,
            other if other == own_stem || joined.iter().any(|it| stem(it) == other) => {
                RULES.same_stem
            }
            other if synonyms.contains(&other) => RULES.synonym,
            _ if typos > 0 && strsim::osa_distance(word, term) <= typos => RULES.typo,
            _ if letters > 1 && term.starts_with(word) => RULES.start,
            _ if letters >= RULES.shortest_part && term.contains(word) => RULES.inside,
            _ => 0,
        };
        let likeness: Vec<u64> = index.vocabulary.iter().map(likeness_to).collect();
        let best_in = |record: &Record| {
            record.terms.iter().map(|&(term, weight)| likeness[term] * weight).max().unwrap_or(0)
        };
        let matches: Vec<u64> = index.records.iter().map(best_in).collect();
        let spread = matches.iter().sum::<u64>().div_ceil(RULES.same * RULES.same).max(1);
        let rarity = 1 + u64::from((matches.len() as u64 / spread).max(1).pow(2).ilog2());
        Self { likeness, matches, rarity }
    }
}

fn stem(word: &str) -> &str {
    let is_enough = |stem: &&str| {
        stem.chars().count() + usize::from(word.len() == stem.len() + 1) >= RULES.shortest_part
    };
    RULES
        .endings
        .split(' ')
        .find_map(|ending| word.strip_suffix(ending).filter(is_enough))
        .unwrap_or(word)
}
