/* Library Checker's big integers by GMP, as a whole program. Its argument is the problem. */
#include <stdio.h>

#include <gmp.h>

int main(int count, char **arguments) {
    int queries;
    if (count != 2 || scanf("%d", &queries) != 1) return 1;
    char operation = arguments[1][0];
    mpz_t a, b;
    mpz_inits(a, b, NULL);
    while (queries--) {
        if (!mpz_inp_str(a, stdin, 10) || !mpz_inp_str(b, stdin, 10)) return 1;
        if (operation == 'a') mpz_add(a, a, b);
        if (operation == 'm') mpz_mul(a, a, b);
        if (operation == 'd') mpz_tdiv_qr(a, b, a, b);
        mpz_out_str(stdout, 10, a);
        if (operation == 'd') {
            putchar(' ');
            mpz_out_str(stdout, 10, b);
        }
        putchar('\n');
    }
    return 0;
}
