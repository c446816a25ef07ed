/* The clocks, at 125 MHz from the board's 12 MHz crystal, and UART0 on GP0 and GP1: 115200, 8N1. */
#include "chip.h"
#include "tool2c_port.h"

void restart_units(uint32_t units) {
  SET_BITS(RESETS_RESET) = units;
  CLEAR_BITS(RESETS_RESET) = units;
  while (~RESETS_RESET_DONE & units) continue;
}

void start_pll(uintptr_t pll, uint32_t multiplier, uint32_t first, uint32_t second) {
  enum { PWR_PD = 1 << 0, PWR_POSTDIVPD = 1 << 3, PWR_VCOPD = 1 << 5, CS_LOCK_SHIFT = 31 };
  PLL_CS(pll) = 1; /* the crystal, undivided */
  PLL_FBDIV_INT(pll) = multiplier;
  CLEAR_BITS(PLL_PWR(pll)) = PWR_PD | PWR_VCOPD;
  while (!(PLL_CS(pll) >> CS_LOCK_SHIFT)) continue;
  PLL_PRIM(pll) = first << 16 | second << 12;
  CLEAR_BITS(PLL_PWR(pll)) = PWR_POSTDIVPD;
}

static void start_crystal(void) {
  enum { RANGE_1_TO_15_MHZ = 0xAA0, ENABLE = 0xFAB << 12, STABLE_SHIFT = 31 };
  XOSC_STARTUP = 6 * 47; /* in 256 cycles: 6 ms, which allows for a slow crystal */
  XOSC_CTRL = ENABLE | RANGE_1_TO_15_MHZ;
  while (!(XOSC_STATUS >> STABLE_SHIFT)) continue;
}

/* The chip wakes on a rough ring oscillator. After a debugger's reset it may be on the PLL still,
 * so it leaves that before restarting it. SELECTED has a bit for the source in use. */
static void start_clocks(void) {
  enum { SYS_FROM_REF = 0, SYS_FROM_PLL = 1, REF_FROM_CRYSTAL = 2 };
  CLK_SYS_RESUS_CTRL = 0;
  start_crystal();
  CLEAR_BITS(CLK_SYS_CTRL) = SYS_FROM_PLL;
  while (CLK_SYS_SELECTED != 1 << SYS_FROM_REF) continue;
  CLK_REF_CTRL = REF_FROM_CRYSTAL;
  while (CLK_REF_SELECTED != 1 << REF_FROM_CRYSTAL) continue;
  CLK_REF_DIV = CLK_DIVIDE_BY_1;

  restart_units(UNIT_PLL_SYS);
  start_pll(PLL_SYS, 125, 6, 2);
  CLK_SYS_DIV = CLK_DIVIDE_BY_1;
  CLK_SYS_CTRL = SYS_FROM_REF; /* this also picks the PLL as the other source */
  CLK_SYS_CTRL = SYS_FROM_PLL;
  while (CLK_SYS_SELECTED != 1 << SYS_FROM_PLL) continue;
  CLK_PERI_CTRL = CLK_ENABLE; /* for the UART, from the system's clock */
}

void open_uart(void) {
  start_clocks();
  restart_units(UNIT_IO_BANK0 | UNIT_PADS_BANK0 | UNIT_PWM | UNIT_UART0);
  UARTIBRD = 67; /* 125 MHz / (16 * 115200) = 67 + 52/64 */
  UARTFBRD = 52;
  UARTLCR_H = 0x70;                 /* eight bits, with FIFOs */
  UARTCR = 0x301;                   /* receive, transmit, enable */
  PAD(1) = PAD_PLAIN | PAD_PULL_UP; /* with nothing attached, the line should idle */
  GPIO_CTRL(0) = FUNCTION_UART;
  GPIO_CTRL(1) = FUNCTION_UART;
}

void tool2c_write_byte(unsigned char byte) {
  while (UARTFR & FR_TXFF) continue;
  UARTDR = byte;
}

/* The UART and the PWM go on while the processor sleeps. */
void tool2c_halt(int status) {
  (void)status;
  for (;;) __asm__ volatile("wfi");
}
