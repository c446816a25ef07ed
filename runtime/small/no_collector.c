/* No collector: the port's memory is one long run, and nothing is ever freed. */

static char *rt_heap_start;

static void rt_find_room(size_t size, rt_site at) {
  if (!rt_heap_start) {
    size_t capacity = 0;
    rt_free = rt_heap_start = (char *)rt_port_heap(&capacity);
    rt_free_end = rt_free + capacity;
  }
  if (size > (uintptr_t)rt_free_end - (uintptr_t)rt_free) rt_out_of_memory(at);
}

static inline void rt_forget_heap(void) { rt_free = rt_heap_start; }
