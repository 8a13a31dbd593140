// Recursion, and callbacks from the C library.
#include <stdio.h>
#include <stdlib.h>

struct person { const char *name; short age; };

static struct person people[] = {{"Ada", 36}, {"Grace", 85}, {"Alan", 41}, {"Edsger", 72}, {"Evariste", 20}};

static int by_age(const void *a, const void *b) {
    return ((const struct person *)a)->age - ((const struct person *)b)->age;
}

static void quicksort(int *low, int *high) {
    if (high - low < 2) return;
    int *split = low;
    for (int *p = low; p < high; p++) {
        if (*p > high[-1]) continue;
        int swap = *p;
        *p = *split;
        *split++ = swap;
    }
    quicksort(low, split - 1);
    quicksort(split, high);
}

int main(void) {
    int numbers[20];
    unsigned state = 7;
    for (int i = 0; i < 20; i++) numbers[i] = (int)((state = state * 1103515245 + 12345) >> 16) % 200 - 100;
    quicksort(numbers, numbers + 20);
    for (int i = 0; i < 20; i++) printf("%d%c", numbers[i], i == 19 ? '\n' : ' ');
    qsort(people, 5, sizeof *people, by_age);
    for (int i = 0; i < 5; i++) fprintf(stdout, "%-9s%d\n", people[i].name, people[i].age);
    return 0;
}
