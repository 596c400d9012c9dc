use proc_macro2::TokenStream;

use super::Rules;

fn tokens(text: &str) -> TokenStream {
    text.parse().unwrap()
}

/// The expansion without spaces.
fn expand(rules: &str, arguments: &str) -> Option<String> {
    let output = Rules::new(tokens(rules), "home").expand(&tokens(arguments), &mut 100)?;
    Some(output.to_string().replace(' ', ""))
}

#[test]
fn the_first_rule_that_fits_wins() {
    let rules = "(a) => { 1 }; ($x:ident) => { 2 }; ($x:expr) => { 3 }";
    let outputs = ["a", "b", "b + 1", "b,"].map(|arguments| expand(rules, arguments));
    assert_eq!(outputs, [Some("1".into()), Some("2".into()), Some("3".into()), None]);
}

#[test]
fn fragments_end_where_their_syntax_does() {
    let rules = "($t:ty, $v:vis $l:lifetime $o:tt $p:pat) => { $p; $o; $l; $v; $t }";
    let output = expand(rules, "Map<u8, u8>, pub(crate) 'a <<= 1 | 2");
    assert_eq!(output.unwrap(), "1|2;<<=;'a;pub(crate);Map<u8,u8>");
    assert_eq!(expand("($x:ident) => {}", "_"), None);
}

#[test]
fn repetitions_nest_and_keep_separators() {
    let rules = "($($k:ident: $($v:literal),*);+ $(;)?) => { $($($k $v)|*)/+ }";
    assert_eq!(expand(rules, "a: 1, 2; b: 3;").unwrap(), "a1|a2/b3");
    assert_eq!(expand(rules, ""), None);
}

#[test]
fn dollar_crate_names_the_home_and_inner_variables_stay() {
    assert_eq!(expand("() => { $crate::f($inner) }", "").unwrap(), "home::f($inner)");
}

#[test]
fn output_past_the_budget_is_refused() {
    let rules = "($($t:tt)*) => { $($t $t $t)* }";
    assert_eq!(expand(rules, "x").unwrap(), "xxx");
    assert_eq!(expand(rules, &"x ".repeat(50)), None);
}

#[test]
fn only_unusual_attribute_matchers_read_docs() {
    let reads = |rules| Rules::new(tokens(rules), "home").may_read_docs();
    assert!(!reads("($(#[$a:meta])* $n:ident) => {}"));
    assert!(reads("(#[doc = $text:literal]) => {}") && reads("($(#[$a:meta])+) => {}"));
}
