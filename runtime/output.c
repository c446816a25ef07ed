/* Output and run-time errors. Any buffering is the port's business. */

static void rt_print_values(const char *format, va_list *values) {
  while (RT_READ(char, *format)) {
    rt_piece piece;
    char digits[11];
    format = rt_next_piece(&piece, format, values);
    if (!piece.bytes) rt_copy_piece(digits, &piece);
    rt_port_write(piece.bytes ? piece.bytes : digits, piece.length);
  }
}

RT_API void rt_print(const char *format, ...) {
  va_list values;
  va_start(values, format);
  rt_print_values(format, &values);
  va_end(values);
}

RT_API void rt_print_text(const char *text) {
  const char *end = text;
  while (RT_READ(char, *end)) ++end;
  rt_port_write(text, (size_t)(end - text));
}

RT_API void rt_write_byte(int32_t byte) {
  unsigned char low = (unsigned char)byte;
  rt_port_write((const char *)&low, 1);
}

RT_API void rt_flush(void) { rt_port_flush(); }

RT_API void rt_exit(int32_t status) { rt_port_halt((int)(status & 0xFF)); }

static void rt_print_place(rt_site at) {
  rt_site line = at >> RT_COLUMN_BITS;
  rt_site file = line >> RT_LINE_BITS;
  rt_print_text(RT_READ(const char *, *RT_ROM_ADDRESS(char *const, &rt_file_names[file])));
  rt_print(RT_ROM_TEXT(":%d:%d"), (int32_t)(line - (file << RT_LINE_BITS)),
           (int32_t)(at - (line << RT_COLUMN_BITS)));
}

static void rt_begin_error(rt_site at) {
  rt_port_begin_error();
  rt_print_place(at);
  rt_print_text(RT_ROM_TEXT(": runtime error: "));
}

static RT_FATAL void rt_end_error(void) {
  rt_write_byte('\n');
#if RT_WITH_CALL_TRACE
  rt_list_calls();
#endif
  rt_port_halt(1);
}

RT_API void rt_fail(rt_site at, const char *format, ...) {
  va_list values;
  rt_begin_error(at);
  va_start(values, format);
  rt_print_values(format, &values);
  va_end(values);
  rt_end_error();
}

static RT_FATAL void rt_fail_on_null(rt_site at, const char *action) {
  rt_begin_error(at);
  rt_print_text(action);
  rt_print_text(RT_ROM_ADDRESS(char, rt_null_word));
  rt_end_error();
}

RT_API void rt_null_receiver(rt_site at) {
  rt_fail_on_null(at, RT_ROM_TEXT("cannot call a method on "));
}

RT_API void rt_null_object(rt_site at) {
  rt_fail_on_null(at, RT_ROM_TEXT("cannot use a field of "));
}

RT_API void rt_null_array(rt_site at) { rt_fail_on_null(at, RT_ROM_TEXT("the array is ")); }

RT_API void rt_bad_index(const void *array, int32_t index, rt_site at) {
  if (!array) rt_null_array(at);
  rt_fail(at, RT_ROM_TEXT("index %d is outside an array of length %d"), index,
          ((const rt_array *)array)->length);
}

RT_API void rt_zero_divisor(rt_site at) { rt_fail(at, RT_ROM_TEXT("division by zero")); }

RT_API void rt_stack_overflow(rt_site at) { rt_fail(at, RT_ROM_TEXT("stack overflow")); }

RT_API void rt_watch_stack(void) { rt_stack_end = rt_port_stack_end(); }
