/* FLINT's polynomials and matrices, on plain arrays of reduced residues. */
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <string.h>

static nmod_t modulus(mp_limb_t m) {
    nmod_t mod;
    nmod_init(&mod, m);
    return mod;
}

/* `out` has 2n - 1 terms. */
void flint_poly_product(mp_ptr out, mp_srcptr a, mp_srcptr b, slong n, mp_limb_t m) {
    _nmod_poly_mul(out, a, n, b, n, modulus(m));
}

void flint_series(mp_ptr out, int kind, mp_srcptr f, slong n, mp_limb_t m) {
    if (kind == 0) _nmod_poly_inv_series(out, f, n, n, modulus(m));
    if (kind == 1) _nmod_poly_log_series(out, f, n, n, modulus(m));
    if (kind == 2) _nmod_poly_exp_series(out, f, n, n, modulus(m));
}

static void load(nmod_mat_t matrix, mp_srcptr entries, slong n, mp_limb_t m) {
    nmod_mat_init(matrix, n, n, m);
    memcpy(matrix->entries, entries, n * n * sizeof *entries);
}

void flint_matrix_product(mp_ptr out, mp_srcptr a, mp_srcptr b, slong n, mp_limb_t m) {
    nmod_mat_t left, right, product;
    load(left, a, n, m);
    load(right, b, n, m);
    nmod_mat_init(product, n, n, m);
    nmod_mat_mul(product, left, right);
    for (slong i = 0; i < n; i++) memcpy(out + i * n, product->rows[i], n * sizeof *out);
    nmod_mat_clear(left);
    nmod_mat_clear(right);
    nmod_mat_clear(product);
}

mp_limb_t flint_determinant(mp_srcptr a, slong n, mp_limb_t m) {
    nmod_mat_t matrix;
    load(matrix, a, n, m);
    mp_limb_t determinant = nmod_mat_det(matrix);
    nmod_mat_clear(matrix);
    return determinant;
}
