/* An Arduino Uno, cycle by cycle, on libsimavr. For --run the compiler builds this file and gives
 * it the firmware's ELF file. The USART is joined to standard input and output, and lines of the
 * log travel among its bytes, as the signals of ports/freestanding/streams.c do. */
#define _POSIX_C_SOURCE 200809L
#include <poll.h>
#include <stdlib.h>

#include <simavr/avr_adc.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_twi.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

#include "events.h"
#include "world.h"

enum { CYCLES_PER_MICROSECOND = 16, SUPPLY_MILLIVOLTS = 5000, BUTTON_PIN = 2, PINS = 20 };
enum { STEP = 87 }; /* microseconds between looks at the world: a byte's time on the serial line */

static avr_t *avr;
static bool pins_have_changed;

static uint64_t now(void) { return avr->cycle / CYCLES_PER_MICROSECOND; }

static avr_irq_t *wire(uint32_t unit, int number) { return avr_io_getirq(avr, unit, number); }

static void world_show(const char *line) { printf("\xFFl%s", line); }

static void world_end(void) {
  fwrite("\xFFx", 1, 3, stdout); /* the status is the 0 that ends the literal */
  exit(0);
}

/* The serial line ------------------------------------------------------------------------------ */

static void world_send(int byte) {
  avr_raise_irq(wire(AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT), (uint32_t)byte);
}

static void on_serial_output(avr_irq_t *from, uint32_t byte, void *unused) { putchar((int)byte); }

static void pass_input(void) {
  struct pollfd input = {STDIN_FILENO, POLLIN, 0};
  unsigned char bytes[32]; /* no more comes until the firmware has read these */
  fflush(stdout);
  ssize_t count = poll(&input, 1, 0) > 0 ? read(STDIN_FILENO, bytes, sizeof bytes) : 0;
  for (ssize_t i = 0; i < count; ++i) world_send(bytes[i]);
}

/* simavr counts eleven bits to a byte, whatever the frame. Ours has ten. */
static void on_baud_rate(avr_irq_t *from, uint32_t value, void *unused) {
  enum { UBRR0L = 0xC4, BITS = 10, CYCLES_PER_STEP = 8 };
  for (avr_io_t *unit = avr->io_port; unit; unit = unit->next) {
    if (strcmp(unit->kind, "uart") != 0) continue;
    ((avr_uart_t *)unit)->cycles_per_byte = BITS * CYCLES_PER_STEP * (avr->data[UBRR0L] + 1);
  }
}

/* Pins ----------------------------------------------------------------------------------------- */

static char port_of(int pin) { return pin < 8 ? 'D' : pin < 14 ? 'B' : 'C'; }

static int bit_of(int pin) { return pin < 14 ? pin % 8 : pin - 14; }

/* The addresses of a PWM pin's TCCRnA and OCRnx, and its COM bit in the first. */
static const struct {
  uint8_t control, duty, mask;
} timers[PINS] = {[3] = {0xB0, 0xB4, 0x20}, [5] = {0x44, 0x48, 0x20},  [6] = {0x44, 0x47, 0x80},
                  [9] = {0x80, 0x88, 0x80}, [10] = {0x80, 0x8A, 0x20}, [11] = {0xB0, 0xB3, 0x80}};

static bool bit_in(int offset, int pin) {
  enum { PINB = 0x23 }; /* then DDRB and PORTB, and the same for C and D */
  return avr->data[PINB + 3 * (port_of(pin) - 'B') + offset] >> bit_of(pin) & 1;
}

static bool is_output(int pin) { return bit_in(1, pin); }

static bool is_set(int pin) { return bit_in(2, pin); }

static int duty_of(int pin) {
  if (!is_output(pin)) return -1;
  if (avr->data[timers[pin].control] & timers[pin].mask) return avr->data[timers[pin].duty];
  return is_set(pin) ? 255 : 0;
}

static bool level_from_outside(int pin) {
  if (pin == BUTTON_PIN && world.button_is_down) return false;
  return world.is_driven[pin] ? world.is_high[pin] : is_set(pin); /* by its pull-up */
}

static void update_pins(void) {
  for (int pin = 2; pin < PINS; ++pin) {
    world_log_pin(now(), pin, NULL, duty_of(pin));
    avr_irq_t *line = wire(AVR_IOCTL_IOPORT_GETIRQ(port_of(pin)), bit_of(pin));
    if (!is_output(pin)) avr_raise_irq(line, level_from_outside(pin));
  }
  pins_have_changed = false;
}

static void on_pin_register(avr_irq_t *from, uint32_t value, void *unused) {
  pins_have_changed = true;
}

/* simavr rounds a voltage down, so we give it the next millivolt up. */
static void on_conversion(avr_irq_t *from, uint32_t value, void *unused) {
  for (int channel = 0; channel < WORLD_CHANNELS; ++channel) {
    avr_raise_irq(wire(AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0 + channel),
                  (uint32_t)(world.analog[channel] * SUPPLY_MILLIVOLTS + 1022) / 1023);
  }
}

/* I2C ------------------------------------------------------------------------------------------ */

static struct {
  int address;
  size_t read, written;
  uint8_t bytes[WORLD_LONGEST_REPLY];
} bus;

static void answer(uint8_t kind, uint8_t byte) {
  avr_raise_irq(wire(AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT),
                avr_twi_irq_msg(kind, (uint8_t)(bus.address << 1), byte));
}

static void on_i2c(avr_irq_t *from, uint32_t value, void *unused) {
  avr_twi_msg_irq_t packed = {.u.v = value};
  avr_twi_msg_t message = packed.u.twi;
  if (message.msg & (TWI_COND_STOP | TWI_COND_START)) {
    world_log_i2c(now(), bus.address, bus.bytes, bus.written);
    bus.read = bus.written = 0;
    bus.address = message.addr >> 1;
  }
  if (!world.devices[bus.address].is_there) return;
  if (message.msg & (TWI_COND_START | TWI_COND_WRITE)) answer(TWI_COND_ACK, 1);
  if (message.msg & TWI_COND_READ) answer(TWI_COND_READ, world_reply(bus.address, bus.read++));
  if (message.msg & TWI_COND_WRITE && bus.written < sizeof bus.bytes) {
    bus.bytes[bus.written++] = message.data;
  }
}

/* Running -------------------------------------------------------------------------------------- */

static avr_cycle_count_t look_at_world(avr_t *chip, avr_cycle_count_t when, void *unused) {
  static unsigned looks;
  const world_event *before = world.next;
  world_advance(now());
  pins_have_changed |= world.next != before;
  if (++looks % 16 == 0) pass_input();
  return when + STEP * CYCLES_PER_MICROSECOND;
}

static void watch_register(avr_io_addr_t address, avr_irq_notify_t handler) {
  avr_irq_register_notify(avr_iomem_getirq(avr, address, NULL, AVR_IOMEM_IRQ_ALL), handler, NULL);
}

static void connect_everything(void) {
  enum { UCSR0B = 0xC1 }; /* written after the baud rate */
  uint32_t no_flags = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_flags);
  avr_irq_register_notify(wire(AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), on_serial_output, 0);
  avr_irq_register_notify(wire(AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_OUT_TRIGGER), on_conversion, NULL);
  avr_irq_register_notify(wire(AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT), on_i2c, NULL);
  watch_register(UCSR0B, on_baud_rate);
  for (avr_io_addr_t ddr = 0x24; ddr <= 0x2A; ddr += 3) {
    watch_register(ddr, on_pin_register);
    watch_register(ddr + 1, on_pin_register);
  }
  for (int pin = 0; pin < PINS; ++pin) {
    if (!timers[pin].mask) continue;
    watch_register(timers[pin].control, on_pin_register);
    watch_register(timers[pin].duty, on_pin_register);
  }
  avr_cycle_timer_register(avr, 1, look_at_world, NULL);
}

static void log_errors_only(avr_t *chip, const int level, const char *format, va_list values) {
  if (level == LOG_ERROR && avr) vfprintf(stderr, format, values);
}

static void never_wait(avr_t *chip, avr_cycle_count_t cycles) {}

int main(int count, char **words) {
  static elf_firmware_t firmware;
  avr_global_logger_set(log_errors_only);
  if (count != 2 || elf_read_firmware(words[1], &firmware) != 0) return 2;
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  firmware.frequency = CYCLES_PER_MICROSECOND * 1000000;
  firmware.vcc = firmware.avcc = firmware.aref = SUPPLY_MILLIVOLTS;
  avr_load_firmware(avr, &firmware);
  avr->sleep = never_wait;
  connect_everything();
  while (avr->state != cpu_Done && avr->state != cpu_Crashed) {
    avr_run(avr);
    if (pins_have_changed) update_pins();
  }
  return avr->state == cpu_Crashed;
}
