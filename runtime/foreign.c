/* Copying strings and bytes for C, which wants them in RAM, with a NUL at the end. */

static char *rt_start_loan(rt_loan *loan, int32_t length, rt_site at) {
  loan->rt_holder = NULL;
  loan->rt_bytes = loan->rt_small;
  if (length >= (int32_t)sizeof loan->rt_small) {
    if (length == INT32_MAX) rt_out_of_memory(at);
    rt_array *holder = (rt_array *)rt_new_array(RT_TAG_BYTES, length + 1, at);
    loan->rt_holder = holder;
    loan->rt_bytes = (char *)(holder + 1);
  }
  loan->rt_bytes[length] = '\0';
  return loan->rt_bytes;
}

RT_API void rt_lend_text(rt_loan *loan, rt_string text, rt_site at) {
  if (!text) rt_fail(at, RT_ROM_TEXT("the string is null"));
  char *bytes = rt_start_loan(loan, rt_text_length(text), at);
  rt_copy_bytes(bytes, rt_text_bytes(text), (size_t)rt_text_length(text));
}

RT_API void rt_lend_bytes(rt_loan *loan, const rt_int_array *array, rt_site at) {
  unsigned char *bytes = (unsigned char *)rt_start_loan(loan, rt_length(array), at);
  for (int32_t i = 0; i < rt_length(array); ++i) bytes[i] = (unsigned char)array->at[i];
}

RT_API void rt_take_back(const rt_loan *loan, rt_int_array *array) {
  for (int32_t i = 0; i < rt_length(array); ++i) array->at[i] = (unsigned char)loan->rt_bytes[i];
}

RT_API rt_string rt_text_from_c(const char *bytes, rt_site at) {
  size_t length = 0;
  if (!bytes) return NULL;
  while (((const volatile char *)bytes)[length]) ++length; /* there may be no strlen */
  if (length > RT_LONGEST_TEXT - sizeof(rt_text)) rt_out_of_memory(at);
  rt_text *text = rt_new_text(length, at);
  rt_copy_bytes(text + 1, bytes, length);
  return text;
}
