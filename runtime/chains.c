/* Output for the chains that have functions of their own. */

RT_API void rt_print_bytes(const char *start, const char *end) {
  rt_port_write(start, (size_t)(end - start));
}
