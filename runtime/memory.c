/* Arrays and copies. Sizes are checked before they are multiplied, whatever the width of size_t. */

/* No object is larger, which leaves room for a header and for rounding. */
#define RT_LARGEST_SIZE (SIZE_MAX / 2)

RT_API void *rt_new_array(rt_tag tag, int32_t length, rt_site at) {
  size_t element_size = rt_element_size(tag);
  if (length < 0) rt_fail(at, RT_ROM_TEXT("cannot make an array of negative size %d"), length);
  if ((uint32_t)length > RT_LARGEST_SIZE / element_size) rt_out_of_memory(at);
  size_t size = sizeof(rt_array) + (size_t)length * element_size;
  rt_array *array = (rt_array *)rt_allocate_cleared(size, tag, at);
  array->length = length;
  return array;
}

RT_API void *rt_copy(const void *object, rt_site at) {
  size_t size = rt_class_of(rt_tag_of(object))->size;
  void *copy = rt_allocate(size, at);
  rt_copy_bytes(copy, object, size);
  ((rt_object *)copy)->tag = rt_tag_of(object);
  return copy;
}
