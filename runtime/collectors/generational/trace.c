#if RT_WITH_LINKS
/* The built-in collector's search for live objects. Objects wait on a stack of fixed size until
 * their references are followed. One that finds it full gets a bit in `left_over` instead. Going
 * through those bits costs no more than filling the stack did, so the time is linear. */
#else
/* The built-in collector's search for live objects. None refers to another, so roots are all. */
#endif

static struct {
  const void **stack, **top, **end;
  rt_word *left_over;
  size_t left_count;
  size_t live;    /* grains */
  size_t scanned; /* those of them that took time */
} rt_trace;

static inline size_t rt_grains_of(const void *object) {
  rt_tag tag = rt_tag_of(object);
  if (RT_LIKELY(tag >= RT_FIRST_CLASS)) return rt_round_up(rt_class_of(tag)->size) / RT_GRAIN;
  size_t length = rt_length_of(object), size = sizeof(rt_array) + length * rt_element_size(tag);
#if RT_WITH_STRINGS
  if (tag == RT_TAG_STRING) size = sizeof(rt_text) + length;
#endif
#if RT_WITH_SHARED_STRINGS
  if (tag == RT_TAG_SHARED_STRING) size = sizeof(rt_text);
#endif
  return rt_round_up(size) / RT_GRAIN;
}

static inline void rt_wait(const void *object) {
  if (RT_LIKELY(rt_trace.top < rt_trace.end)) {
    *rt_trace.top++ = object;
  } else {
    rt_flip_bits(rt_trace.left_over, rt_grain_of(object), 1);
    ++rt_trace.left_count;
  }
}

static inline void rt_mark_grains(const void *object, size_t count) {
  rt_flip_bits(rt_heap.marks, rt_grain_of(object), count);
  rt_trace.live += count;
#if RT_WITH_LINKS
  rt_tag tag = rt_tag_of(object);
  bool has_references = tag >= RT_FIRST_CLASS && rt_class_of(tag)->reference_count > 0;
#if RT_WITH_REFERENCE_ARRAYS
  has_references |= tag == RT_TAG_REFERENCES;
#endif
#if RT_WITH_SHARED_STRINGS
  has_references |= tag == RT_TAG_SHARED_STRING;
#endif
  rt_trace.scanned += has_references || count <= RT_SMALL_OBJECT ? count : 1;
  if (has_references) rt_wait(object);
#else
  rt_trace.scanned += count <= RT_SMALL_OBJECT ? count : 1;
#endif
}

/* Marks what a field or an element points at, and keeps up with it if it moves. */
static inline void rt_follow(const void *holder, size_t offset, size_t index) {
  char *place = (char *)holder + offset + index * sizeof(void *);
  const void *object;
  rt_copy_bytes(&object, place, sizeof object);
  if (!rt_is_unmarked(object)) return;
  if (rt_tag_of(object) == RT_TAG_MOVED) {
    object = rt_heap.start + rt_length_of(object) * RT_GRAIN;
  } else {
    size_t count = rt_grains_of(object);
    object = rt_try_to_move(object, count);
    rt_mark_grains(object, count);
  }
  rt_copy_bytes(place, &object, sizeof object);
}

/* Last first, so that the first is followed first: the order in which they were likely made. */
static inline void rt_scan(const void *object) {
  rt_tag tag = rt_tag_of(object);
#if RT_WITH_REFERENCE_ARRAYS
  if (tag == RT_TAG_REFERENCES) {
    for (size_t i = rt_length_of(object); i-- > 0;) rt_follow(object, sizeof(rt_array), i);
    return;
  }
#endif
#if RT_WITH_SHARED_STRINGS
  if (tag == RT_TAG_SHARED_STRING) {
    const void *buffer = rt_buffer_of((rt_string)object);
    if (rt_is_unmarked(buffer)) rt_mark_grains(buffer, rt_grains_of(buffer));
  }
#endif
#if RT_WITH_STRINGS
  if (tag < RT_FIRST_CLASS) return; /* a string, perhaps a literal */
#endif
  const rt_class *row = rt_class_of(tag);
#if RT_WITH_INHERITED_REFERENCES
  for (; row->inherited; row += row->inherited) {
    for (size_t i = row->reference_count; i-- > 0;) rt_follow(object, row->first_reference, i);
  }
#endif
  for (size_t i = row->reference_count; i-- > 0;) rt_follow(object, row->first_reference, i);
}

RT_API RT_SLOW void rt_mark_root(const void *object) {
  if (rt_is_unmarked(object)) rt_mark_grains(object, rt_grains_of(object));
#if RT_WITH_LINKS
  /* An object on the stack has no mark, but its fields count. */
  if (object && rt_grain_of(object) >= rt_heap.capacity) rt_scan(object);
#endif
}

RT_API void rt_remember(void *object) {
  ((rt_object *)object)->tag = rt_tag_of(object);
  rt_trace.scanned += rt_grains_of(object);
  rt_wait(object);
}

static void rt_mark_roots(void) {
#if RT_WITH_GLOBAL_ROOTS
  rt_mark_globals();
#endif
  for (const void *const *roots = rt_all_roots; roots; roots = (const void *const *)roots[0]) {
    for (size_t slot = 0; slot < (uintptr_t)roots[1]; ++slot) rt_mark_root(roots[2 + slot]);
    rt_trace.scanned += 2 + (uintptr_t)roots[1];
  }
}

/* Marks all that can be reached from the objects that are waiting. */
static RT_SLOW RT_ALL_IN_ONE void rt_finish_trace(void) {
  for (size_t grain = 0; rt_trace.top > rt_trace.stack || rt_trace.left_count > 0;) {
    if (!RT_LIKELY(rt_trace.top > rt_trace.stack)) {
      grain = rt_find_bit(rt_trace.left_over, grain, rt_heap.touched, true);
      if (grain == rt_heap.touched) grain = rt_find_bit(rt_trace.left_over, 0, grain, true);
      rt_flip_bits(rt_trace.left_over, grain, 1);
      --rt_trace.left_count;
      rt_wait(rt_heap.start + grain * RT_GRAIN);
    }
    rt_object *object = (rt_object *)*--rt_trace.top;
    object->tag |= RT_WATCHED;
    rt_scan(object);
  }
}
