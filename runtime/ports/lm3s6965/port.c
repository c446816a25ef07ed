/* UART0 of the LM3S6965, on pins PA0 and PA1: 115200 baud, 8N1, from the board's 8 MHz crystal. */
#include <stdint.h>

#include "tool2c_port.h"

extern char heap_start[], heap_end[]; /* from link.ld */

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define SYSCTL_RCC REGISTER(0x400FE060)
#define SYSCTL_RCGC1 REGISTER(0x400FE104)
#define SYSCTL_RCGC2 REGISTER(0x400FE108)
#define GPIOA_AFSEL REGISTER(0x40004420)
#define GPIOA_DEN REGISTER(0x4000451C)
#define UART_DR REGISTER(0x4000C000)
#define UART_FR REGISTER(0x4000C018)
#define UART_IBRD REGISTER(0x4000C024)
#define UART_FBRD REGISTER(0x4000C028)
#define UART_LCRH REGISTER(0x4000C02C)
#define UART_CTL REGISTER(0x4000C030)

enum { RCC_MOSCDIS = 1, RCC_OSCSRC = 3 << 4, RCC_XTAL = 15 << 6, XTAL_8_MHZ = 14 << 6 };
enum { FR_RXFE = 1 << 4, FR_TXFF = 1 << 5, CONTROL_D = 4 };

static void wait(uint32_t rounds) {
  while (rounds-- > 0) __asm__ volatile("nop");
}

void open_uart(void) {
  /* The chip wakes on its internal oscillator, which may be 30% off. */
  SYSCTL_RCC &= ~RCC_MOSCDIS;
  wait(100000);
  SYSCTL_RCC = (SYSCTL_RCC & ~(RCC_OSCSRC | RCC_XTAL)) | XTAL_8_MHZ;
  SYSCTL_RCGC1 |= 1; /* clocks for UART0 and port A, which then need three cycles */
  SYSCTL_RCGC2 |= 1;
  wait(3);
  GPIOA_AFSEL |= 3;
  GPIOA_DEN |= 3;
  UART_CTL = 0;
  UART_IBRD = 4; /* 8 MHz / (16 * 115200) = 4 + 22/64 */
  UART_FBRD = 22;
  UART_LCRH = 0x70; /* eight bits, with FIFOs */
  UART_CTL = 0x301; /* receive, transmit, enable */
}

void tool2c_write_byte(unsigned char byte) {
  while (UART_FR & FR_TXFF) continue;
  UART_DR = byte;
}

int tool2c_read_byte(void) {
  while (UART_FR & FR_RXFE) continue;
  int byte = UART_DR & 0xFF;
  return byte == CONTROL_D ? -1 : byte;
}

void *tool2c_heap(size_t *size) {
  *size = (uintptr_t)heap_end - (uintptr_t)heap_start;
  return heap_start;
}

void *tool2c_stack_limit(void) { return heap_end; }
