/* I2C, by unit 0, on GP4 (SDA) and GP5 (SCL). The unit takes a command for each byte, and sends the
 * address by itself. If that is refused, it aborts. */
#include "board.h"
#include "chip.h"

enum { SDA_PIN = 4, SCL_PIN = 5, CMD_READ = 1 << 8, CMD_STOP = 1 << 9 };
enum { RX_FULL = 1 << 2, TX_EMPTY = 1 << 4, TX_ABRT = 1 << 6, STOP_DET = 1 << 9 };
enum { PATIENCE = 300000 }; /* rounds of waiting: about 25 ms */

/* Restarting the unit clears its flags, and whatever a failure has left in it. */
static void begin(uint8_t address) {
  enum { MASTER = 1, FAST_TIMING = 2 << 1, RESTART_EN = 1 << 5, SLAVE_DISABLE = 1 << 6 };
  restart_units(UNIT_I2C0);
  IC_CON = MASTER | FAST_TIMING | RESTART_EN | SLAVE_DISABLE;
  IC_FS_SCL_HCNT = 500; /* with the next, 1250 cycles: 100 kHz */
  IC_FS_SCL_LCNT = 750;
  IC_FS_SPKLEN = 46;
  IC_SDA_HOLD = 38; /* 300 ns */
  IC_TAR = address;
  IC_ENABLE = 1;
  for (unsigned pin = SDA_PIN; pin <= SCL_PIN; ++pin) {
    PAD(pin) = PAD_PLAIN | PAD_PULL_UP;
    GPIO_CTRL(pin) = FUNCTION_I2C;
  }
}

/* An abort ends in a stop, too. */
static bool await(uint32_t flag) {
  for (uint32_t round = 0; round < PATIENCE; ++round) {
    if (IC_RAW_INTR_STAT & (flag | STOP_DET)) return !(IC_RAW_INTR_STAT & TX_ABRT);
  }
  return false;
}

static bool transfer(uint8_t address, int32_t *bytes, size_t count, bool reads) {
  int32_t unwanted;
  if (count == 0) bytes = &unwanted, count = 1, reads = true; /* it cannot send a bare address */
  begin(address);
  bool goes_well = true;
  for (; goes_well && count > 0; --count, ++bytes) {
    IC_DATA_CMD = (reads ? CMD_READ : (uint8_t)*bytes) | (count == 1 ? CMD_STOP : 0);
    goes_well = await(reads ? RX_FULL : TX_EMPTY);
    if (goes_well && reads) *bytes = IC_DATA_CMD & 0xFF;
  }
  return await(STOP_DET) && goes_well;
}

bool board_i2c_write(uint8_t address, int32_t *bytes, size_t count) {
  return transfer(address, bytes, count, false);
}

bool board_i2c_read(uint8_t address, int32_t *bytes, size_t count) {
  return transfer(address, bytes, count, true);
}
