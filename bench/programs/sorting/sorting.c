// The C twin of sorting.tool.
#include "../twin.h"

static void insertion_sort(Ints items, int32_t low, int32_t high) {
  for (int32_t i = low + 1; i <= high; i++) {
    int32_t held = AT(items, i), j = i;
    for (; low < j && held < AT(items, j - 1); j--) AT(items, j) = AT(items, j - 1);
    AT(items, j) = held;
  }
}

static void quicksort(Ints items, int32_t low, int32_t high) {
  check_stack();
  if (high - low < 16) {
    insertion_sort(items, low, high);
    return;
  }
  int32_t pivot = AT(items, (low + high) / 2), i = low, j = high;
  while (i <= j) {
    while (AT(items, i) < pivot) i++;
    while (pivot < AT(items, j)) j--;
    if (i <= j) {
      int32_t held = AT(items, i);
      AT(items, i++) = AT(items, j);
      AT(items, j--) = held;
    }
  }
  quicksort(items, low, j);
  quicksort(items, i, high);
}

int main(void) {
  Ints items = new_ints(1000000);
  int32_t seed = 0, sum = 0;
  for (int32_t round = 0; round < 16; round++) {
    for (int32_t i = 0; i < items.length; i++) AT(items, i) = random_below(&seed, 1000000);
    quicksort(items, 0, items.length - 1);
    for (int32_t i = 0; i < items.length; i++) sum = mix(sum, AT(items, i));
  }
  printf("%d\n", sum);
}
