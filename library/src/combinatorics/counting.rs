//! Factorials and binomials as modular integers, from tables that grow by themselves.
//!
//! Needs: `factorial_table`, `modint`, `primality`, `prime_modulus`, `tabled`.

#[cfg(feature = "fast-factorials")]
use super::factorial_cache::{FactorialTable, FactorialTables};
#[cfg(feature = "fast-factorials")]
use super::factorial_rows::{
    ready_binomial, ready_catalan, ready_factorial, ready_inverse_factorial, ready_permutations,
};
#[cfg(not(feature = "fast-factorials"))]
use super::factorial_table::{FactorialTable, FactorialTables};
use super::modint::{DynModInt, ModInt, ModInt64};
use super::primality::is_prime;
use super::prime_modulus::is_prime_modulus;
use super::tabled::{times_all, Tabled};
use std::cell::RefCell;
use std::convert::{TryFrom, TryInto};

/// A longer product would look like a hang.
const MOST_FACTORS: usize = (1 << 30) - 1;

macro_rules! counting {
    ($name:ty $(, const $M:ident: $word:ty)?) => {
        impl<$(const $M: $word)?> $name {
            /// n!. Time: amortised O(1) up to n = 2^26, and O(n) beyond.
            ///
            /// This and its kin share tables that take 8 bytes a number, or 16 for 64-bit types. On
            /// each thread, all `ModInt`s together take at most 64 MiB, and so do those types:
            /// past that a table keeps every second number, or fourth, and a call makes up for it
            /// with a few products. In the plain form the tables end at n = 10^7, and a new modulus
            /// may push out the others.
            #[doc(alias("fact", "fac", "kaijou", "jiecheng"))]
            #[inline]
            #[track_caller]
            pub fn factorial(n: usize) -> Self {
                #[cfg(feature = "fast-factorials")]
                if let Some(found) = ready_factorial(Self::wide_modulus(), n) {
                    return found;
                }
                falling_factorial(n, n)
            }

            /// The inverse of n!. Time: as `factorial`.
            ///
            /// # Panics
            /// If the modulus has a prime factor ≤ n.
            #[doc(alias("finv", "ifact", "invfact", "jiecheng_niyuan"))]
            #[inline]
            #[track_caller]
            pub fn inverse_factorial(n: usize) -> Self {
                #[cfg(feature = "fast-factorials")]
                if let Some(found) = ready_inverse_factorial(Self::wide_modulus(), n) {
                    return found;
                }
                inverse_factorial_of(n)
            }

            /// n! / (n − k)!; 0 if k > n. Time: amortised O(1) up to n = 2^26, and O(k) beyond, or
            /// if the modulus is composite with a prime factor ≤ n − k.
            #[doc(alias("npr", "perm", "falling_factorial", "junretsu", "pailieshu"))]
            #[doc(alias("npk", "arrangements"))]
            #[inline]
            #[track_caller]
            pub fn permutations(n: usize, k: usize) -> Self {
                #[cfg(feature = "fast-factorials")]
                if let Some(found) = ready_permutations(Self::wide_modulus(), n, k) {
                    return found;
                }
                falling_factorial(n, k)
            }

            /// C(n, k) for integers of any types; 0 unless 0 ≤ k ≤ n. Time: amortised O(1) up to
            /// n = 2^26, and as `binomial` beyond.
            ///
            /// # Panics
            /// If the modulus is composite, with a prime factor ≤ min(k, n − k).
            ///
            /// # Examples
            /// ```
            /// type Mint = ntlib::ModInt998244353;
            /// assert_eq!(Mint::choose(5usize, 2i64) + Mint::choose(-1, 2), Mint::new(10));
            /// ```
            #[doc(alias("ncr", "nck", "comb", "binom", "nikou_keisuu", "zuheshu"))]
            #[doc(alias("n_choose_k", "combinations", "pascals_triangle"))]
            #[inline]
            #[track_caller]
            pub fn choose(n: impl TryInto<u128>, k: impl TryInto<u128>) -> Self {
                match (n.try_into(), k.try_into()) {
                    #[cfg(feature = "fast-factorials")]
                    (Ok(n), Ok(k)) if usize::try_from(n | k).is_ok() => {
                        Self::binomial(n as usize, k as usize)
                    }
                    (Ok(n), Ok(k)) => binomial_of(n, k),
                    _ => Self::new(0),
                }
            }

            /// The ways to deal things into groups of these sizes: (Σ parts)! / Π part!. Time: a
            /// `binomial` for each part.
            ///
            /// # Panics
            /// If the modulus is composite, with a prime factor ≤ the sum without the largest part.
            #[doc(alias("multiset_permutations", "takou_keisuu", "duochongji_pailie"))]
            #[track_caller]
            pub fn multinomial(parts: &[usize]) -> Self {
                let (mut total, mut ways) = (0, Self::new(1));
                for &part in parts {
                    total += part as u128;
                    ways *= Self::choose(total, part);
                }
                ways
            }

            /// C(n, k); 0 if k > n. Time: as `permutations` of the lesser of k and n − k. Past a
            /// prime modulus, that for each digit in its base (Lucas's theorem).
            ///
            /// # Panics
            /// If the modulus is composite, with a prime factor ≤ min(k, n − k).
            #[doc(alias("binomial_coefficient", "ncr", "nck"))]
            #[inline]
            #[track_caller]
            pub fn binomial(n: usize, k: usize) -> Self {
                #[cfg(feature = "fast-factorials")]
                if let Some(found) = ready_binomial(Self::wide_modulus(), n, k) {
                    return found;
                }
                binomial_of(n as u128, k as u128)
            }

            /// The ways to pick `k` things of `n` kinds: C(n + k − 1, k).
            #[doc(alias("nhr", "stars_and_bars", "choufuku_kumiawase", "gebanfa", "chabanfa"))]
            #[doc(alias("combinations_with_repetition", "balls_into_boxes"))]
            #[track_caller]
            pub fn multisets(n: usize, k: usize) -> Self {
                match n.checked_add(k).expect("n + k is too large") {
                    0 => Self::new(1),
                    sum => Self::binomial(sum - 1, k),
                }
            }

            /// The `n`-th Catalan number: 1, 1, 2, 5, 14, …
            #[doc(alias("catalan_number", "kataran_suu", "katelan_shu"))]
            #[doc(alias("bracket_sequences", "dyck_paths"))]
            #[inline]
            #[track_caller]
            pub fn catalan(n: usize) -> Self {
                let steps = n.checked_mul(2).expect("n is too large");
                #[cfg(feature = "fast-factorials")]
                if let Some(found) = ready_catalan(Self::wide_modulus(), n) {
                    return found;
                }
                Self::binomial(steps, n) - Self::binomial(steps, n + 1)
            }
        }
    };
}

counting!(ModInt<M>, const M: u32);
counting!(ModInt64<M>, const M: u64);
counting!(DynModInt);

/// What counting needs to know of a modular integer.
trait Counted: Tabled {
    #[track_caller]
    fn wide_modulus() -> u64;
    fn has_prime_modulus() -> bool;
    fn with_cache<R>(action: impl FnOnce(&mut FactorialTables<Self::Word>) -> R) -> R;
}

#[cold]
#[track_caller]
fn binomial_of<T: Counted>(n: u128, k: u128) -> T {
    let m = u128::from(T::wide_modulus());
    if k > n {
        return T::from(0);
    }
    if n >= m && T::has_prime_modulus() {
        return lucas_binomial(n, k, m);
    }
    let top = usize::try_from(if n < m { n } else { n % m }).expect("n is too large");
    let k = usize::try_from(k.min(n - k)).expect("k is too large");
    falling_factorial::<T>(top, k) * inverse_factorial_of(k)
}

/// The product of the binomials of the digits in base `p`.
#[track_caller]
fn lucas_binomial<T: Counted>(n: u128, k: u128, p: u128) -> T {
    let next = |&(n, k): &(u128, u128)| (k >= p).then(|| (n / p, k / p));
    let digits = std::iter::successors(Some((n, k)), next).map(|(n, k)| (n % p, k % p));
    // One digit may take long, so a zero is looked for first.
    if digits.clone().any(|(n, k)| k > n) {
        return T::from(0);
    }
    let mut product = T::from(1);
    for (n, k) in digits {
        product = product * binomial_of(n, k);
    }
    product
}

#[cold]
#[track_caller]
fn falling_factorial<T: Counted>(n: usize, k: usize) -> T {
    let n = (n as u64 % T::wide_modulus()) as usize;
    if k > n {
        return T::from(0);
    }
    assert!(k <= MOST_FACTORS, "a product of {} factors takes too long", k);
    let tabled =
        from_table(n, k, |table| Some(table.inverse_of::<T>(n - k)? * table.factorial_of(n)));
    tabled.unwrap_or_else(|| times_all(T::from(1), n - k, n))
}

#[cold]
#[track_caller]
fn inverse_factorial_of<T: Counted>(n: usize) -> T {
    let m = T::wide_modulus();
    let tabled = if (n as u64) < m { from_table(n, n, |table| table.inverse_of(n)) } else { None };
    if let Some(inverse) = tabled {
        return inverse;
    }
    match falling_factorial::<T>(n, n).try_invert() {
        Some(inverse) => inverse,
        None => panic!("the modulus {} has a prime factor up to {}; Binomials allows that", m, n),
    }
}

/// Reads the table if it reaches `n`, or if saving `work` products makes that worth while.
#[inline]
fn from_table<T: Counted>(
    n: usize,
    work: usize,
    read: impl FnOnce(&FactorialTable<T::Word>) -> Option<T>,
) -> Option<T> {
    T::with_cache(|cache| read(cache.table::<T>(T::wide_modulus(), n, work)?))
}

impl<const M: u32> Tabled for ModInt<M> {
    type Word = u32;

    fn to_word(self) -> u32 {
        self.0
    }

    fn from_word(word: u32) -> Self {
        Self(word)
    }

    fn try_invert(self) -> Option<Self> {
        self.checked_inv()
    }
}

impl<const M: u32> Counted for ModInt<M> {
    fn wide_modulus() -> u64 {
        M.into()
    }

    fn has_prime_modulus() -> bool {
        is_prime_modulus::<M>()
    }

    fn with_cache<R>(action: impl FnOnce(&mut FactorialTables<u32>) -> R) -> R {
        thread_local!(static CACHE: RefCell<FactorialTables<u32>> = RefCell::default());
        CACHE.with(|cache| action(&mut cache.borrow_mut()))
    }
}

impl Tabled for DynModInt {
    type Word = u64;
    #[cfg(feature = "fast-factorials")]
    const MODULUS_CHANGES: bool = true;

    fn to_word(self) -> u64 {
        self.0
    }

    fn from_word(word: u64) -> Self {
        Self(word)
    }

    fn try_invert(self) -> Option<Self> {
        self.checked_inv()
    }
}

impl Counted for DynModInt {
    #[inline]
    fn wide_modulus() -> u64 {
        Self::modulus()
    }

    fn has_prime_modulus() -> bool {
        is_prime(Self::modulus())
    }

    fn with_cache<R>(action: impl FnOnce(&mut FactorialTables<u64>) -> R) -> R {
        WIDE_TABLES.with(|cache| action(&mut cache.borrow_mut()))
    }
}

impl<const M: u64> Tabled for ModInt64<M> {
    type Word = u64;

    fn to_word(self) -> u64 {
        self.0
    }

    fn from_word(word: u64) -> Self {
        Self(word)
    }

    fn try_invert(self) -> Option<Self> {
        self.checked_inv()
    }
}

impl<const M: u64> Counted for ModInt64<M> {
    fn wide_modulus() -> u64 {
        M
    }

    fn has_prime_modulus() -> bool {
        is_prime(M)
    }

    fn with_cache<R>(action: impl FnOnce(&mut FactorialTables<u64>) -> R) -> R {
        WIDE_TABLES.with(|cache| action(&mut cache.borrow_mut()))
    }
}

thread_local! {
    /// Both 64-bit types store plain residues, and so can share their tables.
    static WIDE_TABLES: RefCell<FactorialTables<u64>> = RefCell::default();
}
