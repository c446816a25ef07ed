/* Time, from the machine timer: 64 bits that count at 10 MHz, and are read in halves. */
#include "board.h"

#define MTIME ((volatile uint32_t *)0x0200BFF8)

enum { TICKS_PER_MICROSECOND = 10, TICKS_PER_MILLISECOND = 10000 };

static int64_t now(void) {
  uint32_t high, low;
  do {
    high = MTIME[1];
    low = MTIME[0];
  } while (high != MTIME[1]);
  return (int64_t)high << 32 | low;
}

int32_t board_millis(void) { return (int32_t)(now() / TICKS_PER_MILLISECOND); }

int32_t board_micros(void) { return (int32_t)(now() / TICKS_PER_MICROSECOND); }

void board_sleep(int32_t milliseconds) {
  int64_t end = now() + (int64_t)milliseconds * TICKS_PER_MILLISECOND;
  while (now() < end) continue;
}
