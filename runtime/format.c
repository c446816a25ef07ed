/* Turns a format and its values into text, in one pass, for printing and for concatenation. */

#include <stdarg.h>

/* Two digits at a time, which halves the chain of divisions. Gives the start. */
static inline char *rt_digits_before(char *end, int32_t number) {
  uint32_t rest = number < 0 ? 0 - (uint32_t)number : (uint32_t)number;
  for (; rest >= 10; rest /= 100) {
    *--end = (char)('0' + rest % 100 % 10);
    *--end = (char)('0' + rest % 100 / 10);
  }
  if (rest > 0 || number == 0) *--end = (char)('0' + rest);
  if (number < 0) *--end = '-';
  return end;
}

/* Fills `to`, which has `room` bytes, and gives the length. If that is more, then `to` is of no
 * use; unless this `prints`, for then it prints whatever would not fit. */
static uint64_t rt_format(char *to, size_t room, bool prints, const char *format, va_list *values) {
  uint64_t length = 0;
  for (; *format; ++format) {
    if (*format != '%' && length < room) {
      to[length++] = *format;
      continue;
    }
    char digits[11], kind = *format == '%' ? *++format : '%';
    const char *bytes = format;
    size_t count = 1;
    if (kind == 'd') {
      bytes = rt_digits_before(digits + sizeof digits, va_arg(*values, int32_t));
      count = (size_t)(digits + sizeof digits - bytes);
    } else if (kind == 'b') {
      count = strlen(bytes = va_arg(*values, int) ? "true" : "false");
#if RT_WITH_STRINGS
    } else if (kind == 's') {
      rt_string text = va_arg(*values, rt_string);
      bytes = text ? text->bytes : "null";
      count = text ? (size_t)text->length : 4;
#endif
    }
    if (length + count <= room) {
      memcpy(to + length, bytes, count);
    } else if (prints) {
      rt_port_write(to, (size_t)length);
      rt_port_write(bytes, count);
      length = count = 0;
    }
    length += count;
  }
  return length;
}
