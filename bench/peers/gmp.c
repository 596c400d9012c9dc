/* One operation of GMP on decimal text. */
#include <gmp.h>

/* `result` has room for the answer and its terminator. */
void gmp_answer(char operation, const char *first, const char *second, const char *third, char *result) {
    mpz_t a, b, c;
    mpz_init_set_str(a, first, 10);
    mpz_init_set_str(b, second, 10);
    mpz_init_set_str(c, third, 10);
    switch (operation) {
    case '-': mpz_sub(a, a, b); break;
    case '*': mpz_mul(a, a, b); break;
    case '/': mpz_tdiv_q(a, a, b); break;
    case '%': mpz_tdiv_r(a, a, b); break;
    case 'g': mpz_gcd(a, a, b); break;
    case 'r': mpz_sqrt(a, a); break;
    case '^': mpz_powm(a, a, b, c); break;
    case '!': mpz_fac_ui(a, mpz_get_ui(a)); break;
    case 'C': mpz_bin_ui(a, a, mpz_get_ui(b)); break;
    }
    mpz_get_str(result, 10, a);
    mpz_clears(a, b, c, NULL);
}
