//! Prints a `BigInteger` straight into the printer's buffer. A limb is 18 decimal digits, so each is
//! printed as a word is, with no string of the whole number between.
//!
//! Needs: `big_form`, `printer`.

use super::big_form::BigForm;
use super::printer::Printer;
use std::io::Write;

pub(super) fn print_by_limbs<W: Write>(value: &BigForm, out: &mut Printer<W>) {
    if let Some(small) = value.to_i128() {
        return out.print(small);
    }
    let limbs = value.limbs();
    let top = limbs.len() - 1;
    out.print(if value.is_negative() { "-" } else { "" });
    out.print(limbs[top]);
    limbs[..top].iter().rev().for_each(|&limb| out.eighteen_digits(limb));
}
