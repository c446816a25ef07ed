/* The two clocks. Timer 0 overflows every 256 ticks, which is a millisecond and six ticks more. */
#include "board.h"
#include "chip.h"

typedef struct {
  uint32_t milliseconds;
  uint16_t ticks; /* beyond those */
} moment;

static moment last_overflow;

__attribute__((constructor)) static void start_clock(void) {
  start_timer_0();
  TIMSK0 = TOIE0;
}

static inline __attribute__((always_inline)) void advance(moment *time, uint16_t ticks) {
  for (time->ticks += ticks; time->ticks >= TICKS_PER_MILLISECOND; ++time->milliseconds) {
    time->ticks -= TICKS_PER_MILLISECOND;
  }
}

INTERRUPT void __vector_16(void) { advance(&last_overflow, 256); }

static moment now(void) {
  uint8_t interrupts = SREG;
  __asm__ volatile("cli" ::: "memory");
  moment time = last_overflow;
  uint16_t ticks = TCNT0;
  if (TIFR0 & TOV0) ticks = 256 + TCNT0; /* an overflow that the handler has yet to count */
  __asm__ volatile("" ::: "memory");
  SREG = interrupts;
  advance(&time, ticks);
  return time;
}

int32_t board_millis(void) { return (int32_t)now().milliseconds; }

int32_t board_micros(void) {
  moment time = now();
  return (int32_t)(time.milliseconds * 1000 + time.ticks * MICROSECONDS_PER_TICK);
}
