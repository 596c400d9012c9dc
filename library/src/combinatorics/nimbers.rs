//! Nimbers: `u64` as a field in which xor adds.
//!
//! Needs: `binary_power`.

use super::binary_power::binary_power;
use std::array::from_fn;

/// How many nimbers of 16 bits are not 0. They are the powers of `NIM_GENERATOR`.
const NIM_ORDER: usize = 0xFFFF;
const NIM_GENERATOR: u64 = 258;
/// Room for a sum of four logarithms, once its carries are added to it.
const NIM_POWERS: usize = NIM_ORDER + 4;

thread_local!(static NIM_TABLES: NimTables = NimTables::new());

type NimPair = (u64, u64);

/// The low halves, the sums of the halves, and the high halves, where a half has `bits` bits.
///
/// With x = 2^bits and h = x/2, x² is x + h. So if those three pairs have the products l, s and t,
/// the whole has (s + l)·x + (t·h + l) (Karatsuba).
#[inline(always)]
fn karatsuba_pairs((a, b): NimPair, bits: u32) -> [NimPair; 3] {
    let halves = |x: u64| (x >> bits, x & ((1 << bits) - 1));
    let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
    [(a_low, b_low), (a_low ^ a_high, b_low ^ b_high), (a_high, b_high)]
}

fn product_by_recursion((a, b): NimPair, bits: u32) -> u64 {
    if a <= 1 || b <= 1 {
        return a * b;
    }
    let half = bits / 2;
    let [l, s, t] = karatsuba_pairs((a, b), half).map(|pair| product_by_recursion(pair, half));
    (s ^ l) << half | (product_by_recursion((t, 1 << (half - 1)), half) ^ l)
}

/// For the nimbers of 16 bits, which are a field of their own. They take 256 KiB.
struct NimTables {
    logs: Vec<u16>,
    powers: Vec<u16>,
}

impl NimTables {
    fn new() -> Self {
        // A product is linear in each factor, so the generator's with each byte will do.
        let of_bytes = |shift: u32| -> [u16; 256] {
            from_fn(|byte| product_by_recursion(((byte as u64) << shift, NIM_GENERATOR), 16) as u16)
        };
        let (of_low, of_high) = (of_bytes(0), of_bytes(8));
        let (mut logs, mut powers) = (vec![0; NIM_ORDER + 1], vec![1; NIM_POWERS]);
        for log in 1..NIM_POWERS {
            let [low, high] = u16::to_le_bytes(powers[log - 1]).map(usize::from);
            powers[log] = of_low[low] ^ of_high[high];
            logs[usize::from(powers[log])] = (log % NIM_ORDER) as u16;
        }
        Self { logs, powers }
    }

    /// Times (2^15)^e, for e up to 2.
    #[inline(always)]
    fn of_16_bits(&self, (a, b): NimPair, e: usize) -> u64 {
        if a == 0 || b == 0 {
            return 0;
        }
        let log = |x: u64| usize::from(self.logs[..=NIM_ORDER][usize::from(x as u16)]);
        let sum = log(a) + log(b) + e * log(1 << 15);
        // Modulo 2^16 - 1, a carry counts as 1.
        self.powers[..NIM_POWERS][(sum & NIM_ORDER) + (sum >> 16)].into()
    }

    #[inline(always)]
    fn of_32_bits(&self, pair: NimPair) -> u64 {
        let [lows, sums, highs] = karatsuba_pairs(pair, 16);
        let l = self.of_16_bits(lows, 0);
        (self.of_16_bits(sums, 0) ^ l) << 16 | (self.of_16_bits(highs, 1) ^ l)
    }

    /// Times 2^31, which is h·x. That is (s·h + t·h²)·x + (s + l)·h².
    #[inline(always)]
    fn of_32_bits_scaled(&self, pair: NimPair) -> u64 {
        let [lows, sums, highs] = karatsuba_pairs(pair, 16);
        let high = self.of_16_bits(sums, 1) ^ self.of_16_bits(highs, 2);
        high << 16 | (self.of_16_bits(sums, 2) ^ self.of_16_bits(lows, 2))
    }
}

/// The nim product: the Grundy value of a game that is the product of two. Time: O(1), after a
/// millisecond for 256 KiB of tables.
///
/// # Examples
/// ```
/// assert_eq!(ntlib::nim_product(2, 2), 3);
/// assert_eq!(ntlib::nim_product(4, 5), 2);
/// ```
#[doc(alias("nimber", "nim_multiplication", "nimu_seki", "nim_ji"))]
pub fn nim_product(a: u64, b: u64) -> u64 {
    NIM_TABLES.with(|tables| {
        let [lows, sums, highs] = karatsuba_pairs((a, b), 32);
        let l = tables.of_32_bits(lows);
        (tables.of_32_bits(sums) ^ l) << 32 | (tables.of_32_bits_scaled(highs) ^ l)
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
