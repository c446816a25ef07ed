/* Start-up for any Cortex-M: it takes its stack pointer and its first address from the vector
 * table. This part of the table stops after the faults that cannot be masked; interrupts.S has the
 * rest, for the programs that need it. */
#include <stdint.h>

#include "cortex_m.h"
#include "tool2c_port.h"

/* From sections.ld. */
extern uint32_t data_image[], data_start[], data_end[], bss_end[], stack_top[];
extern void (*const constructors_start[])(void), (*const constructors_end[])(void);
extern char heap_start[], heap_end[];

void cortex_m_start(void) {
  const uint32_t *from = data_image;
  volatile uint32_t *to = data_start;
  while (to < data_end) *to++ = *from++;
  while (to < bss_end) *to++ = 0;
  open_uart();
  for (void (*const *each)(void) = constructors_start; each < constructors_end; ++each) (*each)();
  tool2c_main();
  tool2c_halt(0);
}

void cortex_m_reset(void) __attribute__((weak, alias("cortex_m_start")));

static void sleep_for_ever(void) {
  for (;;) __asm__ volatile("wfi");
}

__attribute__((section(".vectors"), used)) static const struct {
  uint32_t *stack;
  void (*handlers[3])(void); /* reset, NMI, hard fault */
} vectors = {stack_top, {cortex_m_reset, sleep_for_ever, sleep_for_ever}};

/* Semihosting tells a debugger or an emulator. With neither it faults, and the board sleeps. */
__attribute__((weak)) void tool2c_halt(int status) {
  uint32_t reason[] = {0x20026, (uint32_t)status}; /* the application has exited */
  register uint32_t operation __asm__("r0") = 0x20;
  register uint32_t *argument __asm__("r1") = reason;
  __asm__ volatile("bkpt 0xab" : "+r"(operation) : "r"(argument) : "memory");
  sleep_for_ever();
}

void *tool2c_heap(size_t *size) {
  *size = (uintptr_t)heap_end - (uintptr_t)heap_start;
  return heap_start;
}

void *tool2c_stack_limit(void) { return heap_end; }
