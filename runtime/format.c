/* Turns a format and its values into text, for printing and for concatenation. */

/* Hands `put` the words before each percent sign, and then what that stands for. */
static inline void rt_format(void put(const char *, size_t), const char *format, va_list values) {
  for (const char *sign = format; *format; format = sign += 2) {
    while (*sign && *sign != '%') ++sign;
    if (sign > format) put(format, (size_t)(sign - format));
    if (!*sign) break;
#if RT_WITH_STRINGS
    if (sign[1] == 's') {
      rt_string string = va_arg(values, rt_string);
      put(string ? string->bytes : "null", string ? (size_t)string->length : 4);
      continue;
    }
#endif
    char own[12] = "%";
    const char *text = sign[1] == 't' ? va_arg(values, const char *) : own;
#if RT_WITH_MANY_NUMBERS
    if (sign[1] == 'd') text = rt_digits_before(own + sizeof own, va_arg(values, int32_t));
#else
    if (sign[1] == 'd') snprintf(own, sizeof own, "%ld", (long)va_arg(values, int32_t));
#endif
#if RT_WITH_TRUTH_VALUES
    if (sign[1] == 'b') text = va_arg(values, int) ? "true" : "false";
#endif
#if RT_WITH_MANY_NUMBERS
    put(text, sign[1] == 'd' ? (size_t)(own + sizeof own - text) : strlen(text));
#else
    put(text, strlen(text));
#endif
  }
}
