/* The twin of trees.tool. */
#include "twin.h"

typedef struct Tree {
  struct Tree *left, *right;
  int32_t height;
} Tree;

static Tree* grow(int32_t levels) {
  Tree* tree = malloc(sizeof *tree);
  tree->height = levels;
  tree->left = levels > 0 ? grow(levels - 1) : NULL;
  tree->right = levels > 0 ? grow(levels - 1) : NULL;
  return tree;
}

static int32_t weight(const Tree* tree) {
  return tree->height > 0 ? tree->height + weight(tree->left) + weight(tree->right) : 1;
}

static void drop(Tree* tree) {
  if (!tree) return;
  drop(tree->left);
  drop(tree->right);
  free(tree);
}

int main(void) {
  int32_t sum = 0;
  for (int32_t count = 60; count > 0; --count) {
    Tree* tree = grow(4);
    sum += weight(tree);
    drop(tree);
  }
  return print(sum);
}
