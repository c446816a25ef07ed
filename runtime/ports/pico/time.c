/* Time. The timer counts microseconds in 64 bits, and its alarm wakes a sleeping processor. */
#include "board.h"
#include "chip.h"

enum { TICK_ENABLE = 1 << 9, ALARM_0 = 1 };

__attribute__((constructor)) static void start_timer(void) {
  WATCHDOG_TICK = TICK_ENABLE | 12; /* cycles of the crystal in a microsecond */
  restart_units(UNIT_TIMER);
  TIMER_DBGPAUSE = 0;
  TIMER_INTE = ALARM_0;
  cortex_m_enable(0);
}

void interrupt_0(void) { TIMER_INTR = ALARM_0; }

int32_t board_micros(void) { return (int32_t)TIMERAWL; }

int32_t board_millis(void) {
  uint32_t low = TIMELR; /* this freezes the high half */
  return (int32_t)(((uint64_t)TIMEHR << 32 | low) / 1000);
}

/* With interrupts masked, the alarm cannot slip in between the test and the sleep. It still wakes
 * the processor. */
static void sleep_until(uint32_t end) {
  TIMER_ALARM0 = end;
  for (bool is_early = true; is_early;) {
    __asm__ volatile("cpsid i" ::: "memory");
    is_early = (int32_t)(end - TIMERAWL) > 1;
    if (is_early) __asm__ volatile("wfi");
    __asm__ volatile("cpsie i" ::: "memory");
  }
  while ((int32_t)(end - TIMERAWL) > 0) continue;
}

/* The alarm has 32 bits, so a long sleep is made of many. */
void board_sleep(int32_t milliseconds) {
  for (uint32_t end = TIMERAWL; milliseconds > 0; milliseconds -= 1000) {
    sleep_until(end += 1000 * (uint32_t)(milliseconds < 1000 ? milliseconds : 1000));
  }
}
