//! Hard 64-bit and 128-bit calls, compared with PARI/GP.

use crate::support::*;
use crate::wide::wide_edge;
use ntlib::*;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::io::Write;
use std::process::{Command, Stdio};

/// Pairs of a GP expression and our answer to it; −1 stands for `None`.
fn calls(a: u64, b: u64, m: u64, p: u64, with_log: bool) -> Vec<(String, String)> {
    let or_none = |answer: Option<u64>| answer.map_or("-1".into(), |x| x.to_string());
    let semiprime = prev_prime(a >> 33 | 1 << 31).unwrap() * prev_prime(b >> 32 | 1 << 31).unwrap();
    let k = b % 30 + 1;
    let mut calls = vec![
        (format!("isprime({m})"), u8::from(is_prime(m)).to_string()),
        (format!("precprime({a})"), prev_prime(a.saturating_add(1)).unwrap_or(0).to_string()),
        (format!("factor({semiprime})[1,1]"), factorize(semiprime)[0].0.to_string()),
        (
            format!("[eulerphi({m}), sigma({m}), moebius({m})]"),
            format!("[{}, {}, {}]", totient(m), divisor_sum(m), mobius(m)),
        ),
        (format!("lcm(znstar({m}).cyc)"), carmichael(m).to_string()),
        (format!("lift(Mod({a},{m})^{b})"), pow_mod(a, b, m).to_string()),
        (format!("iferr(lift(1/Mod({a},{m})),e,-1)"), or_none(inv_mod(a, m))),
        (format!("iferr(znorder(Mod({a},{m})),e,-1)"), or_none(multiplicative_order(a, m))),
        (format!("lift(znprimroot({p}))"), or_none(primitive_root(p))),
        (format!("kronecker({a},{})", m | 1), jacobi(a, m | 1).to_string()),
        (
            format!("iferr(r=lift(sqrt(Mod({a},{p})));min(r,{p}-r),e,-1)"),
            or_none(sqrt_mod_prime(a, p)),
        ),
        (format!("issquare(Mod({a},{m}))"), u8::from(sqrt_mod(a, m).is_some()).to_string()),
        (
            format!("ispower(Mod({a},{p}),{k})"),
            u8::from(kth_root_mod(a, k, p).is_some()).to_string(),
        ),
        (
            format!("iferr(lift(chinese(Mod({a},{m}),Mod({b},{p})))%1000003,e,-1)"),
            or_none(crt_mod(&[(a, m), (b, p)], 1_000_003)),
        ),
        (format!("sqrtnint({a},{k})"), iroot(a, k as u32).to_string()),
    ];
    if with_log && b % p != 0 {
        let g = primitive_root(p).unwrap();
        calls.push((format!("znlog({b},Mod({g},{p}))"), or_none(discrete_log(g, b, p))));
    }
    calls
}

fn wide_calls(a: u128, b: u128, m: u128) -> Vec<(String, String)> {
    let next = (a..=u128::MAX).find(|&n| is_prime_u128(n)).unwrap_or(0);
    let half = |x: u128| u128::from(prev_prime((x as u64).max(3)).unwrap());
    let factors = |n: u128| {
        let pairs: Vec<_> = factorize_u128(n).into_iter().map(|(p, e)| [p, e.into()]).collect();
        (format!("apply(Vec, Vec(factor({n})~))"), format!("{pairs:?}"))
    };
    vec![
        (format!("p=nextprime({a});p*isprime(p)*(p<2^128)"), next.to_string()),
        (format!("{a}*{b}%{m}"), mul_mod_u128(a, b, m).to_string()),
        (format!("lift(Mod({a},{m})^{b})"), pow_mod_u128(a, b, m).to_string()),
        factors(m),
        factors(half(a) * half(b)),
    ]
}

#[test]
#[ignore = "needs gp"]
fn agrees_with_pari() {
    let (mut runner, inputs) =
        (TestRunner::new(seeded(1)), (edge(), edge(), modulus(), prime()).boxed());
    let mut calls: Vec<_> = (0..600)
        .flat_map(|i| {
            let (a, b, m, p) = inputs.new_tree(&mut runner).unwrap().current();
            calls(a, b, m, p, i % 3 == 0)
        })
        .collect();
    let wide_inputs = (wide_edge(), wide_edge(), wide_edge()).boxed();
    for _ in 0..1500 {
        let (a, b, m) = wide_inputs.new_tree(&mut runner).unwrap().current();
        calls.extend(wide_calls(a, b, m.max(1)));
    }
    let script: String = calls.iter().map(|(call, _)| format!("print({call})\n")).collect();
    let mut gp = Command::new("gp")
        .args(["-q", "-f", "-s", "256M"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut input = gp.stdin.take().unwrap();
    std::thread::spawn(move || input.write_all(script.as_bytes()).unwrap());
    let answers = String::from_utf8(gp.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(answers.lines().count(), calls.len());
    for ((call, ours), theirs) in calls.iter().zip(answers.lines()) {
        assert_eq!(ours, theirs, "{call}");
    }
}
