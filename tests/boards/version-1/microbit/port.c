/* The nRF51822's UART, on the pins that lead to the micro:bit's USB port: 115200 baud, 8N1. */
#include <stdint.h>

#include "tool2c_port.h"

extern char heap_start[], heap_end[]; /* from link.ld */

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define CLOCK_HFCLKSTART REGISTER(0x40000000)
#define CLOCK_HFCLKSTARTED REGISTER(0x40000100)
#define GPIO_OUTSET REGISTER(0x50000508)
#define GPIO_PIN_CNF(pin) REGISTER(0x50000700 + 4 * (pin))
#define UART_STARTRX REGISTER(0x40002000)
#define UART_STARTTX REGISTER(0x40002008)
#define UART_RXDRDY REGISTER(0x40002108)
#define UART_TXDRDY REGISTER(0x4000211C)
#define UART_ENABLE REGISTER(0x40002500)
#define UART_PSELTXD REGISTER(0x4000250C)
#define UART_PSELRXD REGISTER(0x40002514)
#define UART_RXD REGISTER(0x40002518)
#define UART_TXD REGISTER(0x4000251C)
#define UART_BAUDRATE REGISTER(0x40002524)

enum { TX_PIN = 24, RX_PIN = 25, CONTROL_D = 4 };

void open_uart(void) {
  CLOCK_HFCLKSTART = 1; /* the crystal: the internal oscillator is too rough for a UART */
  while (!CLOCK_HFCLKSTARTED) continue;
  GPIO_OUTSET = 1 << TX_PIN; /* the line idles high */
  GPIO_PIN_CNF(TX_PIN) = 1;  /* output */
  GPIO_PIN_CNF(RX_PIN) = 0;  /* input, connected */
  UART_PSELTXD = TX_PIN;
  UART_PSELRXD = RX_PIN;
  UART_BAUDRATE = 0x01D7E000;
  UART_ENABLE = 4;
  UART_STARTTX = 1;
  UART_STARTRX = 1;
}

void tool2c_write_byte(unsigned char byte) {
  UART_TXDRDY = 0;
  UART_TXD = byte;
  while (!UART_TXDRDY) continue;
}

int tool2c_read_byte(void) {
  while (!UART_RXDRDY) continue;
  UART_RXDRDY = 0; /* first, since reading may raise the event for the next byte */
  int byte = UART_RXD & 0xFF;
  return byte == CONTROL_D ? -1 : byte;
}

void *tool2c_heap(size_t *size) {
  *size = (uintptr_t)heap_end - (uintptr_t)heap_start;
  return heap_start;
}

void *tool2c_stack_limit(void) { return heap_end; }
