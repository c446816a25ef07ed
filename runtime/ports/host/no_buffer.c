/* A short program with no loop prints little, so its output need not wait in a buffer. */

static void rt_port_write(const char *bytes, size_t count) { rt_send(rt_stream, bytes, count); }

static void rt_port_flush(void) {}
