/* The nRF51822's UART, on the lines that lead to the micro:bit's USB port: 115200 baud, 8N1. */
#include "chip.h"
#include "tool2c_port.h"

enum { TX_LINE = 24, RX_LINE = 25 };

void open_uart(void) {
  CLOCK_HFCLKSTART = 1; /* the crystal: the internal oscillator is too rough for a UART */
  while (!CLOCK_HFCLKSTARTED) continue;
  GPIO_OUTSET = 1 << TX_LINE; /* the line idles high */
  GPIO_PIN_CNF(TX_LINE) = CNF_OUTPUT;
  GPIO_PIN_CNF(RX_LINE) = CNF_INPUT;
  UART_PSELTXD = TX_LINE;
  UART_PSELRXD = RX_LINE;
  UART_BAUDRATE = 0x01D7E000;
  UART_ENABLE = 4;
  UART_STARTTX = 1;
}

void tool2c_write_byte(unsigned char byte) {
  UART_TXDRDY = 0;
  UART_TXD = byte;
  while (!UART_TXDRDY) continue;
}
