/* Joining strings on a board: the pieces are printed twice, to be counted and then to be stored. */

RT_API rt_string rt_concat(rt_site at, const char *format, ...) {
  va_list values;
  va_start(values, format);
  rt_is_joining = true;
  rt_join_to = NULL;
  rt_joined = 0;
  rt_put_values(format, &values);
  rt_is_joining = false;
  va_end(values);
  if (rt_joined > RT_LONGEST_TEXT - sizeof(rt_text)) rt_out_of_memory(at);

  rt_string start = NULL;
  va_start(values, format);
  if (RT_SHORTEST_SHARED && rt_joined >= RT_SHORTEST_SHARED && format[0] == '%' &&
      format[1] == 's') {
    va_list ahead;
    va_copy(ahead, values);
    if ((start = va_arg(ahead, rt_string)) != NULL) (void)va_arg(values, rt_string), format += 2;
    va_end(ahead);
  }
  rt_text *text = start ? rt_extend(start, rt_joined, at) : rt_new_text(rt_joined, at);
  rt_is_joining = true;
  rt_join_to = (char *)text->bytes + (start ? start->length : 0);
  rt_put_values(format, &values);
  rt_is_joining = false;
  va_end(values);
  return text;
}
