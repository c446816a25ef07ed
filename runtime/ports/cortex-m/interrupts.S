/* The rest of the vector table. It names its handlers weakly, so it draws no code into a program,
 * and it is itself linked only if something calls cortex_m_enable. */
        .syntax unified
        .thumb

        .section .vectors.interrupts, "a"
        .fill   11, 4, 0                @ exceptions that are never enabled
        .irp    name, systick,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15
        .weak   interrupt_\name
        .word   interrupt_\name
        .endr
        .irp    name, 16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31
        .weak   interrupt_\name
        .word   interrupt_\name
        .endr

        .text
        .global cortex_m_enable
        .thumb_func
cortex_m_enable:
        movs    r1, #1
        lsls    r1, r0                  @ nothing is left for SysTick, which has its own switch
        ldr     r0, =0xE000E100         @ NVIC_ISER
        str     r1, [r0]
        bx      lr
