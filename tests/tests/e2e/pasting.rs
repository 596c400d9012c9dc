//! A snippet has all that its user needs, and fits the judge.

use ntlib_tests::*;

use crate::fitting::sent;

/// The text between the first `start` and the next `end`.
fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    Some(text.split_once(start)?.1.split_once(end)?.0)
}

#[test]
#[ignore = "slow"]
fn every_example_on_the_page_runs_against_its_snippet() {
    let page = Folder::new(&[]).bundler(&["export", "html", "--plain"]).ok();
    let data: serde_json::Value =
        serde_json::from_str(between(&page, "application/json\">", "</script>").unwrap()).unwrap();
    let (form, number) = (&data["libraries"][0]["forms"][0], |value: &serde_json::Value| {
        value.as_u64().unwrap() as usize
    });
    let mut cases = Vec::new();
    for (topic, card) in page.split("<article id=").skip(1).enumerate() {
        let Some(example) =
            card.split_once("<h4>Examples").and_then(|it| between(it.1, "<pre><code>", "</code>"))
        else {
            continue;
        };
        let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&amp;", "&")];
        let example =
            entities.iter().fold(example.to_owned(), |text, (name, sign)| text.replace(name, sign));
        let paragraphs =
            form["snippets"][number(&form["snippetOf"][topic])]["paragraphs"].as_array().unwrap();
        let snippet: String = paragraphs
            .iter()
            .map(|place| data["paragraphs"][number(place)].as_str().unwrap())
            .collect();
        cases.push((
            topic,
            format!("mod case_{topic} {{\n{snippet}\npub fn run() {{\n{example}}}\n}}\n"),
        ));
    }
    assert!(cases.len() >= crate::library::public_items().len());
    in_parallel(&Vec::from_iter(cases.chunks(30)), |cases| {
        let calls: String =
            cases.iter().map(|(topic, _)| format!("case_{topic}::run();")).collect();
        let modules: String = cases.iter().map(|case| case.1.as_str()).collect();
        assert_eq!(
            run(&format!("{modules}fn main() {{ {calls} print!(\"done\"); }}"), "2021", ""),
            "done"
        );
    });
}

#[test]
#[ignore = "slow"]
fn a_snippet_for_a_judge_leaves_room_for_the_solution() {
    let folder = Folder::new(&[]);
    let main = "fn main() { print!(\"{} {}\", Poly::<ModInt998244353>::new([0, 6]).exp(4), prime_count(100)); }";
    folder.bundler(&["snippet", "Poly"]).ends(0, &["too large for Codeforces"]);
    for (judge, limit) in [("codeforces", 65_535), ("codechef", 50_000)] {
        let snippet = folder
            .bundler(&["snippet", "Poly", "prime_count", "--judge", judge])
            .ends(0, &["slower without"])
            .out;
        assert!(sent(&snippet) + 8192 <= limit);
        assert_eq!(run(&(snippet + main), "2021", ""), "1 6 18 36 25");
    }
    assert_eq!(
        folder.bundler(&["snippet", "crt", "--judge=codechef"]).ok(),
        folder.bundler(&["snippet", "crt"]).ok()
    );
    folder
        .bundler(&["snippet", "Poly", "BigFraction", "Matrix::det", "--judge=codechef"])
        .ends(1, &["fewer items"]);
}

#[test]
fn whatever_a_type_or_macro_hands_out_has_its_methods() {
    let library = "mod hidden {
            pub struct Edge; impl Edge { pub fn weight(&self) -> u8 { 1 } }
            pub struct Gap; impl Gap { pub fn size(&self) -> u8 { 2 } }
            pub struct Made; impl Made { pub fn value(&self) -> u8 { 3 } }
        }
        use hidden::Gap as Renamed;
        pub struct Graph;
        impl IntoIterator for &Graph {
            type Item = hidden::Edge;
            type IntoIter = std::iter::Once<hidden::Edge>;
            fn into_iter(self) -> Self::IntoIter { std::iter::once(hidden::Edge) }
        }
        macro_rules! on_the_left { ($left:ty) => {
            impl std::ops::Sub<Graph> for $left { type Output = Renamed; fn sub(self, _: Graph) -> Renamed { Renamed } }
        } }
        on_the_left!(i32);
        #[doc(hidden)] pub fn make() -> hidden::Made { hidden::Made }
        #[macro_export] macro_rules! inner { () => { $crate::make() } }
        #[macro_export] macro_rules! outer { () => { $crate::inner!() } }";
    let snippet = Folder::new(&[("l.rs", library)])
        .bundler(&["snippet", "--lib=l=l.rs", "Graph", "outer"])
        .ok();
    let main = "fn main() { for edge in &Graph { print!(\"{}{}{}\", edge.weight(), (1 - Graph).size(), outer!().value()); } }";
    assert_eq!(run(&(snippet + main), "2021", ""), "123");
}

#[test]
fn an_editor_gets_only_the_items_that_are_named() {
    let folder = Folder::new(&[]);
    let export = folder.bundler(&["export", "ultisnips", "crt", "exgcd"]).ok();
    assert_eq!(export.matches("endsnippet").count(), 2);
    folder.bundler(&["export", "html", "crtt"]).ends(1, &["`crt`"]);
}
