/* Input, a byte at a time, with one byte of lookahead. A line may end in CRLF. */

#define RT_NO_BYTE (-2)
static int rt_byte_ahead = RT_NO_BYTE;

static inline int rt_peek_byte(void) {
#if RT_WITH_C_STREAMS
  if (rt_uses_c_streams) return ungetc(rt_port_read(), stdin); /* C may be the next to read */
#endif
  if (rt_byte_ahead == RT_NO_BYTE) rt_byte_ahead = rt_port_read();
  return rt_byte_ahead;
}

RT_API int32_t rt_read_byte(void) {
#if RT_WITH_C_STREAMS
  if (rt_uses_c_streams) return rt_port_read();
#endif
  int byte = rt_peek_byte();
  rt_byte_ahead = RT_NO_BYTE;
  return byte;
}

/* The next byte of the line, or -1 once the line has been read with its end. */
static int32_t rt_read_in_line(void) {
  int32_t byte = rt_read_byte();
  if (byte == '\r' && rt_peek_byte() == '\n') byte = rt_read_byte();
  return byte == '\n' ? -1 : byte;
}

/* The line is read in parts, and joined like any string that grows. */
RT_API rt_string rt_read_line(rt_site at) {
  char bytes[8 * sizeof(void *)];
  rt_text part = {{RT_TAG_STRING}, 0, bytes};
  rt_string line = NULL;
  int32_t byte = 0;
  RT_ROOTS(1);
  while (byte >= 0) {
    for (part.length = 0; part.length < (int32_t)sizeof bytes; ++part.length) {
      if ((byte = rt_read_in_line()) < 0) break;
      bytes[part.length] = (char)byte;
    }
    line = line ? rt_concat(at, RT_ROM_TEXT("%s%s"), line, &part)
                : rt_concat(at, RT_ROM_TEXT("%s"), &part);
    RT_KEEP(0, line);
  }
  RT_DROP_ROOTS();
  return line;
}

static inline bool rt_digit_is_next(void) { return rt_peek_byte() >= '0' && rt_peek_byte() <= '9'; }

static inline bool rt_space_is_next(void) {
  return rt_peek_byte() == ' ' || (rt_peek_byte() >= '\t' && rt_peek_byte() <= '\r');
}

/* Perhaps `-`, and digits. The value wraps; `fits` says whether it had to. */
static int32_t rt_read_digits(bool *fits) {
  bool negative = rt_peek_byte() == '-';
  uint32_t largest = (uint32_t)INT32_MAX + negative;
  uint32_t value = 0;
  if (negative) rt_read_byte();
  for (*fits = true; rt_digit_is_next();) {
    uint32_t digit = (uint32_t)(rt_read_byte() - '0');
    if (value > (largest - digit) / 10) *fits = false;
    value = value * 10 + digit;
  }
  return (int32_t)(negative ? 0 - value : value);
}

RT_API int32_t rt_read_number(void) {
  bool fits;
  while (rt_space_is_next()) rt_read_byte();
  return rt_read_digits(&fits);
}

RT_API int32_t rt_read_number_line(void) {
  bool fits;
  while (rt_space_is_next() && rt_peek_byte() != '\n') rt_read_byte();
  bool has_plus = rt_peek_byte() == '+';
  if (has_plus) rt_read_byte();
  int32_t value = rt_read_digits(&fits);
  while (rt_read_in_line() >= 0) continue;
  return fits && !(has_plus && value < 0) ? value : 0;
}
