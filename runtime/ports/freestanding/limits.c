/* The freestanding port: the heap and the stack that the firmware grants. */

static void *rt_port_heap(size_t *size) {
  char *heap = (char *)tool2c_heap(size);
  size_t skipped = (0 - (uintptr_t)heap) % sizeof(void *);
  *size = *size > skipped ? *size - skipped : 0;
  if (rt_heap_limit && rt_heap_limit < *size) *size = (size_t)rt_heap_limit;
  rt_clear_bytes(heap + skipped, *size);
  return heap + skipped;
}

static uintptr_t rt_port_stack_end(void) {
  char here = 0;
  uintptr_t end = (uintptr_t)tool2c_stack_limit();
  if (rt_stack_limit && end < (uintptr_t)&here && rt_stack_limit < (uintptr_t)&here - end) {
    end = (uintptr_t)&here - (uintptr_t)rt_stack_limit;
  }
  return end + RT_STACK_MARGIN;
}

static RT_SLOW void rt_check_stack(const char *probe, rt_site at) {
  char here = 0;
  rt_stack_mark = (uintptr_t)probe;
  if ((uintptr_t)&here <= rt_stack_end) rt_stack_overflow(at);
}

static RT_SLOW void rt_link_roots(const void **roots, size_t count) {
  roots[0] = rt_all_roots;
  roots[1] = (const void *)(uintptr_t)count;
  rt_clear_bytes(roots + 2, count * sizeof *roots);
  rt_all_roots = roots;
}
