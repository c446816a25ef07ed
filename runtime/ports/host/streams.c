/* The host's port: standard input and output as bytes. They may be pipes that do not block. */

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef RT_POSIX
#include <poll.h>
#include <signal.h>
#include <sys/mman.h>
#include <unistd.h>
#elif defined(_WIN32)
#include <fcntl.h>
#include <io.h>
#endif

/* A reader that has gone needs no message. */
static RT_FATAL void rt_cannot_write(void) {
#ifdef RT_POSIX
  if (errno == EPIPE) _Exit(1);
#endif
  fprintf(stderr, "%s: runtime error: cannot write the output: %s\n", rt_file_names[0],
          strerror(errno));
  _Exit(1);
}

/* To stream 1, the output, or 2, the errors. */
static void rt_send(int stream, const char *bytes, size_t count) {
#ifdef RT_POSIX
  while (count > 0) {
    ssize_t sent = write(stream, bytes, count);
    struct pollfd room = {stream, POLLOUT, 0};
    if (sent < 0 && errno != EINTR && errno != EAGAIN) rt_cannot_write();
    if (sent < 0) poll(&room, 1, -1);
    if (sent > 0) bytes += sent, count -= (size_t)sent;
  }
#else
  FILE *file = stream == 1 ? stdout : stderr;
  if (fwrite(bytes, 1, count, file) != count || fflush(file) != 0) rt_cannot_write();
#endif
}

static int rt_stream = 1;

static bool rt_uses_c_streams;

RT_API void rt_share_streams(void) { rt_uses_c_streams = true; }

#if RT_WITH_BUFFER
static void rt_port_flush(void);
#else
/* This program prints only a few times, so its output need not wait in a buffer. */
static void rt_port_write(const char *bytes, size_t count) { rt_send(rt_stream, bytes, count); }

#define rt_port_flush() (void)0
#endif

static struct {
  unsigned char bytes[1 << 14];
  ptrdiff_t next, count;
} rt_input;

/* Output is flushed first, so that a question is seen before the wait for its answer. */
static RT_SLOW int rt_wait_for_byte(void) {
  rt_port_flush();
#if RT_WITH_C_STREAMS
  if (rt_uses_c_streams) return getchar();
#endif
#ifdef RT_POSIX
  struct pollfd input = {STDIN_FILENO, POLLIN, 0};
  while ((rt_input.count = read(input.fd, rt_input.bytes, sizeof rt_input.bytes)) < 0 &&
         (errno == EINTR || errno == EAGAIN))
    poll(&input, 1, -1);
  rt_input.next = 1;
  return rt_input.count > 0 ? rt_input.bytes[0] : -1;
#else
  int byte = getchar();
  return byte == EOF ? -1 : byte;
#endif
}

static inline int rt_port_read(void) {
  return rt_input.next < rt_input.count ? rt_input.bytes[rt_input.next++] : rt_wait_for_byte();
}

static void rt_port_begin_error(void) {
  rt_port_flush();
  rt_stream = 2;
}

static RT_FATAL void rt_port_halt(int status) {
  rt_port_flush();
  exit(status);
}
