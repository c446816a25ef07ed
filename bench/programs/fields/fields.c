// The C twin of fields.tool.
#include "../twin.h"

typedef struct {
  Ints best, next;
} Knapsack;

typedef struct {
  Ints keys, counts;
} Counter;

static int32_t offer(Knapsack* knapsack, int32_t weight, int32_t value) {
  Ints best = knapsack->best, next = knapsack->next;
  for (int32_t room = 0; room < weight; room++) AT(next, room) = AT(best, room);
  for (int32_t room = weight; room < best.length; room++) {
    int32_t without = AT(best, room), with = add(AT(best, room - weight), value);
    AT(next, room) = without < with ? with : without;
  }
  *knapsack = (Knapsack){next, best};
  return AT(next, next.length - 1);
}

static int32_t fill_knapsack(int32_t capacity, int32_t items) {
  Knapsack knapsack = {new_ints(capacity + 1), new_ints(capacity + 1)};
  int32_t seed = 0, sum = 0;
  for (; items > 0; items--) {
    int32_t weight = 1 + random_below(&seed, 500);
    sum = mix(sum, offer(&knapsack, weight, random_below(&seed, 1000)));
  }
  return sum;
}

static int32_t count(Counter* counter, int32_t key) {
  Ints keys = counter->keys, counts = counter->counts;
  int32_t slot = key - divide(key, keys.length) * keys.length;
  while (AT(counts, slot) > 0 && AT(keys, slot) != key) {
    if (++slot == keys.length) slot = 0;
  }
  AT(keys, slot) = key;
  return ++AT(counts, slot);
}

static int32_t fill_counter(int32_t slots, int32_t keys_to_count) {
  Counter counter = {new_ints(slots), new_ints(slots)};
  int32_t seed = 0, sum = 0;
  for (; keys_to_count > 0; keys_to_count--) {
    int32_t root = random_below(&seed, 20000);
    sum = mix(sum, count(&counter, root * root + root / 3));
  }
  return sum;
}

int main(void) {
  printf("%d\n", fill_knapsack(20000, 40000));
  printf("%d\n", fill_counter(65536, 50000000));
}
