//! What leads to each module of the library, so that the bundler need parse only a few of them.
//! `support/embedded.rs` describes the fields.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{ImplItem, Item, ItemMod, TraitItem, UseTree, Visibility};

type Names = BTreeSet<String>;

pub struct Module {
    name: String,
    words: Names,
    is_behind_prelude: bool,
    extends: Names,
    uses: Names,
    joins: BTreeSet<Names>,
}

impl Module {
    pub fn to_code(&self) -> String {
        let Self { name, words, is_behind_prelude, extends, uses, joins } = self;
        let slice = |names: &Names| format!("&{:?}", Vec::from_iter(names));
        let (words, extends, uses) = (slice(words), slice(extends), slice(uses));
        let joins = Vec::from_iter(joins.iter().map(slice)).join(", ");
        format!(
            "Module {{ name: {name:?}, words: {words}, is_behind_prelude: {is_behind_prelude}, \
             extends: {extends}, uses: {uses}, joins: &[{joins}] }}"
        )
    }
}

/// Of the library whose `lib.rs` is in `folder`.
pub fn modules(folder: &Path) -> Result<Vec<Module>, Box<dyn Error>> {
    let root = syn::parse_file(&fs::read_to_string(folder.join("lib.rs"))?)?;
    let declarations = root.items.iter().filter_map(|item| match item {
        Item::Mod(declaration) => Some(declaration),
        _ => None,
    });
    let (files, inline): (Vec<&ItemMod>, Vec<&ItemMod>) =
        declarations.partition(|it| it.semi.is_some());
    let in_root = imports(&root.items);
    let in_prelude = imports(inline.iter().flat_map(|it| &it.content).flat_map(|body| &body.1));
    let mut modules = Vec::new();
    for declaration in files {
        let name = declaration.ident.to_string();
        let path = path_of(declaration).ok_or(format!("module `{name}` has no #[path]"))?;
        let text = fs::read_to_string(folder.join(path))?;
        let file = syn::parse_file(&text)?;
        let exports = in_root.iter().chain(&in_prelude).filter(|(_, module)| **module == name);
        let mut words: Names = exports.map(|(item, _)| item.clone()).collect();
        let mut extends = Names::new();
        if matches!(declaration.vis, Visibility::Public(_)) {
            words.insert(name.clone());
        } else if words.is_empty() {
            extends = extended_modules(&file.items);
        }
        if !matches!(declaration.vis, Visibility::Public(_)) {
            words.extend(file.items.iter().flat_map(callable_members));
        }
        modules.push(Module {
            words,
            is_behind_prelude: in_prelude.values().any(|module| *module == name),
            extends,
            uses: siblings(file.to_token_stream()).into_iter().chain(needs(&text)).collect(),
            joins: joins(&file.items),
            name,
        });
    }
    Ok(modules)
}

fn path_of(declaration: &ItemMod) -> Option<String> {
    let attribute = declaration.attrs.iter().find(|attribute| attribute.path().is_ident("path"))?;
    let value = attribute.meta.require_name_value().ok()?.value.to_token_stream();
    syn::parse2::<syn::LitStr>(value).ok().map(|path| path.value())
}

/// For each name in a `use self::module::…` or `use super::module::…`, that module.
fn imports<'a>(items: impl IntoIterator<Item = &'a Item>) -> BTreeMap<String, String> {
    let mut found = BTreeMap::new();
    for item in items {
        if let Item::Use(import) = item
            && let UseTree::Path(first) = &import.tree
            && let UseTree::Path(module) = &*first.tree
            && (first.ident == "self" || first.ident == "super")
        {
            let names = words(module.tree.to_token_stream());
            found.extend(names.into_iter().map(|name| (name, module.ident.to_string())));
        }
    }
    found
}

/// The public methods of an impl, or those of a public trait.
fn callable_members(item: &Item) -> Vec<String> {
    let is_public = |visibility: &Visibility| matches!(visibility, Visibility::Public(_));
    let of_impl = |member: &ImplItem| match member {
        ImplItem::Fn(method) if is_public(&method.vis) => Some(method.sig.ident.to_string()),
        _ => None,
    };
    let of_trait = |member: &TraitItem| match member {
        TraitItem::Fn(method) => Some(method.sig.ident.to_string()),
        _ => None,
    };
    match item {
        Item::Impl(block) => block.items.iter().filter_map(of_impl).collect(),
        Item::Trait(block) if is_public(&block.vis) => {
            block.items.iter().filter_map(of_trait).collect()
        }
        Item::Macro(rules) => pub_fn_names(rules.mac.tokens.clone()),
        _ => Vec::new(),
    }
}

/// The siblings to whose types the items add methods.
fn extended_modules(items: &[Item]) -> Names {
    let imported = imports(items);
    let types = items.iter().filter_map(|item| match item {
        Item::Impl(block) if block.trait_.is_none() => Some(block.self_ty.to_token_stream()),
        _ => None,
    });
    types.flat_map(words).filter_map(|name| imported.get(&name).cloned()).collect()
}

/// Each list of tokens within `stream`, itself too.
fn token_lists(stream: TokenStream) -> Vec<Vec<TokenTree>> {
    let tokens = Vec::from_iter(stream);
    let inner = tokens.iter().flat_map(|token| match token {
        TokenTree::Group(group) => token_lists(group.stream()),
        _ => Vec::new(),
    });
    inner.chain([tokens.clone()]).collect()
}

fn words(stream: TokenStream) -> Names {
    let tokens = token_lists(stream).into_iter().flatten();
    tokens
        .filter(|token| matches!(token, TokenTree::Ident(_)))
        .map(|word| word.to_string())
        .collect()
}

/// The words that follow the tokens `before`, at any depth.
fn words_after(before: &[&str], stream: TokenStream) -> Vec<String> {
    let mut found = Vec::new();
    for tokens in token_lists(stream) {
        for run in tokens.windows(before.len() + 1) {
            let is_match = run.iter().zip(before).all(|(token, text)| match token {
                TokenTree::Group(_) => false,
                _ => token.to_string() == *text,
            });
            if let (true, Some(TokenTree::Ident(word))) = (is_match, run.last()) {
                found.push(word.to_string());
            }
        }
    }
    found
}

/// A macro's rules are not parsed, so this and the next look at tokens.
fn pub_fn_names(rules: TokenStream) -> Vec<String> {
    words_after(&["pub", "fn"], rules)
}

fn siblings(file: TokenStream) -> Names {
    words_after(&["super", ":", ":"], file).into_iter().collect()
}

/// The siblings that the file's header lists, among which are those whose impls it uses with no path.
fn needs(text: &str) -> Vec<String> {
    let header = text.lines().take_while(|line| line.starts_with("//!"));
    let list: String = header.skip_while(|line| !line.contains("Needs: ")).collect();
    list.split('`').skip(1).step_by(2).map(String::from).collect()
}

/// For each impl of a trait that names nothing of its own file, the modules that its header names.
fn joins(items: &[Item]) -> BTreeSet<Names> {
    let imported = imports(items);
    let own = Names::from_iter(items.iter().filter_map(|item| match item {
        Item::Struct(item) => Some(item.ident.to_string()),
        Item::Enum(item) => Some(item.ident.to_string()),
        Item::Trait(item) => Some(item.ident.to_string()),
        _ => None,
    }));
    let headers =
        items.iter().flat_map(trait_impl_headers).filter(|header| header.is_disjoint(&own));
    let modules =
        |header: Names| header.iter().filter_map(|name| imported.get(name).cloned()).collect();
    headers.map(modules).filter(|modules: &Names| !modules.is_empty()).collect()
}

/// The words of each, whether the item is one or its rules hold some.
fn trait_impl_headers(item: &Item) -> Vec<Names> {
    let is_body = |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
    let candidates: Vec<Names> = match item {
        Item::Impl(block) => {
            let header = syn::ItemImpl { items: Vec::new(), ..block.clone() };
            vec![words(header.to_token_stream())]
        }
        Item::Macro(rules) => {
            let lists = token_lists(rules.mac.tokens.clone());
            let pieces = lists.iter().flat_map(|tokens| tokens.split(is_body));
            pieces.map(|piece| words(piece.iter().cloned().collect())).collect()
        }
        _ => Vec::new(),
    };
    candidates.into_iter().filter(|words| words.contains("impl") && words.contains("for")).collect()
}
