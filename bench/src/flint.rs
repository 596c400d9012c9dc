//! FLINT's polynomials and square matrices, as slices of reduced residues.

unsafe extern "C" {
    fn flint_poly_product(out: *mut u64, a: *const u64, b: *const u64, n: usize, m: u64);
    fn flint_series(out: *mut u64, kind: Series, f: *const u64, n: usize, m: u64);
    fn flint_matrix_product(out: *mut u64, a: *const u64, b: *const u64, n: usize, m: u64);
    fn flint_determinant(a: *const u64, n: usize, m: u64) -> u64;
}

#[derive(Clone, Copy)]
#[repr(C)]
pub enum Series {
    Inverse,
    Logarithm,
    Exponential,
}

pub fn poly_product(a: &[u64], b: &[u64], m: u64) -> Vec<u64> {
    assert!(a.len() == b.len() && !a.is_empty());
    let mut out = vec![0; 2 * a.len() - 1];
    // SAFETY: both factors have n terms, and `out` has 2n − 1.
    unsafe { flint_poly_product(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), a.len(), m) };
    out
}

pub fn series(kind: Series, f: &[u64], m: u64) -> Vec<u64> {
    assert!(!f.is_empty());
    let mut out = vec![0; f.len()];
    // SAFETY: both arrays have n terms.
    unsafe { flint_series(out.as_mut_ptr(), kind, f.as_ptr(), f.len(), m) };
    out
}

pub fn matrix_product(a: &[u64], b: &[u64], m: u64) -> Vec<u64> {
    assert!(a.len() == b.len());
    let mut out = vec![0; a.len()];
    // SAFETY: all three arrays have at least n² entries.
    unsafe { flint_matrix_product(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), a.len().isqrt(), m) };
    out
}

pub fn determinant(a: &[u64], m: u64) -> u64 {
    // SAFETY: the array has at least n² entries.
    unsafe { flint_determinant(a.as_ptr(), a.len().isqrt(), m) }
}
