/* RAM may have been left switched off, so all its blocks are powered before the stack is used. */
        .syntax unified
        .thumb

        .text
        .global cortex_m_reset
        .thumb_func
cortex_m_reset:
        movs    r1, #3
        .irp    address, 0x40000524, 0x40000554         @ RAMON and RAMONB
        ldr     r0, =\address
        ldr     r2, [r0]
        orrs    r2, r1
        str     r2, [r0]
        .endr
        bl      cortex_m_start
