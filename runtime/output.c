/* Output and run-time errors. Any buffering is the port's business. */

static void rt_print_values(const char *format, va_list *values) {
  char line[512];
  line[0] = 0; /* or GCC warns, not seeing that only what was filled is written */
  rt_port_write(line, (size_t)rt_format(line, sizeof line, true, format, values));
}

RT_API void rt_print(const char *format, ...) {
  va_list values;
  va_start(values, format);
  rt_print_values(format, &values);
  va_end(values);
}

RT_API void rt_print_text(const char *text) { rt_port_write(text, strlen(text)); }

RT_API void rt_write_byte(int32_t byte) {
  unsigned char low = (unsigned char)byte;
  rt_port_write((const char *)&low, 1);
}

RT_API void rt_flush(void) { rt_port_flush(); }

RT_API void rt_exit(int32_t status) { rt_port_halt((int)(status & 0xFF)); }

static void rt_print_place(rt_site at) {
  rt_site line = at >> RT_COLUMN_BITS, file = line >> RT_LINE_BITS;
  rt_print_text(rt_file_names[file]);
  rt_print(":%d:%d", (int32_t)(line - (file << RT_LINE_BITS)),
           (int32_t)(at - (line << RT_COLUMN_BITS)));
}

RT_API void rt_fail(rt_site at, const char *format, ...) {
  va_list values;
  rt_port_begin_error();
  rt_print_place(at);
  rt_print_text(": runtime error: ");
  va_start(values, format);
  rt_print_values(format, &values);
  va_end(values);
  rt_print_text("\n");
#if RT_WITH_CALL_TRACE
  rt_list_calls();
#endif
  rt_port_halt(1);
}

/* The word for null is the language's. It has no percent sign. */
static RT_FATAL void rt_fail_on_null(rt_site at, const char *action) {
  char message[64];
  snprintf(message, sizeof message, "%s %.9s", action, rt_null_word);
  rt_fail(at, message);
}

RT_API void rt_null_receiver(rt_site at) { rt_fail_on_null(at, "cannot call a method on"); }

RT_API void rt_null_object(rt_site at) { rt_fail_on_null(at, "cannot use a field of"); }

RT_API void rt_null_array(rt_site at) { rt_fail_on_null(at, "the array is"); }

RT_API void rt_bad_index(const void *array, int32_t index, rt_site at) {
  if (!array) rt_null_array(at);
  rt_fail(at, "index %d is outside an array of length %d", index,
          ((const rt_array *)array)->length);
}

RT_API void rt_zero_divisor(rt_site at) { rt_fail(at, "division by zero"); }

RT_API void rt_stack_overflow(rt_site at) { rt_fail(at, "stack overflow"); }

RT_API void rt_watch_stack(void) { rt_stack_end = rt_port_stack_end(); }
