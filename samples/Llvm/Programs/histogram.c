// The function that the tutorial follows.
#include <stdio.h>

__attribute__((noinline)) void tally(int *counts, long bucket, int weight) {
    if (weight > 0) counts[bucket + 1] += weight * 4 + 3;
}

int main(void) {
    int counts[5] = {0};
    for (int i = -3; i < 12; i++) tally(counts, i & 3, i);
    for (int i = 0; i < 5; i++) printf("%d\n", counts[i]);
    return 0;
}
