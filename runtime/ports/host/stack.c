/* The host's port: a recursive program runs on a stack of its own, whose size is then certain.
 * The system's may be small, and raising its limit is no promise that it can grow. */

#ifdef RT_POSIX
#include <sys/resource.h>
#elif defined(_WIN32)
#include <process.h>
#elif defined(__wasi__)
extern char __data_end;
#endif

/* Both are 0 while the program is on the system's stack. Windows does not tell us `top`. */
static struct {
  size_t size;
  char *top;
} rt_stack;

/* Below the limit there is room for unchecked calls, for the runtime and for signal handlers. */
#define RT_STACK_MARGIN (RT_MEGABYTE / 4)

/* AddressSanitizer complains of more than 64 MB, margins included. */
static size_t rt_stack_wanted(void) {
  uint64_t size = rt_stack_limit ? rt_stack_limit : 64 * RT_MEGABYTE - 2 * RT_STACK_MARGIN;
#ifdef RT_POSIX
  struct rlimit limit;
  getrlimit(RLIMIT_STACK, &limit);
  if (!rt_stack_limit && (limit.rlim_cur < 4 * RT_MEGABYTE || limit.rlim_cur > size))
    size = limit.rlim_cur < 512 * RT_MEGABYTE ? limit.rlim_cur : 512 * RT_MEGABYTE;
  getrlimit(RLIMIT_AS, &limit);
  if (size > limit.rlim_cur / 8 && limit.rlim_cur != RLIM_INFINITY) size = limit.rlim_cur / 8;
#endif
  return size < SIZE_MAX / 4 ? (size_t)size : SIZE_MAX / 4;
}

#ifdef RT_POSIX
static void rt_run_in_handler(int signal) { (void)signal, rt_program(), rt_port_halt(0); }
#elif defined(_WIN32)
static unsigned __stdcall rt_run_in_thread(void *unused) {
  (void)unused, rt_program(), rt_port_halt(0);
}
#endif

/* Returns only if it cannot. POSIX has one way to change stacks: to handle a signal on the other.
 * SIGURG is one that debuggers let pass. */
static void rt_run_on_own_stack(void) {
  for (rt_stack.size = rt_stack_wanted(); rt_stack.size > 0; rt_stack.size /= 2) {
#ifdef RT_POSIX
    size_t size = rt_stack.size + 2 * RT_STACK_MARGIN;
    stack_t stack = {.ss_sp = rt_reserve(size), .ss_size = size};
    struct sigaction action = {.sa_flags = SA_ONSTACK};
    if (!stack.ss_sp || sigaltstack(&stack, NULL) != 0) continue;
    mprotect(stack.ss_sp, 1, PROT_NONE);
    rt_stack.top = (char *)stack.ss_sp + size;
    action.sa_handler = rt_run_in_handler;
    sigaction(SIGURG, &action, NULL);
    sigprocmask(SIG_SETMASK, &action.sa_mask, NULL);
    raise(SIGURG);
#elif defined(_WIN32)
    unsigned size = (unsigned)(rt_stack.size + 2 * RT_STACK_MARGIN), only_reserve = 0x10000;
    if (_beginthreadex(NULL, size, rt_run_in_thread, NULL, only_reserve, NULL)) _endthreadex(0);
#endif
  }
  rt_stack.top = NULL;
}

/* On the system's stack we count on a megabyte, or in WebAssembly on all that is above the data. */
static uintptr_t rt_port_stack_end(void) {
  char here = 0;
  uintptr_t top = RT_STACK_ADDRESS(here);
  if (rt_stack.size) return top - rt_stack.size;
#ifdef __wasi__
  uintptr_t size = top > (uintptr_t)&__data_end ? top - (uintptr_t)&__data_end : top;
#else
  uintptr_t size = top < RT_MEGABYTE ? top : RT_MEGABYTE;
#endif
  size -= size / 2 < RT_STACK_MARGIN ? size / 2 : RT_STACK_MARGIN;
  return top - (rt_stack_limit && rt_stack_limit < size ? (uintptr_t)rt_stack_limit : size);
}
