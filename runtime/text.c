#if RT_WITH_SHARED_STRINGS
/* A short string holds its own bytes. One that grows by `s = s + x` gets a buffer with room to
 * spare; the next `s + x` writes only x, after the bytes that older strings still use. */
#else
/* Each string holds its own bytes. */
#endif

#if !RT_WITH_BOARD
#define RT_SHORTEST_SHARED (RT_COLLECT_EVERY ? 96 : 240) /* tests should meet shared ones */
#endif

RT_API inline rt_text *rt_new_text(size_t length, rt_site at) {
  size_t size = sizeof(rt_text) + length;
  rt_text *text =
      (rt_text *)(RT_LIKELY(length < 240) ? rt_allocate(size, at)
                                          : rt_allocate_cleared(size, RT_TAG_STRING, at));
  text->header.tag = RT_TAG_STRING;
  text->length = (int32_t)length;
  text->bytes = (const char *)(text + 1);
  return text;
}

#define RT_LONGEST_TEXT (RT_LARGEST_SIZE < INT32_MAX ? RT_LARGEST_SIZE : (size_t)INT32_MAX)

/* A buffer that starts with `start`, and whose next bytes up to `length` are free. */
static rt_buffer *rt_buffer_after(rt_string start, size_t length, rt_site at) {
  size_t spare = 0;
  if (rt_tag_of(start) == RT_TAG_SHARED_STRING) {
    rt_buffer *buffer = rt_buffer_of(start);
    if (buffer->used == start->length) {
      if (length + sizeof buffer->used <= (size_t)buffer->head.length) return buffer;
      spare = length < RT_LONGEST_TEXT / 2 ? length / 2 : 0;
    }
  }
  size_t size = sizeof(int32_t) + length + spare;
  rt_buffer *buffer = (rt_buffer *)rt_new_array(RT_TAG_BYTES, (int32_t)size, at);
  rt_copy_bytes(buffer->bytes, start->bytes, (size_t)start->length);
  return buffer;
}

static RT_SLOW rt_text *rt_extend(rt_string start, size_t length, rt_site at) {
  RT_ROOTS(1);
  rt_buffer *buffer = rt_buffer_after(start, length, at);
  RT_KEEP(0, buffer);
  rt_text *text = (rt_text *)rt_allocate(sizeof(rt_text), at);
  RT_DROP_ROOTS();
  text->header.tag = RT_TAG_SHARED_STRING;
  text->length = buffer->used = (int32_t)length;
  text->bytes = buffer->bytes;
  return text;
}

RT_API int32_t rt_compare(rt_string a, rt_string b) {
  int32_t shorter = rt_text_length(a) < rt_text_length(b) ? rt_text_length(a) : rt_text_length(b);
  for (int32_t i = 0; i < shorter; ++i) {
    int difference = rt_text_byte(a, i) - rt_text_byte(b, i);
    if (difference) return difference;
  }
  return rt_text_length(a) - rt_text_length(b);
}

RT_API rt_int_array *rt_bytes_of_text(rt_string text, rt_site at) {
  rt_int_array *array = (rt_int_array *)rt_new_array(RT_TAG_INTS, rt_text_length(text), at);
  for (int32_t i = 0; i < rt_length(array); ++i) array->at[i] = rt_text_byte(text, i);
  return array;
}
