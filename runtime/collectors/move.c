/* Moves the small survivors of a minor collection side by side, above where objects are being made.
 * Left in place they would cut the free runs into crumbs, and each would fill a line of the cache.
 * What a root points at is marked first and so stays put: the program never sees an object move. */

/* The free run that is being filled, in grains. */
static struct {
  bool is_open;
  size_t next, end;
} rt_refuge;

/* What stays behind looks like an array with this tag, whose length is the copy's first grain. */
#define RT_TAG_MOVED ((rt_tag)(RT_WATCHED - 1))

/* No young object lies at `grain` or above. */
static inline void rt_open_refuge(size_t grain) {
  rt_refuge.is_open = true;
  rt_refuge.next = rt_refuge.end = grain;
}

static RT_SLOW bool rt_find_refuge(size_t count) {
  size_t limit = rt_smaller(rt_heap.capacity, (size_t)INT32_MAX);
  do {
    rt_refuge.next = rt_find_mark(rt_refuge.end, limit, false);
    rt_refuge.end = rt_find_mark(rt_refuge.next, rt_smaller(rt_refuge.next + 512, limit), true);
    rt_refuge.is_open = rt_refuge.next < limit;
  } while (rt_refuge.is_open && rt_refuge.end - rt_refuge.next < count);
  if (rt_refuge.is_open) rt_heap.touched = rt_larger(rt_heap.touched, rt_refuge.end);
  return rt_refuge.is_open;
}

static inline bool rt_has_moved(const void *object) { return rt_tag_of(object) == RT_TAG_MOVED; }

static inline const void *rt_new_address(const void *moved) {
  int32_t grain;
  rt_copy_bytes(&grain, (const char *)moved + offsetof(rt_array, length), sizeof grain);
  return rt_heap.start + (size_t)grain * RT_GRAIN;
}

/* Gives the copy, or else the object itself. */
static inline const void *rt_try_to_move(const void *object, size_t count) {
  if (!rt_refuge.is_open || count > RT_SMALL_OBJECT || count * RT_GRAIN < sizeof(rt_array))
    return object;
  if (rt_refuge.end - rt_refuge.next < count && !rt_find_refuge(count)) return object;
  char *copy = rt_heap.start + rt_refuge.next * RT_GRAIN;
  /* Grain by grain: for one copy of them all, GCC picks an instruction that is slow to start. */
  for (size_t at = 0; at < count * RT_GRAIN; at += RT_GRAIN)
    rt_copy_bytes(copy + at, (const char *)object + at, RT_GRAIN);
  if (rt_tag_of(copy) == RT_TAG_STRING) ((rt_text *)copy)->bytes = copy + sizeof(rt_text);
  rt_array note = {{RT_TAG_MOVED}, (int32_t)rt_refuge.next};
  rt_copy_bytes((void *)object, &note, sizeof note);
  rt_refuge.next += count;
  return copy;
}
