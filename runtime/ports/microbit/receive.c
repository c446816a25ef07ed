/* Serial input. The UART interrupts for each byte. */
#include "chip.h"
#include "ring.h"

enum { INTEN_RXDRDY = 1 << 2, ERRORSRC_OVERRUN = 1 };

__attribute__((constructor)) static void listen(void) {
  UART_INTENSET = INTEN_RXDRDY;
  cortex_m_enable(2);
  UART_STARTRX = 1;
}

void interrupt_2(void) {
  while (UART_RXDRDY) {
    UART_RXDRDY = 0; /* first, since reading may raise the event for the next byte */
    if (UART_ERRORSRC & ERRORSRC_OVERRUN) {
      UART_ERRORSRC = ERRORSRC_OVERRUN;
      ring_lose();
    }
    ring_put((uint8_t)UART_RXD);
  }
}
