//! Small questions about token trees.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

/// Words that cannot start a path.
const KEYWORDS: &str = "as async await break const continue dyn else enum extern false fn for if \
    impl in let loop match mod move mut pub ref return static struct trait true type unsafe use \
    where while _";

/// The standard macros whose arguments are expressions.
pub const EXPRESSION_MACROS: &str = "assert assert_eq assert_ne dbg debug_assert debug_assert_eq \
    debug_assert_ne eprint eprintln format format_args panic print println todo unimplemented \
    unreachable vec write writeln";

pub fn listed(list: &str, word: &str) -> bool {
    list.split_ascii_whitespace().any(|entry| entry == word)
}

pub fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
}

pub fn is_keyword(word: &str) -> bool {
    listed(KEYWORDS, word)
}

/// Indexing that is false or `None` past either end; `i.wrapping_sub(1)` is the token before `i`.
pub struct Tokens(pub Vec<TokenTree>);

impl Tokens {
    pub fn new(stream: TokenStream) -> Self {
        Self(stream.into_iter().collect())
    }

    pub fn punct(&self, i: usize, wanted: char) -> bool {
        matches!(self.0.get(i), Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
    }

    /// Whether `operator` starts at `i`, written without spaces.
    pub fn operator(&self, i: usize, operator: &str) -> bool {
        operator.chars().enumerate().all(|(offset, wanted)| {
            match self.0.get(i.wrapping_add(offset)) {
                Some(TokenTree::Punct(punct)) if punct.as_char() == wanted => {
                    offset + 1 == operator.len() || punct.spacing() == Spacing::Joint
                }
                _ => false,
            }
        })
    }

    pub fn word(&self, i: usize, wanted: &str) -> bool {
        self.ident(i).is_some_and(|ident| ident == wanted)
    }

    pub fn ident(&self, i: usize) -> Option<&proc_macro2::Ident> {
        match self.0.get(i) {
            Some(TokenTree::Ident(ident)) => Some(ident),
            _ => None,
        }
    }

    pub fn any_group(&self, i: usize) -> Option<&Group> {
        match self.0.get(i) {
            Some(TokenTree::Group(group)) => Some(group),
            _ => None,
        }
    }

    pub fn group(&self, i: usize, delimiter: Delimiter) -> Option<&Group> {
        self.any_group(i).filter(|group| group.delimiter() == delimiter)
    }

    /// The arguments, if `name ! (…)` starts at `i`.
    pub fn macro_call(&self, i: usize) -> Option<&Group> {
        let arguments =
            self.any_group(i.wrapping_add(2)).filter(|_| self.punct(i.wrapping_add(1), '!'))?;
        (!is_keyword(&self.ident(i)?.to_string())).then_some(arguments)
    }

    /// The rules, if `macro_rules ! name {…}` starts at `i`.
    pub fn macro_definition(&self, i: usize) -> Option<&Group> {
        self.any_group(i.wrapping_add(3))
            .filter(|_| self.word(i, "macro_rules") && self.punct(i.wrapping_add(1), '!'))
    }

    pub fn split_at_commas(&self) -> impl Iterator<Item = Self> {
        let is_comma =
            |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == ',');
        self.0.split(is_comma).filter(|part| !part.is_empty()).map(|part| Self(part.to_vec()))
    }

    pub fn stream(&self) -> TokenStream {
        self.0.iter().cloned().collect()
    }

    /// Whether `test` holds at any position, at any depth.
    pub fn anywhere(&self, test: &impl Fn(&Self, usize) -> bool) -> bool {
        (0..self.0.len()).any(|i| {
            test(self, i) || self.any_group(i).is_some_and(|g| Self::new(g.stream()).anywhere(test))
        })
    }
}
