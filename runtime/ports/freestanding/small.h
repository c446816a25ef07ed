/* Where a board differs from a host: it prefers small code, and has a small, fixed heap. */

#define RT_GENERATIONS 0

/* Collecting long before the heap is full keeps the live objects at its low end, and so keeps
 * the high end in one piece for large ones. */
#define RT_LEAST_ALLOWANCE (rt_heap.capacity / 8)
#define RT_LONGEST_RUN (rt_heap.capacity / 32 + RT_SMALL_OBJECT)
#define RT_SMALL_OBJECT ((size_t)8)

/* Strings that share a buffer grow faster, but take more memory and more code. */
#if !defined(RT_SHORTEST_SHARED) || defined(__AVR__)
#undef RT_SHORTEST_SHARED
#define RT_SHORTEST_SHARED 0
#endif

/* A call is shorter than an array's initialiser, which might also call memset. */
static void rt_link_roots(const void **roots, size_t count);
#define RT_ROOTS(count)              \
  const void *rt_roots[2 + (count)]; \
  rt_link_roots(rt_roots, count)

/* A function of its own sees the stack below the whole of its caller's frame. */
static void rt_check_stack(const char *probe, rt_site at);
#define RT_CHECK_STACK(at) \
  char rt_probe = 0;       \
  rt_check_stack(&rt_probe, at)
