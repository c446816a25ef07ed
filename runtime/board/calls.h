/* A program calls the board library through these, which know the place of the call and check its
 * arguments. They are inlined, so that a constant pin costs no check. */

/* Where no board.conf lists the pins, the firmware is asked. `job` is a tool2c_job. */
static bool rt_ask_about_pin(int32_t pin, int job);
#ifndef RT_HAS_PIN
#define RT_HAS_PIN(n) rt_ask_about_pin(n, 0)
#endif
#ifndef RT_HAS_PWM
#define RT_HAS_PWM(n) rt_ask_about_pin(n, 1)
#endif
#ifndef RT_HAS_ANALOG
#define RT_HAS_ANALOG(n) rt_ask_about_pin(n, 2)
#endif

#define RT_REQUIRE(condition, message, number, at) \
  RT_CHECK(condition, rt_fail_with_number(at, RT_ROM_TEXT(message), number))

static RT_FATAL void rt_no_pin(int32_t pin, rt_site at);

static inline RT_FOLDED uint8_t rt_pin(int32_t pin, rt_site at) {
  RT_CHECK(RT_HAS_PIN(pin), rt_no_pin(pin, at));
  return (uint8_t)pin;
}

static inline RT_FOLDED void rt_board_led(bool on, rt_site at) { board_led(on); }

static inline RT_FOLDED bool rt_board_button(rt_site at) { return board_button(); }

static inline RT_FOLDED void rt_board_output(int32_t pin, rt_site at) {
  board_output(rt_pin(pin, at));
}

static inline RT_FOLDED void rt_board_input(int32_t pin, bool pull_up, rt_site at) {
  board_input(rt_pin(pin, at), pull_up);
}

static inline RT_FOLDED void rt_board_write(int32_t pin, bool high, rt_site at) {
  board_write(rt_pin(pin, at), high);
}

static inline RT_FOLDED bool rt_board_read(int32_t pin, rt_site at) {
  return board_read(rt_pin(pin, at));
}

static inline RT_FOLDED int32_t rt_board_analog(int32_t channel, rt_site at) {
  RT_REQUIRE(RT_HAS_ANALOG(channel), "this board has no analog channel %d\n", channel, at);
  return board_analog((uint8_t)channel);
}

static inline RT_FOLDED void rt_board_pwm(int32_t pin, int32_t duty, rt_site at) {
  RT_REQUIRE(RT_HAS_PWM(pin), "this board has no PWM on pin %d\n", pin, at);
  RT_REQUIRE((uint32_t)duty <= 255, "the duty %d is outside 0 to 255\n", duty, at);
  board_pwm((uint8_t)pin, (uint8_t)duty);
}

static inline RT_FOLDED void rt_board_sleep(int32_t milliseconds, rt_site at) {
  board_sleep(milliseconds);
}

static inline RT_FOLDED int32_t rt_board_millis(rt_site at) { return board_millis(); }

static inline RT_FOLDED int32_t rt_board_micros(rt_site at) { return board_micros(); }

static inline RT_FOLDED uint8_t rt_i2c_address(int32_t address, rt_site at) {
  RT_REQUIRE((uint32_t)address <= 127, "the I2C address %d is outside 0 to 127\n", address, at);
  return (uint8_t)address;
}

static inline RT_FOLDED bool rt_board_i2c_write(int32_t address, rt_int_array *bytes, rt_site at) {
  return board_i2c_write(rt_i2c_address(address, at), bytes->at, (size_t)rt_length(bytes));
}

static inline RT_FOLDED bool rt_board_i2c_read(int32_t address, rt_int_array *bytes, rt_site at) {
  return board_i2c_read(rt_i2c_address(address, at), bytes->at, (size_t)rt_length(bytes));
}

static bool rt_board_available(rt_site at);

static int32_t rt_board_receive(rt_site at);
