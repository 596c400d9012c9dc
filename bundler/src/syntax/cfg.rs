//! `cfg` predicates. Features and `test` are decided here; all else is the judge's to decide.

use std::collections::BTreeSet;

use proc_macro2::{Delimiter, Span, TokenTree};
use quote::ToTokens;
use syn::{Attribute, Meta};

use super::tokens::Tokens;

pub type Features = BTreeSet<String>;

#[derive(Default)]
pub struct Evaluation {
    /// `None` if the judge decides.
    pub value: Option<bool>,
    /// The predicate with what was decided filled in.
    pub text: String,
    /// The first and last token, and the value, of each option that was decided.
    pub decided: Vec<(Span, Span, bool)>,
    pub undecided: Vec<String>,
}

pub fn constant(value: bool) -> &'static str {
    if value { "all()" } else { "any()" }
}

pub fn evaluate(predicate: &Tokens, features: &Features) -> Evaluation {
    let mut result = Evaluation::default();
    (result.value, result.text) = evaluate_into(predicate, features, &mut result);
    result
}

fn evaluate_into(
    tokens: &Tokens,
    features: &Features,
    out: &mut Evaluation,
) -> (Option<bool>, String) {
    if let Some(fragment) = tokens.group(0, Delimiter::None) {
        return evaluate_into(&Tokens::new(fragment.stream()), features, out);
    }
    let name = tokens.ident(0).map(ToString::to_string).unwrap_or_default();
    if let Some(list) = tokens.group(1, Delimiter::Parenthesis) {
        let list = Tokens::new(list.stream());
        let (values, texts): (Vec<_>, Vec<_>) =
            list.split_at_commas().map(|part| evaluate_into(&part, features, out)).unzip();
        let value = match (name.as_str(), values.as_slice()) {
            ("not", [value]) => value.map(|value| !value),
            ("all", _) if values.contains(&Some(false)) => Some(false),
            ("any", _) if values.contains(&Some(true)) => Some(true),
            ("all" | "any", _) if !values.contains(&None) => Some(name == "all"),
            _ => None,
        };
        return (value, format!("{name}({})", texts.join(", ")));
    }
    let value = match (name.as_str(), tokens.0.as_slice()) {
        ("test" | "doc" | "doctest" | "false", [_]) => Some(false),
        ("true", [_]) => Some(true),
        ("feature", [_, _, feature]) => syn::parse2::<syn::LitStr>(feature.to_token_stream())
            .ok()
            .map(|feature| features.contains(&feature.value())),
        _ => None,
    };
    match (value, tokens.0.first(), tokens.0.last()) {
        (Some(value), Some(first), Some(last)) => {
            out.decided.push((first.span(), last.span(), value));
            (Some(value), constant(value).into())
        }
        _ => {
            out.undecided.push(name);
            (None, tokens.stream().to_string())
        }
    }
}

/// What an item's attributes amount to, with `cfg_attr` unfolded and docs left out.
#[derive(Default)]
pub struct Attributes {
    pub disabled: bool,
    /// It is disabled, and `test` has a part in that.
    pub is_test: bool,
    pub condition: Option<String>,
    /// Each with the span of its attribute, and the predicate left to the judge that guards it.
    pub metas: Vec<(Meta, Span, Option<String>)>,
    pub undecided: Vec<(String, Span)>,
}

impl Attributes {
    pub fn new(attributes: &[Attribute], features: &Features) -> Self {
        let mut result = Self::default();
        for attribute in attributes.iter().filter(|attribute| !attribute.path().is_ident("doc")) {
            let pound = attribute.pound_token.span;
            let span = pound.join(attribute.bracket_token.span.close()).unwrap_or(pound);
            result.add(&attribute.meta, span, None, features);
        }
        let names_test = |attribute: &Attribute| {
            Tokens::new(attribute.meta.to_token_stream())
                .anywhere(&|tokens, i| tokens.word(i, "test"))
        };
        result.is_test = result.disabled && attributes.iter().any(names_test);
        result
    }

    fn add(&mut self, meta: &Meta, span: Span, guard: Option<&str>, features: &Features) {
        let is = |name: &str| meta.path().is_ident(name);
        let list = match meta {
            Meta::List(list) if is("cfg") || is("cfg_attr") || is("unsafe") => {
                Tokens::new(list.tokens.clone())
            }
            _ => {
                self.disabled |= is("test") && guard.is_none();
                return self.metas.push((meta.clone(), span, guard.map(String::from)));
            }
        };
        let mut parts = list.split_at_commas();
        let mut guard = guard.map(String::from);
        if !is("unsafe") {
            let Some(predicate) = parts.next() else { return };
            let Evaluation { value, text, undecided, .. } = evaluate(&predicate, features);
            if value.is_none() {
                self.undecided.extend(undecided.into_iter().map(|name| (name, span)));
            }
            match (value, &guard) {
                (Some(true), _) => {}
                (Some(false), _) if is("cfg_attr") => return,
                (None, _) if is("cfg_attr") => conjoin(&mut guard, text),
                (_, Some(guard)) => {
                    conjoin(&mut self.condition, format!("any(not({guard}), {text})"))
                }
                (Some(false), None) => self.disabled = true,
                (None, None) => conjoin(&mut self.condition, text),
            }
        }
        for meta in parts.filter_map(|part| syn::parse2::<Meta>(part.stream()).ok()) {
            self.add(&meta, span, guard.as_deref(), features);
        }
    }

    pub fn find(&self, name: &str) -> Option<&(Meta, Span, Option<String>)> {
        self.metas.iter().find(|(meta, ..)| meta.path().is_ident(name))
    }

    pub fn has(&self, name: &str) -> bool {
        self.find(name).is_some()
    }
}

fn conjoin(predicate: &mut Option<String>, more: String) {
    *predicate = Some(match predicate.take() {
        Some(first) => format!("all({first}, {more})"),
        None => more,
    });
}

/// The comma-separated arguments of `name(…)`, as text.
pub fn arguments(meta: &Meta) -> Vec<String> {
    let Meta::List(list) = meta else { return Vec::new() };
    let text = |part: Tokens| part.0.iter().map(TokenTree::to_string).collect();
    Tokens::new(list.tokens.clone()).split_at_commas().map(text).collect()
}

#[cfg(test)]
mod tests {
    use syn::parse::Parser;

    use super::*;

    fn features() -> Features {
        Features::from(["on".into()])
    }

    fn attributes(text: &str) -> Attributes {
        Attributes::new(&Attribute::parse_outer.parse_str(text).unwrap(), &features())
    }

    #[test]
    fn the_judge_decides_only_what_features_leave_open() {
        for (predicate, value) in [
            (r#"feature = "on""#, Some(true)),
            (r#"any(test, feature = "off")"#, Some(false)),
            ("not(unix)", None),
            ("all(unix, test)", Some(false)),
            (r#"any(unix, feature = "on",)"#, Some(true)),
            (r#"all(unix, feature = "on")"#, None),
            ("all()", Some(true)),
        ] {
            let tokens = Tokens::new(predicate.parse().unwrap());
            assert_eq!(evaluate(&tokens, &features()).value, value, "{predicate}");
        }
    }

    #[test]
    fn conditions_add_up_with_what_is_decided_filled_in() {
        let both = attributes(r#"#[cfg(unix)] #[cfg(any(atcoder, feature = "off"))]"#);
        assert_eq!(both.condition.unwrap(), "all(unix, any(atcoder, any()))");
        assert!(attributes("#[test]").disabled && attributes("#[cfg(unix)] #[cfg(test)]").disabled);
    }

    #[test]
    fn cfg_attr_unfolds() {
        let unfolded = attributes(
            r#"#[cfg_attr(feature = "on", cold, cfg_attr(unix, inline))] #[cfg_attr(test, used)]"#,
        );
        let certain =
            ["cold", "inline", "used"].map(|name| unfolded.find(name).map(|meta| meta.2.is_none()));
        assert_eq!(certain, [Some(true), Some(false), None]);
        assert_eq!(
            attributes("#[cfg_attr(unix, cfg(test))]").condition.unwrap(),
            "any(not(unix), any())"
        );
    }
}
