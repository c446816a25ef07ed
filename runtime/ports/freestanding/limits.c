/* The freestanding port: the heap and the stack that the firmware grants. */

/* Unlike a host's, this memory is not cleared. */
static void *rt_port_heap(size_t *size) {
  char *heap = (char *)tool2c_heap(size);
  size_t skipped = (0 - (uintptr_t)heap) % RT_GRAIN;
  *size = *size > skipped ? *size - skipped : 0;
  if (rt_heap_limit && rt_heap_limit < *size) *size = (size_t)rt_heap_limit;
  if (*size > RT_LARGEST_SIZE) *size = RT_LARGEST_SIZE;
  *size -= *size % RT_GRAIN;
  return heap + skipped;
}

#ifdef TOOL2C_STACK_IS_MEASURED
RT_API void rt_watch_stack(void) {
  extern char tool2c_stack_margin[]; /* the linker is given a number as its address */
  (void)rt_stack_limit;              /* the linker has applied it */
  if (RT_RECURSES) rt_stack_end = (uintptr_t)tool2c_stack_limit() + (uintptr_t)tool2c_stack_margin;
}
#else
RT_API void rt_watch_stack(void) {
  char here = 0;
  uintptr_t end = (uintptr_t)tool2c_stack_limit();
  if (rt_stack_limit && end < (uintptr_t)&here && rt_stack_limit < (uintptr_t)&here - end) {
    end = (uintptr_t)&here - (uintptr_t)rt_stack_limit;
  }
  rt_stack_end = end + RT_STACK_MARGIN;
}
#endif

#ifndef __AVR__
static RT_SLOW void rt_check_stack(const char *probe, rt_site at) {
  char here = 0;
  rt_stack_mark = (uintptr_t)probe;
  if ((uintptr_t)&here <= rt_stack_end) rt_stack_overflow(at);
}
#endif

static RT_SLOW void rt_link_roots(const void **roots, size_t count) {
  const void *volatile *slot = roots + 2;
  roots[0] = rt_all_roots;
  roots[1] = (const void *)(uintptr_t)count;
  rt_all_roots = roots;
  do *slot++ = NULL;
  while (--count > 0);
}
