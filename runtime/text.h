/* Strings. Those that may allocate expect the caller to keep their operands from the collector. */

/* A new string, always. The format is that of rt_print. */
RT_API rt_string rt_concat(rt_site at, const char *format, ...);

#if !RT_WITH_BOARD
/* A string that a loop lengthens grows in place on the stack. Only its last value is allocated. */
typedef struct {
  rt_text text;
  char room[232];
} rt_draft;
RT_API RT_SLOW rt_string rt_finish_draft(rt_draft *draft, rt_string text, rt_site at);
#endif

/* Below, at or above 0. */
RT_API int32_t rt_compare(rt_string a, rt_string b);

static inline bool rt_same_text(rt_string a, rt_string b) {
  if (rt_text_length(a) != rt_text_length(b)) return false;
  if (a == b || rt_text_length(a) == 0) return true;
  if (rt_text_byte(a, 0) != rt_text_byte(b, 0)) return false;
#if !RT_WITH_BOARD
  if (rt_text_length(a) == 1) return true;
#endif
  return rt_compare(a, b) == 0;
}

static inline int32_t rt_first_byte(rt_string text) {
  return rt_text_length(text) > 0 ? rt_text_byte(text, 0) : -1;
}

/* Its bytes follow it, and are still to be filled. */
RT_API rt_text *rt_new_text(size_t length, rt_site at);

#if !RT_WITH_BOARD
/* There is one string for each byte, so these are never allocated. */
RT_DATA rt_text rt_byte_texts[256];
RT_DATA unsigned char rt_byte_values[256];
#endif

static inline rt_string rt_text_of_byte(int32_t byte, rt_site at) {
  if (byte < 0 || byte > 255)
    rt_fail(at, RT_ROM_TEXT("character code %d is outside 0 to 255"), byte);
#if RT_WITH_BOARD
  rt_text *text = rt_new_text(1, at);
  *(unsigned char *)(text + 1) = (unsigned char)byte;
  return text;
#else
  rt_text *text = &rt_byte_texts[byte];
  if (!RT_LIKELY(text->length == 1)) {
    rt_byte_values[byte] = (unsigned char)byte;
    text->length = 1;
    text->bytes = (const char *)&rt_byte_values[byte];
  }
  return text;
#endif
}

/* Inline, since programs go through a string by taking each byte as a substring. */
static inline rt_string rt_substring(rt_string text, int32_t first, int32_t count, rt_site at) {
  if (first < 0 || count < 0 || first > rt_text_length(text) - count) {
    rt_fail(at, RT_ROM_TEXT("substring at %d of length %d is outside a string of length %d"), first,
            count, rt_text_length(text));
  }
  if (count == 1) return rt_text_of_byte(rt_text_byte(text, first), at);
  rt_text *part = rt_new_text((size_t)count, at);
  rt_copy_bytes(part + 1, rt_text_bytes(text) + first, (size_t)count);
  return part;
}

RT_API rt_int_array *rt_bytes_of_text(rt_string text, rt_site at);
