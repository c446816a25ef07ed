/* What the twins share. They use int32_t and malloc, and check nothing. Each is linked with its
 * chip's C library, and prints one number through the UART. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#ifdef __AVR__
#include <avr/io.h>

static void put(char byte) {
  UCSR0A = _BV(U2X0);
  UBRR0 = 16;
  UCSR0B = _BV(TXEN0);
  loop_until_bit_is_set(UCSR0A, UDRE0);
  UDR0 = byte;
}
#else
void tool2c_write_byte(unsigned char byte);
#define put tool2c_write_byte
#define main tool2c_main
#endif

static int print(int32_t number) {
  char digits[10];
  int count = 0;
  uint32_t rest = number < 0 ? 0 - (uint32_t)number : (uint32_t)number;
  if (number < 0) put('-');
  do {
    digits[count++] = (char)('0' + rest % 10);
  } while ((rest /= 10) > 0);
  while (count > 0) put(digits[--count]);
  put('\n');
  return 0;
}
