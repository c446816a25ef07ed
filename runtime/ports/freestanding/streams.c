/* The freestanding port: input and output, a byte at a time, and the entry point.
 *
 * A serial line has no standard error, exit status or end of input. So --run defines
 * TOOL2C_EMULATED, and they travel as signals: the byte 255, then a letter. A data byte that
 * might be misread follows 255 too, with its top bit flipped. */

#ifdef TOOL2C_EMULATED
#define RT_SIGNAL 255

static void rt_signal(unsigned char letter) {
  tool2c_write_byte(RT_SIGNAL);
  tool2c_write_byte(letter);
}

static inline void rt_send(unsigned char byte) {
  byte == RT_SIGNAL ? rt_signal(byte ^ 0x80) : tool2c_write_byte(byte);
}
#else
#define rt_signal(letter) (void)0
#define rt_send(byte) tool2c_write_byte(byte)
#endif

#ifdef TOOL2C_EMULATED
static int rt_receive(void) {
  static bool has_asked;
  if (!has_asked) rt_signal('r');
  has_asked = true;
  int byte = tool2c_read_byte();
  if (byte != RT_SIGNAL) return byte;
  byte = tool2c_read_byte();
  return byte == 'z' ? -1 : byte ^ 0x80;
}
#else
#define rt_receive() tool2c_read_byte()
#endif

static void rt_port_write(const char *bytes, size_t count) {
  for (; count > 0; --count, ++bytes) rt_send((unsigned char)RT_READ(char, *bytes));
}

static void rt_port_flush(void) {}

static int rt_port_read(void) {
  static bool has_ended;
  int byte = has_ended ? -1 : rt_receive();
  has_ended = byte < 0;
  return byte;
}

static void rt_port_begin_error(void) { rt_signal('e'); }

static void rt_port_halt(int status) {
#if RT_WITH_EXPORTS
  rt_end_call();
#endif
#ifdef TOOL2C_EMULATED
  rt_signal('x');
  tool2c_write_byte((unsigned char)status);
#endif
  for (;;) tool2c_halt(status);
}

void tool2c_main(void) {
  rt_program();
#ifdef TOOL2C_EMULATED
  rt_port_halt(0);
#endif
}
