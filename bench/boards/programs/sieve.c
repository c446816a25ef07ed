/* The twin of sieve.tool. */
#include "twin.h"

int main(void) {
  const int32_t limit = 300;
  int32_t* struck = calloc(limit, sizeof *struck);
  int32_t sum = 0;
  for (int32_t round = 10; round > 0; --round) {
    for (int32_t n = 2; n < limit; ++n) {
      if (struck[n] == round) continue;
      sum += n;
      for (int32_t multiple = n + n; multiple < limit; multiple += n) struck[multiple] = round;
    }
  }
  return print(sum);
}
