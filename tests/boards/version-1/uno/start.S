/* Start-up. The sections .init0 to .init9 run in turn; libgcc's .init4 sets up .data and .bss.
 * No interrupt is enabled, so the only vector is that of reset. */
#define SPL 0x3D
#define SPH 0x3E
#define SREG 0x3F

        .section .vectors, "ax"
        .global reset
reset:  jmp     start

        .section .init0, "ax"
start:  clr     r1                      ; compiled code expects a zero here
        out     SREG, r1
        ldi     r28, lo8(stack_top - 1)
        ldi     r29, hi8(stack_top - 1)
        out     SPH, r29
        out     SPL, r28

        .section .init9, "ax"
        call    open_uart
        call    tool2c_main
        clr     r24
        clr     r25
        jmp     tool2c_halt
