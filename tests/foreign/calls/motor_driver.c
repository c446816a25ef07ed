/* It needs no C library, so that a board can have it too. */
#include "motor_driver.h"

struct valve {
  int number;
};

static struct valve valves[] = {{10}, {11}};
static long speed;

void motor_driver_set_speed(duty_t duty, enum motor_driver_way way) { speed = (long)duty * way; }
long motor_driver_speed(void) { return speed; }
bool motor_driver_flip(bool on) { return !on; }

size_t motor_driver_measure(const char* first, const char* second) {
  size_t count = 0;
  while (*first++ == 'a') ++count;
  while (*second++ == 'a') ++count;
  return first[-1] || second[-1] ? 0 : count;
}

const char* motor_driver_tail(const char* text) { return *text ? text + 1 : NULL; }

int motor_driver_square(int32_t* numbers, size_t count) {
  for (size_t i = 0; i < count; ++i) numbers[i] *= numbers[i];
  return (int)count;
}

int motor_driver_bump(uint8_t bytes[], size_t count) {
  for (size_t i = 0; i < count; ++i) ++bytes[i];
  return (int)count;
}

struct valve* motor_driver_valve(int number) {
  return number < 2 ? &valves[number] : NULL;
}
int motor_driver_number(const struct valve* valve) { return valve ? valve->number : -1; }
