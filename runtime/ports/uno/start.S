/* Start-up. The sections .init0 to .init9 run in turn; libgcc's .init4 sets up .data and .bss, and
 * its .init6 calls the constructors. The vectors name their handlers weakly, so they draw no code
 * into a program. One with no handler restarts it. */
#define SPL 0x3D
#define SPH 0x3E
#define SREG 0x3F

        .section .vectors, "ax"
        .global reset
reset:  jmp     start
        .irp    number, 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25
        .weak   __vector_\number
        .set    __vector_\number, reset
        jmp     __vector_\number
        .endr

        .section .init0, "ax"
start:  clr     r1                      ; compiled code expects a zero here
        out     SREG, r1
        ldi     r28, lo8(stack_top - 1)
        ldi     r29, hi8(stack_top - 1)
        out     SPH, r29
        out     SPL, r28

        .section .init5, "ax"
        call    open_uart

        .section .init9, "ax"
        sei
        call    tool2c_main
        clr     r24
        clr     r25
        jmp     tool2c_halt
