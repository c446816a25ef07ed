/* A chain of concatenations that runs often has a function of its own, so no format is read. That
 * fills its room from the end, as digits are found: each piece goes before the one that follows. */

static inline uint64_t rt_text_size(rt_string text) { return text ? (uint64_t)text->length : 4; }

/* With no branch, since the lengths of numbers are hard to predict. */
static inline uint64_t rt_number_size(int32_t number) {
  static const uint32_t above[] = {0,      10,      100,      1000,      10000,
                                   100000, 1000000, 10000000, 100000000, 1000000000};
  uint32_t n = number < 0 ? 0 - (uint32_t)number : (uint32_t)number;
  unsigned digits = 0; /* perhaps one too few */
#ifdef __GNUC__
  digits = (unsigned)(64 - __builtin_clzll(n | 1)) * 1233 / 4096; /* a bit is 0.301 digits */
#else
  while (digits < 9 && n >= above[digits]) ++digits;
#endif
  return digits + (n >= above[digits]) + (number < 0);
}

/* A new string whose last `size` bytes are still to be filled: alone, or after those of `start`. */
RT_API rt_string rt_blank_text(uint64_t size, rt_site at);

RT_API rt_string rt_text_after(rt_string start, uint64_t size, rt_site at);

#define rt_end_of(text) ((char *)(text)->bytes + (text)->length)

#define rt_words_before(end, words) \
  (char *)rt_copy_bytes((end) - (sizeof(words) - 1), words, sizeof(words) - 1)

/* A short one is copied as two halves that may overlap. A call would take longer. */
static inline char *rt_text_before(char *end, rt_string text) {
  if (!text) return rt_words_before(end, "null");
  const char *from = text->bytes;
  size_t size = (size_t)text->length;
  char *to = end - size;
  if (size > 16) {
    rt_copy_bytes(to, from, size);
  } else if (size >= 8) {
    rt_copy_bytes(to, from, 8);
    rt_copy_bytes(end - 8, from + size - 8, 8);
  } else if (size >= 4) {
    rt_copy_bytes(to, from, 4);
    rt_copy_bytes(end - 4, from + size - 4, 4);
  } else if (size > 0) {
    to[0] = from[0], to[size / 2] = from[size / 2], end[-1] = from[size - 1];
  }
  return to;
}

RT_API void rt_print_bytes(const char *bytes, size_t count);
