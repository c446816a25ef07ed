/* Time. TIMER0 counts microseconds in 32 bits, and so wraps in 71 minutes. Milliseconds must go on
 * for longer, so it also interrupts to count seconds. */
#include "board.h"
#include "chip.h"

enum { SECOND = 1000000 };

static volatile uint32_t seconds;

__attribute__((constructor)) static void start_timer(void) {
  TIMER_BITMODE(0) = BITMODE_32;
  TIMER_PRESCALER(0) = 4; /* 16 MHz / 2^4 */
  TIMER_CC(0, 0) = SECOND;
  TIMER_INTENSET(0) = INTEN_COMPARE_0;
  cortex_m_enable(8);
  TIMER_START(0) = 1;
}

void interrupt_8(void) {
  if (!TIMER_COMPARE(0, 0)) return;
  TIMER_CC(0, 0) = (++seconds + 1) * SECOND;
  TIMER_COMPARE(0, 0) = 0;
}

static uint32_t now(void) {
  TIMER_CAPTURE(0, 1) = 1;
  return TIMER_CC(0, 1);
}

int32_t board_micros(void) { return (int32_t)now(); }

/* This is right even if another second begins after `seconds` is read. */
int32_t board_millis(void) {
  uint32_t whole = seconds;
  return (int32_t)(whole * 1000 + (now() - whole * SECOND) / 1000);
}

void board_sleep(int32_t milliseconds) {
  for (uint32_t mark = now(); milliseconds > 0; --milliseconds, mark += 1000) {
    while (now() - mark < 1000) continue;
  }
}
