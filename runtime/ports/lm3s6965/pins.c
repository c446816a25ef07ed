/* The evaluation board's status light, on PF0, and its Select button, from PF1 to ground. */
#include "board.h"
#include "chip.h"

enum { LED = 1 << 0, BUTTON = 1 << 1, RCGC2_GPIOF = 1 << 5 };

static void open_port_f(void) {
  if (SYSCTL_RCGC2 & RCGC2_GPIOF) return;
  SYSCTL_RCGC2 |= RCGC2_GPIOF;
  wait(3);
  GPIOF_DIR |= LED;
  GPIOF_PUR |= BUTTON;
  GPIOF_DEN |= LED | BUTTON;
  wait(500); /* for the pull-up to raise the pin */
}

void board_led(bool on) {
  open_port_f();
  GPIOF_DATA(LED) = on ? LED : 0;
}

bool board_button(void) {
  open_port_f();
  return !GPIOF_DATA(BUTTON);
}
