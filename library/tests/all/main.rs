//! The library against brute force, wide arithmetic and published values: a module a chapter.

mod big;
mod combinatorics;
mod convolution;
mod counting;
mod euclid;
mod everyday;
mod factoring;
mod fractions;
mod io;
mod logs;
mod matrices;
mod modular;
mod polynomials;
mod prelude;
mod primes;
mod reals;
mod roots;
mod sums;
mod wide;

mod contest_numbers;
mod convolution_kinds;
mod counting_tables;
mod ends;
mod exact_matrices;
mod fixed_matrix;
mod forms;
mod fraction_type;
mod known_answers;
mod matrix_overflow;
mod matrix_rounding;
mod matrix_sums;
mod matrix_type;
mod memory;
mod modulo_two;
mod number_text;
mod pari;
mod poly_type;
mod polynomial_forms;
mod released;
mod support;

#[cfg(feature = "default")]
extern crate ntlib_optimised as ntlib;
#[cfg(not(feature = "default"))]
extern crate ntlib_plain as ntlib;
