/* A draft grows at either end. These give a string of `text` and of `size` bytes, after or before
 * it, that are still to be filled. It is in the heap once it has outgrown the draft. */

RT_API RT_SLOW rt_string rt_start_draft_after(rt_draft *draft, rt_string text, uint64_t size,
                                              rt_site at);

RT_API RT_SLOW rt_string rt_start_draft_before(rt_draft *draft, rt_string text, uint64_t size,
                                               rt_site at);

static inline rt_string rt_draft_after(rt_draft *draft, rt_string text, uint64_t size, rt_site at) {
  const char *limit = draft->room + sizeof draft->room;
  if (text != &draft->text || size > (uint64_t)(limit - rt_end_of(text)))
    return rt_start_draft_after(draft, text, size, at);
  draft->text.length += (int32_t)size;
  return text;
}

static inline rt_string rt_draft_before(rt_draft *draft, rt_string text, uint64_t size,
                                        rt_site at) {
  if (text != &draft->text || size > (uint64_t)(text->bytes - draft->room))
    return rt_start_draft_before(draft, text, size, at);
  draft->text.length += (int32_t)size;
  draft->text.bytes -= size;
  return text;
}
