/* The second stage of booting. The chip has no flash of its own, so its ROM copies these bytes from
 * the flash chip into RAM and runs them there. They set up the serial interface (SSI) to turn each
 * fetch from 0x10000000 on into a command that every flash chip knows, and start the program. */
#define SSI 0x18000000
#define CTRLR0 0x00
#define CTRLR1 0x04
#define SSIENR 0x08
#define BAUDR 0x14
#define SPI_CTRLR0 0xF4
#define VTOR 0xE000ED08
#define VECTORS 0x10000100

        .syntax unified
        .thumb

        .macro  store address, value
        ldr     r0, =\address
        ldr     r1, =\value
        str     r1, [r0]
        .endm

        .section .boot, "ax"
        store   (SSI + SSIENR), 0                       @ it can be set up only while it is off
        store   (SSI + BAUDR), 4                        @ a quarter of the system's clock
        store   (SSI + CTRLR0), (31 << 16 | 3 << 8)     @ send a command, then read 32 bits
        store   (SSI + SPI_CTRLR0), (3 << 24 | 2 << 8 | 6 << 2) @ command 3, of 8 + 24 bits
        store   (SSI + CTRLR1), 0                       @ one word for each command
        store   (SSI + SSIENR), 1

        store   VTOR, VECTORS
        ldr     r0, [r1]                                @ as at reset: the stack, then the address
        msr     msp, r0
        ldr     r0, [r1, #4]
        bx      r0
        .ltorg
