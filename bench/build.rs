//! Compiles the wrappers around the C peers.

fn main() {
    println!("cargo::rerun-if-changed=peers");
    let wrappers = ["flint", "flint_polynomials", "gmp", "pari", "primesieve"]
        .map(|name| format!("peers/{name}.c"));
    cc::Build::new().files(wrappers).opt_level(3).warnings(false).compile("peers");
    for library in ["flint", "pari", "primesieve", "primecount", "gmp"] {
        println!("cargo::rustc-link-lib={library}");
    }
}
