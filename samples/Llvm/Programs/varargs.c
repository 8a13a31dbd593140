// Variadic functions, and arguments that overflow onto the stack.
#include <stdarg.h>
#include <stdio.h>

struct pair { long first, second; };

static long twice_over(int count, ...) {
    va_list list, again;
    va_start(list, count);
    va_copy(again, list);
    long result = 0;
    for (int i = 0; i < count; i++) result += va_arg(list, int);
    for (int i = 0; i < count; i++) result = result * 3 - va_arg(again, int);
    va_end(again);
    va_end(list);
    return result;
}

static void report(int a, int b, int c, int d, int e, int f, const char *format, ...) {
    va_list list;
    va_start(list, format);
    struct pair p = va_arg(list, struct pair);
    printf("[%ld] ", a + b + c + d + e + f + p.first * p.second);
    vprintf(format, list);
    va_end(list);
}

__attribute__((noinline))
long nine(char a, short b, int c, long d, unsigned char e, int f, signed char g, _Bool h, long i) {
    return a + 2 * b + 3 * c + 4 * d + 5 * e + 6 * f + 7 * g + 8 * h + 9 * i;
}

int main(void) {
    printf("%ld %ld\n", twice_over(2, 5, -6), twice_over(9, 1, 2, 3, 4, 5, 6, 7, 8, 9));
    report(1, 2, 3, 4, 5, 6, "%s %c %ld\n", (struct pair){6, 7}, "text", 'x', -1L << 40);
    printf("%ld %d %d %d %d %d %d %d\n", nine(-1, -2, 3, 4, 250, 6, -7, 1, 1L << 33), 1, 2, 3, 4, 5, 6, 7);
    return 3;
}
