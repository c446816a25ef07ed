// The C twin of recursion.tool.
#include "../twin.h"

static int32_t fibonacci(int32_t n) {
  check_stack();
  return n < 2 ? n : add(fibonacci(n - 1), fibonacci(n - 2));
}

static int32_t takeuchi(int32_t x, int32_t y, int32_t z) {
  check_stack();
  if (y >= x) return z;
  return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y));
}

static int32_t choose(int32_t n, int32_t k) {
  check_stack();
  return k == 0 || k == n ? 1 : add(choose(n - 1, k - 1), choose(n - 1, k));
}

int main(void) {
  printf("%d\n", fibonacci(41));
  printf("%d\n", takeuchi(36, 24, 14));
  printf("%d\n", choose(30, 13));
}
