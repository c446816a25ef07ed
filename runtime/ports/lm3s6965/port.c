/* The clock, at 50 MHz from the board's 8 MHz crystal, and UART0 on PA0 and PA1: 115200, 8N1. */
#include "chip.h"
#include "tool2c_port.h"

enum { RCC_MOSCDIS = 1, RCC_OSCSRC = 3 << 4, RCC_XTAL = 15 << 6, XTAL_8_MHZ = 14 << 6 };
enum { RCC_BYPASS = 1 << 11, RCC_OEN = 1 << 12, RCC_PWRDN = 1 << 13, RCC_USESYSDIV = 1 << 22 };
enum { RCC_SYSDIV = 15 << 23, SYSDIV_BY_4 = 3 << 23, RIS_PLLLRIS = 1 << 6, LDO_2_75_V = 0x1B };

/* The chip wakes on its internal oscillator, which may be 30% off. */
static void start_clock(void) {
  SYSCTL_LDOPCTL = LDO_2_75_V; /* the PLL of revision A2 needs it */
  uint32_t rcc = SYSCTL_RCC = SYSCTL_RCC & ~RCC_MOSCDIS;
  wait(524288); /* nothing tells when the crystal is steady; TI's own library waits this long */
  rcc &= ~(RCC_OSCSRC | RCC_XTAL | RCC_OEN | RCC_PWRDN | RCC_SYSDIV);
  SYSCTL_RCC = rcc |= XTAL_8_MHZ | SYSDIV_BY_4 | RCC_USESYSDIV;
  while (!(SYSCTL_RIS & RIS_PLLLRIS)) continue;
  SYSCTL_RCC = rcc & ~RCC_BYPASS;
}

void open_uart(void) {
  start_clock();
  SYSCTL_RCGC1 |= 1; /* clocks for UART0 and port A, which then need three cycles */
  SYSCTL_RCGC2 |= 1;
  wait(3);
  GPIOA_AFSEL |= 3;
  GPIOA_DEN |= 3;
  UART_CTL = 0;
  UART_IBRD = 27; /* 50 MHz / (16 * 115200) = 27 + 8/64 */
  UART_FBRD = 8;
  UART_LCRH = 0x70; /* eight bits, with FIFOs */
  UART_CTL = 0x301; /* receive, transmit, enable */
}

void tool2c_write_byte(unsigned char byte) {
  while (UART_FR & FR_TXFF) continue;
  UART_DR = byte;
}
