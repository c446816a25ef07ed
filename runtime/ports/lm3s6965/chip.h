/* The registers of the LM3S6965 that this port uses, by their names in its data sheet. */
#include "cortex_m.h"

enum { CLOCK_HZ = 50000000 };

#define SYSCTL_LDOPCTL REGISTER(0x400FE034)
#define SYSCTL_RIS REGISTER(0x400FE050)
#define SYSCTL_RCC REGISTER(0x400FE060)
#define SYSCTL_RCGC1 REGISTER(0x400FE104)
#define SYSCTL_RCGC2 REGISTER(0x400FE108)

#define GPIOA_AFSEL REGISTER(0x40004420)
#define GPIOA_DEN REGISTER(0x4000451C)
#define GPIOF_DATA(mask) REGISTER(0x40025000 + 4 * (mask))
#define GPIOF_DIR REGISTER(0x40025400)
#define GPIOF_PUR REGISTER(0x40025510)
#define GPIOF_DEN REGISTER(0x4002551C)

#define UART_DR REGISTER(0x4000C000)
#define UART_FR REGISTER(0x4000C018)
#define UART_IBRD REGISTER(0x4000C024)
#define UART_FBRD REGISTER(0x4000C028)
#define UART_LCRH REGISTER(0x4000C02C)
#define UART_CTL REGISTER(0x4000C030)
#define UART_IM REGISTER(0x4000C038)
enum { FR_RXFE = 1 << 4, FR_TXFF = 1 << 5, DR_OE = 1 << 11, IM_RX = 1 << 4, IM_RT = 1 << 6 };

#define STCTRL REGISTER(0xE000E010)
#define STRELOAD REGISTER(0xE000E014)
#define STCURRENT REGISTER(0xE000E018)
#define INTCTRL REGISTER(0xE000ED04)

/* Each round takes at least three cycles. */
static inline void wait(uint32_t rounds) {
  while (rounds-- > 0) __asm__ volatile("nop");
}
