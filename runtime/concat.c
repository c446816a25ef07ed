/* Joining strings: the pieces are measured, and then copied. */

RT_API rt_string rt_concat(rt_site at, const char *format, ...) {
  va_list values;
  rt_piece piece;
  size_t length = 0;
  va_start(values, format);
  for (const char *rest = format; RT_READ(char, *rest); length += piece.length) {
    rest = rt_next_piece(&piece, rest, &values);
    if (piece.length > RT_LONGEST_TEXT - sizeof(rt_text) - length) rt_out_of_memory(at);
  }
  va_end(values);

  rt_string start = NULL;
  va_start(values, format);
  if (RT_SHORTEST_SHARED && length >= RT_SHORTEST_SHARED && format[0] == '%' && format[1] == 's') {
    va_list ahead;
    va_copy(ahead, values);
    start = va_arg(ahead, rt_string);
    va_end(ahead);
  }
  rt_text *text = start ? rt_extend(start, length, at) : rt_new_text(length, at);
  for (char *to = (char *)text->bytes; RT_READ(char, *format); to += piece.length, start = NULL) {
    format = rt_next_piece(&piece, format, &values);
    if (!start) rt_copy_piece(to, &piece);
  }
  va_end(values);
  return text;
}
