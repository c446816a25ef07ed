// The C twin of lists.tool. Cells are shared between lists, so they come from an arena that is
// emptied after each round.
#include "../twin.h"

typedef struct List {
  int32_t head;
  struct List* tail;
} List;

enum { arena_cells = 1 << 16 };
static List arena[arena_cells];
static size_t used;

static List* cons(int32_t head, List* tail) {
  if (used == arena_cells) fail("out of memory");
  arena[used] = (List){head, tail};
  return &arena[used++];
}

static List* merge(List* a, List* b) {
  check_stack();
  if (!a) return b;
  if (!b) return a;
  return a->head < b->head ? cons(a->head, merge(a->tail, b)) : cons(b->head, merge(a, b->tail));
}

static List* sort(List* list, int32_t count) {
  check_stack();
  if (count == 1) return cons(PRESENT(list)->head, NULL);
  List* rest = list;
  for (int32_t i = 0; i < count / 2; i++) rest = PRESENT(rest)->tail;
  List* front = sort(list, count / 2);
  return merge(front, sort(rest, count - count / 2));
}

int main(void) {
  int32_t size = 2000, seed = 0, sum = 0;
  for (int32_t round = 0; round < 3500; round++) {
    List* list = NULL;
    used = 0;
    for (int32_t i = 0; i < size; i++) list = cons(random_below(&seed, 100000), list);
    for (list = sort(list, size); list; list = list->tail) {
      sum = (sum + sum / 2 + list->head) % 1000003;
    }
  }
  printf("%d\n", sum);
}
