/* Values on their way to C and back. Only names that start with rt_ follow a user's header. */

/* A copy with a NUL after it, which C may use for one call. A long one is in the heap, and whoever
 * asked for it keeps `rt_holder` from the collector. */
typedef struct {
  char *rt_bytes;
  const void *volatile rt_holder;
  char rt_small[sizeof(void *) > 4 ? 256 : 8 * sizeof(void *)];
} rt_loan;

RT_API void rt_lend_text(rt_loan *loan, rt_string text, rt_site at);

/* The low eight bits of each element. */
RT_API void rt_lend_bytes(rt_loan *loan, const rt_int_array *array, rt_site at);

RT_API void rt_take_back(const rt_loan *loan, rt_int_array *array);

/* A copy, or null. */
RT_API rt_string rt_text_from_c(const char *bytes, rt_site at);

static inline int32_t *rt_elements_of(rt_int_array *array) { return array->at; }

static inline size_t rt_count_of(const rt_int_array *array) { return (size_t)rt_length(array); }

/* From now on, input and output go through C's own streams, so that the two stay in order. */
RT_API void rt_share_streams(void);
