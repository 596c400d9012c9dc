//! `snippet`, `list` and `export`.

use ntlib_tests::*;

use crate::library::{bundle, public_items, type_checks};

fn output(arguments: &[&str]) -> String {
    Folder::new(&[]).bundler(arguments).ok()
}

#[test]
#[ignore = "slow"]
fn snippets_printed_separately_share_a_file() {
    let requests: [&[&str]; 7] = [
        &["factorize"],
        &["totient", "ntlib::crt::crt"],
        &["gcd::*"],
        &["cipolla", "tonelli_shanks", "cipolla"],
        &["ModInt998244353"],
        &["printer"],
        &["Montgomery"],
    ];
    let snippets: String =
        requests.iter().map(|items| output(&[&["snippet"], *items].concat())).collect();
    let main = "fn main() {
        let (ring, x) = (Montgomery::new(7), ModInt998244353::new(2).powi(-1));
        Printer::stdout().join([factorize(91)[1].0, totient(9), crt(&[(1, 2)]).unwrap().1, lcm(4, 6), cipolla(2, 7).unwrap() + tonelli_shanks(2, 7).unwrap(), ring.decode(ring.one())], \" \");
        print!(\"{}\", x * 4);
    }";
    for edition in ["2015", "2024"] {
        assert_eq!(run(&format!("{snippets}{main}"), edition, ""), "13 6 2 12 6 1\n2");
    }
}

#[test]
#[ignore = "slow"]
fn a_snippet_holds_only_what_it_needs() {
    assert_eq!(output(&["snippet", "gcd"]).matches("fn ").count(), 1);
    assert!(!output(&["snippet", "gcd"]).contains("mod "));
    assert!(!output(&["snippet", "ModInt"]).contains("Scanner"));
    Folder::new(&[]).bundler(&["snippet", "factorise"]).ends(1, &["`factorize`"]);
}

#[test]
fn counting_comes_with_a_modular_integer_on_request() {
    assert!(!output(&["snippet", "ModInt"]).contains("fn binomial"));
    let snippet = output(&["snippet", "ModInt998244353::binomial", "IntegerMethods", "Random"]);
    let main = "fn main() { print!(\"{}\", ModInt998244353::catalan(Random::new(1).range(8..9).gcd(12))) }";
    assert_eq!(run(&format!("{snippet}{main}"), "2018", ""), "14");
}

#[test]
#[ignore = "slow"]
fn list_searches_names_and_summaries() {
    let listing = output(&["list", "ROOT"]);
    assert!(
        listing.contains("fn cipolla(a: u64, p: u64) -> Option<u64>\n    The smaller square root")
            && listing.contains(" KiB]")
    );
    assert!(!listing.contains("fn gcd"));
    let all = output(&["list"]);
    assert_eq!(all.lines().filter(|line| line.ends_with(" KiB]")).count(), public_items().len());
    let manual = std::fs::read_to_string(repository().join("docs/library.md")).unwrap();
    let chapters: Vec<&str> = all.lines().filter_map(|line| line.strip_prefix("# ")).collect();
    let links = manual.split("(../library/src/").skip(1);
    assert_eq!(chapters, links.map(|link| link.split_once(')').unwrap().0).collect::<Vec<_>>());
    Folder::new(&[]).bundler(&["list", "zzzz"]).ends(1, &["zzzz"]);
}

#[test]
fn no_bundle_has_aliases() {
    let solution = "fn main() { ntlib::ModInt998244353::binomial(4, 2).inv(); ntlib::gcd(1, 2); }";
    assert!(!bundle(solution).contains("alias"));
}

/// `.ci/editors` expands the exports with the editors' own code.
#[test]
#[ignore = "slow"]
fn exports_hold_every_snippet_and_all_compile_together() {
    let unescape = |text: &str| {
        text.split("\\\\").map(|part| part.replace('\\', "")).collect::<Vec<_>>().join("\\")
    };
    let vscode: serde_json::Value = serde_json::from_str(&output(&["export", "vscode"])).unwrap();
    let (ultisnips, neosnippet) =
        (output(&["export", "ultisnips"]), output(&["export", "neosnippet"]));
    let mut all = String::from("fn main() {}\n");
    for (_, item) in public_items() {
        let lines = vscode[&item]["body"].as_array().unwrap().iter();
        let code = unescape(
            &lines.map(|line| format!("{}\n", line.as_str().unwrap())).collect::<String>(),
        );
        let body = ultisnips
            .split_once(&format!("snippet {item} \""))
            .unwrap()
            .1
            .split_once('\n')
            .unwrap()
            .1;
        assert_eq!(unescape(body.split_once("endsnippet").unwrap().0), code);
        let lines = neosnippet.split_once(&format!("snippet {item}\n")).unwrap().1.lines().skip(2);
        assert_eq!(
            unescape(
                &lines
                    .map_while(|line| Some(format!("{}\n", line.strip_prefix('\t')?)))
                    .collect::<String>()
            ),
            code
        );
        assert!(code.is_ascii(), "{item} is not ASCII");
        assert!(!code.contains("    mod "), "{item} has a name that clashes");
        all += &code;
    }
    assert!(all.contains(&output(&["snippet", "Printer"])));
    type_checks(&all);
}
