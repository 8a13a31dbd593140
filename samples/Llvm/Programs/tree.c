// A search tree on the heap, with pointers to pointers.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node { struct node *child[2]; int count; char word[]; };

static void insert(struct node **link, const char *word) {
    for (int order; *link && (order = strcmp(word, (*link)->word));) link = &(*link)->child[order > 0];
    if (!*link) strcpy((*link = calloc(1, sizeof **link + strlen(word) + 1))->word, word);
    (*link)->count++;
}

static int drain(struct node *node, void (*visit)(const struct node *)) {
    if (!node) return 0;
    int left = drain(node->child[0], visit);
    visit(node);
    int right = drain(node->child[1], visit);
    free(node);
    return 1 + (left > right ? left : right);
}

static void show(const struct node *node) { printf("%s:%d ", node->word, node->count); }

int main(void) {
    char text[] = "the quick fox and the lazy dog and the \"caf\xc3\xa9\" cat\\";
    struct node *root = NULL;
    for (char *word = strtok(text, " "); word; word = strtok(NULL, " ")) insert(&root, word);
    int height = drain(root, show);
    putchar('\n');
    return height;
}
