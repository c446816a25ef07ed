/* The host's port: output waits in a buffer, but is not lost when the program is stopped. */

static struct {
  char bytes[1 << 16];
  volatile size_t count;
  volatile int is_flushing, signal;
} rt_output;
static int32_t rt_prompt_lines = INT32_MAX; /* so many more are sent as they end */

#ifdef RT_POSIX
static void rt_die_of_signal(int unused) {
  (void)unused;
  signal(rt_output.signal, SIG_DFL);
  raise(rt_output.signal);
}

/* A flush that is under way ends the program itself. So does the alarm, if nobody is reading. */
static void rt_on_signal(int number) {
  if (rt_output.signal) return;
  rt_output.signal = number;
  signal(SIGALRM, rt_die_of_signal);
  alarm(2);
  if (!rt_output.is_flushing) rt_port_flush();
}

/* Nothing can be done about SIGKILL, so the first lines do not wait. On a terminal none does. */
static void rt_start_buffer(void) {
  static const int endings[] = {SIGTERM, SIGINT, SIGHUP, SIGXCPU};
  for (size_t i = 0; i < sizeof endings / sizeof *endings; ++i) {
    struct sigaction old, ours = {.sa_handler = rt_on_signal, .sa_flags = SA_NODEFER};
    sigaction(endings[i], NULL, &old);
    if (old.sa_handler != SIG_IGN) sigaction(endings[i], &ours, NULL); /* nohup's choice stands */
  }
  if (!isatty(STDOUT_FILENO)) rt_prompt_lines = 256;
}
#endif

static void rt_port_flush(void) {
  rt_output.is_flushing = true;
#if RT_WITH_C_STREAMS
  if (rt_uses_c_streams && fflush(stdout) != 0) rt_cannot_write();
#endif
  rt_send(rt_stream, rt_output.bytes, rt_output.count);
  rt_output.count = 0;
  rt_output.is_flushing = false;
#ifdef RT_POSIX
  if (rt_output.signal) rt_die_of_signal(0);
#endif
}

static RT_SLOW void rt_port_write(const char *bytes, size_t count) {
  bool is_prompt = rt_prompt_lines > 0 && memchr(bytes, '\n', count);
#if RT_WITH_C_STREAMS
  if (rt_uses_c_streams && rt_stream == 1) {
    if (fwrite(bytes, 1, count, stdout) != count) rt_cannot_write();
    count = 0;
  }
#endif
  for (size_t part; count > 0; bytes += part, count -= part) {
    size_t room = sizeof rt_output.bytes - rt_output.count;
    memcpy(rt_output.bytes + rt_output.count, bytes, part = count < room ? count : room);
    rt_output.count += part;
    if (part == room) rt_port_flush();
  }
  if (is_prompt) --rt_prompt_lines, rt_port_flush();
}

/* The quick way for one byte. False if that may call for a flush, and so for rt_port_write. */
static inline bool rt_buffer_byte(unsigned char byte) {
  size_t count = rt_output.count;
#if RT_WITH_C_STREAMS
  if (rt_uses_c_streams) return false;
#endif
  if (byte == '\n' || count + 1 >= sizeof rt_output.bytes) return false;
  ((volatile unsigned char *)rt_output.bytes)[count] = byte; /* before a signal can count it */
  rt_output.count = count + 1;
  return true;
}
