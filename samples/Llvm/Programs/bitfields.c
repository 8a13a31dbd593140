// Bit-fields, packed structs and integers of odd widths.
#include <stdio.h>

struct __attribute__((packed)) header { unsigned version : 3; int delta : 9; unsigned length : 12; };
struct __attribute__((packed)) stamp { long seconds : 35; unsigned zone : 5; };
struct __attribute__((packed)) wide { unsigned long id : 50; int sign : 2; _Bool live : 1; };

struct header headers[2] = {{5, -200, 4000}, {1, 255, 1}};
struct stamp stamp = {-12345678901, 30};
struct wide wide = {0x3FFFFFFFFFFF0, -2, 1};
struct run { long tag; unsigned a : 30, b : 2, c : 31, d : 1; int e : 20; } run = {1, 2, 3, 4, 1, -6};
volatile int seed = 1234567;

int main(void) {
    for (int i = 0; i < 2; i++) {
        headers[i].version += seed;
        headers[i].delta /= 3;
        headers[i].length ^= seed;
        printf("%u %d %u\n", headers[i].version, headers[i].delta, headers[i].length);
    }
    stamp.seconds += seed;
    stamp.zone += 5;
    wide.id += seed;
    wide.live = !wide.live;
    printf("%ld %u %lu %d %d\n", (long)stamp.seconds, stamp.zone, (unsigned long)wide.id, wide.sign, wide.live);

    _BitInt(33) big = (_BitInt(33))seed * -3001;
    unsigned _BitInt(7) small = seed;
    printf("%ld %ld %d %d\n", (long)(big / 7), (long)(big >> 9), (int)(small * small), big < small);

    run.c -= seed;
    run.e *= 1000;
    printf("%u %u %u %u %d\n", run.a, run.b, run.c, run.d, run.e);

    // Optimized, these sums have closed forms in 33 and 65 bits.
    unsigned total = 0;
    for (unsigned i = 0, n = seed; i < n; i++) total += i;
    long long_total = 0;
    for (long i = 0, n = seed; i < n; i++) long_total += i;
    printf("%u %ld %lx\n", total, long_total, (long)((__int128)long_total * -0x123456789ABCDEF >> 64));
    return 0;
}
