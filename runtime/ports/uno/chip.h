/* The registers of the ATmega328P that this port uses, by their names in its data sheet. */
#include <stdint.h>

#define REGISTER(address) (*(volatile uint8_t *)(address))
#define INTERRUPT __attribute__((signal, used, externally_visible))

#define SMCR REGISTER(0x53)
#define SREG REGISTER(0x5F)

/* Each port has three registers in a row. */
typedef volatile struct { uint8_t pin, ddr, port; } gpio;
#define GPIO_B ((gpio *)0x23)
#define GPIO_C ((gpio *)0x26)
#define GPIO_D ((gpio *)0x29)

#define TIFR0 REGISTER(0x35)
#define TCCR0A REGISTER(0x44)
#define TCCR0B REGISTER(0x45)
#define TCNT0 REGISTER(0x46)
#define OCR0A REGISTER(0x47)
#define OCR0B REGISTER(0x48)
#define TIMSK0 REGISTER(0x6E)
#define TCCR1A REGISTER(0x80)
#define TCCR1B REGISTER(0x81)
#define OCR1AL REGISTER(0x88)
#define OCR1AH REGISTER(0x89)
#define OCR1BL REGISTER(0x8A)
#define OCR1BH REGISTER(0x8B)
#define TCCR2A REGISTER(0xB0)
#define TCCR2B REGISTER(0xB1)
#define OCR2A REGISTER(0xB3)
#define OCR2B REGISTER(0xB4)
enum { COM_A = 1 << 7, COM_B = 1 << 5, TOV0 = 1, TOIE0 = 1 };

#define ADCL REGISTER(0x78)
#define ADCH REGISTER(0x79)
#define ADCSRA REGISTER(0x7A)
#define ADMUX REGISTER(0x7C)
enum { ADEN = 1 << 7, ADSC = 1 << 6, REFS0 = 1 << 6 };

#define TWBR REGISTER(0xB8)
#define TWSR REGISTER(0xB9)
#define TWDR REGISTER(0xBB)
#define TWCR REGISTER(0xBC)
enum { TWINT = 1 << 7, TWEA = 1 << 6, TWSTA = 1 << 5, TWSTO = 1 << 4, TWEN = 1 << 2 };

#define UCSR0A REGISTER(0xC0)
#define UCSR0B REGISTER(0xC1)
#define UCSR0C REGISTER(0xC2)
#define UBRR0L REGISTER(0xC4)
#define UBRR0H REGISTER(0xC5)
#define UDR0 REGISTER(0xC6)
enum { U2X0 = 1 << 1, DOR0 = 1 << 3, UDRE0 = 1 << 5 };
enum { TXEN0 = 1 << 3, RXEN0 = 1 << 4, RXCIE0 = 1 << 7 };

/* Timer 0 counts to 255 at 16 MHz / 64, in fast PWM mode. It serves both time and pins 5 and 6. */
enum { TICKS_PER_MILLISECOND = 250, MICROSECONDS_PER_TICK = 4 };
static inline void start_timer_0(void) {
  if (TCCR0B) return;
  TCCR0A |= 3;
  TCCR0B = 3;
}
