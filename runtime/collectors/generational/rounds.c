/* When a round starts in a loop that keeps nothing, next to nothing that is young is alive. That is
 * the time to collect, even early: it costs little, and the same memory serves again. */

#define RT_LEAST_REUSED (RT_LEAST_ALLOWANCE / 4)

RT_API int32_t rt_heap_mark(void) { return (int32_t)rt_smaller(rt_plan.handed_out, INT32_MAX); }

RT_API void rt_reuse_since(int32_t mark) {
  size_t young = rt_plan.handed_out, dead = young < (size_t)mark ? young : young - (size_t)mark;
  if (dead < RT_LEAST_REUSED || young >= rt_plan.allowance) return;
  if (dead < rt_larger(16 * rt_plan.root_work, rt_trace.live / 16)) return;
  /* The next allocation collects. After that a whole round should fit. */
  rt_plan.handed_out = rt_plan.allowance = rt_larger(rt_plan.allowance, 2 * dead);
  rt_free_end = rt_free;
}
