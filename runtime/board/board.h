/* The board library: pins, time and sensors. Every board's --target reads this header, so programs
 * have a class Board, or in Hobbes these functions. A port defines those that its board can do.
 * It need not check their arguments: board/calls.h has done so. */
#ifndef TOOL2C_BOARD_H
#define TOOL2C_BOARD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The board's own light, and its own button: true while it is pressed. */
void board_led(bool on);
bool board_button(void);

/* Pins are numbered as printed on the board. Setting a pin in any way ends its PWM. */
void board_output(uint8_t pin);
void board_input(uint8_t pin, bool pull_up);
void board_write(uint8_t pin, bool high);
bool board_read(uint8_t pin);

/* From 0 at ground to 1023 at the supply. Channel 0 is A0. */
int board_analog(uint8_t channel);

/* Makes the pin an output that is high for duty / 255 of the time. */
void board_pwm(uint8_t pin, uint8_t duty);

/* The two clocks count from the start, and wrap as integers do. */
void board_sleep(int32_t milliseconds);
int32_t board_millis(void);
int32_t board_micros(void);

/* One whole transfer at 100 kHz, with a byte in each integer. False if nothing answers, or the bus
 * is stuck. With no bytes, they only ask whether the device is there. */
bool board_i2c_write(uint8_t address, int32_t *bytes, size_t count);
bool board_i2c_read(uint8_t address, int32_t *bytes, size_t count);

/* Serial input: whether a byte has come, and the next one, which is waited for. */
bool board_available(void);
int board_receive(void);

#ifdef __cplusplus
}
#endif

#endif
