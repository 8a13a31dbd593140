// More live values than there are registers, and phis that swap.
#include <stdint.h>
#include <stdio.h>

#define ROTATE(x, n) ((x) << (n) | (x) >> (32 - (n)))
#define MIX(a, b, c, d) (a += b, d = ROTATE(d ^ a, 16), c += d, b = ROTATE(b ^ c, 7))

static uint32_t scramble(uint32_t seed, int rounds) {
    uint32_t a = seed, b = 1, c = 2, d = 3, e = 4, f = 5, g = 6, h = 7;
    uint32_t i = 8, j = 9, k = 10, l = 11, m = 12, n = 13, o = 14, p = 15;
    while (rounds--) {
        MIX(a, e, i, m), MIX(b, f, j, n), MIX(c, g, k, o), MIX(d, h, l, p);
        uint32_t first = a;
        a = b, b = c, c = d, d = first;
        if (rounds % 8 == 0) printf("%08x\n", e ^ f ^ g ^ h);
    }
    return a ^ b ^ c ^ d ^ i ^ j ^ k ^ l ^ m ^ n ^ o ^ p;
}

static uint64_t fnv(const char *text) {
    uint64_t hash = 0xCBF29CE484222325;
    while (*text) hash = (hash ^ (uint8_t)*text++) * 0x100000001B3;
    return hash;
}

int main(void) {
    uint64_t hash = fnv("hash-consing");
    printf("%016lx %08x\n", hash, scramble(hash, 20));
    return hash % 100;
}
