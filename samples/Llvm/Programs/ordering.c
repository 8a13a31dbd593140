// Loads that look alike but must not be merged, or moved past a store or a call.
#include <setjmp.h>
#include <stdio.h>
#include <string.h>

int counter = 1;
static jmp_buf escape;

__attribute__((noinline)) int bump(void) { return counter *= 3; }

__attribute__((noinline)) int overlap(int *a, int *b) {
    int before = *a;
    *b = before + 10;
    int between = *a;
    *b += 5;
    *a = before - between;
    return before * 10000 + between * 100 + *b;
}

__attribute__((noinline)) void stale_update(int *a, int *b) {
    int old = *a;
    *b = 100;
    *a = old + 1;
}

__attribute__((noinline)) void descend(int depth) {
    if (depth == 5) longjmp(escape, depth);
    descend(depth + 1);
    puts("not reached");
}

int main(void) {
    int old = counter, first = bump(), middle = counter, second = bump();
    printf("%d %d %d %d %d\n", old, first, middle, second, counter);

    int x = 1, y = 2;
    printf("%d ", overlap(&x, &y));
    printf("%d ", overlap(&y, &y));
    stale_update(&x, &x);
    printf("%d\n", x);

    char text[] = "abcdefgh", kept = text[2];
    memmove(text + 1, text, counter - 3);
    printf("%c %c %s\n", kept, text[2], text);

    volatile int attempts = 0;
    if (setjmp(escape) == 0 || attempts < 3) {
        attempts++;
        descend(0);
    }
    return attempts + old;
}
