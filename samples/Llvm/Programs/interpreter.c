// A stack machine: dense and sparse switches, and the lookup tables that they become.
#include <stdio.h>

enum op { PUSH, DUP, SWAP, OVER, ADD, MUL, DEC, JNZ, DROP, HALT };

__attribute__((noinline)) const char *name(enum op op) {
    switch (op) {
    case PUSH: return "push";
    case DUP: return "dup";
    case SWAP: return "swap";
    case OVER: return "over";
    case ADD: return "add";
    case MUL: return "mul";
    default: return "other";
    }
}

__attribute__((noinline)) int classify(long n) {
    switch (n) {
    case -5000000000: return 1;
    case -1: return 2;
    case 0: case 7: return 3;
    case 1000: return 4;
    case 3628800: return 5;
    case 1L << 62: return 6;
    default: return 0;
    }
}

static long run(const signed char *code) {
    long stack[8], *top = stack, kept;
    for (;;) switch (*code++) {
        case PUSH: *++top = *code++; break;
        case DUP: top[1] = *top; top++; break;
        case SWAP: kept = *top; *top = top[-1]; top[-1] = kept; break;
        case OVER: top[1] = top[-1]; top++; break;
        case ADD: top--; *top += top[1]; break;
        case MUL: top--; *top *= top[1]; break;
        case DEC: --*top; break;
        case JNZ: code += *top-- ? *code : 1; break;
        case DROP: top--; break;
        default: return *top;
    }
}

int main(void) {
    static const signed char factorial[] = {PUSH, 1, PUSH, 10, SWAP, OVER, MUL, SWAP, DEC, DUP, JNZ, -7, DROP, HALT};
    for (enum op op = PUSH; op <= DEC; op++) puts(name(op));
    long result = run(factorial);
    printf("%ld %d %d %d %d\n", result, classify(-5000000000), classify(7), classify(8), classify(1L << 62));
    return classify(result);
}
