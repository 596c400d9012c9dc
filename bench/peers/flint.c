/* FLINT's calls, with plain 64-bit arguments. */
#include <flint/ulong_extras.h>
#include <stdint.h>

uint64_t flint_factor_sum(uint64_t n) {
    n_factor_t factors;
    uint64_t sum = 0;
    n_factor_init(&factors);
    n_factor(&factors, n, 1);
    for (int i = 0; i < factors.num; i++) sum += factors.p[i] * factors.exp[i];
    return sum;
}

uint64_t flint_inverse(uint64_t a, uint64_t m) { return n_invmod(a, m); }

uint64_t flint_power(uint64_t a, uint64_t e, uint64_t m) {
    return n_powmod2_ui_preinv(a, e, m, n_preinvert_limb(m));
}
