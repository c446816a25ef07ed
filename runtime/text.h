/* Strings. Those that may allocate expect the caller to keep their operands from the collector. */

/* A new string, always. The format is that of rt_print. */
RT_API rt_string rt_concat(rt_site at, const char *format, ...);

/* Below, at or above 0. */
RT_API int32_t rt_compare(rt_string a, rt_string b);

static inline bool rt_same_text(rt_string a, rt_string b) {
  if (rt_text_length(a) != rt_text_length(b)) return false;
  if (a == b || rt_text_length(a) == 0) return true;
  return rt_text_byte(a, 0) == rt_text_byte(b, 0) && rt_compare(a, b) == 0;
}

RT_API rt_string rt_substring(rt_string text, int32_t first, int32_t count, rt_site at);

static inline int32_t rt_first_byte(rt_string text) {
  return rt_text_length(text) > 0 ? rt_text_byte(text, 0) : -1;
}

RT_API rt_string rt_text_of_byte(int32_t byte, rt_site at);

RT_API rt_int_array *rt_bytes_of_text(rt_string text, rt_site at);
