/* The built-in collector is precise: a function that holds references while something may be
 * allocated copies them into an array of roots. The arrays are linked from callee to caller,
 * and their second item is their length. What a root points at does not move, so roots are never
 * read back. */

RT_DATA const void *const *rt_all_roots;

#if !RT_WITH_BOARD
#define RT_ROOTS(count)                                                           \
  const void *rt_roots[2 + (count)] = {rt_all_roots, (void *)(uintptr_t)(count)}; \
  rt_all_roots = rt_roots
#else
/* A call is shorter than an array's initialiser, which might also call memset. */
static RT_SLOW void rt_link_roots(const void **roots, size_t count);
#define RT_ROOTS(count)              \
  const void *rt_roots[2 + (count)]; \
  rt_link_roots(rt_roots, count)
#endif

#define RT_KEEP(slot, reference) (rt_roots[2 + (slot)] = (reference))

#define RT_FORGET(slot) RT_KEEP(slot, NULL)

#define RT_ONLY_ROOTS(roots) (rt_all_roots = (roots))

#define RT_DROP_ROOTS() (rt_all_roots = (const void *const *)rt_roots[0])

#if RT_WITH_GENERATIONS
/* Comes before a reference is stored: an old object may be about to hold a young one. */
RT_API RT_SLOW void rt_remember(void *object);
#define rt_will_change(object) \
  RT_CHECK(!(((rt_object *)(object))->tag & RT_WATCHED), rt_remember(object))
#endif

RT_API void rt_mark_root(const void *object);
