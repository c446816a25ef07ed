/* All that a freestanding program shares with the firmware around it. */
#ifndef TOOL2C_PORT_H
#define TOOL2C_PORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Runs the program, and returns if it reaches its end. Each call starts it afresh. */
void tool2c_main(void);

/* The firmware defines the rest, or those of them that its program uses. */

/* Output, and the message of a run-time error. */
void tool2c_write_byte(unsigned char byte);

/* Waits for a byte of input. -1 is the end of input. This and board_receive may also give
 * TOOL2C_OVERRUN, if bytes were lost here because they came faster than they were read. */
#define TOOL2C_OVERRUN (-2)
int tool2c_read_byte(void);

/* The program exits, or has failed with status 1. This must not return. */
void tool2c_halt(int status);

/* Memory for the program's objects, and its size in bytes. It is asked for once. */
void *tool2c_heap(size_t *size);

/* The lowest address that the stack may reach. */
void *tool2c_stack_limit(void);

/* Whether the board library may use a pin, or an analog channel, for a job. It is asked only if no
 * board.conf lists the pins. With GCC or Clang it may be left out, and then every pin will do. */
enum tool2c_job { TOOL2C_DIGITAL, TOOL2C_PWM, TOOL2C_ANALOG };
bool tool2c_pin_can(uint8_t pin, enum tool2c_job job);

#ifdef __cplusplus
}
#endif

#endif
