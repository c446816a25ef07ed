/* USART0 of the ATmega328P, which leads to the Uno's USB port: 115200 baud, 8N1, at 16 MHz. */
#include <stdint.h>

#include "tool2c_port.h"

extern char heap_start[], heap_end[]; /* from link.ld */

#define REGISTER(address) (*(volatile uint8_t *)(address))
#define SMCR REGISTER(0x53)
#define UCSR0A REGISTER(0xC0)
#define UCSR0B REGISTER(0xC1)
#define UCSR0C REGISTER(0xC2)
#define UBRR0L REGISTER(0xC4)
#define UBRR0H REGISTER(0xC5)
#define UDR0 REGISTER(0xC6)

enum { U2X0 = 1 << 1, UDRE0 = 1 << 5, RXC0 = 1 << 7, TXEN0 = 1 << 3, RXEN0 = 1 << 4 };
enum { CONTROL_D = 4 };

void open_uart(void) {
  UCSR0A = U2X0;
  UBRR0H = 0;
  UBRR0L = 16; /* 16 MHz / (8 * 115200) - 1 */
  UCSR0C = 6;  /* eight bits */
  UCSR0B = TXEN0 | RXEN0;
}

void tool2c_write_byte(unsigned char byte) {
  while (!(UCSR0A & UDRE0)) continue;
  UDR0 = byte;
}

int tool2c_read_byte(void) {
  while (!(UCSR0A & RXC0)) continue;
  int byte = UDR0;
  return byte == CONTROL_D ? -1 : byte;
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
