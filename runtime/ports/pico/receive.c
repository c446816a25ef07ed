/* Serial input. UART0 interrupts when its FIFO is half full, or the line has gone quiet. */
#include "chip.h"
#include "ring.h"

__attribute__((constructor)) static void listen(void) {
  UARTIMSC = IMSC_RX | IMSC_RT;
  cortex_m_enable(20);
}

void interrupt_20(void) {
  while (!(UARTFR & FR_RXFE)) {
    uint32_t data = UARTDR;
    if (data & DR_OE) ring_lose();
    ring_put((uint8_t)data);
  }
}
