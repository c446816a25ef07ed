/* USART0 of the ATmega328P, which leads to the Uno's USB port: 115200 baud, 8N1, at 16 MHz. */
#include "chip.h"
#include "tool2c_port.h"

extern char heap_start[], heap_end[]; /* from link.ld */

void open_uart(void) {
  UCSR0A = U2X0;
  UBRR0H = 0;
  UBRR0L = 16; /* 16 MHz / (8 * 115200) - 1 */
  UCSR0C = 6;  /* eight bits */
  UCSR0B = TXEN0;
}

void tool2c_write_byte(unsigned char byte) {
  while (!(UCSR0A & UDRE0)) continue;
  UDR0 = byte;
}

/* In idle sleep the USART goes on, and sends its last bytes. */
void tool2c_halt(int status) {
  (void)status;
  SMCR = 1;
  for (;;) __asm__ volatile("cli\n\tsleep");
}

void *tool2c_heap(size_t *size) {
  *size = (uintptr_t)heap_end - (uintptr_t)heap_start;
  return heap_start;
}

void *tool2c_stack_limit(void) { return heap_end; }
