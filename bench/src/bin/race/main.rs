//! Races `ntlib` against its peers. Arguments select the rows whose names or peers contain them.

mod big_integers;
mod by_hand;
mod cliffs;
mod everyday;
mod polynomials;
mod track;
mod workloads;

use ntlib_bench::peers;

fn main() {
    peers::pari_start();
    peers::primesieve_set_num_threads(1);
    peers::primecount_set_num_threads(1);
    println!("| Workload | ntlib | Fastest peer | Ratio | Other peers |");
    println!("|---|---|---|---|---|");
    workloads::primality();
    workloads::factoring();
    workloads::wide_numbers();
    workloads::arithmetic();
    workloads::square_roots();
    workloads::logarithms();
    workloads::sieves();
    everyday::input_and_output();
    everyday::modular_integers();
    polynomials::convolutions();
    polynomials::series();
    polynomials::matrices();
    polynomials::small_matrices();
    cliffs::past_a_power_of_two();
    cliffs::lopsided_calls();
    big_integers::in_place();
    big_integers::of_words();
    big_integers::modular_powers();
    by_hand::all();
}
