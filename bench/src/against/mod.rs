//! Our answers against the C peers'. As unit tests, they run without the benchmarks being built.

mod flint;
mod gmp;
