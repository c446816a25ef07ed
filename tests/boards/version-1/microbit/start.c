/* Start-up for a Cortex-M: it takes its stack pointer and its first address from the vector table.
 * No interrupt is enabled, so the table stops after the faults that cannot be masked. */
#include <stdint.h>

#include "tool2c_port.h"

extern uint32_t data_image[], data_start[], data_end[], bss_end[], stack_top[]; /* from link.ld */

void open_uart(void);
void reset(void);

void reset(void) {
  const uint32_t *from = data_image;
  volatile uint32_t *to = data_start;
  while (to < data_end) *to++ = *from++;
  while (to < bss_end) *to++ = 0;
  open_uart();
  tool2c_main();
  tool2c_halt(0);
}

static void sleep_for_ever(void) {
  for (;;) __asm__ volatile("wfi");
}

__attribute__((section(".vectors"), used)) static const struct {
  uint32_t *stack;
  void (*handlers[3])(void); /* reset, NMI, hard fault */
} vectors = {stack_top, {reset, sleep_for_ever, sleep_for_ever}};

/* Semihosting tells a debugger or an emulator. With neither it faults, and the board sleeps. */
void tool2c_halt(int status) {
  uint32_t reason[] = {0x20026, (uint32_t)status}; /* the application has exited */
  register uint32_t operation __asm__("r0") = 0x20;
  register uint32_t *argument __asm__("r1") = reason;
  __asm__ volatile("bkpt 0xab" : "+r"(operation) : "r"(argument) : "memory");
  sleep_for_ever();
}
