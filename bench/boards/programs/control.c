/* The twin of control.tool. */
#include "twin.h"

typedef struct {
  int32_t integral, previous;
} Controller;

static int32_t step(Controller* controller, int32_t error) {
  controller->integral += error;
  int32_t power =
      (90 * error + 3 * controller->integral + 40 * (error - controller->previous)) / 100;
  controller->previous = error;
  return power < 0 ? 0 : power > 255 ? 255 : power;
}

int main(void) {
  Controller controller = {0, 0};
  int32_t heat = 200, sum = 0;
  for (int32_t steps = 500; steps > 0; --steps) {
    heat += step(&controller, 1800 - heat) - (heat - 200) / 12;
    sum += heat;
  }
  return print(sum);
}
