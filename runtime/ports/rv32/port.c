/* The 16550 UART of QEMU's virt machine, at 115200 baud, 8N1, and its device for powering off. */
#include <stdint.h>

#include "board.h"
#include "tool2c_port.h"

extern char heap_start[], heap_end[]; /* from link.ld */

#define UART ((volatile uint8_t *)0x10000000)
#define FINISHER (*(volatile uint32_t *)0x100000)

enum { DATA, IER, FCR, LCR, MCR, LSR, DIVISOR_LOW = 0, DIVISOR_HIGH = 1 };
enum { LSR_READY = 1, LSR_ROOM = 1 << 5, LSR_IDLE = 1 << 6, CONTROL_D = 4 };

void open_uart(void) {
  UART[IER] = 0;
  UART[LCR] = 0x80;      /* shows the divisor */
  UART[DIVISOR_LOW] = 2; /* 3.6864 MHz / (16 * 115200) */
  UART[DIVISOR_HIGH] = 0;
  UART[LCR] = 3; /* eight bits */
  UART[FCR] = 1; /* with FIFOs */
}

void tool2c_write_byte(unsigned char byte) {
  while (!(UART[LSR] & LSR_ROOM)) continue;
  UART[DATA] = byte;
}

/* The machine is not real, and holds input back until there is room. So no ring is needed. */
bool board_available(void) { return UART[LSR] & LSR_READY; }

int board_receive(void) {
  while (!board_available()) continue;
  return UART[DATA];
}

int tool2c_read_byte(void) {
  int byte = board_receive();
  return byte == CONTROL_D ? -1 : byte;
}

void tool2c_halt(int status) {
  while (!(UART[LSR] & LSR_IDLE)) continue;
  FINISHER = status ? (uint32_t)status << 16 | 0x3333 : 0x5555;
  for (;;) __asm__ volatile("wfi");
}

void *tool2c_heap(size_t *size) {
  *size = (uintptr_t)heap_end - (uintptr_t)heap_start;
  return heap_start;
}

void *tool2c_stack_limit(void) { return heap_end; }
