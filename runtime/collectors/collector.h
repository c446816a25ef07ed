/* What a collector gives the rest of the runtime, beside rt_allocate. */

/* Cleared memory of any size. The collector need not look inside unless it `has_references`. */
static void *rt_allocate_cleared(size_t size, bool has_references, rt_site at);

/* Compile the C with -DRT_COLLECT_ALWAYS, or -DRT_COLLECT_EVERY=N allocations, to test it. */
#ifdef RT_COLLECT_ALWAYS
#undef RT_COLLECT_EVERY
#define RT_COLLECT_EVERY 1
#endif
#ifndef RT_COLLECT_EVERY
#define RT_COLLECT_EVERY 0
#endif

static inline bool rt_collection_is_forced(void) {
  static long allocations;
  if (!RT_COLLECT_EVERY || ++allocations < RT_COLLECT_EVERY) return false;
  allocations = 0;
  return true;
}

static RT_FATAL void rt_out_of_memory(rt_site at);
