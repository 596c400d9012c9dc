//! What the search knows of contestants' English. It names no item of any library.

/// These count only inside a phrase that an item has as its name or alias.
pub const FILLERS: &str = "a an and are as at be by for from given how i if in into is it its of on or that the \
    this to using what which with algorithm calculate compute find function get method";

/// A word's stem is what is left without the first of these that leaves enough.
pub const ENDINGS: &str = "izations isations ization isation ications ication ations ation ities ings ions \
    ity ing ion ize ise ers ies ics ic er ed es al s e y";

/// The words of a group stand for each other.
pub const SYNONYMS: [&str; 44] = [
    "inv inverse invert inversion reciprocal",
    "mod modulo modular modulus",
    "pow power exponentiation exponent raise",
    "exp exponential",
    "log logarithm ln",
    "det determinant",
    "poly polynomial",
    "series fps",
    "mul multiply multiplication product times",
    "div divide division quotient",
    "add addition plus",
    "sub subtract subtraction minus",
    "rem remainder",
    "sum summation total",
    "count number many",
    "nth kth",
    "min minimum minimize least smallest lowest",
    "max maximum maximize greatest largest",
    "big huge large long bignum",
    "f64 float floating double real",
    "int integer",
    "u128 128 int128",
    "convolve convolution",
    "factorize factor factorization decomposition",
    "choose combination binomial",
    "coefficient term",
    "check test",
    "list enumerate generate all",
    "read input parse",
    "print output write",
    "fast quick quickly",
    "range interval segment window",
    "any arbitrary",
    "dynamic runtime dyn",
    "fraction rational",
    "array list values vector",
    "ceil ceiling",
    "prev previous",
    "evaluate eval value",
    "radix base",
    "matrix matrices",
    "closest nearest best",
    "char character",
    "two 2",
];
