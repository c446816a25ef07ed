// The C twin of matrix.tool.
#include "../twin.h"

static Ints product(Ints a, Ints b, int32_t n) {
  Ints c = new_ints(n * n);
  for (int32_t i = 0; i < n; i++) {
    for (int32_t j = 0; j < n; j++) {
      int32_t sum = 0;
      for (int32_t k = 0; k < n; k++) sum = add(sum, mul(AT(a, i * n + k), AT(b, k * n + j)));
      AT(c, i * n + j) = sum;
    }
  }
  return c;
}

static int32_t digest_of_power(int32_t n, int32_t rounds) {
  int32_t seed = 0, sum = 0;
  Ints base = new_ints(n * n), power = base;
  for (int32_t i = 0; i < base.length; i++) AT(base, i) = random_below(&seed, 100);
  for (int32_t round = 0; round < rounds; round++) {
    Ints next = product(power, base, n);
    if (round > 0) free(power.items);
    power = next;
  }
  for (int32_t i = 0; i < power.length; i++) sum = mix(sum, AT(power, i));
  free(power.items);
  free(base.items);
  return sum;
}

int main(void) {
  for (int32_t n = 295; n < 305; n++) printf("%d\n", digest_of_power(n, 6));
}
