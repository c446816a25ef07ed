/* Moves the small survivors of a minor collection side by side, above where objects are being made.
 * Left in place they would cut the free runs into crumbs, and each would fill a line of the cache.
 * What a root points at is marked first and so stays put: the program never sees an object move. */

/* The free run that is being filled. It lies above all young objects. */
static rt_search rt_refuge;
static bool rt_refuge_is_open;

/* What stays behind looks like an array with this tag, whose length is the copy's first grain. */
#define RT_TAG_MOVED ((rt_tag)(RT_WATCHED - 1))

/* Gives the copy, or else the object itself. */
static inline const void *rt_try_to_move(const void *object, size_t count) {
  if (!rt_refuge_is_open || count > RT_SMALL_OBJECT || count * RT_GRAIN < sizeof(rt_array))
    return object;
  if (rt_refuge.end - rt_refuge.start < count) {
    rt_refuge_is_open = rt_find_run(&rt_refuge, count, 512) && rt_refuge.end <= INT32_MAX;
    if (!rt_refuge_is_open) return rt_refuge.start = rt_heap.capacity, object;
    rt_heap.touched = rt_larger(rt_heap.touched, rt_refuge.end);
  }
  char *copy = rt_heap.start + rt_refuge.start * RT_GRAIN;
  /* Grain by grain: for one copy of them all, GCC picks an instruction that is slow to start. */
  for (size_t at = 0; at < count * RT_GRAIN; at += RT_GRAIN)
    rt_copy_bytes(copy + at, (const char *)object + at, RT_GRAIN);
#if RT_WITH_TREES
  /* Its children are seldom in the cache. Fetching what is no address does no harm. */
  for (size_t at = RT_GRAIN; at < count * RT_GRAIN; at += RT_GRAIN) {
    const void *child;
    rt_copy_bytes(&child, copy + at, sizeof child);
    RT_PREFETCH(child);
  }
#endif
#if RT_WITH_STRINGS
  if (rt_tag_of(copy) == RT_TAG_STRING) ((rt_text *)copy)->bytes = copy + sizeof(rt_text);
#endif
  rt_array note = {{RT_TAG_MOVED}, (int32_t)rt_refuge.start};
  rt_copy_bytes((void *)object, &note, sizeof note);
  rt_refuge.start += count;
  return copy;
}
