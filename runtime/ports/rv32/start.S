/* Start-up: sets the stack pointer, copies .data from flash, clears .bss and runs the program. */
        .section .reset, "ax"
        .global reset
reset:  la      sp, stack_top
        la      a0, data_image
        la      a1, data_start
        la      a2, data_end
        la      a3, bss_end
copy:   bgeu    a1, a2, clear
        lw      t0, (a0)
        sw      t0, (a1)
        addi    a0, a0, 4
        addi    a1, a1, 4
        j       copy
clear:  bgeu    a1, a3, run
        sw      zero, (a1)
        addi    a1, a1, 4
        j       clear
run:    call    open_uart
        call    tool2c_main
        li      a0, 0
        tail    tool2c_halt
