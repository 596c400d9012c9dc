//! Ordinary contest code: it compiles, and pays only for what it calls.

use ntlib_tests::*;

use crate::library::bundle;

fn solution(body: &str) -> String {
    format!("use ntlib::prelude::*;\nfn main() {{\n{body}\n}}\n")
}

#[test]
#[ignore = "slow"]
fn everyday_solutions_need_no_cast() {
    let cases: Vec<&str> =
        include_str!("../../cases/solutions.txt").split("\n=== ").skip(1).collect();
    assert!(cases.len() >= 10);
    in_parallel(&cases, |case| {
        let (name, rest) = case.split_once('\n').unwrap();
        let [body, input, output] = rest.split("\n---\n").collect::<Vec<_>>()[..] else {
            panic!("{name} needs three parts")
        };
        assert!(!body.contains(" as "), "{name}");
        let streams = "let (mut input, mut out) = (Scanner::stdin(), Printer::stdout());\n";
        assert_eq!(
            run(&bundle(&solution(&[streams, body].concat())), "2021", input),
            output,
            "{name}"
        );
    });
}

#[test]
fn unused_conveniences_cost_nothing() {
    for (body, output, unused) in [
        ("print!(\"{}\", 12usize.gcd(18));", "6", ["lcm", "is_prime", "Random"]),
        ("print!(\"{}\", gcd(12, 18));", "6", ["lcm", "IntegerMethods", "with_stack"]),
        (
            "let sieve = LinearSieve::new(9); print!(\"{}\", sieve.factorize(8)[0].0.lcm(3));",
            "6",
            ["ecm", "is_rough_prime", "mobius_table"],
        ),
    ] {
        let bundle = bundle(&solution(body));
        assert!(!unused.iter().any(|word| bundle.contains(word)), "{bundle}");
        assert_eq!(run(&bundle, "2015", ""), output);
    }
    assert!(!bundle(&solution("let _ = ModInt::<7>::new(2).pow(3);")).contains("factorial"));
}

/// The compiled program's folder.
fn compiled(body: &str) -> Folder {
    let folder = Folder::new(&[("main.rs", &bundle(&solution(body)))]);
    finish(&mut folder.command("rustc", &["--edition=2021", "main.rs"]), "").ok();
    folder
}

#[test]
fn a_panic_on_a_large_stack_fails_and_loses_no_output() {
    let folder = compiled(
        "let mut out = Printer::stdout(); out.line(1);
        with_stack(1 << 24, || { out.print(2); 0u8.factorize() });",
    );
    let outcome = finish(&mut folder.command(folder.path("main"), &[]), "");
    assert_eq!((outcome.code, outcome.out.as_str()), (Some(101), "1\n2"));
    assert!(outcome.err.contains("main.rs:4:"), "{}", outcome.err);
}

#[test]
fn a_generator_takes_its_seed_from_the_first_argument() {
    let folder =
        compiled("print!(\"{}\", Random::from_args().next_u64() == Random::new(7).next_u64());");
    let start = |arguments| finish(&mut folder.command(folder.path("main"), arguments), "");
    assert_eq!([start(&["7", "x"]).ok(), start(&["8"]).ok()], ["true", "false"]);
    start(&[]).ends(101, &["seed", "main.rs:3:"]);
    start(&["x"]).ends(101, &["\"x\"", "main.rs:3:"]);
}
