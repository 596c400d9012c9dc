//! What a snippet keeps of the docs. Judges and clipboards mangle other text, so it is ASCII.

use proc_macro2::Delimiter;

use crate::model::{Edit, FileId, Program, Site};
use crate::syntax::tokens::Tokens;

const SPELLINGS: [(&str, &str); 29] = [
    ("\\[", "["),
    ("\\]", "]"),
    ("[`", "`"),
    ("`]", "`"),
    ("−", "-"),
    ("–", "-"),
    ("·", "*"),
    ("≡", "="),
    ("≤", "<="),
    ("≥", ">="),
    ("≠", "!="),
    ("±", "+-"),
    ("²", "^2"),
    ("³", "^3"),
    ("√", "sqrt "),
    ("Π", "product of"),
    ("∛", "cbrt "),
    ("→", "->"),
    ("…", "..."),
    ("⌊", "floor("),
    ("⌋", ")"),
    ("Σ", "sum "),
    ("φ", "phi"),
    ("μ", "mu"),
    ("λ", "lambda"),
    ("π", "pi"),
    ("é", "e"),
    ("ö", "o"),
    ("ü", "u"),
];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    Summary,
    /// All but the examples.
    Whole,
}

pub(super) fn add_doc_edits(
    program: &Program,
    file: FileId,
    tokens: &Tokens,
    detail: Detail,
    edits: &mut Vec<Edit>,
) {
    let site = |i: usize| Site::new(file, tokens.0[i].span());
    let is_doc = |i: usize| {
        tokens.group(i + 1, Delimiter::Bracket).is_some()
            && program.text(site(i)).starts_with("///")
    };
    let mut i = 0;
    while i < tokens.0.len() {
        let count = (i..).step_by(2).take_while(|&at| is_doc(at)).count();
        let next = i + 2 * count;
        if count > 0 && next < tokens.0.len() {
            let run = site(i).to(site(next).before());
            edits.push(Edit::new(run, shortened(program.text(run), detail)));
        }
        if let Some(group) = tokens.any_group(next) {
            add_doc_edits(program, file, &Tokens::new(group.stream()), detail, edits);
        }
        i = next + 1;
    }
}

/// `run` ends with the indentation of the item that it documents.
fn shortened(run: &str, detail: Detail) -> String {
    let (docs, indentation) = run.rsplit_once('\n').unwrap_or((run, ""));
    let ends_it = |line: &&str| match detail {
        Detail::Whole => line.trim().starts_with("/// # Example"),
        Detail::Summary => line.trim() == "///",
    };
    let mut lines: Vec<&str> = docs.lines().take_while(|line| !ends_it(line)).collect();
    lines.pop_if(|line| line.trim() == "///");
    if lines.is_empty() {
        return String::new();
    }
    let text = format!("{}\n{indentation}", lines.join("\n"));
    SPELLINGS.iter().fold(text, |text, (sign, ascii)| text.replace(sign, ascii))
}
