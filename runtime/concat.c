/* Joining strings. The first piece, which may be long and growing, is copied or shared. The others
 * are gathered in a small buffer; if they do not fit there, they are gone through again. */

RT_API rt_string rt_concat(rt_site at, const char *format, ...) {
  static const rt_text nothing = {{RT_TAG_STRING}, 0, ""}, null = {{RT_TAG_STRING}, 4, "null"};
  const bool starts_with_string = format[0] == '%' && format[1] == 's';
  const char *others = starts_with_string ? format + 2 : format;
  char buffer[256];
  va_list values;
  va_start(values, format);
  rt_string start = starts_with_string ? va_arg(values, rt_string) : &nothing;
  uint64_t added = rt_format(buffer, sizeof buffer, false, others, &values);
  va_end(values);
  if (!start) start = &null;
  if (added + (size_t)start->length > RT_LONGEST_TEXT - sizeof(rt_text)) rt_out_of_memory(at);

  size_t length = (size_t)added + (size_t)start->length;
  bool shares = starts_with_string && length >= RT_SHORTEST_SHARED;
  rt_text *text = shares ? rt_extend(start, length, at) : rt_new_text(length, at);
  char *to = (char *)text->bytes + start->length;
  if (!shares && starts_with_string) memcpy(text + 1, start->bytes, (size_t)start->length);
  if (added <= sizeof buffer) return memcpy(to, buffer, (size_t)added), text;
  va_start(values, format);
  if (starts_with_string) (void)va_arg(values, rt_string);
  rt_format(to, (size_t)added, false, others, &values);
  va_end(values);
  return text;
}
