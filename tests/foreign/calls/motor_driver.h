/* One of each kind of thing that a program may use, and macros that would capture its names. */
#ifndef MOTOR_DRIVER_H
#define MOTOR_DRIVER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define MOTOR_DRIVER_TOP (1 << 7)
#define values 1
#define length 2
#define head 3
typedef struct {
  int x;
} Checks;

enum motor_driver_way { MOTOR_DRIVER_BACK = -1, MOTOR_DRIVER_AHEAD = 1 };
typedef uint8_t duty_t;
struct valve;

void motor_driver_set_speed(duty_t, enum motor_driver_way way);
long motor_driver_speed(void);
bool motor_driver_flip(bool on);
static inline uint32_t motor_driver_twice(uint32_t n) { return 2 * n; }

size_t motor_driver_measure(const char* first, const char* second);
const char* motor_driver_tail(const char* text);

int motor_driver_square(int32_t* numbers, size_t count);
int motor_driver_bump(uint8_t bytes[], size_t count);

struct valve* motor_driver_valve(int number);
int motor_driver_number(const struct valve* valve);

#ifdef __cplusplus
}
#endif

#endif
