/* PWM on pins 0 to 2, at 244 Hz. The chip has no hardware for it, so TIMER1 counts to 255 and
 * interrupts: at 0, to raise the pins, and at each pin's duty, to lower it. */
#include "board.h"
#include "chip.h"

enum { PINS = 3, PERIOD = 3 }; /* compare registers: one for each pin, and then the period's */

/* Pins 0, 1 and 2 are the chip's lines 3, 2 and 1. */
static uint32_t mask_of(unsigned pin) { return 8u >> pin; }

__attribute__((constructor)) static void start_timer(void) {
  TIMER_BITMODE(1) = BITMODE_8;
  TIMER_PRESCALER(1) = 8; /* 16 MHz / 2^8 */
  TIMER_INTENSET(1) = 15 * INTEN_COMPARE_0;
  cortex_m_enable(9);
  TIMER_START(1) = 1;
}

static bool take_event(unsigned compare) {
  if (!TIMER_COMPARE(1, compare)) return false;
  TIMER_COMPARE(1, compare) = 0;
  return true;
}

/* If a rise and a fall are both due, a short pulse is over and a long one has begun again. */
void interrupt_9(void) {
  bool rises = take_event(PERIOD);
  for (unsigned pin = 0; pin < PINS; ++pin) {
    bool falls = take_event(pin) && (!rises || TIMER_CC(1, pin) < 128);
    if (!(pins_with_pwm >> pin & 1)) continue;
    if (rises) GPIO_OUTSET = mask_of(pin);
    if (falls) GPIO_OUTCLR = mask_of(pin);
  }
}

void board_pwm(uint8_t pin, uint8_t duty) {
  board_output(pin);
  if (duty == 0 || duty == 255) {
    board_write(pin, duty == 255);
    return;
  }
  TIMER_CC(1, pin) = duty;
  pins_with_pwm |= 1u << pin;
}
