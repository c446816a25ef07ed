/* I2C, by TWI0, on pins 19 (SCL) and 20 (SDA). The board's accelerometer is on this bus too. */
#include "board.h"
#include "chip.h"

enum { SCL_LINE = 0, SDA_LINE = 30, BB_SUSPEND = 1, BB_STOP = 2 };
enum { PATIENCE = 40000 }; /* rounds of waiting: about 25 ms */

/* Switching the unit off and on clears its events, and whatever a failure has left in it. */
static void begin(uint8_t address) {
  TWI_ENABLE = 0;
  TWI_POWER = 0;
  for (int round = 0; round < 32; ++round) __asm__ volatile("nop");
  TWI_POWER = 1;
  GPIO_PIN_CNF(SCL_LINE) = CNF_INPUT | CNF_PULL_UP | CNF_OPEN_DRAIN;
  GPIO_PIN_CNF(SDA_LINE) = CNF_INPUT | CNF_PULL_UP | CNF_OPEN_DRAIN;
  TWI_PSELSCL = SCL_LINE;
  TWI_PSELSDA = SDA_LINE;
  TWI_FREQUENCY = 0x01980000; /* 100 kHz */
  TWI_ADDRESS = address;
  TWI_ENABLE = 5;
}

static bool await(volatile uint32_t *event) {
  for (uint32_t round = 0; !*event; ++round) {
    if (round == PATIENCE || (TWI_ERROR && event != &TWI_STOPPED)) return false;
  }
  *event = 0;
  return !TWI_ERROR;
}

static bool give_up(void) {
  TWI_STOP = 1;
  await(&TWI_STOPPED);
  return false;
}

bool board_i2c_write(uint8_t address, int32_t *bytes, size_t count) {
  if (count == 0) return board_i2c_read(address, bytes, 0);
  begin(address);
  for (size_t i = 0; i < count; ++i) {
    TWI_TXD = (uint8_t)bytes[i];
    if (i == 0) TWI_STARTTX = 1;
    if (!await(&TWI_TXDSENT)) return give_up();
  }
  TWI_STOP = 1;
  return await(&TWI_STOPPED);
}

/* The unit must know before a byte whether to pause after it or to stop. */
bool board_i2c_read(uint8_t address, int32_t *bytes, size_t count) {
  int32_t unwanted;
  if (count == 0) bytes = &unwanted, count = 1;
  begin(address);
  for (size_t i = 0; i < count; ++i) {
    TWI_SHORTS = i + 1 < count ? BB_SUSPEND : BB_STOP;
    *(i == 0 ? &TWI_STARTRX : &TWI_RESUME) = 1;
    if (!await(&TWI_RXDREADY)) return give_up();
    bytes[i] = TWI_RXD & 0xFF;
    for (int round = 0; round < 80; ++round) __asm__ volatile("nop"); /* it must pause first */
  }
  return await(&TWI_STOPPED);
}
