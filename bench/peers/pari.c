/* PARI's calls, with plain 64-bit arguments and its stack restored after each. */
#include <pari/pari.h>
#include <stdint.h>

void pari_start(void) { pari_init_opts(256 << 20, 1 << 20, INIT_DFTm | INIT_noIMTm); }

uint64_t pari_factor_sum(uint64_t n) {
    pari_sp top = avma;
    GEN factors = factoru(n), primes = gel(factors, 1), exponents = gel(factors, 2);
    uint64_t sum = 0;
    for (long i = 1; i < lg(primes); i++) sum += (uint64_t)primes[i] * exponents[i];
    return gc_ulong(top, sum);
}

uint64_t pari_log(uint64_t g, uint64_t b, uint64_t p) {
    pari_sp top = avma;
    return gc_ulong(top, Fl_log(b, g, p - 1, p));
}

/* Baillie-PSW, as ours is at this size; PARI's `isprime` would add a proof. */
uint64_t pari_is_wide_prime(uint64_t high, uint64_t low) {
    pari_sp top = avma;
    return gc_ulong(top, BPSW_psp(uutoi(high, low)));
}

uint64_t pari_least_wide_factor(uint64_t high, uint64_t low) {
    pari_sp top = avma;
    return gc_ulong(top, itou(gcoeff(Z_factor(uutoi(high, low)), 1, 1)));
}
