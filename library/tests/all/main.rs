//! The library against brute force, wide arithmetic and published values: a module a chapter.

mod combinatorics;
mod convolution;
mod euclid;
mod factoring;
mod fractions;
mod io;
mod logs;
mod matrices;
mod modular;
mod polynomials;
mod prelude;
mod primes;
mod roots;
mod sums;
mod wide;

mod ends;
mod known_answers;
mod memory;
mod pari;
mod released;
mod support;

/// The tests that `portable.rs` shares name the library through this.
mod ntlib {
    pub use ::ntlib::*;
}
