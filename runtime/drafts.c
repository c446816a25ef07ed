/* Strings on their way into a draft, and out of it. */

/* Only from outside: a draft that is full at one end is not worth moving to the other. */
static bool rt_fits_draft(const rt_draft *draft, rt_string text, uint64_t size) {
  return text != &draft->text && rt_text_size(text) + size <= sizeof draft->room / 2;
}

RT_API RT_SLOW rt_string rt_start_draft_after(rt_draft *draft, rt_string text, uint64_t size,
                                              rt_site at) {
  if (!rt_fits_draft(draft, text, size)) return rt_text_after(text, size, at);
  rt_text_before(draft->room + rt_text_size(text), text);
  draft->text = (rt_text){{RT_TAG_STRING}, (int32_t)(rt_text_size(text) + size), draft->room};
  return &draft->text;
}

RT_API RT_SLOW rt_string rt_start_draft_before(rt_draft *draft, rt_string text, uint64_t size,
                                               rt_site at) {
  rt_string joined = &draft->text;
  uint64_t length = rt_text_size(text) + size;
  if (rt_fits_draft(draft, text, size)) {
    char *start = draft->room + sizeof draft->room - length;
    draft->text = (rt_text){{RT_TAG_STRING}, (int32_t)length, start};
  } else {
    joined = rt_blank_text(length, at);
  }
  rt_text_before(rt_end_of(joined), text);
  return joined;
}

RT_API RT_SLOW rt_string rt_finish_draft(rt_draft *draft, rt_string text, rt_site at) {
  if (text != &draft->text) return text;
  rt_string copy = rt_blank_text((uint64_t)text->length, at);
  rt_text_before(rt_end_of(copy), text);
  return copy;
}
