/* A short string holds its own bytes. One that grows by `s = s + x` gets a buffer with room to
 * spare; the next `s + x` writes only x, after the bytes that older strings still use. */

#ifndef RT_SHORTEST_SHARED
#define RT_SHORTEST_SHARED 96
#endif

static inline rt_text *rt_new_text(size_t length, rt_site at) {
  size_t size = sizeof(rt_text) + length;
  rt_text *text = (rt_text *)(RT_LIKELY(length < 240) ? rt_allocate(size, at)
                                                      : rt_allocate_cleared(size, false, at));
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

RT_API rt_string rt_concat(rt_site at, const char *format, ...) {
  va_list values;
  rt_piece piece;
  size_t length = 0;
  va_start(values, format);
  for (const char *rest = format; *rest; length += piece.length) {
    rest = rt_next_piece(&piece, rest, &values);
    if (piece.length > RT_LONGEST_TEXT - sizeof(rt_text) - length) rt_out_of_memory(at);
  }
  va_end(values);

  rt_string start = NULL;
  va_start(values, format);
  if (length >= RT_SHORTEST_SHARED && format[0] == '%' && format[1] == 's') {
    va_list ahead;
    va_copy(ahead, values);
    start = va_arg(ahead, rt_string);
    va_end(ahead);
  }
  rt_text *text = start ? rt_extend(start, length, at) : rt_new_text(length, at);
  for (char *to = (char *)text->bytes; *format; to += piece.length, start = NULL) {
    format = rt_next_piece(&piece, format, &values);
    if (!start) rt_copy_piece(to, &piece);
  }
  va_end(values);
  return text;
}

RT_API int32_t rt_compare(rt_string a, rt_string b) {
  int32_t shorter = a->length < b->length ? a->length : b->length;
  for (int32_t i = 0; i < shorter; ++i) {
    int difference = (unsigned char)a->bytes[i] - (unsigned char)b->bytes[i];
    if (difference) return difference;
  }
  return a->length - b->length;
}

/* There is one string for each byte, so these are never allocated. */
RT_API rt_string rt_text_of_byte(int32_t byte, rt_site at) {
  static rt_text texts[256];
  static unsigned char bytes[256];
  if (byte < 0 || byte > 255) rt_fail(at, "character code %d is outside 0 to 255", byte);
  if (!RT_LIKELY(texts[byte].bytes)) {
    bytes[byte] = (unsigned char)byte;
    texts[byte].length = 1;
    texts[byte].bytes = (const char *)&bytes[byte];
  }
  return &texts[byte];
}

RT_API rt_string rt_substring(rt_string text, int32_t first, int32_t count, rt_site at) {
  if (first < 0 || count < 0 || first > text->length - count) {
    rt_fail(at, "substring at %d of length %d is outside a string of length %d", first, count,
            text->length);
  }
  if (count == 1) return rt_text_of_byte((unsigned char)text->bytes[first], at);
  rt_text *part = rt_new_text((size_t)count, at);
  rt_copy_bytes(part + 1, text->bytes + first, (size_t)count);
  return part;
}

RT_API rt_int_array *rt_bytes_of_text(rt_string text, rt_site at) {
  rt_int_array *array = (rt_int_array *)rt_new_array(RT_TAG_INTS, text->length, at);
  for (int32_t i = 0; i < text->length; ++i) array->at[i] = (unsigned char)text->bytes[i];
  return array;
}
