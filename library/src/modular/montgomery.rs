//! Montgomery arithmetic: many products modulo one odd number, without division.
//!
//! Needs: `redc`.

use super::redc::Redc64;

/// Division-free arithmetic modulo any odd `u64`. Each operation but `pow` takes O(1).
///
/// # Examples
/// ```
/// let ring = ntlib::Montgomery::new(101);
/// let (a, b) = (ring.encode(20), ring.encode(90));
/// assert_eq!(ring.decode(ring.mul(a, b)), 83);
/// assert_eq!(ring.decode(ring.add(a, b)), 9);
/// assert_eq!(ring.decode(ring.sub(a, b)), 31);
/// assert_eq!(ring.pow(a, ring.modulus() - 1), ring.one());
/// ```
#[doc(alias("redc", "mongomeri", "menggemali"))]
#[derive(Clone, Copy, Debug)]
pub struct Montgomery {
    ring: Redc64,
    radix_squared: u64,
}

/// A residue in Montgomery form. It has meaning only for the [`Montgomery`] that made it.
///
/// # Examples
/// ```
/// let ring = ntlib::Montgomery::new(7);
/// let three: ntlib::MontgomeryForm = ring.encode(3);
/// assert_eq!(three, ring.encode(10));
/// ```
#[doc(alias = "montgomery_modint")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct MontgomeryForm(u64);

impl Montgomery {
    /// Prepares arithmetic modulo `m`.
    ///
    /// # Panics
    /// If `m` is even.
    #[track_caller]
    pub fn new(m: u64) -> Self {
        assert!(m % 2 == 1, "the modulus m = {} must be odd", m);
        let ring = Redc64::new(m);
        let radix_squared = ring.encode(ring.one);
        Self { ring, radix_squared }
    }

    /// The modulus.
    #[inline]
    pub fn modulus(&self) -> u64 {
        self.ring.modulus
    }

    /// The form of 1.
    #[inline]
    pub fn one(&self) -> MontgomeryForm {
        MontgomeryForm(self.ring.one)
    }

    /// The form of `a`, which need not be reduced.
    #[inline]
    pub fn encode(&self, a: u64) -> MontgomeryForm {
        MontgomeryForm(self.ring.mul(a, self.radix_squared))
    }

    /// The residue that `a` stands for, in `0..m`.
    #[inline]
    pub fn decode(&self, a: MontgomeryForm) -> u64 {
        self.ring.decode(a.0)
    }

    /// The sum.
    #[inline]
    pub fn add(&self, a: MontgomeryForm, b: MontgomeryForm) -> MontgomeryForm {
        MontgomeryForm(self.ring.add(a.0, b.0))
    }

    /// The difference.
    #[inline]
    pub fn sub(&self, a: MontgomeryForm, b: MontgomeryForm) -> MontgomeryForm {
        MontgomeryForm(self.ring.sub(a.0, b.0))
    }

    /// The product.
    #[inline]
    pub fn mul(&self, a: MontgomeryForm, b: MontgomeryForm) -> MontgomeryForm {
        MontgomeryForm(self.ring.mul(a.0, b.0))
    }

    /// `a` to the power `e`. Time: O(log e).
    pub fn pow(&self, a: MontgomeryForm, e: u64) -> MontgomeryForm {
        MontgomeryForm(self.ring.pow(a.0, e))
    }
}
