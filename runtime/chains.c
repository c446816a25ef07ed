/* Numbers and output for the chains that have functions of their own. */

/* With no branch, since the lengths of numbers are hard to predict. */
RT_API uint64_t rt_number_size(int32_t number) {
  uint32_t n = number < 0 ? 0 - (uint32_t)number : (uint32_t)number;
  int low = (n > 9) + (n > 99) + (n > 999) + (n > 9999) + (n > 99999);
  return 1u + (number < 0) + low + (n > 999999) + (n > 9999999) + (n > 99999999) + (n > 999999999);
}

RT_API char *rt_put_number(char *to, int32_t number) {
  to += rt_number_size(number);
  rt_digits_before(to, number);
  return to;
}

RT_API void rt_print_bytes(const char *start, const char *end) {
  rt_port_write(start, (size_t)(end - start));
}
