/* Making objects and arrays, with any collector. */

static inline void *rt_start_object(void *memory, size_t size, rt_tag tag) {
  rt_clear_bytes(memory, size);
  ((rt_object *)memory)->tag = tag;
  return memory;
}

#define rt_new(type, tag, at) \
  ((type *)rt_start_object(rt_allocate(sizeof(type), at), sizeof(type), tag))

/* For an object that does not outlive its function. A memset might keep it out of registers. */
#define rt_new_in(room, type, tag) ((room) = (type){0}, *(rt_tag *)&(room) = (tag), &(room))

/* For an object that never changes: a variable has a copy of its own, which can be in registers. */
#define rt_hold(storage, object) ((object) ? ((storage) = *(object), &(storage)) : NULL)

RT_API void *rt_copy(const void *object, rt_site at);

/* The tag gives the kind of the elements, which start as 0, false or null. */
RT_API void *rt_new_array(rt_tag tag, int32_t length, rt_site at);

/* An array of a small, constant length is made as quickly as an object. */
static inline void *rt_new_short_array(rt_tag tag, int32_t length, rt_site at) {
  size_t size = sizeof(rt_array) + (size_t)length * rt_element_size(tag);
  rt_array *array = (rt_array *)rt_start_object(rt_allocate(size, at), size, tag);
  array->length = length;
  return array;
}

/* Around a loop that keeps nothing: as a round starts, all that was made since the mark is dead. */
RT_API int32_t rt_heap_mark(void);
RT_API void rt_reuse_since(int32_t mark);
