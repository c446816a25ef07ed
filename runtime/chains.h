/* A chain of concatenations that runs often has a function of its own, so no format is read. That
 * adds up the sizes of the pieces, finds so much room, and puts each piece after the one before. */

static inline uint64_t rt_text_size(rt_string text) { return text ? (uint64_t)text->length : 4; }

/* With no branch, since the lengths of numbers are hard to predict. */
static inline uint64_t rt_number_size(int32_t number) {
  uint32_t n = number < 0 ? 0 - (uint32_t)number : (uint32_t)number;
  int low = (n > 9) + (n > 99) + (n > 999) + (n > 9999) + (n > 99999);
  return 1u + (number < 0) + low + (n > 999999) + (n > 9999999) + (n > 99999999) + (n > 999999999);
}

/* A new string whose last `size` bytes are still to be filled: alone, or after those of `start`. */
RT_API rt_string rt_blank_text(uint64_t size, rt_site at);

RT_API rt_string rt_text_after(rt_string start, uint64_t size, rt_site at);

#define rt_blanks_of(text, size) ((char *)(text)->bytes + (text)->length - (size))

/* Each of these gives the end of what it wrote. */
static inline char *rt_put_bytes(char *to, const char *bytes, size_t count) {
  rt_copy_bytes(to, bytes, count);
  return to + count;
}

#define rt_put_words(to, words) rt_put_bytes(to, words, sizeof(words) - 1)

static inline char *rt_put_text(char *to, rt_string text) {
  return text ? rt_put_bytes(to, text->bytes, (size_t)text->length) : rt_put_words(to, "null");
}

static inline char *rt_put_number(char *to, int32_t number) {
  to += rt_number_size(number);
  rt_digits_before(to, number);
  return to;
}

RT_API void rt_print_bytes(const char *start, const char *end);
