/* Runs an ELF file on a simulated ATmega328P, until it has printed a line:
 *
 *     meter FILE [ADDRESS OF THE COLLECTOR]
 *
 * It prints that line, and then three numbers: the cycles before the line's first byte, the cycles
 * of the longest call of the collector, and the most bytes that the stack held. */
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static avr_t* avr;
static unsigned long long cycles;
static bool has_printed_line;

static void on_byte(avr_irq_t* from, uint32_t byte, void* unused) {
  if (cycles == 0) cycles = avr->cycle;
  has_printed_line = putchar((int)byte) == '\n';
}

static void say_nothing(avr_t* chip, const int level, const char* format, va_list values) {}

static bool load(const char* path) {
  static elf_firmware_t firmware;
  uint32_t no_flags = 0;
  avr_global_logger_set(say_nothing);
  if (elf_read_firmware(path, &firmware) != 0) return false;
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr_load_firmware(avr, &firmware);
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_flags);
  avr_irq_t* output = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT);
  avr_irq_register_notify(output, on_byte, NULL);
  return true;
}

/* The pointer's halves are set one after the other, so it is believed only at a return. */
static bool is_returning(void) {
  enum { RET = 0x9508, RETI = 0x9518 };
  int instruction = avr->flash[avr->pc] | avr->flash[avr->pc + 1] << 8;
  return instruction == RET || instruction == RETI;
}

int main(int count, char** words) {
  if (count < 2 || !load(words[1])) return 2;
  const unsigned long collector = count > 2 ? strtoul(words[2], NULL, 16) : 1;
  unsigned long long pause_began = 0, longest_pause = 0;
  int pause_depth = 0, deepest = 0;
  while (!has_printed_line && avr->state == cpu_Running) {
    const int depth = avr->ramend - (avr->data[R_SPH] << 8 | avr->data[R_SPL]);
    if (avr->pc == collector) pause_began = avr->cycle, pause_depth = depth;
    if (is_returning() && depth > deepest) deepest = depth;
    if (is_returning() && depth == pause_depth) {
      if (avr->cycle - pause_began > longest_pause) longest_pause = avr->cycle - pause_began;
      pause_depth = 0;
    }
    avr_run(avr);
  }
  printf("%llu %llu %d\n", cycles, longest_pause, deepest);
  return !has_printed_line;
}
