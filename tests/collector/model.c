/* Tests the built-in collector by itself. Random allocations, stores and dropped roots are done
 * both in its heap and in a model that uses malloc. After each collection the two are walked side
 * by side. Each seed runs in a process of its own, with a fresh heap of HEAP bytes. */
#define _DEFAULT_SOURCE 1
#include <setjmp.h>
#include <stdlib.h>
#include <sys/wait.h>

static jmp_buf out_of_memory;
#define exit(status) ((void)(status), longjmp(out_of_memory, 1))
#include "runtime/library.c" /* NOLINT(bugprone-suspicious-include) */
#undef exit

#define REQUIRE(fact) ((fact) ? (void)0 : (printf("not so: %s\n", #fact), fflush(stdout), _Exit(1)))

typedef struct {
  rt_object header;
  int32_t number;
} Leaf;
typedef struct {
  Leaf base;
  void* links[2];
} Pair;
typedef struct {
  Pair base;
  void* more;
} Triple;
enum { LEAF = RT_FIRST_CLASS, PAIR, TRIPLE, ROOTS = 12 };

const rt_class rt_classes[] = {{sizeof(Leaf), 0, 0, 0},
                               {sizeof(Pair), offsetof(Pair, links), 2, 0},
                               {sizeof(Triple), offsetof(Triple, more), 1, -1}};
const char* const rt_file_names[] = {"model"};
const char rt_null_word[] = "null";
const uint64_t rt_heap_limit = HEAP, rt_stack_limit = 0;

typedef struct Model {
  rt_tag tag;
  int32_t number, length; /* of a string or an array of integers; else the number of links */
  struct Model** links;
  unsigned seen_in; /* the latest check that reached it, and where it lay then */
  const void* seen_at;
} Model;

static void* roots[ROOTS];
static Model* model_roots[ROOTS];
static unsigned collections, checks;
static size_t grains_wanted;
static uint64_t state;

void rt_mark_globals(void) {
  ++collections;
  for (int i = 0; i < ROOTS; ++i) rt_mark_root(roots[i]);
}

static int32_t below(size_t limit) {
  state = state * 6364136223846793005u + 1442695040888963407u;
  return (int32_t)((state >> 33) % limit);
}

static int32_t link_count(const Model* model) { return model && model->links ? model->length : 0; }

static void** link_of(const void* object, int32_t index) {
  return (void**)((const char*)object + sizeof(rt_array)) + index;
}

/* Checking ------------------------------------------------------------------------------------- */

static void check_contents(const void* object, const Model* model) {
  REQUIRE(rt_tag_of(object) == model->tag);
  if (model->tag >= LEAF) {
    REQUIRE(((const Leaf*)object)->number == model->number);
    return;
  }
  REQUIRE(((const rt_array*)object)->length == model->length);
  for (int32_t i = 0; i < model->length && model->tag == RT_TAG_INTS; ++i)
    REQUIRE(((const rt_int_array*)object)->at[i] == model->number);
  for (int32_t i = 0; i < model->length && model->tag == RT_TAG_STRING; ++i)
    REQUIRE(((rt_string)object)->bytes[i] == (char)model->number);
}

/* Gives the grains of all that it reaches for the first time. Each must be marked, and its own. */
static size_t check_object(const void* object, Model* model, char* owned) {
  REQUIRE(!object == !model);
  if (!model) return 0;
  if (model->seen_in == checks) return REQUIRE(model->seen_at == object), 0;
  model->seen_in = checks;
  model->seen_at = object;
  REQUIRE(rt_grain_of(object) < rt_heap.touched);
  check_contents(object, model);
  size_t first = rt_grain_of(object), grains = rt_grains_of(object);
  REQUIRE(rt_find_bit(rt_heap.marks, first, first + grains, false) == first + grains);
  REQUIRE(!memchr(owned + first, 1, grains));
  memset(owned + first, 1, grains);
  for (int32_t i = 0; i < link_count(model); ++i)
    grains += check_object(*link_of(object, i), model->links[i], owned);
  return grains;
}

static size_t check_heap(void) {
  char* owned = calloc(rt_heap.capacity, 1);
  size_t grains = 0;
  ++checks;
  for (int i = 0; i < ROOTS; ++i) grains += check_object(roots[i], model_roots[i], owned);
  free(owned);
  REQUIRE(rt_find_bit(rt_trace.left_over, 0, rt_heap.capacity, true) == rt_heap.capacity);
  return grains;
}

/* Memory may run out only after a full collection has kept just what is reachable. */
static void check_out_of_memory(void) {
  size_t live = check_heap();
  rt_search run = {0, 0, 0, 0};
  REQUIRE(rt_trace.live == live);
  REQUIRE(live > rt_heap.capacity / 10 * 9 || !rt_find_run(&run, grains_wanted, grains_wanted));
}

/* Changing ------------------------------------------------------------------------------------- */

static void* make(Model* model) {
  size_t element = model->tag == RT_TAG_STRING ? 1 : rt_element_size(model->tag);
  size_t head = model->tag == RT_TAG_STRING ? sizeof(rt_text) : sizeof(rt_array);
  size_t size = model->tag >= LEAF ? rt_class_of(model->tag)->size : head + model->length * element;
  grains_wanted = rt_round_up(size) / RT_GRAIN;
  if (model->tag >= LEAF) {
    Leaf* object = rt_start_object(rt_allocate(size, 0), size, model->tag);
    object->number = model->number;
    return object;
  }
  if (model->tag == RT_TAG_STRING) {
    rt_text* text = rt_new_text((size_t)model->length, 0);
    memset(text + 1, model->number, (size_t)model->length);
    return text;
  }
  rt_int_array* array = rt_new_array(model->tag, model->length, 0);
  for (size_t i = head; i < size; ++i) REQUIRE(((char*)array)[i] == 0);
  for (int32_t i = 0; i < model->length && model->tag == RT_TAG_INTS; ++i)
    array->at[i] = model->number;
  return array;
}

static void make_in_root(int root, rt_tag tag, int32_t length) {
  Model* model = calloc(1, sizeof *model);
  *model = (Model){.tag = tag, .number = 1 + below(INT32_MAX), .length = length};
  if (tag >= LEAF) model->length = tag == LEAF ? 0 : tag == PAIR ? 2 : 3;
  if (tag >= RT_TAG_REFERENCES) model->links = calloc((size_t)model->length + 1, sizeof(Model*));
  unsigned before = collections;
  void* object = make(model);
  if (collections != before) check_heap();
  roots[root] = object;
  model_roots[root] = model;
}

static void store(int target, int32_t index, int source) {
  rt_will_change(roots[target]);
  *link_of(roots[target], index) = roots[source];
  model_roots[target]->links[index] = model_roots[source];
}

static void set_root(int root, void* object, Model* model) {
  roots[root] = object;
  model_roots[root] = model;
}

static void allocate_anything(int root) {
  static const rt_tag tags[] = {RT_TAG_STRING, RT_TAG_INTS, RT_TAG_REFERENCES, LEAF, PAIR, TRIPLE};
  static const size_t longest[] = {4, 4, 40, 40, 40, 400, HEAP / 100, HEAP / 8};
  rt_tag tag = tags[below(6)];
  make_in_root(root, tag, below(longest[below(8)] * (tag == RT_TAG_REFERENCES ? 1 : 2)));
}

/* A long list with a branch at each node, which fills the tracing stack. */
static void grow_list(int root, int spare) {
  for (int32_t count = below(HEAP / 200); count > 0; --count) {
    make_in_root(spare, TRIPLE, 0);
    int32_t side = below(2);
    store(spare, side, root);
    set_root(root, roots[spare], model_roots[spare]);
    make_in_root(spare, PAIR, 0);
    store(root, 1 - side, spare);
  }
}

static void fill_links(int root, int spare) {
  for (int32_t i = 0; i < link_count(model_roots[root]) && i < HEAP / 200; ++i) {
    make_in_root(spare, LEAF + below(3), 0);
    store(root, i, spare);
  }
}

static void take_step(void) {
  int root = below(ROOTS), other = (root + 1 + below(ROOTS - 1)) % ROOTS, choice = below(100);
  int32_t links = link_count(model_roots[root]), index = below((size_t)links + !links);
  if (choice < 40) {
    allocate_anything(root);
  } else if (choice < 60 && links > 0) {
    store(root, index, other);
  } else if (choice < 70 && links > 0) {
    set_root(other, *link_of(roots[root], index), model_roots[root]->links[index]);
  } else if (choice < 80) {
    fill_links(root, other);
  } else if (choice < 82) {
    grow_list(root, other);
  } else if (choice < 84) {
    for (int each = 0; each < ROOTS; ++each) set_root(each, NULL, NULL);
    make_in_root(root, RT_TAG_INTS, below(HEAP / 4));
  } else {
    set_root(root, NULL, NULL);
  }
}

static void run_seed(void) {
  for (volatile int step = 0; step < STEPS; ++step) {
    if (setjmp(out_of_memory) == 0) {
      take_step();
    } else {
      check_out_of_memory();
      for (int root = below(3); root < ROOTS; root += 1 + below(2)) set_root(root, NULL, NULL);
    }
  }
  _Exit(collections > 0 ? 0 : 3);
}

void rt_program(void) {
  int collected = 0;
  for (state = 0; state < SEEDS; ++state) {
    int status = 0;
    if (fork() == 0) run_seed();
    wait(&status);
    collected += status == 0;
    if (status == 0 || (WIFEXITED(status) && WEXITSTATUS(status) == 3)) continue;
    printf("seed %d failed\n", (int)state);
    fflush(stdout);
    _Exit(1);
  }
  REQUIRE(collected > SEEDS / 2);
  _Exit(0);
}
