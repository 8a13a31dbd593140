// Structs as arguments and results: in one register, in two, and in memory.
#include <stdio.h>
#include <stdlib.h>

struct colour { unsigned char r, g, b; };
struct span { long start, end; };
struct triple { int x, y, z; };
struct matrix { long cell[2][2]; char tag; };

struct colour invert(struct colour c) { return (struct colour){~c.r, ~c.g, ~c.b}; }

struct span widen(struct span s, long by) { return (struct span){s.start - by, s.end + by}; }

struct triple rotate(struct triple t) { return (struct triple){t.y, t.z, t.x}; }

struct matrix multiply(struct matrix a, struct matrix b) {
    struct matrix product = {.tag = ++a.tag};
    for (int i = 0; i < 4; i++)
        product.cell[i / 2][i % 2] = a.cell[i / 2][0] * b.cell[0][i % 2] + a.cell[i / 2][1] * b.cell[1][i % 2];
    return product;
}

// Calls through these cannot be inlined.
struct colour (*volatile invert_p)(struct colour) = invert;
struct span (*volatile widen_p)(struct span, long) = widen;
struct triple (*volatile rotate_p)(struct triple) = rotate;
struct matrix (*volatile multiply_p)(struct matrix, struct matrix) = multiply;

int main(void) {
    struct colour c = invert_p((struct colour){1, 128, 250});
    struct span s = widen_p((struct span){10, 20}, 1L << 40);
    struct triple t = rotate_p((struct triple){-1, 2, -3});
    struct matrix m = {{{1, 1}, {1, 0}}, 'a'};
    for (int i = 0; i < 6; i++) m = multiply_p(m, m);
    ldiv_t d = ldiv(m.cell[0][1], 1000);
    printf("%d %d %d, %ld %ld, %d %d %d\n", c.r, c.g, c.b, s.start, s.end, t.x, t.y, t.z);
    printf("%c %ld %ld\n", m.tag, d.quot, d.rem);
    return t.x;
}
