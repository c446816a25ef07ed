/* The parts of board/calls.h that are not inlined. */

static void rt_no_pin(int32_t pin, rt_site at) {
  rt_fail_with_number(at, RT_ROM_TEXT("this board has no pin %d that a program may use\n"), pin);
}

#if defined(__GNUC__) && !defined(TOOL2C_VIRTUAL)
#pragma weak tool2c_pin_can
#endif
static bool rt_ask_about_pin(int32_t pin, int job) {
  if ((uint32_t)pin > 255) return false;
  return !tool2c_pin_can || tool2c_pin_can((uint8_t)pin, (enum tool2c_job)job);
}

/* These two share the byte of lookahead with the language's own ways to read. */
static void rt_board_look_ahead(rt_site at) {
  int byte = -1;
  rt_reading_at = at;
  if (!rt_input_has_ended) RT_RECEIVE(byte, board_receive);
  rt_byte_ahead = rt_check_input(byte);
}

/* After the end of input, which only a simulation has, the line is silent. */
static bool rt_board_available(rt_site at) {
  if (rt_byte_ahead == RT_NO_BYTE) {
    rt_ask_for_input();
    if (board_available()) rt_board_look_ahead(at);
  } else if (rt_byte_ahead < 0) {
    board_available(); /* the virtual board's clock moves */
  }
  return rt_byte_ahead >= 0;
}

static int32_t rt_board_receive(rt_site at) {
  if (rt_byte_ahead == RT_NO_BYTE) rt_board_look_ahead(at);
  int byte = rt_byte_ahead;
  rt_byte_ahead = RT_NO_BYTE;
  return byte;
}
