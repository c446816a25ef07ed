/* Serial input. UART0 interrupts when its FIFO is half full, or the line has gone quiet. */
#include "chip.h"
#include "ring.h"

__attribute__((constructor)) static void listen(void) {
  UART_IM = IM_RX | IM_RT;
  cortex_m_enable(5);
}

void interrupt_5(void) {
  while (!(UART_FR & FR_RXFE)) {
    uint32_t data = UART_DR;
    if (data & DR_OE) ring_lose();
    ring_put((uint8_t)data);
  }
}
