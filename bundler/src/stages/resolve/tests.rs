use super::*;
use crate::model::Site;
use crate::stages::{load, locate};

/// What `path` means at the root of `code`, as full paths; `?` if unseen code may define it.
fn meanings(code: &str, path: &str, namespace: Namespace) -> Vec<String> {
    let crates = locate::embedded_only("a.rs".as_ref());
    let mut loader = load::load(crates, code.into(), Edition::E2021, false).unwrap();
    expand_macros(&mut loader).unwrap();
    let program = loader.program;
    let segments = path.split("::").map(|name| (name.into(), Site::default())).collect();
    let place = Place::new(program.solution_scope(), usize::MAX);
    let found =
        Resolver::new(&program).path(&Path { segments, ..Path::default() }, place, namespace);
    let full_path = |definition: &Definition| match definition {
        Definition::Foreign(path) => path.join("::"),
        Definition::Node(node) => {
            let outwards = std::iter::successors(Some(*node), |&node| program.nodes[node].parent);
            let mut names: Vec<&str> = outwards.map(|node| &*program.nodes[node].name).collect();
            names.pop();
            names.retain(|name| !name.is_empty());
            names.reverse();
            names.join("::")
        }
    };
    found.ends.iter().map(|end| full_path(&end.0)).chain(found.open.then(|| "?".into())).collect()
}

fn values(code: &str, path: &str) -> Vec<String> {
    meanings(code, path, Namespace::Value)
}

#[test]
fn items_and_imports_shadow_globs() {
    let modules = "mod a { pub fn f() {} pub fn g() {} } mod b { pub fn g() {} } use a::*;";
    assert_eq!(values(modules, "f"), ["a::f"]);
    assert_eq!(values(&format!("{modules} fn f() {{}}"), "f"), ["f"]);
    assert_eq!(values(&format!("{modules} use b::g;"), "g"), ["b::g"]);
}

#[test]
fn globs_pass_only_what_is_visible_and_may_form_cycles() {
    let code = "mod a { pub use crate::b::*; fn own() {} } mod b { pub use crate::a::*; pub fn f() {} } use a::*;";
    assert_eq!(values(code, "f"), ["b::f"]);
    assert!(values(code, "own").is_empty());
}

#[test]
fn namespaces_are_apart() {
    let code = "mod m { pub mod x {} } fn x() {} use m::*;";
    assert_eq!(values(code, "x"), ["x"]);
    assert_eq!(meanings(code, "x", Namespace::Type), ["m::x"]);
}

#[test]
fn the_judges_cfg_leaves_several_meanings() {
    let code = "mod a { pub fn f() {} } use a::*; #[cfg(atcoder)] fn f() {}";
    assert_eq!(values(code, "f"), ["f", "a::f"]);
}

#[test]
fn macros_define_names_and_foreign_globs_may() {
    let code = "mod m { #[macro_export] macro_rules! make { ($n:ident) => { fn $n() {} } } } crate::make!(f);";
    assert_eq!(values(code, "f"), ["f"]);
    assert_eq!(values("use std::cmp::*;", "max"), ["?"]);
    assert_eq!(values("use std::cmp as c;", "c::max"), ["std::cmp::max"]);
}
