//! Edits that do the work of the known procedural attributes, each within a line.

use proc_macro2::{Delimiter, Group};
use syn::spanned::Spanned;
use syn::visit::Visit;

use super::Plan;
use crate::model::{Attribute, FileId, Meaning, Site};
use crate::syntax::tokens::Tokens;

/// Each printing macro, with the one that writes the same to a buffer.
const PRINTERS: [(&str, &str); 2] = [("print", "write"), ("println", "writeln")];

const BUFFER: [&str; 2] = [
    "let __stdout = ::std::io::stdout();",
    "let mut __buffer = ::std::io::BufWriter::new(__stdout.lock());",
];

/// The body is a statement, so that the temporaries of its last expression go before the flush.
const FLUSHING: &str = "#[allow(unused_braces, unused_variables)] let __result = $body; \
    #[allow(unreachable_code)] { ::std::io::Write::flush(&mut __buffer).unwrap(); __result }";

impl Plan<'_> {
    pub(super) fn replace_known_attributes(&mut self) {
        let program = self.program;
        for (attribute, meaning) in &self.reach.known_attributes {
            self.edit(attribute.removal.site, &attribute.removal.text);
            let function = program.nodes[attribute.owner].site;
            let tokens = Tokens::new(program.files[function.file].tokens.clone());
            if *meaning != Meaning::Marker
                && let Some(body) = group_ending_at(&tokens, function.end)
            {
                self.buffer_output(attribute, *meaning, function.file, &body);
            }
        }
    }

    fn buffer_output(
        &mut self,
        attribute: &Attribute,
        meaning: Meaning,
        file: FileId,
        body: &Group,
    ) {
        let prefix = if meaning == Meaning::BufferedCalls { "__" } else { "" };
        let mut buffered = Vec::from(BUFFER.map(String::from));
        let mut plain = Vec::new();
        for (name, writer) in PRINTERS {
            let writing = format!(
                "{{ use ::std::io::Write as _; ::std::{writer}!(__buffer, $($tokens)*).unwrap(); }}"
            );
            buffered.push(printing_macro(&format!("{prefix}{name}"), &writing));
            if meaning == Meaning::BufferedCalls {
                let printing = format!("::std::{name}!($($tokens)*)");
                plain.push(printing_macro(&format!("{prefix}{name}"), &printing));
            }
        }
        buffered
            .push(format!("macro_rules! __fastout {{ ($body:block) => {{{{ {FLUSHING} }}}} }}"));
        plain.push("macro_rules! __fastout { ($body:block) => { $body } }".into());
        let statements = match &attribute.guard {
            None => buffered.join(" "),
            Some(guard) => guarded(&buffered, guard) + &guarded(&plain, &format!("not({guard})")),
        };
        let start = Site::new(file, last_of_opening(body)).after();
        let opening = format!(" {statements} __fastout!({{");
        let end = Site::new(file, body.span_close());
        self.edit(start, opening.replace('\n', " "));
        self.edit(end, "}) }");
        if meaning == Meaning::BufferedCalls {
            for (span, name) in direct_prints(body) {
                self.edit(Site::new(file, span), format!("{prefix}{name}"));
            }
        }
    }
}

fn printing_macro(name: &str, expansion: &str) -> String {
    format!(
        "#[allow(unused_macros)] macro_rules! {name} {{ ($($tokens:tt)*) => {{ {expansion} }} }}"
    )
}

fn guarded(statements: &[String], predicate: &str) -> String {
    statements.iter().map(|statement| format!("#[cfg({predicate})] {statement} ")).collect()
}

/// The path and the name of each printing macro in the body's own expressions.
fn direct_prints(body: &Group) -> Vec<(proc_macro2::Span, &'static str)> {
    let function = syn::parse2::<syn::ItemFn>(quote::quote!(fn f() #body));
    let mut prints = DirectPrints(Vec::new());
    function.iter().for_each(|function| prints.visit_block(&function.block));
    prints.0
}

struct DirectPrints(Vec<(proc_macro2::Span, &'static str)>);

impl Visit<'_> for DirectPrints {
    fn visit_item(&mut self, _: &syn::Item) {}

    /// The real attribute does not look into what is called.
    fn visit_expr_call(&mut self, call: &syn::ExprCall) {
        call.args.iter().for_each(|argument| self.visit_expr(argument));
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let segments: Vec<String> =
            call.path.segments.iter().map(|s| s.ident.to_string()).collect();
        for (name, _) in PRINTERS {
            if segments == [name] || segments == ["std", name] {
                self.0.push((call.path.span(), name));
            }
        }
    }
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
