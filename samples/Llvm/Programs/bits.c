// The built-in functions and idioms that clang turns into intrinsics.
#include <stdio.h>
#include <stdlib.h>

volatile unsigned long samples[] = {1, 0x80, 0xFFFFFFFF, 0x123456789ABCDEF0, -1, 1UL << 63 | 1 << 20};

static unsigned char add_clamped(unsigned char a, unsigned char b) {
    unsigned char sum = a + b;
    return sum < a ? 255 : sum;
}

static short subtract_clamped(short a, short b) {
    int difference = a - b;
    return difference > 32767 ? 32767 : difference < -32768 ? -32768 : difference;
}

int main(void) {
    for (int i = 0; i < 6; i++) {
        unsigned long x = samples[i], y = samples[(i + 1) % 6], product;
        unsigned low = x;
        long signed_product;
        int sum;
        printf("%d %d %d %d ", __builtin_popcountl(x), __builtin_clzl(x), __builtin_ctz(low), __builtin_clz(low));
        printf("%lx %x %x ", __builtin_bswap64(x), __builtin_bswap16(low), __builtin_bitreverse32(low));
        printf("%x %lx ", __builtin_rotateleft32(low, i * 8), __builtin_rotateright64(x, i * 13));
        printf("%d %d ", __builtin_mul_overflow(x, y, &product), __builtin_add_overflow((int)x, (int)y, &sum));
        printf("%d ", __builtin_mul_overflow((long)x, (long)y, &signed_product));
        printf("%lx %d %ld ", product, sum, signed_product);
        printf("%d %d %d %lx\n", abs((int)low), add_clamped(x, y), subtract_clamped(x >> 1, y), x > y ? x - y : 0);
    }
    return 0;
}
