/* Strings. Those that may allocate expect the caller to keep their operands from the collector. */

/* A new string, always. The format is that of rt_print. */
RT_API rt_string rt_concat(rt_site at, const char *format, ...);

/* Below, at or above 0. */
RT_API int32_t rt_compare(rt_string a, rt_string b);

static inline bool rt_same_text(rt_string a, rt_string b) {
  if (a->length != b->length) return false;
  return a == b || a->length == 0 || (a->bytes[0] == b->bytes[0] && rt_compare(a, b) == 0);
}

RT_API rt_string rt_substring(rt_string text, int32_t first, int32_t count, rt_site at);

static inline int32_t rt_first_byte(rt_string text) {
  return text->length > 0 ? (unsigned char)text->bytes[0] : -1;
}

RT_API rt_string rt_text_of_byte(int32_t byte, rt_site at);

RT_API rt_int_array *rt_bytes_of_text(rt_string text, rt_site at);
