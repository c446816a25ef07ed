/* Boehm's collector finds references by itself, in the stack and in static data. We tell it that
 * objects point only at each other's starts, and trade memory for fewer collections. */

#define GC_NO_THREAD_REDIRECTS
#include <gc.h>
#include <gc/gc_mark.h>

#define RT_FIRST_HEAP (32 * RT_MEGABYTE)

static size_t rt_size_wanted;

/* Every collection traces all that is live. A heap that had to grow for a small object holds many,
 * so from then on collections wait for more garbage. Tracing also gains from large pages. */
static void GC_CALLBACK rt_heap_has_grown(GC_word size) {
  bool is_small = rt_size_wanted < RT_BOEHM_LISTS * RT_BOEHM_GRAIN;
  if (is_small && size > RT_FIRST_HEAP + RT_MEGABYTE) GC_set_min_bytes_allocd(5 * RT_FIRST_HEAP);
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
  GC_set_all_interior_pointers(0);
  GC_set_free_space_divisor(1);
  GC_INIT();
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_max_retries(1);
  GC_set_on_heap_resize(rt_heap_has_grown);
  GC_register_displacement(offsetof(rt_buffer, bytes));
  size_t most = rt_most_memory();
  GC_set_max_heap_size(most);
  GC_expand_hp(first_size < most / 2 ? first_size : most / 2);
}

static void *rt_from_boehm(void *(*allocate)(size_t), size_t size, rt_site at) {
  rt_start_boehm();
  if (rt_collection_is_forced()) GC_gcollect();
  rt_size_wanted = size;
  void *memory = allocate(size);
  if (!memory) rt_out_of_memory(at);
  return memory;
}

RT_API void *rt_allocate_slowly(size_t size, rt_site at) {
  size_t list = (size + RT_BOEHM_GRAIN - 1) / RT_BOEHM_GRAIN;
  if (list >= RT_BOEHM_LISTS || RT_COLLECT_EVERY) return rt_from_boehm(GC_malloc, size, at);
  void *first = rt_from_boehm(GC_malloc_many, list * RT_BOEHM_GRAIN, at);
  rt_free_lists[list] = GC_NEXT(first);
  return first;
}

static void *rt_allocate_cleared(size_t size, bool has_references, rt_site at) {
  bool is_small = size < RT_BOEHM_LISTS * RT_BOEHM_GRAIN;
  if (has_references && !is_small) return rt_from_boehm(GC_malloc, size, at);
  void *memory = is_small ? rt_allocate(size, at) : rt_from_boehm(GC_malloc_atomic, size, at);
  rt_clear_bytes(memory, size);
  return memory;
}
