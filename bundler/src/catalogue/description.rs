//! What an item's source says of it. This reads tokens, as a method may stand in a macro's rules.

use proc_macro2::{Delimiter, Group, TokenTree};

use crate::model::{Kind, NodeId, Program};
use crate::syntax::tokens::{Tokens, words_of};

#[derive(Default)]
pub struct Description {
    pub signature: String,
    /// Markdown.
    pub docs: String,
    /// Its `#[doc(alias)]`es.
    pub aliases: Vec<String>,
    pub is_hidden: bool,
    /// Its public fields or its variants, as a list in braces; else empty.
    pub parts: String,
    /// The words of its signature, bounds, public fields and variants.
    pub interface: Vec<String>,
}

impl Description {
    pub fn of(program: &Program, node: NodeId) -> Self {
        let written = program.macros.member_texts.get(&node).unwrap_or(&node);
        let source = program.text(program.nodes[*written].site);
        let tokens = Tokens::new(source.parse().unwrap_or_default());
        let mut description = Self::default();
        let mut start = 0;
        while let Some(attribute) = tokens.group(start + 1, Delimiter::Bracket) {
            description.add_attribute(&Tokens::new(attribute.stream()));
            start += 2;
        }
        let item = Tokens(tokens.0[start..].to_vec());
        let node = &program.nodes[node];
        if !(0..item.0.len()).any(|i| item.word(i, &node.name)) {
            // This is the text of the macro call that made it.
            let signature = format!("{} {}", keyword_of(&node.kind), node.name);
            return Self { signature, ..Self::default() };
        }
        description.signature = signature(source, &item, &node.kind);
        description.parts = parts(source, &item, &node.kind).unwrap_or_default();
        description.interface = interface(&item, &node.kind);
        description
    }

    fn add_attribute(&mut self, attribute: &Tokens) {
        let text_of = |token: &TokenTree| {
            syn::parse2::<syn::LitStr>(token.clone().into()).ok().map(|text| text.value())
        };
        if !attribute.word(0, "doc") {
            return;
        }
        if let Some(text) = attribute.0.get(2).and_then(text_of) {
            for line in text.split('\n') {
                self.docs.extend([line.strip_prefix(' ').unwrap_or(line), "\n"]);
            }
        }
        let Some(list) = attribute.any_group(1).map(|list| Tokens::new(list.stream())) else {
            return;
        };
        for part in list.split_at_commas() {
            self.is_hidden |= part.word(0, "hidden");
            if part.word(0, "alias") {
                let names = part.any_group(1).map_or(part.stream(), |names| names.stream());
                self.aliases.extend(names.into_iter().filter_map(|name| text_of(&name)));
            }
        }
    }

    /// The code of the docs' first fenced block.
    pub fn example(&self) -> Option<&str> {
        Some(self.docs.split("```").nth(1)?.split_once('\n')?.1)
    }

    /// The first paragraph of the docs, as plain text on one line.
    pub fn summary(&self) -> String {
        let lines = self.docs.trim_start().lines().take_while(|line| !line.trim().is_empty());
        let words: Vec<&str> = lines.flat_map(str::split_whitespace).collect();
        words.join(" ").replace("[`", "").replace("`]", "").replace(['`', '\\'], "")
    }
}

fn keyword_of(kind: &Kind) -> &'static str {
    match kind {
        Kind::Struct => "struct",
        Kind::Enum(_) => "enum",
        Kind::Alias(_) => "type",
        Kind::Trait => "trait",
        Kind::Constant => "const",
        Kind::Macro(_) => "macro_rules!",
        _ => "fn",
    }
}

/// Without `pub`, a body, private fields or a `where` clause, and on one line.
fn signature(source: &str, item: &Tokens, kind: &Kind) -> String {
    let start = match item.word(0, "pub") {
        true => 1 + usize::from(item.any_group(1).is_some()),
        false => 0,
    };
    let ends_at = |i: usize| {
        let is_left_out = match kind {
            Kind::Constant => item.punct(i, '='),
            Kind::Macro(_) => item.any_group(i).is_some(),
            Kind::Struct => item.any_group(i).is_some_and(|fields| !has_public_field(fields)),
            _ => false,
        };
        let is_body = item.group(i, Delimiter::Brace).is_some() || item.punct(i, ';');
        is_left_out || is_body || item.word(i, "where")
    };
    let end = (start + 1..item.0.len()).find(|&i| ends_at(i)).unwrap_or(item.0.len());
    let range = |i: usize| item.0[i].span().byte_range();
    on_one_line(&source[range(start).start..range(end - 1).end])
}

fn on_one_line(code: &str) -> String {
    let code = code.lines().map(|line| line.split_once("//").map_or(line, |(code, _)| code));
    let words: Vec<&str> = code.flat_map(str::split_whitespace).collect();
    let tidyings = [("( ", "("), (", )", ")"), ("(mut ", "("), (", mut ", ", ")];
    tidyings.iter().fold(words.join(" "), |text, (old, new)| text.replace(old, new))
}

/// Without their docs and attributes. Private fields are `..`.
fn parts(source: &str, item: &Tokens, kind: &Kind) -> Option<String> {
    let body = Tokens::new(item.group(item.0.len() - 1, Delimiter::Brace)?.stream());
    let is_shown = |line: &String| matches!(kind, Kind::Enum(_)) || line.starts_with("pub ");
    let (mut all, mut depth, mut i) = (vec![String::new()], 0, 0);
    while let Some(token) = body.0.get(i).filter(|_| matches!(kind, Kind::Struct | Kind::Enum(_))) {
        let range = token.span().byte_range();
        depth += i32::from(body.punct(i, '<'))
            - i32::from(body.punct(i, '>') && !body.punct(i.wrapping_sub(1), '-'));
        if body.punct(i, '#') {
            i += 1;
        } else if body.punct(i, ',') && depth <= 0 {
            all.push(String::new());
        } else {
            let part = all.last_mut()?;
            let has_gap = !part.is_empty() && source[..range.start].ends_with(char::is_whitespace);
            part.extend([if has_gap { " " } else { "" }, &on_one_line(&source[range])]);
        }
        i += 1;
    }
    all.retain(|part| !part.is_empty());
    let mut shown = Vec::from_iter(
        all.iter().filter(|it| is_shown(it)).map(|it| it.trim_start_matches("pub ")),
    );
    shown.first()?;
    shown.extend((shown.len() < all.len()).then_some(".."));
    Some(format!(" {{ {} }}", shown.join(", ")))
}

fn has_public_field(fields: &Group) -> bool {
    let is_restriction = |group: &Group| {
        let inner = Tokens::new(group.stream());
        ["crate", "super", "self", "in"].iter().any(|word| inner.word(0, word))
    };
    Tokens::new(fields.stream()).anywhere(&|tokens, i| {
        tokens.word(i, "pub") && !tokens.any_group(i + 1).is_some_and(is_restriction)
    })
}

fn interface(item: &Tokens, kind: &Kind) -> Vec<String> {
    let is_private = |token: &TokenTree| match (token, kind) {
        (TokenTree::Group(fields), Kind::Struct) => !has_public_field(fields),
        (_, Kind::Enum(_) | Kind::Trait | Kind::Macro(_)) => false,
        (TokenTree::Group(body), _) => body.delimiter() == Delimiter::Brace,
        _ => false,
    };
    let public = item.0.iter().filter(|token| !is_private(token));
    let texts: Vec<String> = public.map(ToString::to_string).collect();
    texts.iter().flat_map(|text| words_of(text)).map(String::from).collect()
}
