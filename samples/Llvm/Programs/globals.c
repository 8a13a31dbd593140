// Initial values: nested aggregates, unions, and addresses with offsets.
#include <stdio.h>
#include <string.h>

struct ring { struct ring *next; char mark; long weight; };

extern struct ring second;
struct ring first = {&second, 'a', -1}, second = {&first, 'b', 1L << 50};
int grid[3][4] = {{1, 2}, [2] = {[3] = 9}};
int *corner = &grid[2][3];
const char *const words[] = {"zero", &"anyone"[3], 0};
union { char bytes[8]; int number; } mixed = {.number = 0x636261};
size_t (*const measure)(const char *) = strlen;
_Alignas(64) char aligned[100];
extern int missing __attribute__((weak));

static int next_ticket(void) {
    static int ticket = 40;
    return ++ticket;
}

int main(void) {
    _Alignas(32) volatile char local[3] = {1, 2, 3};
    struct ring *ring = &first;
    for (int i = 0; i < 3; i++, ring = ring->next) printf("%c %ld\n", ring->mark, ring->weight++);
    for (const char *const *word = words; *word; word++) printf("%s %zu\n", *word, measure(*word));
    *corner += grid[0][1];
    char *volatile addresses[] = {aligned, (char *)local};
    printf("%d %s %d ", grid[2][3], mixed.bytes, &missing == NULL);
    printf("%ld %ld\n", (long)addresses[0] % 64, (long)addresses[1] % 32);
    fputs("done\n", stdout);
    next_ticket();
    return next_ticket();
}
