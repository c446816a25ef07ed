/* Joining strings. The first piece, which may be long and growing, is copied or shared. */

RT_API inline rt_string rt_blank_text(uint64_t size, rt_site at) {
  if (size > RT_LONGEST_TEXT - sizeof(rt_text)) rt_out_of_memory(at);
  return rt_new_text((size_t)size, at);
}

RT_API rt_string rt_text_after(rt_string start, uint64_t size, rt_site at) {
  size += rt_text_size(start);
#if RT_WITH_SHARED_STRINGS
  if (start && size >= RT_SHORTEST_SHARED && size <= RT_LONGEST_TEXT - sizeof(rt_text))
    return rt_extend(start, (size_t)size, at);
#endif
  rt_string text = rt_blank_text(size, at);
  rt_text_before((char *)text->bytes + rt_text_size(start), start);
  return text;
}

/* Where pieces are being gathered. Once they outgrow the room, they are only counted. */
static struct {
  char *start;
  uint64_t room, size;
} rt_gathered;

static void rt_gather_piece(const char *bytes, size_t count) {
  uint64_t before = rt_gathered.size;
  rt_gathered.size += count;
  if (rt_gathered.size <= rt_gathered.room) memcpy(rt_gathered.start + before, bytes, count);
}

static uint64_t rt_gather(char *start, uint64_t room, const char *format, va_list values) {
  rt_gathered.start = start;
  rt_gathered.room = room;
  rt_gathered.size = 0;
  rt_format(rt_gather_piece, format, values);
  return rt_gathered.size;
}

/* The other pieces are gathered in a small buffer, or if they do not fit, gone through again. */
RT_API rt_string rt_concat(rt_site at, const char *format, ...) {
  static char buffer[256];
  const bool has_start = format[0] == '%' && format[1] == 's';
  const char *others = has_start ? format + 2 : format;
  va_list values;
  va_start(values, format);
  rt_string start = has_start ? va_arg(values, rt_string) : NULL;
  uint64_t size = rt_gather(buffer, sizeof buffer, others, values);
  va_end(values);

  rt_string text = has_start ? rt_text_after(start, size, at) : rt_blank_text(size, at);
  char *blanks = rt_end_of(text) - size;
  if (size <= sizeof buffer) return memcpy(blanks, buffer, (size_t)size), text;
  va_start(values, format);
  if (has_start) (void)va_arg(values, rt_string);
  rt_gather(blanks, size, others, values);
  va_end(values);
  return text;
}
