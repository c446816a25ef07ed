/* Serial input. The USART holds only three bytes, a quarter of a millisecond's worth, so it
 * interrupts for each. */
#include "chip.h"
#include "ring.h"

__attribute__((constructor)) static void listen(void) { UCSR0B |= RXEN0 | RXCIE0; }

INTERRUPT void __vector_18(void) {
  if (UCSR0A & DOR0) ring_lose();
  ring_put(UDR0);
}
