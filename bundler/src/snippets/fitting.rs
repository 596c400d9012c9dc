//! A snippet that leaves room for the user's own code under a judge's limit. As a bundle does, it loses
//! its layout first, and then its fast paths.

use super::checked::{checked_snippets, migrated};
use super::press::Press;
use crate::catalogue::{Library, Selection};
use crate::model::{Feature, spare_features};
use crate::pipeline::judge::{Judge, Limit};
use crate::stages::emit::{Layout, squeezed};
use crate::support::error::{Error, Result, note};

pub const OWN_CODE: usize = 8 << 10;

/// What is wanted of one library, and its readable text.
pub struct Part<'a> {
    pub library: &'a Library,
    pub wanted: Selection<'a>,
    pub text: String,
}

pub fn fits(text: &str, limit: Limit) -> bool {
    limit.measure(text) + OWN_CODE <= limit.most()
}

pub fn fitted(parts: &[Part], judge: &Judge, limit: Limit) -> Result<String> {
    let whole = |texts: &[String], layout: Layout| -> String {
        let each = parts.iter().zip(texts);
        each.map(|(part, text)| squeezed(text, layout, part.library.is_embedded())).collect()
    };
    let can_fit = |texts: &[String]| fits(&whole(texts, Layout::Bare), limit);
    let mut texts: Vec<String> = parts.iter().map(|part| part.text.clone()).collect();
    let mut spare = Vec::from_iter(
        parts.iter().flat_map(|part| spare_features(&part.library.program.crates, &[])),
    );
    let (mut given_up, mut switches) = (Vec::new(), Vec::new());
    if !can_fit(&texts) {
        switches = without(parts, &[], &spare)?.1;
    }
    // A plain form may call code with a fast path that was not reached before.
    while !can_fit(&texts) {
        let Some(next) = switches.first().cloned() else {
            let (size, most, unit) =
                (limit.measure(&whole(&texts, Layout::Bare)), limit.most(), limit.unit());
            let fault = format!(
                "the snippet has {size} {unit} at the least, which leaves less than 8 KB of {}'s {most}",
                judge.name
            );
            return Err(Error::Failed(fault).with_help(
                "ask for fewer items, or bundle the solution: that keeps only what it uses",
            ));
        };
        spare.retain(|feature| *feature != next);
        given_up.push(next);
        (texts, switches) = without(parts, &given_up, &spare)?;
    }
    // The last one is what made it fit.
    for place in (0..given_up.len().saturating_sub(1)).rev() {
        let fewer = [&given_up[..place], &given_up[place + 1..]].concat();
        let faster = without(parts, &fewer, &[])?.0;
        if can_fit(&faster) {
            (texts, given_up) = (faster, fewer);
        }
    }
    let layouts = [Layout::Readable, Layout::Compact, Layout::Minified, Layout::Bare];
    let layout = layouts
        .into_iter()
        .find(|&layout| fits(&whole(&texts, layout), limit))
        .unwrap_or(Layout::Bare);
    let mut losses = Vec::from_iter(
        (layout > Layout::Readable).then(|| "has lost its docs and layout".to_owned()),
    );
    let names = Vec::from_iter(given_up.iter().map(|feature| feature.name.as_str()));
    losses.extend((!names.is_empty()).then(|| format!("is slower without {}", names.join(", "))));
    if !losses.is_empty() {
        note(&format!(
            "to leave 8 KB for your code on {}, the snippet {}",
            judge.name,
            losses.join(", and ")
        ));
    }
    Ok(whole(&texts, layout))
}

/// The parts' texts without some features, and those of the `spare` ones that they then reach.
fn without(
    parts: &[Part],
    given_up: &[Feature],
    spare: &[Feature],
) -> Result<(Vec<String>, Vec<Feature>)> {
    let (mut texts, mut is_reached) = (Vec::new(), vec![false; spare.len()]);
    for part in parts {
        let library = migrated(part.library.without(given_up)?);
        let wanted = library.same(&part.wanted);
        let reach = Press::new(&library).contents(&wanted)?.reach;
        for (is_reached, feature) in is_reached.iter_mut().zip(spare) {
            *is_reached |= reach.has_switch_of(&library.program, feature);
        }
        texts.push(checked_snippets(&library, &[wanted]).remove(0)?);
    }
    let reached = spare.iter().zip(is_reached).filter(|it| it.1).map(|it| it.0.clone());
    Ok((texts, reached.collect()))
}
