// The C twin of letters.cl.
#include <string.h>

#include "../twin.h"

// Volatile, so that the text is read as the program runs.
static const char* volatile text =
    "a parser shifts tokens onto its stack until it can reduce them by some rule";

static uint32_t score(const char* letters, uint32_t length, uint32_t sum) {
  for (uint32_t i = 0; i + 2 < length; i++) {
    if (letters[i] == ' ') {
      sum = sum * 31 + i;
    } else if (letters[i] == 't' && memcmp(letters + i, "the", 3) == 0) {
      sum++;
    }
  }
  return sum;
}

int main(void) {
  uint32_t length = (uint32_t)strlen(text), sum = 0;
  for (int32_t round = 0; round < 5000000; round++) sum = score(text, length, sum);
  printf("%d\n", (int32_t)sum);
}
