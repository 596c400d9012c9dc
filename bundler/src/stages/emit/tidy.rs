//! Edits that a file's tokens call for, whatever is reached.
//!
//! A crate's code becomes a module of the bundle. So the attributes that only a crate can have are
//! dropped, with the docs; `cfg`s of features are decided, as the judge has no Cargo to decide them;
//! and `$crate` and `pub(crate)` are pointed at that module.

use proc_macro2::{Delimiter, Group, TokenTree};

use crate::model::{Edit, FileId, Program, SOLUTION, SOLUTION_FILE, Site};
use crate::syntax::cfg;
use crate::syntax::tokens::{Tokens, listed};

/// Attributes that do nothing, or harm, in a module of a bundle.
const DROPPED: &str = "crate_name crate_type deny doc feature forbid no_main no_std recursion_limit \
    type_length_limit warn";

#[derive(Clone, Copy, PartialEq)]
enum Within {
    Code,
    /// A macro's arguments or rules, where attributes may be matched on.
    Macro,
    /// Rules that may expand in another crate.
    ExportedMacro,
}

/// What a pair of brackets holds.
enum Role {
    /// With the index of its `#`.
    Attribute {
        pound: usize,
    },
    /// That of a `cfg!`, or of a `cfg` that a macro will put into an attribute.
    Predicate,
    /// What follows `pub`.
    Visibility,
    MacroRules,
    MacroArguments,
    Other,
}

struct Tidy<'a> {
    program: &'a Program,
    file: FileId,
    root_path: &'a str,
    is_snippet: bool,
    edits: Vec<Edit>,
}

/// `root_path` is the path of the file's crate in the bundle.
pub fn edits(program: &Program, file: FileId, root_path: &str, is_snippet: bool) -> Vec<Edit> {
    let mut tidy = Tidy { program, file, root_path, is_snippet, edits: Vec::new() };
    tidy.walk(&Tokens::new(program.files[file].tokens.clone()), Within::Code);
    tidy.edits
}

impl Tidy<'_> {
    fn site(&self, token: &TokenTree) -> Site {
        Site::new(self.file, token.span())
    }

    fn is_library(&self) -> bool {
        self.program.files[self.file].krate != SOLUTION
    }

    fn walk(&mut self, tokens: &Tokens, within: Within) {
        let mut next_macro_is_exported = false;
        for (i, token) in tokens.0.iter().enumerate() {
            if self.is_library() && tokens.word(i, "crate") && tokens.punct(i.wrapping_sub(1), '$')
            {
                self.edits.push(Edit::new(self.site(token), self.root_path));
            }
            let Some(group) = tokens.any_group(i) else { continue };
            let inner = Tokens::new(group.stream());
            match role_of(tokens, i, within) {
                Role::Attribute { pound } => {
                    next_macro_is_exported |=
                        inner.anywhere(&|tokens, i| tokens.word(i, "macro_export"));
                    self.attribute(self.site(&tokens.0[pound]), group, &inner, within);
                }
                Role::Predicate => self.decide(&inner),
                Role::Visibility if self.is_library() => self.narrow_visibility(&inner),
                Role::MacroRules if next_macro_is_exported => {
                    next_macro_is_exported = false;
                    self.walk(&inner, Within::ExportedMacro);
                }
                Role::MacroRules | Role::MacroArguments if within == Within::Code => {
                    self.walk(&inner, Within::Macro)
                }
                _ => self.walk(&inner, within),
            }
        }
    }

    /// `pub(crate)` would now let the solution's globs and method calls see the item.
    fn narrow_visibility(&mut self, inner: &Tokens) {
        if self.is_snippet && (inner.word(0, "crate") || inner.word(0, "in")) {
            // Where a snippet will stand is not known, so no path can lead into it.
            let [first, last] = [0, inner.0.len() - 1].map(|i| self.site(&inner.0[i]));
            self.edits.push(Edit::new(first.to(last), "crate"));
        } else if inner.word(0, "crate") && inner.0.len() == 1 {
            self.edits.push(Edit::new(self.site(&inner.0[0]), format!("in {}", self.root_path)));
        } else if inner.word(0, "in") && inner.word(1, "crate") {
            self.edits.push(Edit::new(self.site(&inner.0[1]), self.root_path));
        } else {
            self.walk(inner, Within::Macro);
        }
    }

    /// `meta` is what stands in the `brackets`. The solution's own attributes all stay.
    fn attribute(&mut self, pound: Site, brackets: &Group, meta: &Tokens, within: Within) {
        let brackets = Site::new(self.file, brackets.span());
        let may_change = self.file != SOLUTION_FILE;
        if self.is_snippet && self.program.text(pound).starts_with("///") {
            // `comments` shortens these.
        } else if may_change && self.is_removable(pound, meta, within) {
            self.edits.push(Edit::new(self.program.with_space_after(pound.to(brackets)), ""));
        } else if may_change && is_doc_from_file(meta) {
            // A macro may count on the attribute, but the file is not in the bundle.
            self.edits.push(Edit::new(brackets, "[doc = \"\"]"));
        } else {
            self.decide_within(meta);
        }
    }

    /// In a macro only docs can go, and only if no macro looks at them.
    fn is_removable(&self, pound: Site, meta: &Tokens, within: Within) -> bool {
        if within == Within::Code {
            return self.is_needless(meta);
        }
        let is_doc_comment = self.program.text(pound).starts_with('/');
        let is_alias = meta.word(0, "doc") && meta.any_group(1).is_some_and(is_alias_list);
        (is_doc_comment || is_alias) && !self.program.notes.docs_may_be_input
    }

    /// Whether it is one of `DROPPED`, a `cfg` that holds, or a `cfg_attr` that adds nothing.
    fn is_needless(&self, meta: &Tokens) -> bool {
        let name = meta.ident(0).map(ToString::to_string).unwrap_or_default();
        let Some(list) = meta.any_group(1).filter(|_| name == "cfg" || name == "cfg_attr") else {
            return listed(DROPPED, &name);
        };
        let list = Tokens::new(list.stream());
        let mut parts = list.split_at_commas();
        let value = parts.next().and_then(|predicate| self.evaluate(&predicate).value);
        match name.as_str() {
            "cfg" => value == Some(true),
            _ => value == Some(false) || parts.all(|part| self.is_needless(&part)),
        }
    }

    /// Decides the predicates in an attribute, those in the attributes of a `cfg_attr` too.
    fn decide_within(&mut self, meta: &Tokens) {
        let Some(list) =
            meta.any_group(1).filter(|_| meta.word(0, "cfg") || meta.word(0, "cfg_attr"))
        else {
            return self.walk(meta, Within::Macro);
        };
        let list = Tokens::new(list.stream());
        let mut parts = list.split_at_commas();
        parts.next().into_iter().for_each(|predicate| self.decide(&predicate));
        parts.for_each(|part| self.decide_within(&part));
    }

    fn evaluate(&self, predicate: &Tokens) -> cfg::Evaluation {
        cfg::evaluate(predicate, &self.program.crates[self.program.files[self.file].krate].features)
    }

    /// An option that is off is off at the judge too, so the solution's line can stay.
    fn decide(&mut self, predicate: &Tokens) {
        for (first, last, value) in self.evaluate(predicate).decided {
            if value || self.file != SOLUTION_FILE {
                let site = Site::new(self.file, first).to(Site::new(self.file, last));
                self.edits.push(Edit::new(site, cfg::constant(value)));
            }
        }
    }
}

/// Of the group at `i`, by the tokens before it.
fn role_of(tokens: &Tokens, i: usize, within: Within) -> Role {
    let back = |count: usize| i.wrapping_sub(count);
    let follows_bang = tokens.punct(back(1), '!');
    let pound = if follows_bang { back(2) } else { back(1) };
    let is_cfg_in_macro = within != Within::Code
        && tokens.group(i, Delimiter::Parenthesis).is_some()
        && tokens.word(back(1), "cfg")
        && !tokens.punct(back(2), '.');
    if tokens.group(i, Delimiter::Bracket).is_some() && tokens.punct(pound, '#') {
        Role::Attribute { pound }
    } else if (follows_bang && tokens.word(back(2), "cfg")) || is_cfg_in_macro {
        Role::Predicate
    } else if tokens.word(back(1), "pub") && within != Within::ExportedMacro {
        Role::Visibility
    } else if tokens.macro_definition(back(3)).is_some() {
        Role::MacroRules
    } else if tokens.macro_call(back(2)).is_some() {
        Role::MacroArguments
    } else {
        Role::Other
    }
}

/// Whether it is `doc = include_str!(…)`, with none of a macro's variables.
fn is_doc_from_file(meta: &Tokens) -> bool {
    meta.word(0, "doc")
        && meta.word(2, "include_str")
        && !meta.anywhere(&|tokens, i| tokens.punct(i, '$'))
}

/// Whether it is `(alias…)`, with none of a macro's variables.
fn is_alias_list(list: &Group) -> bool {
    let list = Tokens::new(list.stream());
    list.word(0, "alias") && !list.anywhere(&|tokens, i| tokens.punct(i, '$'))
}
