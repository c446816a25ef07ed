// The C twin of vectors.tool. Its vectors are values, so it allocates nothing.
#include "../twin.h"

typedef struct {
  int32_t x, y;
} Vector;

static Vector plus(Vector a, Vector b) { return (Vector){add(a.x, b.x), add(a.y, b.y)}; }
static Vector times(Vector a, int32_t factor) {
  return (Vector){mul(a.x, factor), mul(a.y, factor)};
}
static int32_t dot(Vector a, Vector b) { return add(mul(a.x, b.x), mul(a.y, b.y)); }

int main(void) {
  Vector position = {500, 300}, velocity = {7, 3};
  int32_t sum = 0;
  for (int32_t step = 0; step < 300000000; step++) {
    position = plus(position, velocity);
    if (position.x < 0 || position.x > 10000) velocity.x = -velocity.x;
    if (position.y < 0 || position.y > 7000) velocity.y = -velocity.y;
    sum = mix(sum, dot(plus(position, times(velocity, 3)), (Vector){step, 5}));
  }
  printf("%d\n", sum);
}
