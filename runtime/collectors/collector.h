/* What all the collectors have in common. */

/* An array or a string of any size, cleared but for its tag. */
static void *rt_allocate_cleared(size_t size, rt_tag tag, rt_site at);

/* Compile the C with -DRT_COLLECT_ALWAYS, or -DRT_COLLECT_EVERY=N allocations, to test it. */
#if defined(RT_COLLECT_ALWAYS) && !defined(RT_COLLECT_EVERY)
#define RT_COLLECT_EVERY 1
#elif !defined(RT_COLLECT_EVERY)
#define RT_COLLECT_EVERY 0
#endif

static inline bool rt_collection_is_forced(void) {
  static unsigned long allocations, period = RT_COLLECT_EVERY;
  return RT_COLLECT_EVERY && ++allocations % period == 0;
}

static RT_FATAL void rt_out_of_memory(rt_site at);

/* Takes the words that a collection went through, and those allocated since the one before. In a
 * heap that is all but full the first are always many more, and the program would never end. */
static void rt_stop_if_thrashing(size_t work, size_t gain, rt_site at) {
  static uint64_t debt;
  uint64_t owed = debt + work, earned = (uint64_t)32 * gain;
  debt = owed > earned && !RT_COLLECT_EVERY ? owed - earned : 0;
#if RT_WITH_EXPORTS
  if (debt <= (uint64_t)4 * work + 50000000) return;
  debt = 0; /* a library may be called again */
  rt_out_of_memory(at);
#else
  if (debt > (uint64_t)4 * work + 50000000) rt_out_of_memory(at);
#endif
}
