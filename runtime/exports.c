/* Calls from C into a library. Between calls its only roots are its globals, the table of the
 * objects that C holds, and the last result. A handle is a place in it, since objects move. */

typedef struct {
  rt_array head;
  const void *at[];
} rt_table;

/* In the form of a function's roots. */
static const void *rt_lasting[] = {NULL, (void *)2, NULL, NULL};
#define RT_HANDLES 2
#define RT_GIVEN 3

static void rt_forget_result(void) { rt_lasting[RT_GIVEN] = NULL; }

static void rt_start_call(void) {
  static bool is_set_up;
  RT_ONLY_ROOTS(rt_lasting);
#if RT_WITH_CALL_TRACE
  rt_innermost_call = NULL;
#endif
#if RT_WITH_STACK_CHECK
  rt_watch_stack();
#endif
  if (!is_set_up) rt_program();
  is_set_up = true;
}

/* Handles -------------------------------------------------------------------------------------- */

#define rt_handles ((rt_table *)rt_lasting[RT_HANDLES])

static int32_t rt_handle_count;

static void rt_grow_handles(rt_site at) {
  int32_t length = rt_handles ? rt_length(rt_handles) : 0;
  if (length > INT32_MAX / 4) rt_out_of_memory(at);
  rt_table *larger = (rt_table *)rt_new_array(RT_TAG_REFERENCES, 2 * length + 4, at);
  for (int32_t i = 0; i < length; ++i) larger->at[i] = rt_handles->at[i];
  rt_lasting[RT_HANDLES] = larger;
}

/* The search goes round the table, so a handle that was released is not given out again at once. */
static void *rt_new_handle(const void *object, rt_site at) {
  static int32_t next;
  if (!object) return NULL;
  rt_lasting[RT_GIVEN] = object;
  if (!rt_handles || rt_handle_count >= rt_length(rt_handles) / 4 * 3) rt_grow_handles(at);
  rt_forget_result();
  do {
    if (++next > rt_length(rt_handles)) next = 1;
  } while (rt_handles->at[next - 1]);
#if RT_WITH_GENERATIONS
  rt_will_change(rt_handles);
#endif
  rt_handles->at[next - 1] = object;
  ++rt_handle_count;
  return (void *)(uintptr_t)next;
}

/* Its class must have one of `count` tags. */
static void *rt_object_of(const void *handle, rt_tag first, rt_tag count, rt_site at) {
  uintptr_t place = (uintptr_t)handle - 1;
  if (!handle) return NULL;
  if (!rt_handles || place >= (uintptr_t)rt_length(rt_handles) || !rt_handles->at[place] ||
      (rt_tag)(rt_tag_of(rt_handles->at[place]) - first) >= count) {
    rt_fail(at, RT_ROM_TEXT("the handle has been released, or is not of this class"));
  }
  return (void *)rt_handles->at[place];
}

static void rt_release(const void *handle) {
  rt_handles->at[(uintptr_t)handle - 1] = NULL;
  --rt_handle_count;
}

/* Strings and arrays --------------------------------------------------------------------------- */

static rt_string rt_take_text(const char *bytes, rt_site at) {
  if (!bytes) rt_fail(at, RT_ROM_TEXT("the string is null"));
  return rt_text_from_c(bytes, at);
}

static const char *rt_give_text(rt_string text, rt_site at) {
  static rt_loan loan;
  if (!text) return NULL;
  rt_lasting[RT_GIVEN] = text;
  rt_lend_text(&loan, text, at);
  rt_lasting[RT_GIVEN] = loan.rt_holder;
  loan.rt_holder = NULL;
  return loan.rt_bytes;
}

static rt_int_array *rt_array_from_c(const int32_t *elements, size_t count, rt_site at) {
  if (!elements && count > 0) rt_null_array(at);
  if (count > INT32_MAX) rt_out_of_memory(at);
  rt_int_array *array = (rt_int_array *)rt_new_array(RT_TAG_INTS, (int32_t)count, at);
  if (count > 0) rt_copy_bytes(array->at, elements, count * sizeof *elements);
  return array;
}

/* Of two copies of one array, the later would otherwise undo what was changed in the earlier. */
static void rt_share_changes(const rt_int_array *earlier, rt_int_array *later, const int32_t *old) {
  for (int32_t i = 0; i < rt_length(earlier) && i < rt_length(later); ++i) {
    if (later->at[i] == old[i]) later->at[i] = earlier->at[i];
  }
}

/* Only changes are written, so C may pass a constant array to a method that makes none. */
static void rt_array_to_c(const rt_int_array *array, int32_t *elements) {
  for (int32_t i = 0; i < rt_length(array); ++i) {
    if (elements[i] != array->at[i]) elements[i] = array->at[i];
  }
}

static const int32_t *rt_give_array(const rt_int_array *array, size_t *count) {
  if (count) *count = array ? (size_t)rt_length(array) : 0;
  if (!array) return NULL;
  rt_lasting[RT_GIVEN] = array;
  return array->at;
}
