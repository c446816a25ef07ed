/* The built-in collector's allocator. It goes once through the free runs, from low to high, and
 * then collects. It uses only as much of the port's memory as the live data calls for. */

#ifndef RT_SMALLEST_HEAP
#define RT_SMALLEST_HEAP (((size_t)4 << 20) / RT_GRAIN)
#define RT_LONGEST_RUN (((size_t)32 << 10) / RT_GRAIN)
#define RT_SMALL_OBJECT ((size_t)32)
#endif

/* Larger objects are sought further on, so that one of them does not waste all the short runs. */
static struct {
  size_t next_small, next_large;
  size_t handed_out; /* since the last collection */
} rt_search;

static void rt_grow_heap(size_t grains) {
  size_t room = rt_heap.capacity - rt_heap.limit;
  rt_heap.limit += grains < room ? grains : room;
}

/* The port's memory is laid out as the heap, its marks, and the stack for tracing. */
static void rt_start_heap(rt_site at) {
  size_t size = 0;
  rt_heap.start = (char *)rt_port_heap(&size);
  size_t words = size / RT_GRAIN;
  size_t stack = words / 128 + 4;
  size_t marks = words / RT_WORD_BITS + 1;
  if (words <= stack + marks) rt_out_of_memory(at);
  rt_heap.capacity = words - stack - marks;
  rt_heap.marks = (rt_word *)(rt_heap.start + rt_heap.capacity * RT_GRAIN);
  rt_trace.stack = rt_trace.top = (const void **)(rt_heap.marks + marks);
  rt_trace.end = rt_trace.stack + stack;
  rt_grow_heap(RT_SMALLEST_HEAP);
}

/* How much may be allocated between collections, so that each is paid for. */
static size_t rt_allowance(void) {
  size_t allowance = rt_trace.scanned + rt_trace.scanned / 2 + rt_trace.live / 4;
  return allowance > RT_SMALLEST_HEAP ? allowance : RT_SMALLEST_HEAP;
}

/* When collections are forced, a lost reference should show at once. */
static void rt_spoil_free_memory(void) {
  for (size_t grain = 0; grain < rt_heap.touched; ++grain) {
    grain = rt_find_mark(grain, rt_heap.touched, false);
    rt_word junk = SIZE_MAX / 3;
    if (grain < rt_heap.touched) rt_copy_bytes(rt_heap.start + grain * RT_GRAIN, &junk, RT_GRAIN);
  }
}

static void rt_collect(void) {
  rt_trace_all();
  if (RT_COLLECT_EVERY) rt_spoil_free_memory();
  rt_free = rt_free_end = 0;
  rt_search.next_small = rt_search.next_large = rt_search.handed_out = 0;
  size_t spare = rt_heap.limit - rt_trace.live;
  if (spare < rt_allowance()) rt_grow_heap(rt_allowance() - spare);
}

/* Takes `count` grains, and for a small object what follows them as the next run. Or gives null. */
static void *rt_take_run(size_t count) {
  bool is_small = count <= RT_SMALL_OBJECT;
  size_t longest = is_small && !RT_COLLECT_EVERY ? RT_LONGEST_RUN : count;
  size_t end = rt_search.next_small;
  if (!is_small && rt_search.next_large > end) end = rt_search.next_large;
  size_t start;
  do {
    start = rt_find_mark(end, rt_heap.limit, false);
    size_t room = rt_heap.limit - start;
    if (room < count) return NULL;
    end = rt_find_mark(start, start + (room < longest ? room : longest), true);
  } while (end - start < count);

  if (is_small) {
    rt_search.next_small = end;
    rt_free = (uintptr_t)(rt_heap.start + (start + count) * RT_GRAIN);
    rt_free_end = (uintptr_t)(rt_heap.start + end * RT_GRAIN);
  } else {
    rt_search.next_large = end;
    rt_set_marks(start, count);
  }
  rt_search.handed_out += end - start;
  if (end > rt_heap.touched) rt_heap.touched = end;
  return rt_heap.start + start * RT_GRAIN;
}

static void *rt_grow_and_take_run(size_t count) {
  rt_grow_heap(count + rt_heap.limit / 8);
  return rt_take_run(count);
}

RT_API void *rt_allocate_slowly(size_t size, rt_site at) {
  size_t count = size / RT_GRAIN;
  if (!rt_heap.start) rt_start_heap(at);
  if (rt_collection_is_forced()) rt_collect();
  void *memory = rt_take_run(count);
  if (!memory && rt_search.handed_out < rt_allowance() / 2) memory = rt_grow_and_take_run(count);
  if (memory) return memory;

  rt_collect();
  memory = rt_take_run(count);
  if (!memory) memory = rt_grow_and_take_run(count);
  if (!memory) rt_out_of_memory(at);
  return memory;
}

/* Memory that was never handed out is still clear, and on a host costs nothing until it is used. */
static void *rt_allocate_cleared(size_t size, bool has_references, rt_site at) {
  size_t touched = rt_heap.touched;
  char *memory = (char *)rt_allocate(size, at);
  size_t start = rt_grain_of(memory);
  size_t used = start < touched ? (touched - start) * RT_GRAIN : 0;
  rt_clear_bytes(memory, size < used ? size : used);
  (void)has_references;
  return memory;
}
