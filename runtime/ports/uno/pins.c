/* Pins, and sleeping. The Uno has a light on pin 13, but no button other than reset: ours is one
 * that joins pin 2 to ground. */
#include "board.h"
#include "chip.h"

enum { LED_PIN = 13, BUTTON_PIN = 2 };

static gpio *port_of(uint8_t pin) { return pin < 8 ? GPIO_D : pin < 14 ? GPIO_B : GPIO_C; }

static uint8_t mask_of(uint8_t pin) { return (uint8_t)(1 << (pin < 14 ? pin % 8 : pin - 14)); }

static void set_bits(volatile uint8_t *place, uint8_t mask, bool on) {
  *place = on ? *place | mask : *place & ~mask;
}

/* Each timer has two outputs, A and B, which it drives in place of the port while COM is set. */
static void give_to_timer(uint8_t pin, bool gives) {
  if (pin == 5 || pin == 6) set_bits(&TCCR0A, pin == 6 ? COM_A : COM_B, gives);
  if (pin == 9 || pin == 10) set_bits(&TCCR1A, pin == 9 ? COM_A : COM_B, gives);
  if (pin == 3 || pin == 11) set_bits(&TCCR2A, pin == 11 ? COM_A : COM_B, gives);
}

void board_output(uint8_t pin) {
  give_to_timer(pin, false);
  port_of(pin)->ddr |= mask_of(pin);
}

/* What is written to an input switches its pull-up. */
void board_input(uint8_t pin, bool pull_up) {
  port_of(pin)->ddr &= ~mask_of(pin);
  board_write(pin, pull_up);
}

void board_write(uint8_t pin, bool high) {
  set_bits(&port_of(pin)->port, mask_of(pin), high);
  give_to_timer(pin, false);
}

bool board_read(uint8_t pin) { return port_of(pin)->pin & mask_of(pin); }

void board_led(bool on) {
  uint8_t mask = 1 << LED_PIN % 8;
  set_bits(&GPIO_B->port, mask, on);
  GPIO_B->ddr |= mask;
}

bool board_button(void) {
  board_input(BUTTON_PIN, true); /* which takes long enough for the pull-up to raise the pin */
  return !board_read(BUTTON_PIN);
}

/* All three timers count to 255 at 16 MHz / 64, which makes 977 Hz. */
static void set_duty(uint8_t pin, uint8_t duty) {
  if (pin == 5 || pin == 6) {
    start_timer_0();
    *(pin == 6 ? &OCR0A : &OCR0B) = duty;
  } else if (pin == 9 || pin == 10) {
    TCCR1A |= 1;
    TCCR1B = 8 | 3;
    *(pin == 9 ? &OCR1AH : &OCR1BH) = 0;
    *(pin == 9 ? &OCR1AL : &OCR1BL) = duty;
  } else {
    TCCR2A |= 3;
    TCCR2B = 4;
    *(pin == 11 ? &OCR2A : &OCR2B) = duty;
  }
}

/* At a duty of 0 a timer would still give a pulse, so the two ends are plain levels. */
void board_pwm(uint8_t pin, uint8_t duty) {
  if (duty == 0 || duty == 255) {
    board_write(pin, duty == 255);
  } else {
    set_duty(pin, duty);
    give_to_timer(pin, true);
  }
  port_of(pin)->ddr |= mask_of(pin);
}

int board_analog(uint8_t channel) {
  ADMUX = REFS0 | channel;  /* against the supply */
  ADCSRA = ADEN | ADSC | 7; /* at 16 MHz / 128 */
  while (ADCSRA & ADSC) continue;
  uint8_t low = ADCL; /* it must be read first */
  return ADCH << 8 | low;
}

/* This watches the timer's count, and needs no interrupt. */
void board_sleep(int32_t milliseconds) {
  start_timer_0();
  uint16_t ticks = 0;
  for (uint8_t last = TCNT0; milliseconds > 0; --milliseconds, ticks -= TICKS_PER_MILLISECOND) {
    while (ticks < TICKS_PER_MILLISECOND) {
      uint8_t passed = TCNT0 - last;
      last += passed;
      ticks += passed;
    }
  }
}
