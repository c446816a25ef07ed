// The C twin of trees.tool.
#include "../twin.h"

typedef struct Tree {
  struct Tree *left, *right;
} Tree;

static Pool pool;

static Tree* grow(int32_t depth) {
  check_stack();
  Tree* tree = pool_take(&pool, sizeof(Tree));
  tree->left = depth ? grow(depth - 1) : NULL;
  tree->right = depth ? grow(depth - 1) : NULL;
  return tree;
}

static int32_t count(Tree* tree) {
  check_stack();
  return tree->left ? 1 + count(tree->left) + count(PRESENT(tree->right)) : 1;
}

// Backwards, so that the next tree takes its nodes in the order of their addresses.
static void release(Tree* tree) {
  if (tree->left) {
    release(tree->right);
    release(tree->left);
  }
  pool_give(&pool, tree);
}

int main(void) {
  int32_t max_depth = 19;
  Tree* kept = grow(max_depth);
  for (int32_t depth = 4, trees = 1048576; depth < max_depth; depth += 2, trees /= 4) {
    int32_t nodes = 0;
    for (int32_t i = 0; i < trees; i++) {
      Tree* tree = grow(depth);
      nodes += count(tree);
      release(tree);
    }
    printf("%d trees of depth %d: %d\n", trees, depth, nodes);
  }
  printf("%d\n", count(kept));
}
