/* The built-in collector's allocator. It goes through the free runs from low to high, collects
 * when it has handed out its allowance, and starts again from the bottom. So the high end of the
 * port's memory is touched only if the live data calls for it.
 *
 * Most collections are minor: marks are kept, so that only objects made since the last one are
 * traced, from the roots and from old objects that changed, and move.c packs them together. A full
 * one clears the marks first, and moves nothing. */

/* In grains. */
#ifndef RT_LEAST_ALLOWANCE
#define RT_LEAST_ALLOWANCE (((size_t)2 << 20) / RT_GRAIN)
#define RT_LONGEST_RUN (((size_t)32 << 10) / RT_GRAIN)
#endif

/* Larger objects are sought further on, so that one of them does not waste all the short runs.
 * They are marked, for small ones to keep clear, and listed at the far end of the tracing stack. */
static struct {
  size_t next_small, next_large;
  size_t handed_out, allowance; /* since the last collection */
  size_t full_at;               /* the amount of marked memory that calls for a full one */
  const void **large_end;
} rt_search;

/* What the last collection of each kind took. The minor one's is paid off by later full ones. */
static struct { size_t full, minor; } rt_work;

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
  rt_trace.end = rt_search.large_end = rt_trace.stack + stack;
  rt_search.allowance = RT_LEAST_ALLOWANCE;
  rt_search.full_at = 2 * RT_LEAST_ALLOWANCE;
}

/* When collections are forced, a lost reference should show at once. */
static void rt_spoil_free_memory(void) {
  for (size_t grain = 0; grain < rt_heap.touched; ++grain) {
    grain = rt_find_mark(grain, rt_heap.touched, false);
    rt_word junk = SIZE_MAX / 3;
    if (grain < rt_heap.touched) rt_copy_bytes(rt_heap.start + grain * RT_GRAIN, &junk, RT_GRAIN);
  }
}

/* Each collection is paid for by the allocation before the next. Memory without references takes
 * no time to trace, so it earns less room. */
static void rt_plan_next_collection(bool was_full) {
  size_t work = rt_trace.scanned;
  if (RT_GENERATIONS && was_full) {
    rt_search.full_at = rt_trace.live + rt_larger(work + rt_trace.live / 4, 2 * RT_LEAST_ALLOWANCE);
    rt_work.full = work + rt_heap.touched / RT_WORD_BITS;
    rt_work.minor -= rt_smaller(rt_work.full, rt_work.minor);
  }
  if (!RT_GENERATIONS) {
    rt_search.allowance = rt_larger(work, RT_LEAST_ALLOWANCE);
  } else if (!was_full) {
    rt_work.minor = work;
    /* A small allowance stays in the cache; a larger one lets more die young. */
    size_t wish = rt_larger(16 * work, rt_search.allowance / 8 * 7);
    size_t least = rt_larger(rt_larger(work / 2, rt_trace.live / 16), RT_LEAST_ALLOWANCE);
    rt_search.allowance = rt_larger(least, rt_smaller(wish, 32 * RT_LEAST_ALLOWANCE));
  }
}

/* A minor collection can be the dearer: through a queue's dead old node it reaches all later ones. */
static inline bool rt_full_is_due(void) {
  return !RT_GENERATIONS || rt_trace.overflowed || rt_trace.live >= rt_search.full_at ||
         rt_work.minor > 2 * rt_work.full + RT_LEAST_ALLOWANCE / 4;
}

static void rt_collect(bool full) {
  full = full || rt_full_is_due();
  if (full) {
    rt_clear_bytes(rt_heap.marks, (rt_heap.touched / RT_WORD_BITS + 1) * sizeof(rt_word));
    rt_trace.top = rt_trace.stack;
    rt_trace.overflowed = false;
    rt_trace.live = rt_trace.scanned = 0;
  }
  for (; RT_GENERATIONS && rt_trace.end < rt_search.large_end; ++rt_trace.end) {
    if (!full) rt_flip_marks(rt_grain_of(*rt_trace.end), rt_grains_of(*rt_trace.end));
  }
  rt_mark_roots();
  if (RT_GENERATIONS && !full)
    rt_open_refuge(rt_larger(rt_search.next_small, rt_search.next_large));
  rt_finish_trace();
  if (RT_GENERATIONS) rt_refuge.is_open = false;
  if (RT_COLLECT_EVERY) rt_spoil_free_memory();
  rt_plan_next_collection(full);
  rt_free = rt_free_end = 0;
  rt_trace.scanned = rt_search.next_small = rt_search.next_large = rt_search.handed_out = 0;
}

static void rt_list_large(const void *object) {
  if (rt_trace.top < rt_trace.end) {
    *--rt_trace.end = object;
  } else {
    rt_trace.overflowed = true;
  }
}

/* Takes `count` grains, and for a small object what follows them as the next run. Or gives null. */
static void *rt_take_run(size_t count) {
  bool is_small = count <= RT_SMALL_OBJECT;
  size_t longest = is_small && !RT_COLLECT_EVERY ? RT_LONGEST_RUN : count;
  size_t end =
      is_small ? rt_search.next_small : rt_larger(rt_search.next_small, rt_search.next_large);
  size_t start;
  do {
    start = rt_find_mark(end, rt_heap.capacity, false);
    size_t room = rt_heap.capacity - start;
    if (room < count) return NULL;
    end = rt_find_mark(start, start + rt_smaller(room, longest), true);
  } while (end - start < count);

  char *memory = rt_heap.start + start * RT_GRAIN;
  if (is_small) {
    rt_search.next_small = end;
    rt_free = (uintptr_t)(memory + count * RT_GRAIN);
    rt_free_end = (uintptr_t)(rt_heap.start + end * RT_GRAIN);
  } else {
    rt_search.next_large = end;
    rt_flip_marks(start, count);
    if (RT_GENERATIONS) rt_list_large(memory);
  }
  rt_search.handed_out += end - start;
  rt_heap.touched = rt_larger(rt_heap.touched, end);
  return memory;
}

RT_API void *rt_allocate_slowly(size_t size, rt_site at) {
  static unsigned forced;
  if (!rt_heap.start) rt_start_heap(at);
  if (rt_collection_is_forced()) rt_collect(++forced % 3 == 0);
  if (rt_search.handed_out >= rt_search.allowance) rt_collect(false);
  void *memory = rt_take_run(size / RT_GRAIN);
  if (memory) return memory;
  rt_collect(true);
  memory = rt_take_run(size / RT_GRAIN);
  if (!memory) rt_out_of_memory(at);
  return memory;
}

/* Memory that was never handed out is still clear, and on a host costs nothing until it is used.
 * A small size is likely a constant, and then clearing it all takes only a few stores. */
static void *rt_allocate_cleared(size_t size, bool has_references, rt_site at) {
  size_t touched = rt_heap.touched;
  char *memory = (char *)rt_allocate(size, at);
  size_t start = rt_grain_of(memory);
  size_t used = start < touched ? (touched - start) * RT_GRAIN : 0;
  rt_clear_bytes(memory, size <= RT_SMALL_OBJECT * RT_GRAIN ? size : rt_smaller(size, used));
  (void)has_references;
  return memory;
}
