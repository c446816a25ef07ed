/* Run-time errors on a board. Each message is linked only if some check can still fail with it. */

/* The files' names stand in a row, with a NUL after each. */
static RT_SLOW void rt_begin_error(rt_site at) {
  const char *name = RT_ROM_TEXT(RT_FILE_NAMES);
  rt_site line = at >> RT_COLUMN_BITS;
  for (; RT_FILE_BITS && line >> RT_LINE_BITS; line -= (rt_site)1 << RT_LINE_BITS) {
    while (RT_READ(char, *name++)) continue;
  }
#if RT_WITH_EXPORTS
  rt_is_joining = false; /* an overlapping call may come at any moment */
#endif
  rt_port_begin_error();
  rt_print_text(name);
  rt_print_number(RT_ROM_TEXT(":%d"), (int32_t)line);
  rt_print_number(RT_ROM_TEXT(":%d: runtime error: "),
                  (int32_t)(at % ((rt_site)1 << RT_COLUMN_BITS)));
}

/* These two take a message with its line's end. */
static RT_FATAL void rt_fail_with(rt_site at, const char *message) {
  rt_begin_error(at);
  rt_print_text(message);
  rt_port_halt(1);
}

RT_API void rt_fail_with_number(rt_site at, const char *format, int32_t number) {
  rt_begin_error(at);
  rt_print_number(format, number);
  rt_port_halt(1);
}

RT_API void rt_fail(rt_site at, const char *format, ...) {
  va_list values;
  rt_begin_error(at);
  va_start(values, format);
  rt_put_values(format, &values);
  va_end(values);
  rt_put('\n');
  rt_port_halt(1);
}

RT_API void rt_null_receiver(rt_site at) {
  rt_fail_with(at, RT_ROM_TEXT("cannot call a method on " RT_NULL_WORD "\n"));
}

RT_API void rt_null_object(rt_site at) {
  rt_fail_with(at, RT_ROM_TEXT("cannot use a field of " RT_NULL_WORD "\n"));
}

RT_API void rt_null_array(rt_site at) {
  rt_fail_with(at, RT_ROM_TEXT("the array is " RT_NULL_WORD "\n"));
}

RT_API void rt_bad_index(const void *array, int32_t index, rt_site at) {
  if (!array) rt_null_array(at);
  rt_begin_error(at);
  rt_print_number(RT_ROM_TEXT("index %d"), index);
  rt_print_number(RT_ROM_TEXT(" is outside an array of length %d\n"),
                  ((const rt_array *)array)->length);
  rt_port_halt(1);
}

RT_API void rt_zero_divisor(rt_site at) { rt_fail_with(at, RT_ROM_TEXT("division by zero\n")); }

RT_API void rt_stack_overflow(rt_site at) { rt_fail_with(at, RT_ROM_TEXT("stack overflow\n")); }

static void rt_input_was_lost(void) {
  rt_fail_with(rt_reading_at, RT_ROM_TEXT("serial input came faster than it was read\n"));
}

/* Only a chip with more than 32K of flash can have constants out of reach. In its linker script
 * ours end where the trampolines start. This message must not be one of them. */
#if defined(__AVR_HAVE_ELPM__) || (defined(__AVR_HAVE_JMP_CALL__) && !defined(__AVR_ATmega328P__))
static void rt_check_constants(void) {
  uint8_t middle, high;
  __asm__(
      ".weak __trampolines_start\n\t"
      "ldi %0, hi8(__trampolines_start)\n\tldi %1, hh8(__trampolines_start)"
      : "=d"(middle), "=d"(high));
  if (!high && middle < RT_ROM_BIT >> 8) return;
  rt_port_begin_error();
  rt_print_text("error: constants exceed 32K\n");
  rt_port_halt(1);
}
#else
static void rt_check_constants(void) {}
#endif
