/* The host's port for a library, which is a guest in another program. It uses that program's
 * streams and stack, touches no signal, and never ends it: an error jumps back to the call. */

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef RT_POSIX
#include <sys/mman.h>
#include <unistd.h>
#endif
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wclobbered" /* nothing is read after the jump */
#endif

#ifdef __GNUC__
#define RT_PER_THREAD __thread
#define RT_TAKE(flag) (!__atomic_test_and_set(&(flag), __ATOMIC_ACQUIRE))
#define RT_GIVE_BACK(flag) __atomic_clear(&(flag), __ATOMIC_RELEASE)
#else
#define RT_PER_THREAD
#define RT_TAKE(flag) (!(flag) && ((flag) = true))
#define RT_GIVE_BACK(flag) ((flag) = false)
#endif

static RT_PER_THREAD struct {
  const char *error; /* of this thread's last call */
  char message[1024];
  size_t length;
  bool is_inside;
} rt_thread;

static struct {
  bool is_running, is_failing;
  jmp_buf start;
} rt_call_now;

static const char *rt_last_error(void) { return rt_thread.error; }

static bool rt_may_begin_call(void) {
  if (RT_TAKE(rt_call_now.is_running)) return rt_thread.is_inside = true;
  rt_thread.error = rt_thread.is_inside
                        ? "runtime error: the library was called from C that it had called itself"
                        : "runtime error: the library was called by two threads at once";
  return false;
}

static void rt_leave_call(const char *error) {
  rt_thread.error = error;
  rt_thread.is_inside = rt_call_now.is_failing = false;
  RT_GIVE_BACK(rt_call_now.is_running);
}

#define RT_BEGIN_CALL(at, leave)        \
  if (!rt_may_begin_call()) leave;      \
  if (setjmp(rt_call_now.start) != 0) { \
    rt_leave_call(rt_thread.message);   \
    leave;                              \
  }                                     \
  rt_start_call()

#define rt_end_call() rt_leave_call(NULL)

static void rt_port_write(const char *bytes, size_t count) {
  if (!rt_call_now.is_failing) {
    fwrite(bytes, 1, count, stdout);
    return;
  }
  size_t room = sizeof rt_thread.message - 1 - rt_thread.length;
  if (count > room) count = room;
  memcpy(rt_thread.message + rt_thread.length, bytes, count);
  rt_thread.length += count;
}

static void rt_port_flush(void) { fflush(stdout); }

static const bool rt_uses_c_streams = true;

static int rt_port_read(void) { return rt_port_flush(), getchar(); }

static void rt_port_begin_error(void) {
  rt_call_now.is_failing = true;
  rt_thread.length = 0;
}

static RT_FATAL void rt_port_halt(int status) {
  char *message = rt_thread.message;
  if (rt_call_now.is_failing) {
    message[rt_thread.length - (message[rt_thread.length - 1] == '\n')] = '\0';
  } else {
    sprintf(message, "runtime error: the program exited with status %d", status);
  }
  longjmp(rt_call_now.start, 1);
}

/* Where the C library tells us this thread's stack, we may use it all but a margin. */
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 34)
#include <pthread.h>
#ifndef _GNU_SOURCE
int pthread_getattr_np(pthread_t, pthread_attr_t *);
#endif
static size_t rt_stack_left(uintptr_t top) {
  static RT_PER_THREAD void *start;
  static RT_PER_THREAD size_t size;
  pthread_attr_t attributes;
  if (!start && pthread_getattr_np(pthread_self(), &attributes) == 0) {
    pthread_attr_getstack(&attributes, &start, &size);
    pthread_attr_destroy(&attributes);
  }
  return top - (uintptr_t)start < size ? top - (uintptr_t)start : 0;
}
#else
static size_t rt_stack_left(uintptr_t top) { return (void)top, 0; }
#endif

static uintptr_t rt_port_stack_end(void) {
  const size_t usual = 128 << 10, margin = 64 << 10, most = (size_t)512 << 20;
  char here = 0;
  uintptr_t top = RT_STACK_ADDRESS(here);
  size_t size = rt_stack_left(top);
  if (size == 0) return top - (rt_stack_limit ? (size_t)rt_stack_limit : usual);
  size = size > most ? most : size > 2 * margin ? size - margin : size / 2;
  return top - (rt_stack_limit && rt_stack_limit < size ? (size_t)rt_stack_limit : size);
}
