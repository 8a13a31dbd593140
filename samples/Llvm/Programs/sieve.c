// Loops over arrays, one of them of variable length.
#include <stdio.h>
#include <string.h>

static int count_primes(int limit) {
    char composite[limit + 1];
    memset(composite, 0, sizeof composite);
    int count = 0;
    for (int n = 2; n <= limit; n++) {
        if (composite[n]) continue;
        count++;
        for (long m = (long)n * n; m <= limit; m += n) composite[m] = 1;
    }
    return count;
}

static long pascal(int rows) {
    long middle = 0;
    for (int n = 1; n <= rows; n++) {
        long row[n + 1];
        row[0] = 1;
        for (int k = 1; k <= n; k++) row[k] = row[k - 1] * (n - k + 1) / k;
        middle += row[n / 2];
    }
    return middle;
}

int main(void) {
    for (int limit = 10; limit <= 100000; limit *= 10) printf("%d: %d\n", limit, count_primes(limit));
    printf("%ld\n", pascal(40));
    return count_primes(100);
}
