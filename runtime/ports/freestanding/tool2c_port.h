/* All that a freestanding program shares with the firmware around it. */
#ifndef TOOL2C_PORT_H
#define TOOL2C_PORT_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Runs the program, and returns if it reaches its end. Call it once. */
void tool2c_main(void);

/* The firmware defines the rest, or those of them that its program uses. */

/* Output, and the message of a run-time error. */
void tool2c_write_byte(unsigned char byte);

/* Waits for a byte of input. -1 is the end of input. */
int tool2c_read_byte(void);

/* The program exits, or has failed with status 1. This must not return. */
void tool2c_halt(int status);

/* Memory for the program's objects, and its size in bytes. It is asked for once. */
void *tool2c_heap(size_t *size);

/* The lowest address that the stack may reach. */
void *tool2c_stack_limit(void);

#ifdef __cplusplus
}
#endif

#endif
