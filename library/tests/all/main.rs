//! The library against brute force, wide arithmetic and published values.

mod arithmetic;
mod counting;
mod euclid;
mod fractions;
mod io;
mod known_answers;
mod logs;
mod modint;
mod pari;
mod primes;
mod roots;
mod sieves;
mod support;
