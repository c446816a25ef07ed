/* No collector: the port's memory is one long run, and nothing is ever freed. */

RT_API void *rt_allocate_slowly(size_t size, rt_site at) {
  if (rt_free) rt_out_of_memory(at);
  size_t capacity = 0;
  char *heap = (char *)rt_port_heap(&capacity);
  if (size > capacity) rt_out_of_memory(at);
  rt_free = (uintptr_t)(heap + size);
  rt_free_end = (uintptr_t)(heap + capacity);
  return heap;
}

static void *rt_allocate_cleared(size_t size, rt_tag tag, rt_site at) {
  rt_object *object = (rt_object *)rt_allocate(size, at);
  object->tag = tag;
  return object;
}
