/* Reads whole batches, which is primesieve's fastest way to hand out primes. */
#include <primesieve.h>
#include <stdint.h>

uint64_t primesieve_sum(uint64_t start, uint64_t end) {
    primesieve_iterator primes;
    uint64_t sum = 0;
    primesieve_init(&primes);
    primesieve_jump_to(&primes, start, end);
    primesieve_generate_next_primes(&primes);
    while (primes.primes[primes.size - 1] < end) {
        for (size_t i = 0; i < primes.size; i++) sum += primes.primes[i];
        primesieve_generate_next_primes(&primes);
    }
    for (size_t i = 0; primes.primes[i] < end; i++) sum += primes.primes[i];
    primesieve_free_iterator(&primes);
    return sum;
}
