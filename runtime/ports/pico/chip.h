/* The registers of the RP2040 that this port uses, by their names in its data sheet. */
#include "cortex_m.h"

/* Most registers have twins, a write to which sets or clears only the bits written. */
#define SET_BITS(name) REGISTER((uintptr_t) & (name) | 0x2000)
#define CLEAR_BITS(name) REGISTER((uintptr_t) & (name) | 0x3000)

#define CLK_REF_CTRL REGISTER(0x40008030)
#define CLK_REF_DIV REGISTER(0x40008034)
#define CLK_REF_SELECTED REGISTER(0x40008038)
#define CLK_SYS_CTRL REGISTER(0x4000803C)
#define CLK_SYS_DIV REGISTER(0x40008040)
#define CLK_SYS_SELECTED REGISTER(0x40008044)
#define CLK_PERI_CTRL REGISTER(0x40008048)
#define CLK_ADC_CTRL REGISTER(0x40008060)
#define CLK_ADC_DIV REGISTER(0x40008064)
#define CLK_SYS_RESUS_CTRL REGISTER(0x40008078)
enum { CLK_ENABLE = 1 << 11, CLK_DIVIDE_BY_1 = 1 << 8 };

#define RESETS_RESET REGISTER(0x4000C000)
#define RESETS_RESET_DONE REGISTER(0x4000C008)
enum { UNIT_ADC = 1 << 0, UNIT_I2C0 = 1 << 3, UNIT_IO_BANK0 = 1 << 5, UNIT_PADS_BANK0 = 1 << 8 };
enum { UNIT_PLL_SYS = 1 << 12, UNIT_PLL_USB = 1 << 13, UNIT_PWM = 1 << 14, UNIT_TIMER = 1 << 21 };
enum { UNIT_UART0 = 1 << 22 };

#define GPIO_CTRL(pin) REGISTER(0x40014004 + 8 * (pin))
#define GPIO_QSPI_SS_CTRL REGISTER(0x4001800C)
#define PAD(pin) REGISTER(0x4001C004 + 4 * (pin))
enum { FUNCTION_UART = 2, FUNCTION_I2C = 3, FUNCTION_PWM = 4, FUNCTION_SIO = 5, NO_FUNCTION = 31 };
enum { PAD_PLAIN = 0x52 /* input enabled, 4 mA, Schmitt trigger */, PAD_PULL_UP = 1 << 3 };

#define XOSC_CTRL REGISTER(0x40024000)
#define XOSC_STATUS REGISTER(0x40024004)
#define XOSC_STARTUP REGISTER(0x4002400C)

#define PLL_SYS 0x40028000
#define PLL_USB 0x4002C000
#define PLL_CS(pll) REGISTER((pll) + 0x0)
#define PLL_PWR(pll) REGISTER((pll) + 0x4)
#define PLL_FBDIV_INT(pll) REGISTER((pll) + 0x8)
#define PLL_PRIM(pll) REGISTER((pll) + 0xC)

#define UARTDR REGISTER(0x40034000)
#define UARTFR REGISTER(0x40034018)
#define UARTIBRD REGISTER(0x40034024)
#define UARTFBRD REGISTER(0x40034028)
#define UARTLCR_H REGISTER(0x4003402C)
#define UARTCR REGISTER(0x40034030)
#define UARTIMSC REGISTER(0x40034038)
enum { FR_RXFE = 1 << 4, FR_TXFF = 1 << 5, DR_OE = 1 << 11, IMSC_RX = 1 << 4, IMSC_RT = 1 << 6 };

#define IC_CON REGISTER(0x40044000)
#define IC_TAR REGISTER(0x40044004)
#define IC_DATA_CMD REGISTER(0x40044010)
#define IC_FS_SCL_HCNT REGISTER(0x4004401C)
#define IC_FS_SCL_LCNT REGISTER(0x40044020)
#define IC_RAW_INTR_STAT REGISTER(0x40044034)
#define IC_ENABLE REGISTER(0x4004406C)
#define IC_SDA_HOLD REGISTER(0x4004407C)
#define IC_FS_SPKLEN REGISTER(0x400440A0)

#define ADC_CS REGISTER(0x4004C000)
#define ADC_RESULT REGISTER(0x4004C004)

#define PWM_CSR(slice) REGISTER(0x40050000 + 20 * (slice))
#define PWM_DIV(slice) REGISTER(0x40050004 + 20 * (slice))
#define PWM_CC(slice) REGISTER(0x4005000C + 20 * (slice))
#define PWM_TOP(slice) REGISTER(0x40050010 + 20 * (slice))

#define TIMEHR REGISTER(0x40054008)
#define TIMELR REGISTER(0x4005400C)
#define TIMER_ALARM0 REGISTER(0x40054010)
#define TIMERAWL REGISTER(0x40054028)
#define TIMER_DBGPAUSE REGISTER(0x4005402C)
#define TIMER_INTR REGISTER(0x40054034)
#define TIMER_INTE REGISTER(0x40054038)
#define WATCHDOG_TICK REGISTER(0x4005802C)

#define SIO_GPIO_IN REGISTER(0xD0000004)
#define SIO_GPIO_HI_IN REGISTER(0xD0000008)
#define SIO_GPIO_OUT_SET REGISTER(0xD0000014)
#define SIO_GPIO_OUT_CLR REGISTER(0xD0000018)
#define SIO_GPIO_OE_SET REGISTER(0xD0000024)
#define SIO_GPIO_OE_CLR REGISTER(0xD0000028)

/* A unit is held in reset until it is wanted, and can leave it only once its clock runs. */
void restart_units(uint32_t units);

/* Makes 12 MHz * `multiplier` / `first` / `second`. The product must be from 750 to 1600 MHz. */
void start_pll(uintptr_t pll, uint32_t multiplier, uint32_t first, uint32_t second);
