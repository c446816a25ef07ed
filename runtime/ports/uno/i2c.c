/* I2C, by the TWI unit, on A4 (SDA) and A5 (SCL). A transfer is a series of steps, and each leaves
 * a status that says how it went. */
#include "board.h"
#include "chip.h"

enum { STARTED = 0x08, WRITE_ACCEPTED = 0x18, BYTE_ACCEPTED = 0x28, READ_ACCEPTED = 0x40 };
enum { BYTE_READ = 0x50, LAST_BYTE_READ = 0x58, STUCK = 0xFF };
enum { SDA_AND_SCL = 3 << 4 };
#define PATIENCE 50000u /* rounds of waiting: about 25 ms */

static bool await(uint8_t flag, bool is_set) {
  for (uint16_t round = 0; round < PATIENCE; ++round) {
    if (((TWCR & flag) != 0) == is_set) return true;
  }
  return false;
}

/* A byte takes 90 microseconds, so the pause costs nothing. simavr raises TWINT too soon. */
static uint8_t step(uint8_t control) {
  TWCR = TWINT | TWEN | control;
  for (uint8_t round = 0; round < 64; ++round) __asm__ volatile("nop");
  return await(TWINT, true) ? TWSR & 0xF8 : STUCK;
}

static uint8_t send(uint8_t byte) {
  TWDR = byte;
  return step(0);
}

static bool begin(uint8_t address, bool reads) {
  GPIO_C->ddr &= ~SDA_AND_SCL;
  GPIO_C->port |= SDA_AND_SCL; /* weak pull-ups, enough for short wires */
  TWBR = 72;                   /* 16 MHz / (16 + 2 * 72) */
  if (step(TWSTA) != STARTED) return false;
  uint8_t status = send((uint8_t)(address << 1 | reads));
  if (reads) return status == READ_ACCEPTED;
  return status == WRITE_ACCEPTED || status == BYTE_ACCEPTED; /* simavr gives the second */
}

/* Switching the unit off clears whatever a failure has left in it. */
static bool end(bool went_well) {
  TWCR = TWINT | TWEN | TWSTO;
  went_well &= await(TWSTO, false);
  TWCR = 0;
  return went_well;
}

bool board_i2c_write(uint8_t address, int32_t *bytes, size_t count) {
  bool goes_well = begin(address, false);
  while (goes_well && count-- > 0) goes_well = send((uint8_t)*bytes++) == BYTE_ACCEPTED;
  return end(goes_well);
}

bool board_i2c_read(uint8_t address, int32_t *bytes, size_t count) {
  bool goes_well = begin(address, count > 0);
  while (goes_well && count-- > 0) {
    goes_well = count > 0 ? step(TWEA) == BYTE_READ : step(0) == LAST_BYTE_READ;
    if (goes_well) *bytes++ = TWDR;
  }
  return end(goes_well);
}
