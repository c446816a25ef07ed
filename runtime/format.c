/* Takes a format and its values apart into pieces, for printing and for concatenation. */

#include <stdarg.h>

typedef struct {
  const char *bytes; /* null for a number */
  size_t length;
  int32_t number;
} rt_piece;

static inline uint32_t rt_magnitude(int32_t number) {
  return number < 0 ? 0 - (uint32_t)number : (uint32_t)number;
}

static inline void rt_number_piece(rt_piece *piece, int32_t number) {
  uint32_t tens = rt_magnitude(number) / 10;
  piece->bytes = NULL;
  piece->number = number;
  piece->length = number < 0 ? 2 : 1;
  for (uint32_t power = 1; power <= tens; power *= 10) ++piece->length;
}

/* Takes the piece at the start of `format`, and returns the rest. */
static inline const char *rt_next_piece(rt_piece *piece, const char *format, va_list *values) {
  piece->number = 0;
  char first = RT_READ(char, format[0]);
  char kind = RT_READ(char, format[1]);
  if (first != '%' || kind == '%') {
    if (first == '%') ++format;
    const char *end = format + 1;
    for (char next; (next = RT_READ(char, *end)) != 0 && next != '%';) ++end;
    piece->bytes = format;
    piece->length = (size_t)(end - format);
    return end;
  }
  if (kind == 'd') {
    rt_number_piece(piece, va_arg(*values, int32_t));
  } else if (kind == 's') {
    rt_string text = va_arg(*values, rt_string);
    piece->bytes = text ? rt_text_bytes(text) : RT_ROM_TEXT("null");
    piece->length = text ? (size_t)rt_text_length(text) : 4;
  } else {
    bool truth = va_arg(*values, int) != 0;
    piece->bytes = truth ? RT_ROM_TEXT("true") : RT_ROM_TEXT("false");
    piece->length = truth ? 4 : 5;
  }
  return format + 2;
}

static inline void rt_copy_piece(char *to, const rt_piece *piece) {
  if (piece->bytes) {
    rt_copy_bytes(to, piece->bytes, piece->length);
    return;
  }
  uint32_t rest = rt_magnitude(piece->number);
  char *digit = to + piece->length;
  *to = '-';
  do {
    *--digit = (char)('0' + rest % 10);
  } while ((rest /= 10) > 0);
}
