/* Output and run-time errors. Any buffering is the port's business. */

RT_API RT_SLOW void rt_print(const char *format, ...) {
  va_list values;
  va_start(values, format);
  rt_format(rt_port_write, format, values);
  va_end(values);
}

RT_API RT_SLOW void rt_print_text(const char *text) { rt_port_write(text, strlen(text)); }

RT_API void rt_print_bytes(const char *bytes, size_t count) { rt_port_write(bytes, count); }

RT_API void rt_write_byte(int32_t byte) {
  unsigned char low = (unsigned char)byte;
#if RT_WITH_BUFFER
#if !RT_WITH_EXPORTS
  if (rt_buffer_byte(low)) return;
#endif
#endif
  rt_port_write((const char *)&low, 1);
}

RT_API void rt_flush(void) { rt_port_flush(); }

RT_API void rt_exit(int32_t status) { rt_port_halt((int)(status & 0xFF)); }

RT_API RT_FATAL void rt_fail(rt_site at, const char *format, ...) {
  va_list values;
  rt_port_begin_error();
  rt_print("%t:%d:%d: runtime error: ", rt_file_of(at), rt_line_of(at), rt_column_of(at));
  va_start(values, format);
  rt_format(rt_port_write, format, values);
  va_end(values);
  rt_port_write("\n", 1);
#if RT_WITH_CALL_TRACE
  rt_list_calls();
#endif
  rt_port_halt(1);
}

static RT_FATAL void rt_out_of_memory(rt_site at) { rt_fail(at, "out of memory"); }

RT_API void rt_null_receiver(rt_site at) { rt_fail(at, "cannot call a method on " RT_NULL_WORD); }

RT_API void rt_null_object(rt_site at) { rt_fail(at, "cannot use a field of " RT_NULL_WORD); }

RT_API RT_FATAL void rt_null_array(rt_site at) { rt_fail(at, "the array is " RT_NULL_WORD); }

RT_API void rt_bad_index(const void *array, int32_t index, rt_site at) {
  if (!array) rt_null_array(at);
  rt_fail(at, "index %d is outside an array of length %d", index,
          ((const rt_array *)array)->length);
}

RT_API void rt_zero_divisor(rt_site at) { rt_fail(at, "division by zero"); }

RT_API void rt_stack_overflow(rt_site at) { rt_fail(at, "stack overflow"); }

RT_API void rt_watch_stack(void) { rt_stack_end = rt_port_stack_end(); }
