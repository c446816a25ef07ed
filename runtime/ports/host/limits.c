/* The host's port: how much heap and stack there is. The heap is one range of addresses, whose
 * pages cost nothing until they are used. Both stop short of what the system would kill us for. */

#ifdef RT_POSIX
#include <sys/mman.h>
#include <sys/resource.h>
#endif

#define RT_MEGABYTE ((size_t)1 << 20)

static size_t rt_most_memory(void) {
  uint64_t most = 1024 * RT_MEGABYTE;
#if defined(RT_POSIX) && defined(_SC_PHYS_PAGES)
  long pages = sysconf(_SC_PHYS_PAGES);
  if (pages > 0) most = (uint64_t)pages / 4 * 3 * (uint64_t)sysconf(_SC_PAGESIZE);
#endif
  if (rt_heap_limit && rt_heap_limit < most) most = rt_heap_limit;
  return most < SIZE_MAX / 2 ? (size_t)most : SIZE_MAX / 2;
}

static void *rt_reserve(size_t size) {
#if defined(MAP_ANONYMOUS) && defined(MAP_NORESERVE)
  int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, flags, -1, 0);
  if (memory == MAP_FAILED) return NULL;
#ifdef MADV_HUGEPAGE
  madvise(memory, size / 8 * 7, MADV_HUGEPAGE); /* not the end, where little is used */
#endif
  return memory;
#else
  return calloc(size, 1);
#endif
}

static void *rt_port_heap(size_t *size) {
  for (*size = rt_most_memory(); *size > 0; *size = *size / 8 * 7) {
    void *memory = rt_reserve(*size);
    if (memory) return memory;
  }
  return NULL;
}

/* Under `ulimit -v` the stack takes its addresses now, before the heap has them all. */
#ifdef RT_POSIX
static RT_SLOW char rt_claim_stack(size_t size) {
  volatile char stack[size];
  stack[0] = 0;
  return stack[0];
}
#endif

/* Linux lets the usual 8 MB be raised, which leaves room for unoptimised frames. */
#ifdef RT_POSIX
static size_t rt_stack_size(void) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_STACK, &limit) != 0) return RT_MEGABYTE;
#ifdef __linux__
  rlim_t wanted = rt_stack_limit ? rt_stack_limit : 64 * RT_MEGABYTE;
  if (wanted > limit.rlim_cur && (rt_stack_limit || limit.rlim_cur == 8 * RT_MEGABYTE)) {
    limit.rlim_cur = wanted < limit.rlim_max ? wanted : limit.rlim_max;
    setrlimit(RLIMIT_STACK, &limit);
    getrlimit(RLIMIT_STACK, &limit);
  }
#endif
  rlim_t most = rt_stack_limit ? rt_stack_limit : 512 * RT_MEGABYTE;
  return (size_t)(limit.rlim_cur < most ? limit.rlim_cur : most);
}
#endif

static uintptr_t rt_port_stack_end(void) {
  char here;
  uintptr_t top = RT_STACK_ADDRESS(here);
  size_t size = rt_stack_limit ? (size_t)rt_stack_limit : RT_MEGABYTE;
#ifdef RT_POSIX
  /* The environment lies at the top of the stack, and counts towards its size. */
  extern char **environ;
  size = rt_stack_size();
  size_t used = 0;
  for (char **entry = environ; entry && *entry; ++entry) {
    size_t above = (uintptr_t)*entry + strlen(*entry) - top;
    if (above < size && above > used) used = above;
  }
  size -= used;
  struct rlimit addresses;
  if (getrlimit(RLIMIT_AS, &addresses) == 0 && addresses.rlim_cur != RLIM_INFINITY) {
    if (size > addresses.rlim_cur / 8) size = (size_t)addresses.rlim_cur / 8;
    rt_claim_stack(size - size / 16);
    size -= size / 16;
  }
#endif
  size_t margin = size / 2 < RT_MEGABYTE / 4 ? size / 2 : RT_MEGABYTE / 4;
  return top - (size - margin);
}
