/* The host's port: the heap is one range of addresses, whose pages cost nothing until they are
 * used. It stops short of what the system would kill us for. */

#define RT_MEGABYTE ((size_t)1 << 20)

static size_t rt_most_memory(void) {
  uint64_t most = (uint64_t)1 << 30; /* where the system does not say */
#if defined(RT_POSIX) && defined(_SC_PHYS_PAGES)
  long pages = sysconf(_SC_PHYS_PAGES);
  if (pages > 0) most = (uint64_t)pages / 4 * 3 * (uint64_t)sysconf(_SC_PAGESIZE);
#endif
#if RT_WITH_HEAP_LIMIT
  if (rt_heap_limit && rt_heap_limit < most) most = rt_heap_limit;
#endif
  return most < SIZE_MAX / 2 ? (size_t)most : SIZE_MAX / 2;
}

/* Cleared memory, or null. */
static void *rt_reserve(size_t size) {
#if defined(MAP_ANONYMOUS) && defined(MAP_NORESERVE)
  int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, flags, -1, 0);
  return memory == MAP_FAILED ? NULL : memory;
#elif defined(__wasi__)
  size_t page = 1 << 16, first = __builtin_wasm_memory_grow(0, (size + page - 1) / page);
  return first == SIZE_MAX ? NULL : (void *)(first * page);
#else
  return calloc(size, 1);
#endif
}

static void *rt_port_heap(size_t *size) {
  void *memory;
  for (*size = rt_most_memory(); !(memory = rt_reserve(*size)) && *size > 0;) *size = *size / 8 * 7;
#ifdef MADV_HUGEPAGE
  madvise(memory, *size / 8 * 7, MADV_HUGEPAGE); /* not the end, where little is used */
#endif
  return memory;
}
