/* What the files that all Cortex-M ports share give to a port, and ask of it. */
#ifndef CORTEX_M_H
#define CORTEX_M_H

#include <stdint.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))

/* The port defines this, to start its clocks and its UART. Constructors run after it. */
void open_uart(void);

/* A port whose chip needs something before the stack is used defines the first, in assembly, and
 * jumps from there to the second. */
void cortex_m_reset(void);
void cortex_m_start(void);

/* The handler of interrupt 5 is a plain function named interrupt_5. SysTick's is named
 * interrupt_systick, and its number is -1. */
void cortex_m_enable(int number);

#endif
