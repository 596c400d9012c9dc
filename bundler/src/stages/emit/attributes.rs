//! Edits that do the work of the known procedural attributes, each within a line.

use proc_macro2::{Delimiter, Group};

use super::Plan;
use crate::model::{Meaning, Site};
use crate::syntax::tokens::Tokens;

/// Dropped last of the function's variables, and so flushed on every way out.
const BUFFER: &str = "let __stdout = ::std::io::stdout(); #[allow(unused_mut)] \
    let mut __buffer = ::std::io::BufWriter::new(__stdout.lock());";

impl Plan<'_> {
    pub(super) fn replace_known_attributes(&mut self) {
        let program = self.program;
        for (attribute, meaning) in &self.reach.known_attributes {
            self.edit(attribute.removal.site, &attribute.removal.text);
            let function = program.nodes[attribute.owner].site;
            let tokens = Tokens::new(program.files[function.file].tokens.clone());
            if *meaning == Meaning::BufferedOutput
                && let Some(body) = group_ending_at(&tokens, function.end)
            {
                let macros = [("print", "write"), ("println", "writeln")].map(printing_macro);
                let start = Site::new(function.file, last_of_opening(&body)).after();
                self.edit(start, format!(" {BUFFER} {}", macros.join(" ")));
            }
        }
    }
}

/// A macro that hides the standard one of its name, and writes to the buffer.
fn printing_macro((name, writer): (&str, &str)) -> String {
    format!(
        "#[allow(unused_macros)] macro_rules! {name} {{ ($($arguments:tt)*) => {{{{ \
         use ::std::io::Write as _; ::std::{writer}!(__buffer, $($arguments)*).unwrap(); }}}} }}"
    )
}

fn group_ending_at(tokens: &Tokens, end: usize) -> Option<Group> {
    let groups = (0..tokens.0.len()).filter_map(|i| tokens.any_group(i));
    let around = groups.into_iter().find(|group| group.span().byte_range().end >= end)?;
    match around.span().byte_range().end == end {
        true => Some(around.clone()),
        false => group_ending_at(&Tokens::new(around.stream()), end),
    }
}

/// The body's `{`, or else its last inner attribute.
fn last_of_opening(body: &Group) -> proc_macro2::Span {
    let tokens = Tokens::new(body.stream());
    let inner_attributes = (0..).step_by(3).map_while(|i| {
        tokens
            .group(i + 2, Delimiter::Bracket)
            .filter(|_| tokens.punct(i + 1, '!') && tokens.punct(i, '#'))
    });
    inner_attributes.last().map_or(body.span_open(), Group::span)
}
