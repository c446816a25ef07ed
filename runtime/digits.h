/* Writes a number backwards, and gives its start. Two digits at a time halves the divisions. */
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
