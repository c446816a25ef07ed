/* Output on a board, and the joining of strings, which is output to memory. A program pays only for
 * the kinds of value that it prints: most formats have one number, and no need of `...`. */

#include <stdarg.h>

/* While a string is being joined, its bytes are first counted and then stored. */
static bool rt_is_joining;
static size_t rt_joined;
static char *rt_join_to;

static RT_SLOW void rt_put(char byte) {
  if (!rt_is_joining) {
    rt_send((unsigned char)byte);
  } else if (rt_join_to) {
    *rt_join_to++ = byte;
  } else if (rt_joined < SIZE_MAX) {
    ++rt_joined;
  }
}

RT_API void rt_print_text(const char *text) {
  for (char byte; (byte = RT_READ(char, *text)) != 0; ++text) rt_put(byte);
}

/* Prints a format up to its next value, and returns where that value's letter is, or null. */
static RT_SLOW const char *rt_put_until_value(const char *format) {
  for (char byte; (byte = RT_READ(char, *format)) != 0; ++format) {
    if (byte == '%' && RT_READ(char, *++format) != '%') return format;
    rt_put(byte);
  }
  return NULL;
}

static inline void rt_put_number(int32_t number) {
  char digits[10], *digit = digits;
  uint32_t rest = (uint32_t)number;
  if (number < 0) {
    rt_put('-');
    rest = 0 - rest;
  }
  do {
    *digit++ = (char)('0' + rest % 10);
  } while ((rest /= 10) > 0);
  while (digit > digits) rt_put(*--digit);
}

RT_API void rt_print_number(const char *format, int32_t number) {
  format = rt_put_until_value(format);
  rt_put_number(number);
  rt_put_until_value(format + 1);
}

static inline void rt_put_string(rt_string text) {
  const char *bytes = rt_text_bytes(text);
  size_t length = (size_t)rt_text_length(text);
  if (rt_is_joining && !rt_join_to) {
    rt_joined = length < SIZE_MAX - rt_joined ? rt_joined + length : SIZE_MAX;
  } else {
    for (; length > 0; --length, ++bytes) rt_put(RT_READ(char, *bytes));
  }
}

static void rt_put_values(const char *format, va_list *values) {
  for (; (format = rt_put_until_value(format)) != NULL; ++format) {
    char kind = RT_READ(char, *format);
    if (kind == 'd') {
      rt_print_number(RT_ROM_TEXT("%d"), va_arg(*values, int32_t));
    } else if (kind == 'b') {
      rt_print_text(va_arg(*values, int) ? RT_ROM_TEXT("true") : RT_ROM_TEXT("false"));
    } else {
      rt_string text = va_arg(*values, rt_string);
      text ? rt_put_string(text) : rt_print_text(RT_ROM_TEXT("null"));
    }
  }
}

RT_API void rt_print(const char *format, ...) {
  va_list values;
  va_start(values, format);
  rt_put_values(format, &values);
  va_end(values);
}

RT_API void rt_write_byte(int32_t byte) { rt_put((char)byte); }

RT_API void rt_flush(void) {}

RT_API void rt_exit(int32_t status) { rt_port_halt((int)(status & 0xFF)); }
