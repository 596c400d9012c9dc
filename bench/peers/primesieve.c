/* The loop is in C so that primesieve's iterator is inlined, as its users would have it. */
#include <primesieve.h>
#include <stdint.h>

uint64_t primesieve_sum(uint64_t start, uint64_t end) {
    primesieve_iterator primes;
    uint64_t sum = 0, prime;
    primesieve_init(&primes);
    primesieve_jump_to(&primes, start, end);
    while ((prime = primesieve_next_prime(&primes)) < end) sum += prime;
    primesieve_free_iterator(&primes);
    return sum;
}
