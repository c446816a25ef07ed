/* The built-in collector's allocator. It goes through the free runs from low to high, collects
 * when it has handed out its allowance, and starts again. So high memory is touched only at need.
 *
 * Most collections are minor: marks are kept, so that only objects made since the last one are
 * traced, from the roots and from old objects that changed, and then packed together. A full
 * one clears the marks first, and moves nothing. */

/* In grains. */
#define RT_LEAST_ALLOWANCE (((size_t)2 << 20) / RT_GRAIN)
#define RT_LONGEST_RUN (((size_t)32 << 10) / RT_GRAIN)

/* Larger objects are sought further on, so that one of them does not waste all the short runs.
 * They are marked, for small ones to keep clear, and listed at the far end of the tracing stack. */
static rt_search rt_small, rt_large;
static const void **rt_large_list_end;

static struct {
  size_t handed_out, allowance; /* since the last collection */
  size_t full_at;               /* the amount of marked memory that calls for a full one */
  size_t full_work, minor_work; /* of the last of each; full ones slowly pay off the minor's */
#if RT_WITH_ROUNDS
  size_t root_work; /* what the last took before it began to trace */
#endif
} rt_plan = {.allowance = RT_LEAST_ALLOWANCE, .full_at = 2 * RT_LEAST_ALLOWANCE};

/* The port's memory is laid out as the heap, its two sets of bits, and the stack for tracing. */
static void rt_start_heap(rt_site at) {
  size_t size = 0;
  rt_heap.start = (char *)rt_port_heap(&size);
  size_t words = size / RT_GRAIN, bits = words / RT_WORD_BITS + 1, stack = words / 256 + 2;
  if (words <= 2 * bits + stack) rt_out_of_memory(at);
  rt_heap.capacity = words - 2 * bits - stack;
  rt_heap.marks = (rt_word *)(rt_heap.start + rt_heap.capacity * RT_GRAIN);
  rt_trace.left_over = rt_heap.marks + bits;
  rt_trace.stack = rt_trace.top = (const void **)(rt_trace.left_over + bits);
  rt_trace.end = rt_large_list_end = rt_trace.stack + stack;
}

/* A minor collection can be dearer: through a queue's dead old node it reaches all later ones. */
static bool rt_minor_was_dear(void) {
  return rt_plan.minor_work > 2 * rt_plan.full_work + RT_LEAST_ALLOWANCE / 4;
}

/* Each collection is paid for by the allocation before the next. Memory without references takes
 * no time to trace, so it earns less room. */
static void rt_plan_next_collection(bool was_full, size_t work) {
  if (was_full) {
    rt_plan.full_at = rt_trace.live + rt_larger(work + rt_trace.live / 4, 2 * RT_LEAST_ALLOWANCE);
    rt_plan.full_work = work;
    rt_plan.minor_work -= rt_smaller(work / 4, rt_plan.minor_work);
  } else {
    /* A small allowance stays in the cache; a larger one lets more die young. */
    rt_plan.minor_work = work;
    size_t wish = rt_larger(rt_minor_was_dear() ? 0 : 16 * work, rt_plan.allowance / 8 * 7);
    size_t least = rt_larger(rt_larger(work / 2, rt_trace.live / 16), RT_LEAST_ALLOWANCE);
    size_t most = rt_larger(8 * RT_LEAST_ALLOWANCE, rt_smaller(4 * work, 32 * RT_LEAST_ALLOWANCE));
    rt_plan.allowance = rt_larger(least, rt_smaller(wish, most));
  }
}

static void rt_forget_marks(void) {
  size_t bytes = (rt_heap.touched / RT_WORD_BITS + 1) * sizeof(rt_word);
  rt_clear_bytes(rt_heap.marks, bytes);
  if (rt_trace.left_count > 0) rt_clear_bytes(rt_trace.left_over, bytes);
  rt_trace.top = rt_trace.stack;
  rt_trace.end = rt_large_list_end;
  rt_trace.left_count = rt_trace.live = rt_small.floor = rt_large.floor = 0;
  rt_trace.scanned = bytes / RT_GRAIN;
}

/* When collections are forced, a lost reference should show at once. */
static void rt_spoil_free_memory(void) {
  size_t grain = 0, end = rt_heap.touched;
  while ((grain = rt_find_bit(rt_heap.marks, grain, end, false)) < end)
    memset(rt_heap.start + grain++ * RT_GRAIN, 0x55, RT_GRAIN);
}

static void rt_collect(bool full, rt_site at) {
  full = full || rt_trace.live >= rt_plan.full_at || rt_minor_was_dear();
  if (full) rt_forget_marks();
  for (; rt_trace.end < rt_large_list_end; ++rt_trace.end)
    rt_flip_bits(rt_heap.marks, rt_grain_of(*rt_trace.end), rt_grains_of(*rt_trace.end));
  rt_mark_roots();
#if RT_WITH_ROUNDS
  rt_plan.root_work = rt_trace.scanned;
#endif
#if RT_WITH_LINKS
  /* Survivors above a huge dead array would fence in its place, which a larger one cannot use. */
  rt_refuge_is_open = !full && rt_large.end <= rt_large.start + rt_plan.allowance / 2;
  size_t young_end = rt_refuge_is_open ? rt_larger(rt_small.end, rt_large.end) : 0;
  rt_refuge.start = rt_refuge.end = full ? 0 : rt_larger(rt_refuge.start, young_end);
  rt_finish_trace();
  rt_refuge_is_open = false;
#endif
#if RT_WITH_SPOILING
  if (RT_COLLECT_EVERY) rt_spoil_free_memory();
#endif
  rt_plan_next_collection(full, rt_trace.scanned);
  size_t work = rt_trace.scanned + rt_small.end / RT_WORD_BITS, gain = rt_plan.handed_out;
  rt_small.end = rt_small.floor;
  rt_large.end = rt_large.floor;
  rt_small.found = rt_large.found = 0;
  rt_free = rt_free_end = rt_trace.scanned = rt_plan.handed_out = 0;
  rt_stop_if_thrashing(work, gain, at);
}

/* Takes `count` grains, and for a small object what follows them as the next run. Or gives null. */
static void *rt_take_run(size_t count) {
  bool is_small = count <= 2 * RT_SMALL_OBJECT; /* more would set the nodes of a list far apart */
  rt_search *run = is_small ? &rt_small : &rt_large;
  run->end = rt_larger(run->end, rt_small.end);
  if (!is_small && rt_trace.end == rt_trace.stack) return NULL;
  if (!rt_find_run(run, count, is_small && !RT_COLLECT_EVERY ? RT_LONGEST_RUN : count)) return NULL;
  char *memory = rt_heap.start + run->start * RT_GRAIN;
  if (is_small) {
    rt_free = (uintptr_t)(memory + count * RT_GRAIN);
    rt_free_end = (uintptr_t)(rt_heap.start + run->end * RT_GRAIN);
  } else {
    rt_flip_bits(rt_heap.marks, run->start, count);
    if (--rt_trace.end < rt_trace.top) rt_wait(*--rt_trace.top); /* one makes way, left over */
    *rt_trace.end = memory;
    /* Memory that was never handed out is still clear, and costs nothing until it is used. */
    size_t used = rt_smaller(count, rt_heap.touched - rt_smaller(rt_heap.touched, run->start));
    if (count > RT_LONGEST_RUN) rt_clear_bytes(memory, used * RT_GRAIN);
  }
  rt_plan.handed_out += run->end - run->start;
  rt_heap.touched = rt_larger(rt_heap.touched, run->end);
  return memory;
}

/* When there is no room, a minor collection is tried first, unless it would hardly pay. */
RT_API void *rt_allocate_slowly(size_t size, rt_site at) {
  static unsigned forced;
  if (!rt_heap.marks) rt_start_heap(at);
  if (rt_collection_is_forced()) rt_collect(++forced % 3 == 0, at);
  if (rt_plan.handed_out >= rt_plan.allowance) rt_collect(false, at);
  bool full = rt_plan.handed_out < rt_plan.minor_work + rt_small.end / RT_WORD_BITS;
  for (bool was_full = false;; was_full = full, full = true) {
    void *memory = rt_take_run(size / RT_GRAIN);
    if (memory) return memory;
    if (was_full) rt_out_of_memory(at);
    rt_collect(full, at);
  }
}

static void *rt_allocate_cleared(size_t size, rt_tag tag, rt_site at) {
  rt_object *object = (rt_object *)rt_allocate(size, at);
  if (size <= RT_LONGEST_RUN * RT_GRAIN) memset(object, 0, size); /* else rt_take_run did */
  object->tag = tag;
  return object;
}
