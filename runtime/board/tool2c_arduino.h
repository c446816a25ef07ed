/* The port and the board library for an Arduino sketch, on top of Arduino's own functions. Include
 * this in the sketch, which then begins Serial and calls tool2c_main. */
#include <Arduino.h>
#include <Wire.h>

#include "board.h"
#include "tool2c_port.h"

#ifndef TOOL2C_HEAP_BYTES
#define TOOL2C_HEAP_BYTES 600
#endif
#ifndef TOOL2C_BUTTON_PIN
#define TOOL2C_BUTTON_PIN 2
#endif

void tool2c_write_byte(unsigned char byte) { Serial.write(byte); }

int tool2c_read_byte(void) {
  const int control_d = 4;
  int byte = board_receive();
  return byte == control_d ? -1 : byte;
}

void tool2c_halt(int) {
  for (;;) yield();
}

void *tool2c_heap(size_t *size) {
  static char heap[TOOL2C_HEAP_BYTES];
  *size = sizeof heap;
  return heap;
}

/* The stack may grow down to the end of all other data, the heap above included, less some room
 * for interrupts. Where that end is not known, it gets what most of Arduino's cores can spare. */
void *tool2c_stack_limit(void) {
#ifdef __AVR__
  extern char __heap_start, *__brkval __attribute__((weak)); /* avr-libc's, the second malloc's */
  const size_t for_interrupts = 64;
  return (&__brkval && __brkval ? __brkval : &__heap_start) + for_interrupts;
#else
  return (char *)__builtin_frame_address(0) - 3072;
#endif
}

bool tool2c_pin_can(uint8_t pin, enum tool2c_job job) {
  if (job == TOOL2C_ANALOG) return pin < NUM_ANALOG_INPUTS;
#ifdef digitalPinHasPWM
  if (job == TOOL2C_PWM && !digitalPinHasPWM(pin)) return false;
#endif
  return pin < NUM_DIGITAL_PINS;
}

void board_led(bool on) {
  digitalWrite(LED_BUILTIN, on);
  pinMode(LED_BUILTIN, OUTPUT);
}

bool board_button(void) {
  pinMode(TOOL2C_BUTTON_PIN, INPUT_PULLUP);
  delayMicroseconds(10); /* for the pull-up to raise the pin */
  return digitalRead(TOOL2C_BUTTON_PIN) == LOW;
}

/* On the AVR, reading a pin ends its PWM, and giving it a mode does not. */
#define TOOL2C_SET_MODE(pin, mode) ((void)digitalRead(pin), pinMode(pin, mode))

void board_output(uint8_t pin) { TOOL2C_SET_MODE(pin, OUTPUT); }
void board_input(uint8_t pin, bool pull_up) {
  TOOL2C_SET_MODE(pin, pull_up ? INPUT_PULLUP : INPUT);
}
void board_write(uint8_t pin, bool high) { digitalWrite(pin, high); }
bool board_read(uint8_t pin) { return digitalRead(pin) == HIGH; }
int board_analog(uint8_t channel) { return analogRead(A0 + channel); }
void board_pwm(uint8_t pin, uint8_t duty) { analogWrite(pin, duty); }

void board_sleep(int32_t milliseconds) { delay(milliseconds > 0 ? milliseconds : 0); }
int32_t board_millis(void) { return (int32_t)millis(); }
int32_t board_micros(void) { return (int32_t)micros(); }

static void board_open_i2c(void) {
  static bool is_open;
  if (is_open) return;
  is_open = true;
  Wire.begin();
#if defined(__AVR__) || defined(WIRE_HAS_TIMEOUT)
  Wire.setWireTimeout(25000, true);
#endif
}

/* Wire holds a whole transfer in its buffer, of 32 bytes on the AVR. A longer one fails. */
bool board_i2c_write(uint8_t address, int32_t *bytes, size_t count) {
  board_open_i2c();
  Wire.beginTransmission(address);
  for (size_t i = 0; i < count; ++i) {
    if (!Wire.write((uint8_t)bytes[i])) return false;
  }
  return Wire.endTransmission() == 0;
}

bool board_i2c_read(uint8_t address, int32_t *bytes, size_t count) {
  if (count == 0) return board_i2c_write(address, bytes, 0);
  board_open_i2c();
  if (count > 255 || Wire.requestFrom(address, (uint8_t)count) != count) return false;
  for (size_t i = 0; i < count; ++i) bytes[i] = Wire.read();
  return true;
}

bool board_available(void) { return Serial.available() > 0; }

int board_receive(void) {
  while (!board_available()) yield();
  return Serial.read();
}
