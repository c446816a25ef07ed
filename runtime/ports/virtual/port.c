/* The virtual board: a port for this machine. Its clock stands still while the program computes.
 * Sleeping moves it, and so does each look at an input or at the clock, so that a loop that waits
 * for something comes to an end. */
#include <poll.h>
#include <stdlib.h>

#include "board.h"
#include "tool2c_port.h"
#include "world.h"

enum { VIRTUAL_LOOK = 10, VIRTUAL_I2C_BYTE = 90 }; /* microseconds */
enum { VIRTUAL_LED = WORLD_PINS - 1, VIRTUAL_RING = 64 };

static uint64_t virtual_now;
static uintptr_t virtual_stack_top;
static bool virtual_is_failing;

static struct { bool is_output, pulls_up, is_high; } virtual_pins[WORLD_PINS];

static void virtual_pass(uint64_t microseconds) { world_advance(virtual_now += microseconds); }

static void world_show(const char *line) {
  fflush(stdout);
  fputs(line, stderr);
}

static void world_end(void) { tool2c_halt(0); }

int main(void) {
  char here = 0;
  virtual_stack_top = (uintptr_t)&here;
  setvbuf(stdout, NULL, _IOLBF, 0);
  virtual_pass(0);
  tool2c_main();
  tool2c_halt(0);
}

void tool2c_begin_error(void) {
  fflush(stdout);
  virtual_is_failing = true;
}

void tool2c_write_byte(unsigned char byte) {
  if (fputc(byte, virtual_is_failing ? stderr : stdout) == EOF) exit(1);
}

void tool2c_halt(int status) { exit(fflush(stdout) == 0 ? status : 1); }

void *tool2c_heap(size_t *size) {
  static char heap[15 << 20];
  *size = sizeof heap;
  return heap;
}

void *tool2c_stack_limit(void) { return (void *)(virtual_stack_top - (1 << 20)); }

/* Pins ----------------------------------------------------------------------------------------- */

static void virtual_show(uint8_t pin) {
  int level = virtual_pins[pin].is_high ? 255 : 0;
  world_log_pin(virtual_now, pin, NULL, virtual_pins[pin].is_output ? level : -1);
}

void board_led(bool on) { world_log_pin(virtual_now, VIRTUAL_LED, "led", on ? 255 : 0); }

bool board_button(void) {
  virtual_pass(VIRTUAL_LOOK);
  return world.button_is_down;
}

void board_output(uint8_t pin) {
  virtual_pins[pin].is_output = true;
  virtual_show(pin);
}

void board_input(uint8_t pin, bool pull_up) {
  virtual_pins[pin].is_output = false;
  virtual_pins[pin].pulls_up = pull_up;
  virtual_show(pin);
}

void board_write(uint8_t pin, bool high) {
  virtual_pins[pin].is_high = high;
  virtual_show(pin);
}

bool board_read(uint8_t pin) {
  virtual_pass(VIRTUAL_LOOK);
  if (virtual_pins[pin].is_output) return virtual_pins[pin].is_high;
  return world.is_driven[pin] ? world.is_high[pin] : virtual_pins[pin].pulls_up;
}

int board_analog(uint8_t channel) {
  virtual_pass(VIRTUAL_LOOK);
  return world.analog[channel];
}

void board_pwm(uint8_t pin, uint8_t duty) {
  virtual_pins[pin].is_output = true;
  if (duty == 0 || duty == 255) virtual_pins[pin].is_high = duty == 255;
  world_log_pin(virtual_now, pin, NULL, duty);
}

/* Time ----------------------------------------------------------------------------------------- */

void board_sleep(int32_t milliseconds) {
  fflush(stdout);
  if (milliseconds > 0) virtual_pass((uint64_t)milliseconds * 1000);
}

int32_t board_millis(void) {
  virtual_pass(VIRTUAL_LOOK);
  return (int32_t)(uint32_t)(virtual_now / 1000);
}

int32_t board_micros(void) {
  virtual_pass(VIRTUAL_LOOK);
  return (int32_t)(uint32_t)virtual_now;
}

/* I2C ------------------------------------------------------------------------------------------ */

static bool virtual_transfer(uint8_t address, size_t count) {
  virtual_pass(VIRTUAL_I2C_BYTE);
  if (!world.devices[address].is_there) return false;
  virtual_pass(VIRTUAL_I2C_BYTE * (uint64_t)count);
  return true;
}

bool board_i2c_write(uint8_t address, int32_t *bytes, size_t count) {
  uint8_t sent[WORLD_LONGEST_REPLY] = {0};
  if (!virtual_transfer(address, count)) return false;
  for (size_t i = 0; i < count && i < sizeof sent; ++i) sent[i] = (uint8_t)bytes[i];
  world_log_i2c(virtual_now, address, sent, count);
  return true;
}

bool board_i2c_read(uint8_t address, int32_t *bytes, size_t count) {
  if (!virtual_transfer(address, count)) return false;
  for (size_t i = 0; i < count; ++i) bytes[i] = world_reply(address, i);
  return true;
}

/* Serial input: from the events if they have any, and otherwise from standard input. ----------- */

static struct {
  int items[VIRTUAL_RING + 1]; /* bytes, and perhaps a last one for a loss or the end */
  size_t count;
} virtual_input;

static void world_send(int byte) {
  if (virtual_input.count > VIRTUAL_RING) return;
  bool is_lost = virtual_input.count == VIRTUAL_RING && byte >= 0;
  virtual_input.items[virtual_input.count++] = is_lost ? TOOL2C_OVERRUN : byte;
}

static bool virtual_reads_events(void) {
  static int answer = -1;
  for (const world_event *event = world_events; answer < 0; ++event) {
    if (event->kind == 's' || event->time == WORLD_NEVER) answer = event->kind == 's';
  }
  return answer;
}

/* Only a terminal may have nothing yet. Any other input is waited for, so a run can be repeated. */
static void virtual_read_input(bool waits) {
  struct pollfd input = {STDIN_FILENO, POLLIN, 0};
  unsigned char byte;
  fflush(stdout);
  if (!waits && isatty(STDIN_FILENO) && poll(&input, 1, 0) <= 0) return;
  world_send(read(STDIN_FILENO, &byte, 1) == 1 ? byte : -1);
}

bool board_available(void) {
  virtual_pass(VIRTUAL_LOOK);
  if (virtual_input.count == 0 && !virtual_reads_events()) virtual_read_input(false);
  return virtual_input.count > 0;
}

int board_receive(void) {
  while (virtual_input.count == 0) {
    virtual_reads_events() ? virtual_pass(world.next->time - virtual_now)
                           : virtual_read_input(true);
  }
  int byte = virtual_input.items[0];
  memmove(virtual_input.items, virtual_input.items + 1, --virtual_input.count * sizeof byte);
  return byte;
}

int tool2c_read_byte(void) { return board_receive(); }
