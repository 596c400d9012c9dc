//! Nimbers: `u64` as a field in which xor adds.
//!
//! Needs: `binary_power`.

use super::binary_power::binary_power;

thread_local! {
    static BYTE_PRODUCTS: Vec<[u8; 256]> = (0..256).map(products_with_byte).collect();
}

fn products_with_byte(a: u64) -> [u8; 256] {
    let of_2_bits = |a, b| from_halves(a, b, 1, |a, b| a & b);
    let of_4_bits = |a, b| from_halves(a, b, 2, of_2_bits);
    std::array::from_fn(|b| from_halves(a, b as u64, 4, of_4_bits) as u8)
}

/// The product of nimbers whose halves have `bits` bits, given `times` for halves.
///
/// With x = 2^bits, x² is x + x/2. Three products of halves do for four (Karatsuba).
#[inline(always)]
fn from_halves(a: u64, b: u64, bits: u32, times: impl Fn(u64, u64) -> u64) -> u64 {
    let halves = |x: u64| (x >> bits, x & ((1 << bits) - 1));
    let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
    let of_lows = times(a_low, b_low);
    let high = times(a_high ^ a_low, b_high ^ b_low) ^ of_lows;
    let low = times(times(a_high, b_high), 1 << (bits - 1)) ^ of_lows;
    (high << bits) | low
}

/// The nim product: the Grundy value of a game that is the product of two. Time: O(1).
///
/// # Examples
/// ```
/// assert_eq!(ntlib::nim_product(2, 2), 3);
/// assert_eq!(ntlib::nim_product(4, 5), 2);
/// ```
#[doc(alias("nimber", "nim_multiplication", "nimu_seki", "nim_ji"))]
pub fn nim_product(a: u64, b: u64) -> u64 {
    BYTE_PRODUCTS.with(|table| {
        let table = &table[..256];
        let of_8_bits = |a: u64, b: u64| table[usize::from(b as u8)][usize::from(a as u8)].into();
        let of_16_bits = |a, b| from_halves(a, b, 8, of_8_bits);
        let of_32_bits = |a, b| from_halves(a, b, 16, of_16_bits);
        from_halves(a, b, 32, of_32_bits)
    })
}

/// The nim power, where 0^0 is 1. Time: O(log e).
///
/// # Examples
/// ```
/// assert_eq!(ntlib::nim_pow(2, 3), 1);
/// ```
#[doc(alias = "nimber_pow")]
pub fn nim_pow(a: u64, e: u64) -> u64 {
    binary_power(a, e, 1, |&x, &y| nim_product(x, y))
}

/// The nimber whose product with `a` is 1, or `None` for 0. Time: as [`nim_pow`].
///
/// # Examples
/// ```
/// assert_eq!(ntlib::nim_inv(2), Some(3));
/// ```
#[doc(alias = "nimber_inverse")]
pub fn nim_inv(a: u64) -> Option<u64> {
    (a != 0).then(|| nim_pow(a, u64::MAX - 1))
}
