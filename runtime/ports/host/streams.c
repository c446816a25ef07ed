/* The host's port: standard input and output, each with a buffer of our own, and `main`. */

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef RT_POSIX
#include <unistd.h>
#endif

static struct {
  char bytes[1 << 16];
  size_t count;
  bool by_line, is_error;
} rt_output;

static void rt_port_flush(void) {
  FILE *stream = rt_output.is_error ? stderr : stdout;
  size_t count = rt_output.count;
  rt_output.count = 0;
  if (fwrite(rt_output.bytes, 1, count, stream) == count && fflush(stream) == 0) return;
  fprintf(stderr, "%s: runtime error: cannot write the output: %s\n", rt_file_names[0],
          strerror(errno));
  _Exit(1);
}

static void rt_port_write(const char *bytes, size_t count) {
  for (size_t room; count > (room = sizeof rt_output.bytes - rt_output.count); count -= room) {
    memcpy(rt_output.bytes + rt_output.count, bytes, room);
    rt_output.count += room;
    bytes += room;
    rt_port_flush();
  }
  memcpy(rt_output.bytes + rt_output.count, bytes, count);
  rt_output.count += count;
  if (rt_output.by_line && memchr(bytes, '\n', count)) rt_port_flush();
}

/* Output is flushed first, so that a question is seen before the wait for its answer. */
static int rt_port_read(void) {
#ifdef RT_POSIX
  static unsigned char bytes[1 << 14];
  static ssize_t next, count;
  if (next >= count) {
    rt_port_flush();
    next = 0;
    do {
      count = read(STDIN_FILENO, bytes, sizeof bytes);
    } while (count < 0 && errno == EINTR);
  }
  return next < count ? bytes[next++] : -1;
#else
  rt_port_flush();
  int byte = getchar();
  return byte == EOF ? -1 : byte;
#endif
}

static void rt_port_begin_error(void) {
  rt_port_flush();
  rt_output.is_error = true;
}

static void rt_port_halt(int status) {
  rt_port_flush();
  exit(status);
}

int main(void) {
  setvbuf(stdout, NULL, _IONBF, 0);
#ifdef RT_POSIX
  signal(SIGPIPE, SIG_IGN); /* a failed write is reported instead */
  signal(SIGXFSZ, SIG_IGN);
  rt_output.by_line = isatty(STDOUT_FILENO);
#else
  rt_output.by_line = true;
#endif
  rt_program();
  rt_port_halt(0);
  return 0;
}
