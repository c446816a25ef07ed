/* The twin of states.tool. */
#include "twin.h"

typedef enum { UP, SETTLING, DOWN } State;

typedef struct {
  int32_t ticks, presses;
} Button;

static State on(State state, bool closed, Button* button) {
  if (!closed) return UP;
  if (state == UP) {
    button->ticks = 0;
    return SETTLING;
  }
  if (state == DOWN || ++button->ticks <= 3) return state;
  ++button->presses;
  return DOWN;
}

int main(void) {
  Button* button = calloc(1, sizeof *button);
  State state = UP;
  int32_t phase = 0;
  for (int32_t count = 5000; count > 0; --count) {
    phase += 7;
    if (phase > 99) phase -= 100;
    state = on(state, phase < 60, button);
  }
  return print(button->presses);
}
