// The C twin of iterators.wool. An iterator is a value with a tag, and lives on the stack.
#include "../twin.h"

typedef struct Link {
  int32_t value;
  struct Link* rest;
} Link;

typedef struct {
  enum { vector, chain } kind;
  Ints items;
  int32_t size;
  Link* first;
} Collection;

typedef struct {
  const Collection* collection;
  int32_t index;
  Link* at;
} Iterator;

static Pool links;

static void insert(Collection* collection, int32_t value) {
  if (collection->kind == vector) {
    AT(collection->items, collection->size++) = value;
  } else {
    Link* link = pool_take(&links, sizeof(Link));
    *link = (Link){value, collection->first};
    collection->first = link;
  }
}

static int has_next(const Iterator* each) {
  return each->collection->kind == vector ? each->index < each->collection->size : each->at != NULL;
}

static int32_t next(Iterator* each) {
  if (each->collection->kind == vector) return AT(each->collection->items, each->index++);
  int32_t value = PRESENT(each->at)->value;
  each->at = each->at->rest;
  return value;
}

static int32_t digest(const Collection* collection, int32_t sum) {
  Iterator each = {collection, 0, collection->first};
  while (has_next(&each)) sum = mix(sum, next(&each));
  return sum;
}

int main(void) {
  enum { count = 16 };
  static Collection all[count];
  int32_t sum = 0;
  for (int32_t i = 0; i < count; i++) {
    all[i].kind = i % 2 == 0 ? vector : chain;
    if (all[i].kind == vector) all[i].items = new_ints(100);
    for (int32_t j = 0; j < 40 + i; j++) insert(&all[i], i * j + 1);
  }
  for (int32_t j = 0; j < 1200000; j++) {
    for (int32_t i = 0; i < count; i++) sum = digest(&all[i], add(sum, j));
  }
  printf("%d\n", sum);
}
