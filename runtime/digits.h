/* Writes a number backwards, and gives its start. Two digits at a time halves the divisions. */
static inline char *rt_digits_before(char *end, int32_t number) {
  static const char pairs[] =
      "000102030405060708091011121314151617181920212223242526272829303132"
      "333435363738394041424344454647484950515253545556575859606162636465"
      "66676869707172737475767778798081828384858687888990919293949596979899";
  uint32_t rest = number < 0 ? 0 - (uint32_t)number : (uint32_t)number;
  for (; rest >= 10; rest /= 100) rt_copy_bytes(end -= 2, &pairs[rest % 100 * 2], 2);
  if (rest > 0 || number == 0) *--end = (char)('0' + rest);
  if (number < 0) *--end = '-';
  return end;
}
