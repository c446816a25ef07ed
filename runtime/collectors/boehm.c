/* Boehm's collector finds references by itself, in the stack and in static data. We tell it that
 * objects point only at each other's starts, and trade memory for fewer collections. */

#define GC_NO_THREAD_REDIRECTS
#define GC_ATTR_DEPRECATED /* what replaces GC_stackbottom is not in every version */
#include <gc.h>
#include <gc/gc_mark.h>

#define RT_FIRST_HEAP (32 * RT_MEGABYTE)

static size_t rt_size_wanted, rt_largest_heap;

/* Every collection traces all that is live. A heap that had to grow for a small object holds many,
 * so from then on collections wait for more garbage. Tracing also gains from large pages. */
static void GC_CALLBACK rt_heap_has_grown(GC_word size) {
  bool is_small = rt_size_wanted < RT_BOEHM_LISTS * RT_BOEHM_GRAIN;
  if (is_small && size > RT_FIRST_HEAP + RT_MEGABYTE) {
    GC_set_min_bytes_allocd(5 * RT_FIRST_HEAP);
    rt_lane_mask = SIZE_MAX;
  }
#ifdef MADV_HUGEPAGE
  uintptr_t start = (uintptr_t)GC_least_plausible_heap_addr / RT_MEGABYTE * RT_MEGABYTE;
  madvise((void *)start, (uintptr_t)GC_greatest_plausible_heap_addr - start, MADV_HUGEPAGE);
#endif
}

static void rt_start_boehm(void) {
  static bool started;
  size_t first_size = RT_COLLECT_EVERY ? 0 : RT_FIRST_HEAP;
  if (started) return;
  started = true;
#if RT_WITH_EXPORTS
  if (!GC_is_init_called()) GC_set_all_interior_pointers(0); /* others may be using it */
#else
#if RT_WITH_STACK_CHECK
  if (rt_stack.top) GC_stackbottom = rt_stack.top;
#endif
  GC_set_all_interior_pointers(0);
#endif
  GC_set_free_space_divisor(1);
  GC_INIT();
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_max_retries(1);
  GC_set_on_heap_resize(rt_heap_has_grown);
#if RT_WITH_SHARED_STRINGS
  GC_register_displacement(offsetof(rt_buffer, bytes));
#endif
  rt_largest_heap = rt_most_memory() > RT_MEGABYTE ? rt_most_memory() : 4 * RT_MEGABYTE;
  GC_set_max_heap_size(rt_largest_heap);
  GC_expand_hp(first_size < rt_largest_heap / 2 ? first_size : rt_largest_heap / 2);
}

/* Boehm's heap grows in blocks, so it cannot keep to a very small limit. We count the bytes. */
#if RT_WITH_HEAP_LIMIT
#define RT_HEAP_IS_TINY (rt_heap_limit && rt_heap_limit <= RT_MEGABYTE)
#else
#define RT_HEAP_IS_TINY false
#endif

static void GC_CALLBACK rt_count_object(void *object, size_t size, void *total) {
  (void)object;
  *(size_t *)total += size;
}

static void *GC_CALLBACK rt_count_live_bytes(void *total) {
  GC_enumerate_reachable_objects_inner(rt_count_object, total);
  return NULL;
}

static void rt_keep_to_tiny_heap(size_t size, rt_site at) {
  static size_t live, young;
  if (size > rt_heap_limit) rt_out_of_memory(at);
  size = (size + RT_BOEHM_GRAIN - 1) / RT_BOEHM_GRAIN * RT_BOEHM_GRAIN;
  if (live + young + size > rt_heap_limit) {
    live = 0;
    GC_gcollect();
    GC_call_with_alloc_lock(rt_count_live_bytes, &live);
    if (live + size > rt_heap_limit) rt_out_of_memory(at);
    rt_stop_if_thrashing(live, young, at);
    young = 0;
  }
  young += size;
}

/* The heap has reached its limit, so Boehm collects whenever it is full. */
static void rt_watch_full_heap(rt_site at) {
  static size_t collections, allocated;
  if (collections == GC_get_gc_no() || GC_get_heap_size() < rt_largest_heap / 8 * 7) return;
  size_t gain = GC_get_total_bytes() - allocated;
  rt_stop_if_thrashing(GC_get_heap_size() / sizeof(void *), gain / sizeof(void *), at);
  collections = GC_get_gc_no();
  allocated += gain;
}

static void *rt_from_boehm(void *(*allocate)(size_t), size_t size, rt_site at) {
  rt_start_boehm();
  if (rt_collection_is_forced()) GC_gcollect();
#if RT_WITH_HEAP_LIMIT
  if (RT_HEAP_IS_TINY) rt_keep_to_tiny_heap(size, at);
#endif
  rt_size_wanted = size;
  void *memory = allocate(size);
  if (!memory) rt_out_of_memory(at);
  rt_watch_full_heap(at);
  return memory;
}

/* Small objects, linked. When collections are forced, each one is a chance for that. */
static void *rt_new_batch(size_t list, rt_site at) {
  return rt_from_boehm(RT_COLLECT_EVERY ? GC_malloc : GC_malloc_many, list * RT_BOEHM_GRAIN, at);
}

#if RT_WITH_ROUNDS
static void *rt_take_spare_batch(size_t list);
static void rt_note_new_batch(char *first, size_t list);
static void *rt_take_block(size_t size, rt_site at);
#endif

RT_API void *rt_allocate_slowly(size_t size, rt_site at) {
  size_t list = (size + RT_BOEHM_GRAIN - 1) / RT_BOEHM_GRAIN;
  if (list >= RT_BOEHM_LISTS || RT_HEAP_IS_TINY) return rt_from_boehm(GC_malloc, size, at);
#if RT_WITH_ROUNDS
  void *first = rt_take_spare_batch(list);
  if (!first) rt_note_new_batch((char *)(first = rt_new_batch(list, at)), list);
#else
  void *first = rt_new_batch(list, at);
#endif
  rt_lane_of(at)[list] = GC_NEXT(first);
  return first;
}

/* Boehm need not look inside a large one, unless it holds references. A small one comes cleared. */
static void *rt_allocate_cleared(size_t size, rt_tag tag, rt_site at) {
  if (size < RT_BOEHM_LISTS * RT_BOEHM_GRAIN)
    return rt_start_object(rt_allocate(size, at), sizeof(void *), tag);
#if RT_WITH_REFERENCE_ARRAYS
  if (tag == RT_TAG_REFERENCES)
    return rt_start_object(rt_from_boehm(GC_malloc, size, at), sizeof(rt_object), tag);
#endif
#if RT_WITH_ROUNDS
  return rt_start_object(rt_take_block(size, at), size, tag);
#else
  return rt_start_object(rt_from_boehm(GC_malloc_atomic, size, at), size, tag);
#endif
}
