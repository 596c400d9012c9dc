/* Library Checker's linear algebra by M4RI and FLINT, as a whole program. Its argument is the problem. */
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <m4ri/m4ri.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

static const mp_limb_t PRIME = 998244353;

static mp_limb_t read_number(void) {
    int c = getchar_unlocked();
    while (c < '0') c = getchar_unlocked();
    mp_limb_t number = 0;
    for (; c >= '0'; c = getchar_unlocked()) number = 10 * number + (c - '0');
    return number;
}

/* Eight digits at a time, so that the race is not one of reading. */
static mzd_t *read_bits(rci_t height, rci_t width) {
    mzd_t *matrix = mzd_init(height, width);
    char *line = calloc(width + 9, 1);
    for (rci_t i = 0; i < height; i++) {
        if (fread(line, 1, width + 1, stdin) < (size_t)width) exit(1);
        word *row = mzd_row(matrix, i);
        for (rci_t j = 0; j < width; j += 8) {
            uint64_t digits;
            memcpy(&digits, line + j, 8);
            row[j / 64] |= (digits & 0x0101010101010101) * 0x0102040810204080 >> 56 << j % 64;
        }
    }
    return matrix;
}

static void print_bits(mzd_t *matrix) {
    char spellings[256][8];
    for (int i = 0; i < 256 * 8; i++) spellings[i / 8][i % 8] = '0' + (i / 8 >> i % 8 & 1);
    char *line = malloc(matrix->ncols + 9);
    for (rci_t i = 0; i < matrix->nrows; i++) {
        word *row = mzd_row(matrix, i);
        for (rci_t j = 0; j < matrix->ncols; j += 8) memcpy(line + j, spellings[row[j / 64] >> j % 64 & 255], 8);
        line[matrix->ncols] = '\n';
        fwrite(line, 1, matrix->ncols + 1, stdout);
    }
}

static void read_matrix(nmod_mat_t matrix, slong height, slong width, mp_limb_t m) {
    nmod_mat_init(matrix, height, width, m);
    for (slong i = 0; i < height * width; i++) matrix->entries[i] = read_number() % m;
}

static void print_row(mp_srcptr row, slong length) {
    for (slong j = 0; j < length; j++) printf("%lu%c", row[j], j + 1 < length ? ' ' : '\n');
}

static void invert_bits(rci_t n) {
    mzd_t *both = mzd_concat(NULL, read_bits(n, n), mzd_init(n, n));
    for (rci_t i = 0; i < n; i++) mzd_write_bit(both, i, n + i, 1);
    mzd_echelonize(both, 1);
    if (mzd_read_bit(both, n - 1, n - 1)) print_bits(mzd_submatrix(NULL, both, 0, n, n, 2 * n));
    else puts("-1");
}

int main(int argc, char **argv) {
    setvbuf(stdin, malloc(1 << 16), _IOFBF, 1 << 16);
    setvbuf(stdout, malloc(1 << 16), _IOFBF, 1 << 16);
    const char *problem = argc > 1 ? argv[1] : "";
    slong n = read_number();
    nmod_mat_t a, power;
    if (!strcmp(problem, "matrix_product_mod_2")) {
        slong m = read_number(), k = read_number();
        mzd_t *left = read_bits(n, m), *right = read_bits(m, k);
        print_bits(mzd_mul(NULL, left, right, 0));
    } else if (!strcmp(problem, "matrix_det_mod_2")) {
        printf("%d\n", mzd_echelonize_m4ri(read_bits(n, n), 0, 0) == n);
    } else if (!strcmp(problem, "matrix_rank_mod_2")) {
        printf("%d\n", mzd_echelonize_m4ri(read_bits(n, read_number()), 0, 0));
    } else if (!strcmp(problem, "inverse_matrix_mod_2")) {
        invert_bits(n);
    } else if (!strcmp(problem, "characteristic_polynomial")) {
        nmod_poly_t polynomial;
        nmod_poly_init(polynomial, PRIME);
        read_matrix(a, n, n, PRIME);
        nmod_mat_charpoly(polynomial, a);
        print_row(polynomial->coeffs, n + 1);
    } else if (!strcmp(problem, "matrix_rank")) {
        read_matrix(a, n, read_number(), PRIME);
        printf("%ld\n", nmod_mat_rank(a));
    } else if (!strcmp(problem, "matrix_det_arbitrary_mod")) {
        read_matrix(a, n, n, read_number());
        printf("%lu\n", nmod_mat_det(a));
    } else if (!strcmp(problem, "pow_of_matrix")) {
        mp_limb_t e = read_number();
        read_matrix(a, n, n, PRIME);
        nmod_mat_init(power, n, n, PRIME);
        nmod_mat_pow(power, a, e);
        for (slong i = 0; i < n; i++) print_row(power->rows[i], n);
    } else {
        return 2;
    }
}
