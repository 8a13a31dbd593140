// Division, shifts, comparisons and conversions at the edges of each width.
#include <limits.h>
#include <stdio.h>

volatile long edges[] = {1, -1, 7, -128, 255, SHRT_MIN, INT_MAX, INT_MIN, UINT_MAX, LONG_MAX, LONG_MIN + 1};

#define EXERCISE(T)                                                                      \
    static unsigned long exercise_##T(T a, T b) {                                        \
        unsigned long mix = (a < b) + 2 * (a >= 7) + 4UL * (T)(a >> (b & 7)) + (T)(a / 8); \
        if (b != 0 && b != (T)-1) mix = (mix * 31 + (T)(a / b)) * 31 + (T)(a % b);       \
        return mix * 31 + (T)((unsigned long)a * b) + (T)((unsigned long)a << (b & 63));  \
    }

typedef signed char s8;
typedef unsigned short u16;
typedef unsigned long u64;
EXERCISE(s8) EXERCISE(u16) EXERCISE(int) EXERCISE(unsigned) EXERCISE(long) EXERCISE(u64)

int main(void) {
    for (int i = 0; i < 11; i++) {
        unsigned long narrow = 0, medium = 0, wide = 0;
        for (int j = 0; j < 11; j++) {
            long a = edges[i], b = edges[j];
            narrow = narrow * 33 + (exercise_s8(a, b) ^ exercise_u16(a, b));
            medium = medium * 33 + (exercise_int(a, b) ^ 5 * exercise_unsigned(a, b));
            wide = wide * 33 + (exercise_long(a, b) ^ 9 * exercise_u64(a, b));
        }
        printf("%016lx %016lx %016lx\n", narrow, medium, wide);
    }
    return 0;
}
