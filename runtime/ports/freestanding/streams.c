/* The freestanding port: input and output, a byte at a time, and the entry point.
 *
 * A serial line has no standard error, exit status or end of input, and does not wait for its
 * reader. So --run defines TOOL2C_EMULATED, and these travel as signals: the byte 255, then a
 * letter. A data byte that might be misread follows 255 too, with its top bit flipped. */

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
#define RT_BYTES_ASKED_FOR 16
static unsigned char rt_bytes_to_come;

static void rt_ask_for_input(void) {
  if (rt_bytes_to_come > 0) return;
  rt_signal('r');
  rt_bytes_to_come = RT_BYTES_ASKED_FOR;
}

#define RT_RECEIVE(byte, read_byte)                                    \
  do {                                                                 \
    rt_ask_for_input();                                                \
    --rt_bytes_to_come;                                                \
    if (((byte) = read_byte()) != RT_SIGNAL) break;                    \
    (byte) = read_byte();                                              \
    (byte) = (byte) == 'z' ? -1 : (byte) < 0 ? (byte) : (byte) ^ 0x80; \
  } while (0)
#else
#define rt_ask_for_input() (void)0
#define RT_RECEIVE(byte, read_byte) ((byte) = read_byte())
#endif

static bool rt_input_has_ended;

static RT_FATAL void rt_input_was_lost(void);

static inline int rt_check_input(int byte) {
  if (byte == TOOL2C_OVERRUN) rt_input_was_lost();
  rt_input_has_ended = byte < 0;
  return byte;
}

static int rt_port_read(void) {
  int byte = -1;
  if (!rt_input_has_ended) RT_RECEIVE(byte, tool2c_read_byte);
  return rt_check_input(byte);
}

#ifdef TOOL2C_VIRTUAL
void tool2c_begin_error(void);
static void rt_port_begin_error(void) { tool2c_begin_error(); }
#else
static void rt_port_begin_error(void) { rt_signal('e'); }
#endif

static RT_FATAL void rt_port_halt(int status) {
#if RT_WITH_EXPORTS
  rt_end_call();
#endif
#ifdef TOOL2C_EMULATED
  rt_signal('x');
  tool2c_write_byte((unsigned char)status);
#endif
  for (;;) tool2c_halt(status);
}

static void rt_check_constants(void);

/* The firmware may run the program again, even after it has jumped out of tool2c_halt. */
static void rt_start_afresh(void);

void tool2c_main(void) {
  rt_check_constants();
  rt_start_afresh();
  rt_program();
#ifdef TOOL2C_EMULATED
  rt_port_halt(0);
#endif
}
