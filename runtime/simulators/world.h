/* The world around a simulated board: what its inputs do as time passes, and the log of its
 * outputs. The virtual board and the simulated Uno share this file; pico.js has the same in
 * JavaScript. The compiler makes WORLD_EVENTS from the file given with --inputs. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define WORLD_NEVER UINT64_MAX
enum { WORLD_PINS = 32, WORLD_CHANNELS = 8, WORLD_ADDRESSES = 128, WORLD_LONGEST_REPLY = 64 };

/* The kinds are those of driver/boards/inputs.h. */
typedef struct {
  uint64_t time; /* in microseconds, as all times are here */
  char kind;
  int which, value;
} world_event;

#ifndef WORLD_EVENTS
#define WORLD_EVENTS
#endif
static const world_event world_events[] = {WORLD_EVENTS{WORLD_NEVER, 0, 0, 0}};

static struct {
  const world_event *next;
  bool button_is_down;
  bool is_driven[WORLD_PINS], is_high[WORLD_PINS];
  int analog[WORLD_CHANNELS];
  struct {
    bool is_there;
    size_t length;
    uint8_t reply[WORLD_LONGEST_REPLY];
  } devices[WORLD_ADDRESSES];
  char shown[WORLD_PINS][16];
} world = {.next = world_events};

/* The board defines these. */
static void world_show(const char *line);
static void world_send(int byte);
static void world_end(void);

static void world_log(uint64_t now, const char *what) {
  char line[400];
  snprintf(line, sizeof line, "%6llu.%03u ms  %s\n", (unsigned long long)(now / 1000),
           (unsigned)(now % 1000), what);
  world_show(line);
}

/* Logs a pin's state if it is new. A duty of 0 or 255 is a plain level, and -1 is an input. */
static void world_log_pin(uint64_t now, int pin, const char *name, int duty) {
  char state[sizeof world.shown[0]], what[48];
  const char *form = duty < 0 ? "input" : duty == 0 ? "low" : duty == 255 ? "high" : "pwm %d";
  snprintf(state, sizeof state, form, duty);
  if (strcmp(state, world.shown[pin][0] ? world.shown[pin] : "input") == 0) return;
  memcpy(world.shown[pin], state, sizeof state);
  name ? snprintf(what, sizeof what, "%s %s", name, duty ? "on" : "off")
       : snprintf(what, sizeof what, "pin %d %s", pin, state);
  world_log(now, what);
}

static void world_log_i2c(uint64_t now, int address, const uint8_t *bytes, size_t count) {
  char what[32 + 4 * WORLD_LONGEST_REPLY];
  int used = snprintf(what, sizeof what, "i2c 0x%02x write", (unsigned)address);
  for (size_t i = 0; i < count && i < WORLD_LONGEST_REPLY; ++i) {
    used += snprintf(what + used, sizeof what - (size_t)used, " %d", bytes[i]);
  }
  if (count > 0) world_log(now, what);
}

/* Beyond its reply a device lets go of the line, which then reads as ones. */
static uint8_t world_reply(int address, size_t index) {
  return index < world.devices[address].length ? world.devices[address].reply[index] : 0xFF;
}

static void world_apply(const world_event *event) {
  int which = event->which, value = event->value;
  switch (event->kind) {
    case 'b': world.button_is_down = value; break;
    case 'p': world.is_driven[which] = true, world.is_high[which] = value; break;
    case 'a': world.analog[which] = value; break;
    case 'd': world.devices[which].is_there = value, world.devices[which].length = 0; break;
    case 'r': world.devices[which].reply[world.devices[which].length++] = (uint8_t)value; break;
    case 's': world_send(value); break;
    default: world_end();
  }
}

/* Someone who watches at a terminal sees things happen in real time. Anyone else need not wait. */
static void world_keep_pace(uint64_t now) {
  static uint64_t start, looked_at;
  if (start && now - looked_at < 1000) return;
  looked_at = now;
  if (!isatty(STDERR_FILENO)) {
    start = 1;
    return;
  }
  struct timespec wall;
  clock_gettime(CLOCK_MONOTONIC, &wall);
  uint64_t real = (uint64_t)wall.tv_sec * 1000000 + (uint64_t)wall.tv_nsec / 1000;
  if (!start || real > start + now + 100000) start = real - now; /* it never hurries to catch up */
  if (start + now <= real) return;
  uint64_t early = start + now - real;
  struct timespec pause = {(time_t)(early / 1000000), (long)(early % 1000000 * 1000)};
  nanosleep(&pause, NULL);
}

static void world_advance(uint64_t now) {
  while (world.next->time <= now) {
    world_keep_pace(world.next->time);
    world_apply(world.next++);
  }
  world_keep_pace(now);
}
