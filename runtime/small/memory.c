/* Allocation on a board moves a pointer through a run of free memory, and asks the collector for
 * another when it ends. Sizes are checked before they are multiplied, whatever their width. */

/* A reference of any type. */
#ifdef __GNUC__
typedef void *__attribute__((may_alias)) rt_any_pointer;
#else
typedef void *rt_any_pointer;
#endif

static char *rt_free, *rt_free_end;

/* Makes the run at least `size` bytes long, or fails. */
static void rt_find_room(size_t size, rt_site at);

RT_API void *rt_new_object(size_t size, rt_tag tag, rt_site at) {
  if (RT_COLLECT_EVERY || size > (uintptr_t)rt_free_end - (uintptr_t)rt_free)
    rt_find_room(size, at);
  char *object = rt_free;
  volatile rt_any_pointer *word = (rt_any_pointer *)(rt_free = object + size);
  do *--word = NULL;
  while (word != (rt_any_pointer *)object);
  ((rt_object *)object)->tag = tag;
  return object;
}

#define rt_allocate_cleared(size, tag, at) rt_new_object(rt_round_up(size), tag, at)

/* For the rest of the runtime, which sets the tag itself. */
static void *rt_allocate(size_t size, rt_site at) {
  return rt_allocate_cleared(size, RT_TAG_STRING, at);
}

static void rt_out_of_memory(rt_site at) { rt_fail_with(at, RT_ROM_TEXT("out of memory\n")); }

static inline size_t rt_layout(size_t index) { return RT_READ_ROM(size_t, rt_layouts[index]); }

#define rt_layout_size(tag) rt_layout(2 * ((tag)-RT_FIRST_CLASS))

#define rt_layout_references(tag) rt_layout(2 * ((tag)-RT_FIRST_CLASS) + 1)

/* An array of references has one more after its last, in which the collector keeps its place. */
static size_t rt_array_size(rt_tag tag, size_t length) {
  if (tag == RT_TAG_INTS) length *= sizeof(int32_t);
  if (tag == RT_TAG_REFERENCES) length = (length + 1) * sizeof(void *);
  return rt_round_up(sizeof(rt_array) + length);
}

/* No object is larger, which leaves room for a header and for rounding. */
#define RT_LARGEST_SIZE (SIZE_MAX / 2)

RT_API void *rt_new_array(rt_tag tag, int32_t length, rt_site at) {
  size_t longest = RT_LARGEST_SIZE / (tag == RT_TAG_BYTES ? 1 : sizeof(int32_t));
  if (length < 0) {
    rt_fail_with_number(at, RT_ROM_TEXT("cannot make an array of negative size %d\n"), length);
  }
  if ((uint32_t)length > longest) rt_out_of_memory(at);
  rt_array *array = (rt_array *)rt_new_object(rt_array_size(tag, (size_t)length), tag, at);
  array->length = length;
  return array;
}

RT_API void *rt_copy(const void *object, rt_site at) {
  size_t size = rt_layout_size(rt_tag_of(object));
  void *copy = rt_allocate(size, at);
  rt_copy_bytes(copy, object, size);
  return copy;
}
