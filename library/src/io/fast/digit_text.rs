//! Writes decimal digits three at a time. The branches then fall at 10^3, 10^6, 10^9 and 10^18, just
//! above the usual limits, and the table stays in the first cache.
//!
//! A copy of four bytes is one store, so each function may overwrite a few bytes past its digits.
//!
//! Needs: no other module.

/// A sign, 20 digits, and what is written past them.
pub(super) const NUMBER_ROOM: usize = 24;
const BILLION: u64 = 1_000_000_000;
const TEN_TO_THE_18: u64 = BILLION * BILLION;

/// The text of 000 to 999, and how many of its zeros a first group leaves out.
static THREE_DIGITS: [[u8; 4]; 1000] = {
    let mut table = [[b'0', b'0', b'0', 2]; 1000];
    let mut n = 1;
    while n < table.len() {
        let [_, first, second, _] = table[n / 10];
        table[n] = [first, second, b'0' + (n % 10) as u8, (n < 10) as u8 + (n < 100) as u8];
        n += 1;
    }
    table
};

/// Returns how many bytes it wrote.
#[inline(always)]
pub(super) fn write_signed(room: &mut [u8], is_negative: bool, size: u64) -> usize {
    // Writing the sign either way avoids a mispredicted branch.
    room[0] = b'-';
    let sign_length = usize::from(is_negative);
    sign_length + write_digits(&mut room[sign_length..], size)
}

/// Returns how many digits it wrote.
#[inline(always)]
fn write_digits(room: &mut [u8], value: u64) -> usize {
    if value < BILLION {
        write_leading(room, value as u32)
    } else if value < TEN_TO_THE_18 {
        let count = write_leading(room, (value / BILLION) as u32);
        count + write_groups(&mut room[count..], (value % BILLION) as u32, 3)
    } else {
        let count = write_first_group(room, (value / TEN_TO_THE_18) as u32);
        count + write_eighteen(&mut room[count..], value % TEN_TO_THE_18)
    }
}

/// Of a value below 10^18, with its leading zeros.
#[inline]
pub(super) fn write_eighteen(room: &mut [u8], value: u64) -> usize {
    write_groups(room, (value / BILLION) as u32, 3)
        + write_groups(&mut room[9..], (value % BILLION) as u32, 3)
}

/// Of a value below 10^9.
#[inline(always)]
fn write_leading(room: &mut [u8], value: u32) -> usize {
    if value < 1000 {
        write_first_group(room, value)
    } else if value < 1_000_000 {
        let count = write_first_group(room, value / 1000);
        count + write_groups(&mut room[count..], value % 1000, 1)
    } else {
        let count = write_first_group(room, value / 1_000_000);
        count + write_groups(&mut room[count..], value % 1_000_000, 2)
    }
}

#[inline(always)]
fn write_first_group(room: &mut [u8], value: u32) -> usize {
    let entry = u32::from_le_bytes(THREE_DIGITS[value as usize]);
    let zeros = (entry >> 24) % 4;
    room[..4].copy_from_slice(&(entry >> (8 * zeros)).to_le_bytes());
    3 - zeros as usize
}

/// Of a value that has at most so many groups, with its leading zeros.
#[inline(always)]
fn write_groups(room: &mut [u8], value: u32, groups: usize) -> usize {
    let parts = [value / 1_000_000, value / 1000 % 1000, value % 1000];
    for (i, &part) in parts[3 - groups..].iter().enumerate() {
        room[3 * i..][..4].copy_from_slice(&THREE_DIGITS[part as usize]);
    }
    3 * groups
}
