/* Time, from SysTick: it counts cycles down, and interrupts every tenth of a second. */
#include "board.h"
#include "chip.h"

enum { PERIOD = CLOCK_HZ / 10, SYSTICK_IS_PENDING = 1 << 26 };

static volatile uint32_t tenths;

__attribute__((constructor)) static void start_timer(void) {
  STRELOAD = PERIOD - 1;
  STCURRENT = 0;
  cortex_m_enable(-1);
  STCTRL = 7; /* the system's clock, interrupt, enable */
  while (STCURRENT == 0) continue;
}

void interrupt_systick(void) { ++tenths; }

static uint32_t count(uint32_t per_second) {
  uint32_t whole, cycles;
  do {
    whole = tenths;
    cycles = PERIOD - 1 - STCURRENT;
  } while (INTCTRL & SYSTICK_IS_PENDING || whole != tenths);
  return whole * (per_second / 10) + cycles / (CLOCK_HZ / per_second);
}

int32_t board_millis(void) { return (int32_t)count(1000); }

int32_t board_micros(void) { return (int32_t)count(1000000); }

void board_sleep(int32_t milliseconds) {
  for (uint32_t mark = count(1000000); milliseconds > 0; --milliseconds, mark += 1000) {
    while (count(1000000) - mark < 1000) continue;
  }
}
