// The C twin of sieve.tool.
#include "../twin.h"

static int32_t count(int32_t limit) {
  Ints composite = new_ints(limit);
  int32_t found = 0;
  for (int32_t i = 2; i < limit; i++) {
    if (AT(composite, i)) continue;
    found++;
    for (int32_t multiple = i + i; multiple < limit; multiple += i) AT(composite, multiple) = 1;
  }
  free(composite.items);
  return found;
}

int main(void) {
  int32_t sum = 0;
  for (int32_t round = 0; round < 900; round++) sum = mix(sum, count(300000 + round));
  printf("%d\n", sum);
}
