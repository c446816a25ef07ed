// The C twin of interpreter.tool: a tag and a switch.
#include "../twin.h"

typedef enum { sum, difference, product, minimum, number, variable } Kind;

typedef struct Node {
  Kind kind;
  int32_t value;
  struct Node *left, *right;
} Node;

static int32_t seed;

static Node* build(int32_t depth) {
  check_stack();
  Node* node = allocate(1, sizeof(Node));
  node->kind = (Kind)random_below(&seed, 4);
  if (depth > 0) {
    node->left = build(depth - 1);
    node->right = build(depth - 1);
  } else if (node->kind < 2) {
    node->kind = variable;
  } else {
    node->kind = number;
    node->value = random_below(&seed, 100);
  }
  return node;
}

static int32_t evaluate(Node* node, int32_t x) {
  check_stack();
  switch (PRESENT(node)->kind) {
    case sum: return add(evaluate(node->left, x), evaluate(node->right, x));
    case difference: return add(evaluate(node->left, x), mul(evaluate(node->right, x), -1));
    case product: return mul(evaluate(node->left, x), evaluate(node->right, x));
    case minimum: {
      int32_t a = evaluate(node->left, x), b = evaluate(node->right, x);
      return b < a ? b : a;
    }
    case number: return node->value;
    default: return x;
  }
}

int main(void) {
  Node* tree = build(9);
  int32_t total = 0;
  for (int32_t x = 0; x < 500000; x++) total = mix(total, evaluate(tree, x));
  printf("%d\n", total);
}
