/* Serial input for a port whose UART interrupts when a byte comes. The handler calls ring_put, and
 * this file makes the three reading functions of it. Include it in one file.
 *
 * Only the handler moves the head, and only the program the tail, so no lock is needed. */
#include "board.h"
#include "tool2c_port.h"

enum { RING_SIZE = 64, CONTROL_D = 4 }; /* the size divides 256, so the counts may wrap */

static volatile struct {
  uint8_t head, tail;
  bool has_lost;
  uint8_t bytes[RING_SIZE];
} ring;

/* Nothing is kept after a loss, so the program hears of it just where the gap is. */
static inline void ring_lose(void) { ring.has_lost = true; }

static inline void ring_put(uint8_t byte) {
  uint8_t head = ring.head;
  if ((uint8_t)(head - ring.tail) == RING_SIZE) ring_lose();
  if (ring.has_lost) return;
  ring.bytes[head % RING_SIZE] = byte;
  ring.head = head + 1;
}

bool board_available(void) { return ring.head != ring.tail || ring.has_lost; }

int board_receive(void) {
  while (!board_available()) continue;
  uint8_t tail = ring.tail;
  if (tail == ring.head) {
    ring.has_lost = false;
    return TOOL2C_OVERRUN;
  }
  uint8_t byte = ring.bytes[tail % RING_SIZE];
  ring.tail = tail + 1;
  return byte;
}

int tool2c_read_byte(void) {
  int byte = board_receive();
  return byte == CONTROL_D ? -1 : byte;
}
