/* Pins. Each has a pad, which holds its pull-up, and is given to one unit at a time: to SIO for
 * plain levels, or to PWM. */
#include "board.h"
#include "chip.h"

enum { LED_PIN = 25, FIRST_ANALOG_PIN = 26 };

void board_output(uint8_t pin) {
  SIO_GPIO_OE_SET = 1u << pin;
  PAD(pin) = PAD_PLAIN;
  GPIO_CTRL(pin) = FUNCTION_SIO;
}

void board_input(uint8_t pin, bool pull_up) {
  PAD(pin) = PAD_PLAIN | (pull_up ? PAD_PULL_UP : 0);
  SIO_GPIO_OE_CLR = 1u << pin;
  GPIO_CTRL(pin) = FUNCTION_SIO;
}

void board_write(uint8_t pin, bool high) {
  *(high ? &SIO_GPIO_OUT_SET : &SIO_GPIO_OUT_CLR) = 1u << pin;
  if (GPIO_CTRL(pin) == FUNCTION_PWM) board_output(pin);
}

bool board_read(uint8_t pin) { return SIO_GPIO_IN >> pin & 1; }

void board_led(bool on) {
  board_write(LED_PIN, on);
  board_output(LED_PIN);
}

/* BOOTSEL pulls down the line that selects the flash chip. To see it we must stop driving that
 * line, so this runs from RAM, with interrupts off. */
__attribute__((section(".ram_code"), noinline)) bool board_button(void) {
  enum { OEOVER_DISABLE = 2 << 12, QSPI_SS = 1 << 1 };
  __asm__ volatile("cpsid i" ::: "memory");
  uint32_t control = GPIO_QSPI_SS_CTRL;
  GPIO_QSPI_SS_CTRL = control | OEOVER_DISABLE;
  for (int round = 0; round < 2000; ++round) __asm__ volatile("nop"); /* for the line to settle */
  bool is_pressed = !(SIO_GPIO_HI_IN & QSPI_SS);
  GPIO_QSPI_SS_CTRL = control;
  __asm__ volatile("cpsie i" ::: "memory");
  return is_pressed;
}

/* Each of the eight slices counts to 254, at 125 MHz / 245, which makes 2 kHz. It has a duty for
 * an even pin and one for an odd pin; pins 16 apart share theirs. */
void board_pwm(uint8_t pin, uint8_t duty) {
  unsigned slice = pin / 2 % 8, shift = pin % 2 * 16;
  PWM_DIV(slice) = 245 << 4;
  PWM_TOP(slice) = 254;
  PWM_CC(slice) = (PWM_CC(slice) & ~(0xFFFFu << shift)) | (uint32_t)duty << shift;
  PWM_CSR(slice) = 1;
  PAD(pin) = PAD_PLAIN;
  GPIO_CTRL(pin) = FUNCTION_PWM;
}

/* The converter wants 48 MHz, from the second PLL. */
static void start_converter(void) {
  restart_units(UNIT_PLL_USB);
  start_pll(PLL_USB, 100, 5, 5);
  CLK_ADC_DIV = CLK_DIVIDE_BY_1;
  CLK_ADC_CTRL = CLK_ENABLE;
  restart_units(UNIT_ADC);
}

int board_analog(uint8_t channel) {
  enum { CS_EN = 1, CS_START_ONCE = 1 << 2, CS_READY = 1 << 8, AINSEL_SHIFT = 12 };
  static bool has_started;
  if (!has_started) start_converter();
  has_started = true;
  GPIO_CTRL(FIRST_ANALOG_PIN + channel) = NO_FUNCTION;
  PAD(FIRST_ANALOG_PIN + channel) = 0; /* no pull, and no digital input */
  ADC_CS = CS_EN | (uint32_t)channel << AINSEL_SHIFT;
  while (!(ADC_CS & CS_READY)) continue;
  SET_BITS(ADC_CS) = CS_START_ONCE;
  while (!(ADC_CS & CS_READY)) continue;
  return (int)(ADC_RESULT >> 2); /* of twelve bits */
}
