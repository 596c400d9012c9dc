//! Edits that tokens alone call for: docs, lints, decided `cfg`s, `$crate` and `pub(crate)`.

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

    fn walk(&mut self, tokens: &Tokens, within: Within) {
        let is_library = self.program.files[self.file].krate != SOLUTION;
        let mut exported = false;
        for (i, token) in tokens.0.iter().enumerate() {
            let back = |count: usize| i.wrapping_sub(count);
            match token {
                TokenTree::Ident(word)
                    if is_library && word == "crate" && tokens.punct(back(1), '$') =>
                {
                    self.edits.push(Edit::new(self.site(token), self.root_path));
                }
                TokenTree::Group(group) => {
                    let inner = Tokens::new(group.stream());
                    let pound = if tokens.punct(back(1), '!') { back(2) } else { back(1) };
                    if group.delimiter() == Delimiter::Bracket && tokens.punct(pound, '#') {
                        exported |= inner.anywhere(&|tokens, i| tokens.word(i, "macro_export"));
                        self.attribute(self.site(&tokens.0[pound]), group, &inner, within);
                    } else if tokens.word(back(2), "cfg") && tokens.punct(back(1), '!') {
                        self.decide(&inner);
                    } else if within != Within::Code
                        && group.delimiter() == Delimiter::Parenthesis
                        && tokens.word(back(1), "cfg")
                        && !tokens.punct(back(2), '.')
                    {
                        // A macro will put it into an attribute.
                        self.decide(&inner);
                    } else if tokens.word(back(1), "pub")
                        && is_library
                        && within != Within::ExportedMacro
                    {
                        self.narrow_visibility(&inner);
                    } else if tokens.macro_definition(back(3)).is_some()
                        && std::mem::take(&mut exported)
                    {
                        self.walk(&inner, Within::ExportedMacro);
                    } else {
                        let is_macro = tokens
                            .macro_definition(back(3))
                            .or(tokens.macro_call(back(2)))
                            .is_some();
                        self.walk(
                            &inner,
                            if is_macro && within == Within::Code { Within::Macro } else { within },
                        );
                    }
                }
                _ => {}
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

    fn attribute(&mut self, pound: Site, brackets: &Group, inner: &Tokens, within: Within) {
        let is_doc_comment = self.program.text(pound).starts_with('/');
        if self.is_snippet && self.program.text(pound).starts_with("///") {
            return;
        }
        let removable = match within {
            Within::Code => self.is_needless(inner),
            Within::Macro | Within::ExportedMacro => {
                let is_alias =
                    inner.word(0, "doc") && inner.any_group(1).is_some_and(is_alias_list);
                (is_doc_comment || is_alias) && !self.program.notes.docs_may_be_input
            }
        };
        if removable && self.file != SOLUTION_FILE {
            let whole = pound.to(Site::new(self.file, brackets.span()));
            return self.edits.push(Edit::new(self.program.with_space_after(whole), ""));
        }
        let reads_file = inner.word(0, "doc") && inner.word(2, "include_str");
        if reads_file
            && self.file != SOLUTION_FILE
            && !inner.anywhere(&|tokens, i| tokens.punct(i, '$'))
        {
            // A macro may count on the attribute, but the file is not in the bundle.
            return self
                .edits
                .push(Edit::new(Site::new(self.file, brackets.span()), "[doc = \"\"]"));
        }
        self.decide_within(inner);
    }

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

/// Whether it is `(alias…)`, with none of a macro's variables.
fn is_alias_list(list: &Group) -> bool {
    let list = Tokens::new(list.stream());
    list.word(0, "alias") && !list.anywhere(&|tokens, i| tokens.punct(i, '$'))
}
