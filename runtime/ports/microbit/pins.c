/* The pins of the edge connector, button A, and the middle light of the display. */
#include "board.h"
#include "chip.h"

volatile uint8_t pins_with_pwm;

/* The chip's line for each pin. 17 and 18 are the supply. */
static const uint8_t lines[] = {3,  2,  1,  4,  5,  17, 12, 11, 18, 10, 6,
                                26, 20, 23, 22, 21, 16, 0,  0,  0,  30};

/* The light stands between a row and a column of the display. The column is also pin 10. */
enum { LED_ROW = 14, LED_COLUMN = 6, BUTTON_A = 17 };

static void set_line(uint8_t line, bool high) {
  *(high ? &GPIO_OUTSET : &GPIO_OUTCLR) = 1u << line;
}

static uint8_t take_line(uint8_t pin) {
  pins_with_pwm &= ~(1u << pin);
  return lines[pin];
}

void board_led(bool on) {
  set_line(LED_COLUMN, false);
  set_line(LED_ROW, on);
  GPIO_PIN_CNF(LED_COLUMN) = CNF_OUTPUT;
  GPIO_PIN_CNF(LED_ROW) = CNF_OUTPUT;
}

bool board_button(void) {
  GPIO_PIN_CNF(BUTTON_A) = CNF_INPUT | CNF_PULL_UP;
  return !(GPIO_IN >> BUTTON_A & 1);
}

void board_output(uint8_t pin) { GPIO_PIN_CNF(take_line(pin)) = CNF_OUTPUT; }

void board_input(uint8_t pin, bool pull_up) {
  GPIO_PIN_CNF(take_line(pin)) = CNF_INPUT | (pull_up ? CNF_PULL_UP : 0);
}

void board_write(uint8_t pin, bool high) { set_line(take_line(pin), high); }

bool board_read(uint8_t pin) {
  enum { CNF_DISCONNECTED = 2 }; /* as every pin is at first */
  GPIO_PIN_CNF(lines[pin]) &= ~CNF_DISCONNECTED;
  return GPIO_IN >> lines[pin] & 1;
}

/* Channels 0 to 4 are pins 0 to 4, and channel 5 is pin 10. The chip's input n + 1 is its line n.
 * A third of the input is measured against a third of the supply. */
int board_analog(uint8_t channel) {
  enum { RES_10_BITS = 2, INPSEL_A_THIRD = 2 << 2, REFSEL_A_THIRD = 3 << 5, PSEL_SHIFT = 8 };
  uint8_t input = lines[channel < 5 ? channel : 10] + 1;
  ADC_CONFIG = RES_10_BITS | INPSEL_A_THIRD | REFSEL_A_THIRD | 1u << (PSEL_SHIFT + input);
  ADC_ENABLE = 1;
  ADC_END = 0;
  ADC_START = 1;
  while (!ADC_END) continue;
  int result = (int)(ADC_RESULT & 1023);
  ADC_ENABLE = 0;
  ADC_CONFIG = 0; /* gives the pin back */
  return result;
}
